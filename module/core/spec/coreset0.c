// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* When the Type0-PDCCH of an SSB is monitored, TS 38.213 13. */

#include "core/spec/coreset0.h"
#include "core/spec/ssb_cases.h"

/* In place of a first symbol: the length of the CORESET */
#define ITS_LENGTH 0xff

/* With M = 1/2, the first symbol is that of odd SSBs; even ones start at 0. */
struct search_space {
	u8 o;
	bool plus_x;
	u8 twice_m;
	u8 first;
};

/* clang-format off */
/* Table 13-11 */
static const struct search_space fr1[] = {
	{ 0, 0, 2, 0 }, { 0, 0, 1, ITS_LENGTH },
	{ 2, 0, 2, 0 }, { 2, 0, 1, ITS_LENGTH },
	{ 5, 0, 2, 0 }, { 5, 0, 1, ITS_LENGTH },
	{ 7, 0, 2, 0 }, { 7, 0, 1, ITS_LENGTH },
	{ 0, 0, 4, 0 }, { 5, 0, 4, 0 },
	{ 0, 0, 2, 1 }, { 0, 0, 2, 2 },
	{ 2, 0, 2, 1 }, { 2, 0, 2, 2 },
	{ 5, 0, 2, 1 }, { 5, 0, 2, 2 },
};

/* Tables 13-12 and 13-12A */
static const struct search_space fr2[] = {
	{ 0, 0, 2, 0 }, { 0, 0, 1, 7 },
	{ 0, 1, 2, 0 }, { 0, 1, 1, 7 },
	{ 5, 0, 2, 0 }, { 5, 0, 1, 7 },
	{ 0, 0, 1, ITS_LENGTH }, { 0, 1, 1, ITS_LENGTH }, { 5, 0, 1, ITS_LENGTH },
	{ 5, 1, 2, 0 }, { 5, 1, 1, 7 }, { 5, 1, 1, ITS_LENGTH },
	{ 0, 0, 4, 0 }, { 5, 0, 4, 0 },
};

/* clang-format on */

static bool is_fr2(const struct nr_tdra_config *c)
{
	return c->ssb.ssb_case >= NR_TDRA_SSB_D;
}

/* How many values of searchSpaceZero are not reserved. */
unsigned int tdra_search_spaces_zero(const struct nr_tdra_config *c)
{
	if (c->multiplexing_pattern > 1)
		return 1;
	return is_fr2(c) ? ARRAY_SIZE(fr2) : ARRAY_SIZE(fr1);
}

/* Whether the tables have a CORESET 0 of this spacing for the SSB case and the pattern. */
bool tdra_coreset0_suits(const struct nr_tdra_config *c, unsigned int mu)
{
	unsigned int ssb_mu = tdra_ssb_case(c->ssb.ssb_case)->mu;

	if (!is_fr2(c))
		return mu <= 1 && c->multiplexing_pattern <= 1;
	if (c->multiplexing_pattern == 2)
		return ssb_mu <= 4 && mu + 1 == ssb_mu;
	if (c->multiplexing_pattern == 3 || ssb_mu > 4)
		return mu == ssb_mu;
	return mu == 2 || mu == 3;
}

/* Slots n0 and n0 + 1, or + 4 or + 8, from the start of an even frame. */
static struct tdra_monitoring pattern1(const struct search_space *s,
				       const struct nr_tdra_coreset0 *coreset, unsigned int ssb)
{
	unsigned int mu = coreset->mu, apart = mu < 5 ? 1 : 1U << (mu - 3);
	/* X is 2.5 ms, but 1.25 at 480 kHz and 0.625 at 960. */
	unsigned int x = mu < 5 ? (5U << mu) / 2 : 40;
	unsigned int n0 = (s->o << mu) + s->plus_x * x + ssb * s->twice_m / 2;
	unsigned int first = s->first == ITS_LENGTH ? coreset->symbols : s->first;

	first = n0 * TDRA_SYMBOLS + (s->twice_m == 1 && ssb % 2 == 0 ? 0 : first);
	return (struct tdra_monitoring){ 2, { first, first + apart * TDRA_SYMBOLS } };
}

/* Tables 13-13 and 13-14, from the start of the SSB's half frame. */
static struct tdra_monitoring pattern2(const struct tdra_ssb_case *c, unsigned int ssb)
{
	/* From the start of the SSB's slot. Symbols 12 and 13 are those of the slot before. */
	static const s8 symbols[2][8] = { { 0, 1, 6, 7, 0, 1, 6, 7 },
					  { 0, 1, 2, 3, 12 - 14, 13 - 14, 0, 1 } };
	unsigned int slot = tdra_ssb_first_symbol(c, ssb) / 2 / TDRA_SYMBOLS;

	return (struct tdra_monitoring){ 1,
					 { slot * TDRA_SYMBOLS + symbols[c->mu == 4][ssb % 8] } };
}

/*
 * In shared spectrum, @ssb is a candidate. Pattern 3 lies within the SSB's symbols
 * and adds none.
 */
struct tdra_monitoring tdra_type0_monitoring(const struct nr_tdra_config *c,
					     const struct nr_tdra_coreset0 *coreset,
					     unsigned int ssb)
{
	unsigned int index = coreset->search_space_zero;

	if (c->multiplexing_pattern == 3)
		return (struct tdra_monitoring){ 0 };
	if (c->multiplexing_pattern == 2)
		return pattern2(tdra_ssb_case(c->ssb.ssb_case), ssb);
	return pattern1(is_fr2(c) ? &TDRA_AT(fr2, index) : &TDRA_AT(fr1, index), coreset, ssb);
}
