/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PRBs of each TCI state. */
#ifndef NR_TDRA_QUERY_PRB_SPLIT_H
#define NR_TDRA_QUERY_PRB_SPLIT_H

#include "core/tables.h"

int tdra_split_prbs(const struct tdra_tables *t, struct nr_tdra_split *split);

#endif
