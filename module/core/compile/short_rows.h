/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The rows that the short path may answer. */
#ifndef NR_TDRA_COMPILE_SHORT_ROWS_H
#define NR_TDRA_COMPILE_SHORT_ROWS_H

#include "core/tables.h"

void tdra_find_short_rows(const struct tdra_tables *t, struct tdra_plan *plan);

#endif
