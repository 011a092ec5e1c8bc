// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The candidate positions of SS/PBCH blocks, TS 38.213 4.1. */

#include "core/spec/grid.h"
#include "core/spec/ssb_cases.h"

static const struct tdra_ssb_case cases[] = {
	/* clang-format off */
	[NR_TDRA_SSB_A] = { 0,  8, 10, 14, 0, 2, { 2, 8 } },
	[NR_TDRA_SSB_B] = { 1,  8,  0, 28, 0, 4, { 4, 8, 16, 20 } },
	[NR_TDRA_SSB_C] = { 1,  8, 20, 14, 0, 2, { 2, 8 } },
	[NR_TDRA_SSB_D] = { 3, 64, 64, 28, 4, 4, { 4, 8, 16, 20 } },
	[NR_TDRA_SSB_E] = { 4, 64,  0, 56, 4, 8, { 8, 12, 16, 20, 32, 36, 40, 44 } },
	[NR_TDRA_SSB_F] = { 5, 64, 64, 14, 0, 2, { 2, 9 } },
	[NR_TDRA_SSB_G] = { 6, 64, 64, 14, 0, 2, { 2, 9 } },
	/* clang-format on */
};

const struct tdra_ssb_case *tdra_ssb_case(enum nr_tdra_ssb_case which)
{
	return &TDRA_AT(cases, which);
}

/* From the start of the half frame, at the SSB's own spacing. */
unsigned int tdra_ssb_first_symbol(const struct tdra_ssb_case *c, unsigned int index)
{
	unsigned int n = index / c->count;

	if (c->pause)
		n += n / c->pause;
	return c->first[index % c->count] + c->step * n;
}

/*
 * The candidates that may hold an SSB. In shared spectrum an SSB may be sent at each
 * Q-th candidate within the discovery burst window.
 */
u64 tdra_ssb_candidates(const struct nr_tdra_ssb_config *ssb)
{
	const struct tdra_ssb_case *c = tdra_ssb_case(ssb->ssb_case);
	unsigned int window = ((ssb->window ?: TDRA_SSB_WINDOW) * TDRA_SYMBOLS << c->mu) / 8, i;
	u64 candidates = 0;

	if (!ssb->qcl)
		return ssb->positions;
	for (i = 0; i < c->shared_candidates && tdra_ssb_first_symbol(c, i) < window; i++)
		candidates |= (ssb->positions >> i % ssb->qcl & 1) << i;
	return candidates;
}
