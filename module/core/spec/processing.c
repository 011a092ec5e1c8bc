// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The UE's processing times, in Tc: TS 38.214 5.3, 5.5 and 6.4; TS 38.213 8.3 and 8.4. */

#include "core/spec/processing.h"

#define HALF_MS 983040

/* clang-format off */
/* In half symbols, by mu. Capability 2 ends at 60 kHz. */
#define SYMBOLS(a, b, c, d, e, f) { 2 * (a), 2 * (b), 2 * (c), 2 * (d), 0, 2 * (e), 2 * (f) }

/* Table 5.3-1, with front-loaded DM-RS alone and without; Table 5.3-2 */
static const u16 n1_front_loaded[] =	SYMBOLS(8, 10, 17, 20, 80, 160);
static const u16 n1[] =			SYMBOLS(13, 13, 20, 24, 96, 192);
static const u16 n1_capability2[] =	{ 2 * 3, 9, 2 * 9 };
/* Tables 6.4-1 and 6.4-2 */
static const u16 n2[] =			SYMBOLS(10, 12, 23, 36, 144, 288);
static const u16 n2_capability2[] =	{ 2 * 5, 11, 2 * 11 };
/* Table 5.5-1, in whole symbols */
static const u8 n_pdsch[] =		{ 4, 5, 10, 14, 0, 56, 112 };
/* clang-format on */

static u32 duration(unsigned int half_symbols, unsigned int mu)
{
	return half_symbols * ((2048 + 144) * 64 / 2 >> mu);
}

/* d1,1 of 5.3 */
static unsigned int d11(const struct tdra_pdsch_shape *p, bool capability2)
{
	if (p->type_a)
		return p->end < 7 ? 7 - p->end : 0;
	if (p->length >= 7)
		return 0;
	if (capability2)
		return p->length == 2 && p->starts_with_long_pdcch ? 3 : p->overlap;
	if (p->length >= 4)
		return 7 - p->length;
	return 3 + (p->length == 3 ? !!p->overlap : p->overlap);
}

/* T_proc,1. @mu is the smallest spacing involved, and at most 2 with @capability2. */
u32 tdra_pdsch_time(const struct tdra_pdsch_shape *pdsch, unsigned int mu, bool front_loaded,
		    bool capability2)
{
	unsigned int n = front_loaded ? TDRA_AT(n1_front_loaded, mu) : TDRA_AT(n1, mu);

	capability2 &= front_loaded;
	if (capability2)
		n = TDRA_AT(n1_capability2, mu);
	return duration(n + 2 * d11(pdsch, capability2), mu);
}

/* T_proc,2, likewise. d2,1 is 1 unless the first symbol holds DM-RS alone. */
u32 tdra_pusch_time(unsigned int mu, bool dmrs_only, bool capability2)
{
	return duration(
		(capability2 ? TDRA_AT(n2_capability2, mu) : TDRA_AT(n2, mu)) + 2 * !dmrs_only, mu);
}

/* From a PDSCH with TC- or MSGB-RNTI to its PUCCH. In random access, N1 at 15 kHz is 14. */
u32 tdra_msg4_time(unsigned int mu)
{
	return duration(mu ? TDRA_AT(n1, mu) : 2 * 14, mu) + HALF_MS;
}

/* From the PDSCH of a RAR to Msg3. */
u32 tdra_msg3_time(unsigned int mu)
{
	return tdra_msg4_time(mu) + duration(TDRA_AT(n2, mu), mu);
}

/* From a PDCCH to a PDSCH on another spacing, in symbols of the PDCCH. */
unsigned int tdra_cross_carrier_symbols(unsigned int pdcch_mu)
{
	return TDRA_AT(n_pdsch, pdcch_mu);
}
