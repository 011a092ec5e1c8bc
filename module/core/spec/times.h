/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* When a symbol is on the air. */
#ifndef NR_TDRA_SPEC_TIMES_H
#define NR_TDRA_SPEC_TIMES_H

#include "core/spec/grid.h"

#define TDRA_TC_PER_SUBFRAME 1966080U

u32 tdra_symbol_start(struct nr_tdra_numerology n, unsigned int l);
u64 tdra_symbol_tc(struct nr_tdra_numerology n, unsigned int sfn, unsigned int slot,
		   unsigned int symbol);
s64 tdra_tc_between(u64 from, u64 to);
int tdra_time(struct nr_tdra_numerology n, const struct nr_tdra_occasion *occasion, u32 rate,
	      struct nr_tdra_time *time);

#endif
