/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The start of symbol @l of a subframe, or the subframe's end. */
#ifndef NR_TDRA_SPEC_TIMES_H
#define NR_TDRA_SPEC_TIMES_H

#include "core/spec/grid.h"

int tdra_time(struct nr_tdra_numerology n, const struct nr_tdra_occasion *occasion, u32 rate,
	      struct nr_tdra_time *time);

#endif
