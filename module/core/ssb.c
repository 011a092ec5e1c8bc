// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The symbols that SS/PBCH blocks take, TS 38.213 4.1. */

#include "compile.h"

#define SSB_SYMBOLS 4

/* Candidates start at .first[] + .step * n. */
static const struct ssb_case {
	u8 mu;
	u8 candidates;
	u8 step;
	u8 pause; /* one n is left out after this many; 0 for none */
	u8 count;
	u8 first[8];
} cases[] = {
	/* clang-format off */
	[NR_TDRA_SSB_A] = { 0,  8, 14, 0, 2, { 2, 8 } },
	[NR_TDRA_SSB_B] = { 1,  8, 28, 0, 4, { 4, 8, 16, 20 } },
	[NR_TDRA_SSB_C] = { 1,  8, 14, 0, 2, { 2, 8 } },
	[NR_TDRA_SSB_D] = { 3, 64, 28, 4, 4, { 4, 8, 16, 20 } },
	[NR_TDRA_SSB_E] = { 4, 64, 56, 4, 8, { 8, 12, 16, 20, 32, 36, 40, 44 } },
	[NR_TDRA_SSB_F] = { 5, 64, 14, 0, 2, { 2, 9 } },
	[NR_TDRA_SSB_G] = { 6, 64, 14, 0, 2, { 2, 9 } },
	/* clang-format on */
};

int tdra_check_ssb(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_ssb_config *ssb = &c->ssb;
	unsigned int candidates = cases[ssb->ssb_case].candidates;

	if (ssb->period_ms % 5 || hweight32(ssb->period_ms / 5) > 1)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_CONFIG(ssb.period_ms), ssb->period_ms,
				   TDRA_A_SET);
	if (!ssb->ssb_case || !ssb->positions)
		return 0;
	if (candidates < 64 && ssb->positions >> candidates)
		return tdra_refuse(why, NR_TDRA_ERR_SSB_POSITION, IN_CONFIG(ssb.positions),
				   fls64(ssb->positions) - 1, candidates);
	/* There an SSB index stands for several candidates. */
	if (c->shared_spectrum && tdra_tdd_us(c))
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_SHARED_SSB, IN_CONFIG(ssb.ssb_case),
				   ssb->ssb_case, 0);
	return 0;
}

static unsigned int first_symbol(const struct ssb_case *c, unsigned int index)
{
	unsigned int n = index / c->count;

	if (c->pause)
		n += n / c->pause;
	return c->first[index % c->count] + c->step * n;
}

/* Marks, over one frame, every symbol of the link that an SSB overlaps. */
void tdra_map_ssb(const struct nr_tdra_ssb_config *ssb, const struct tdra_link *link, u16 *map)
{
	const struct ssb_case *c = &cases[ssb->ssb_case];
	unsigned int mu = link->numerology.mu, half = link->slots / 2;
	u16 *burst = map + ssb->half_frame * half;
	unsigned int i, symbol;

	for (i = 0; i < c->candidates; i++) {
		unsigned int first = first_symbol(c, i);
		unsigned int last = (((first + SSB_SYMBOLS) << mu) - 1) >> c->mu;

		if (!(ssb->positions & BIT_ULL(i)))
			continue;
		for (symbol = first << mu >> c->mu; symbol <= last; symbol++)
			burst[symbol / TDRA_SYMBOLS] |= BIT(symbol % TDRA_SYMBOLS);
	}
	if (link->numerology.symbols == TDRA_SYMBOLS_EXTENDED)
		for (i = 0; i < half; i++)
			burst[i] = tdra_extended_cp_touches(burst[i]);
	if (ssb->period_ms <= 5)
		memcpy(map + !ssb->half_frame * half, burst, half * sizeof(*map));
}
