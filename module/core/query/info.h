/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The features and limits of the core. */
#ifndef NR_TDRA_QUERY_INFO_H
#define NR_TDRA_QUERY_INFO_H

#include "core/port.h"

void tdra_info(struct nr_tdra_info *info);

#endif
