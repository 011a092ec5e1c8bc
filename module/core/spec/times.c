// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* When an occasion is on the air, TS 38.211 4.1 and 5.3.1. */

#include "core/spec/times.h"

/* Every symbol starts on a multiple of 16 Tc. Counting in those keeps tc * rate in 64 bits. */
#define GRAIN 16
#define GRAINS_PER_SECOND (TDRA_TC_PER_SUBFRAME / GRAIN * 1000)

/* The start of a symbol, in Tc from SFN 0. @symbol counts from its slot, and may lie past it. */
u64 tdra_symbol_tc(struct nr_tdra_numerology n, unsigned int sfn, unsigned int slot,
		   unsigned int symbol)
{
	unsigned int l = slot * n.symbols + symbol, per_subframe = n.symbols << n.mu;

	return (u64)(sfn * 10 + l / per_subframe) * TDRA_TC_PER_SUBFRAME +
	       tdra_symbol_start(n, l % per_subframe);
}

/* How much later @to is than @from, the shorter way round the 1024 frames. */
s64 tdra_tc_between(u64 from, u64 to)
{
	const s64 round = (s64)TDRA_FRAMES * 10 * TDRA_TC_PER_SUBFRAME;
	s64 later = to - from;

	if (later >= round / 2)
		return later - round;
	return later < -round / 2 ? later + round : later;
}

static u64 sample_at(u64 tc, u32 rate)
{
	return div_u64(tc / GRAIN * rate, GRAINS_PER_SECOND);
}

int tdra_time(struct nr_tdra_numerology n, const struct nr_tdra_occasion *occasion, u32 rate,
	      struct nr_tdra_time *time)
{
	u64 end;

	if (n.mu > TDRA_MAX_MU ||
	    (n.symbols != TDRA_SYMBOLS && (n.symbols != TDRA_SYMBOLS_EXTENDED || n.mu != 2)) ||
	    occasion->sfn >= TDRA_FRAMES || occasion->slot >= tdra_frame_slots(n.mu) ||
	    occasion->start + occasion->length > n.symbols || !rate ||
	    rate > NR_TDRA_MAX_SAMPLE_RATE)
		return -EINVAL;

	time->tc = tdra_symbol_tc(n, occasion->sfn, occasion->slot, occasion->start);
	end = tdra_symbol_tc(n, occasion->sfn, occasion->slot, occasion->start + occasion->length);
	time->tc_length = end - time->tc;
	time->sample = sample_at(time->tc, rate);
	time->samples = sample_at(end, rate) - time->sample;
	return 0;
}
