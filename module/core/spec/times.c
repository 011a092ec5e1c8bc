// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* When an occasion is on the air, TS 38.211 4.1 and 5.3.1. */

#include "core/spec/times.h"

#define KAPPA 64
#define TC_PER_SUBFRAME 1966080U

/* Every symbol starts on a multiple of 16 Tc. Counting in those keeps tc * rate in 64 bits. */
#define GRAIN 16
#define GRAINS_PER_SECOND (TC_PER_SUBFRAME / GRAIN * 1000)

/* The start of symbol @l of a subframe, or the subframe's end. */
static u32 symbol_start(struct nr_tdra_numerology n, unsigned int l)
{
	if (n.symbols == TDRA_SYMBOLS_EXTENDED)
		return l * ((2048 + 512) * KAPPA >> n.mu);
	/* Symbols 0 and 7 * 2^mu have the longer prefix. */
	return l * ((2048 + 144) * KAPPA >> n.mu) + ((l > 0) + (l > 7U << n.mu)) * 16 * KAPPA;
}

static u64 sample_at(u64 tc, u32 rate)
{
	return div_u64(tc / GRAIN * rate, GRAINS_PER_SECOND);
}

int tdra_time(struct nr_tdra_numerology n, const struct nr_tdra_occasion *occasion, u32 rate,
	      struct nr_tdra_time *time)
{
	unsigned int subframe, l;
	u32 start;

	if (n.mu > TDRA_MAX_MU ||
	    (n.symbols != TDRA_SYMBOLS && (n.symbols != TDRA_SYMBOLS_EXTENDED || n.mu != 2)) ||
	    occasion->sfn >= TDRA_FRAMES || occasion->slot >= tdra_frame_slots(n.mu) ||
	    occasion->start + occasion->length > n.symbols || !rate ||
	    rate > NR_TDRA_MAX_SAMPLE_RATE)
		return -EINVAL;

	subframe = occasion->sfn * 10 + (occasion->slot >> n.mu);
	l = (occasion->slot & ((1U << n.mu) - 1)) * n.symbols + occasion->start;
	start = symbol_start(n, l);
	time->tc = (u64)subframe * TC_PER_SUBFRAME + start;
	time->tc_length = symbol_start(n, l + occasion->length) - start;
	time->sample = sample_at(time->tc, rate);
	time->samples = sample_at(time->tc + time->tc_length, rate) - time->sample;
	return 0;
}
