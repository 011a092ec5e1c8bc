/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* How much later @to is than @from, the shorter way round the 1024 frames. */
#ifndef NR_TDRA_SPEC_TIMES_H
#define NR_TDRA_SPEC_TIMES_H

#include "core/spec/grid.h"

u64 tdra_symbol_tc(struct nr_tdra_numerology n, unsigned int sfn, unsigned int slot,
		   unsigned int symbol);
s64 tdra_tc_between(u64 from, u64 to);
int tdra_time(struct nr_tdra_numerology n, const struct nr_tdra_occasion *occasion, u32 rate,
	      struct nr_tdra_time *time);

#endif
