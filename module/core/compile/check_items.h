/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The lists whose items are neither allocations, TDD slots nor report offsets. */
#ifndef NR_TDRA_COMPILE_CHECK_ITEMS_H
#define NR_TDRA_COMPILE_CHECK_ITEMS_H

#include "core/compile/source.h"

int tdra_check_items(struct tdra_source *src, struct nr_tdra_refusal *why);

#endif
