/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The checks of the lists of allocations and report offsets. */
#ifndef NR_TDRA_COMPILE_CHECK_LISTS_H
#define NR_TDRA_COMPILE_CHECK_LISTS_H

#include "core/compile/source.h"

int tdra_check_lists(struct tdra_source *src, struct nr_tdra_refusal *why);

#endif
