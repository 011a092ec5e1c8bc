/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* When a symbol is on the air. */
#ifndef NR_TDRA_SPEC_TIMES_H
#define NR_TDRA_SPEC_TIMES_H

#include "core/spec/grid.h"

#define TDRA_KAPPA 64U
#define TDRA_TC_PER_SUBFRAME 1966080U

/* TS 38.211 Table 4.3.2-3: the time that a UE takes between receiving and sending. */
static inline u32 tdra_turnaround_tc(bool fr2)
{
	return fr2 ? 13792 : 25600;
}

/* TS 38.211 5.3.1: a symbol without its cyclic prefix. */
static inline u32 tdra_symbol_body(struct nr_tdra_numerology n)
{
	return 2048 * TDRA_KAPPA >> n.mu;
}

/* A symbol with its prefix, unless it is one of those with the longer prefix. */
static inline u32 tdra_symbol_length(struct nr_tdra_numerology n)
{
	return (2048 + (n.symbols == TDRA_SYMBOLS_EXTENDED ? 512 : 144)) * TDRA_KAPPA >> n.mu;
}

/* With normal CP, the first symbol of each half subframe is longer by this. */
static inline u32 tdra_longer_prefix(struct nr_tdra_numerology n)
{
	return n.symbols == TDRA_SYMBOLS_EXTENDED ? 0 : 16 * TDRA_KAPPA;
}

/* The start of symbol @l of a subframe. */
static inline u32 tdra_symbol_start(struct nr_tdra_numerology n, unsigned int l)
{
	return l * tdra_symbol_length(n) + ((l > 0) + (l > 7U << n.mu)) * tdra_longer_prefix(n);
}

/* The reverse: the symbol that holds this time within a subframe. */
static inline unsigned int tdra_symbol_holding(struct nr_tdra_numerology n, u32 tc)
{
	u32 longer = tdra_longer_prefix(n), half = TDRA_TC_PER_SUBFRAME / 2;
	u32 passed = min(tc, longer) + (tc > half ? min(tc - half, longer) : 0);

	return (tc - passed) / tdra_symbol_length(n);
}

u64 tdra_symbol_tc(struct nr_tdra_numerology n, unsigned int sfn, unsigned int slot,
		   unsigned int symbol);
s64 tdra_tc_between(u64 from, u64 to);
int tdra_time(struct nr_tdra_numerology n, const struct nr_tdra_occasion *occasion, u32 rate,
	      struct nr_tdra_time *time);

#endif
