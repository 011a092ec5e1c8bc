// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Table 5.4.3.3-1 of TS 38.101-1 and -2, and the tables of TS 38.213 13. */

#include <string.h>

#include "rrc/rrc.h"
#include "rrc/bands.h"

static bool is_among(int band, const int *bands)
{
	while (*bands && *bands != band)
		bands++;
	return *bands;
}

#define AMONG(band, ...) is_among(band, (const int[]){ __VA_ARGS__, 0 })

bool band_is_fr2(int band)
{
	return band >= 257;
}

bool band_is_tdd(int band)
{
	return (band_is_fr2(band) && !band_is_ntn(band)) ||
	       AMONG(band, 34, 38, 39, 40, 41, 46, 47, 48, 50, 51, 53, 54, 77, 78, 79, 90, 96, 101,
		     102, 104);
}

/*
 * The DL ARFCNs of TS 38.104 V19.4.0 Tables 5.4.2.3-1 and -2, with the step of each band's
 * finest raster. The other raster of n90 is that of n41.
 */
static const struct raster {
	int band, first, last, step;
} rasters[] = {
	{ 1, 422000, 434000, 20 },    { 2, 386000, 398000, 20 },    { 3, 361000, 376000, 20 },
	{ 5, 173800, 178800, 20 },    { 7, 524000, 538000, 20 },    { 8, 185000, 192000, 20 },
	{ 12, 145800, 149200, 20 },   { 13, 149200, 151200, 20 },   { 14, 151600, 153600, 20 },
	{ 18, 172000, 175000, 20 },   { 20, 158200, 164200, 20 },   { 24, 305000, 311800, 20 },
	{ 25, 386000, 399000, 20 },   { 26, 171800, 178800, 20 },   { 28, 151600, 160600, 20 },
	{ 29, 143400, 145600, 20 },   { 30, 470000, 472000, 20 },   { 31, 92500, 93500, 20 },
	{ 34, 402000, 405000, 20 },   { 38, 514000, 524000, 20 },   { 39, 376000, 384000, 20 },
	{ 40, 460000, 480000, 20 },   { 41, 499200, 537999, 3 },    { 46, 743334, 795000, 1 },
	{ 48, 636667, 646666, 1 },    { 50, 286400, 303400, 20 },   { 51, 285400, 286400, 20 },
	{ 53, 496700, 499000, 20 },   { 54, 334000, 335000, 20 },   { 65, 422000, 440000, 20 },
	{ 66, 422000, 440000, 20 },   { 67, 147600, 151600, 20 },   { 68, 150600, 156600, 20 },
	{ 70, 399000, 404000, 20 },   { 71, 123400, 130400, 20 },   { 72, 92200, 93200, 20 },
	{ 74, 295000, 303600, 20 },   { 75, 286400, 303400, 20 },   { 76, 285400, 286400, 20 },
	{ 77, 620000, 680000, 1 },    { 78, 620000, 653333, 1 },    { 79, 693334, 733333, 1 },
	{ 85, 145600, 149200, 20 },   { 87, 84000, 85000, 20 },	    { 88, 84400, 85400, 20 },
	{ 90, 499200, 538000, 20 },   { 91, 285400, 286400, 20 },   { 92, 286400, 303400, 20 },
	{ 93, 285400, 286400, 20 },   { 94, 286400, 303400, 20 },   { 96, 795000, 875000, 1 },
	{ 100, 183880, 185000, 20 },  { 101, 380000, 382000, 20 },  { 102, 795000, 828333, 1 },
	{ 104, 828334, 875000, 1 },   { 105, 122400, 130400, 20 },  { 106, 187000, 188000, 20 },
	{ 109, 286400, 303400, 20 },  { 110, 286400, 287000, 20 },  { 257, 2054166, 2104165, 1 },
	{ 258, 2016667, 2070832, 1 }, { 259, 2270833, 2337499, 1 }, { 260, 2229166, 2279165, 1 },
	{ 261, 2070833, 2084999, 1 }, { 262, 2399166, 2415832, 1 }, { 263, 2564083, 2794243, 1680 },
};

int band_of_arfcn(long arfcn, bool *on_raster)
{
	const struct raster *r;
	int band = ANY;

	for (r = rasters; r < rasters + sizeof(rasters) / sizeof(*rasters); r++) {
		if (arfcn < r->first || arfcn > r->last)
			continue;
		*on_raster = (arfcn - r->first) % r->step == 0;
		if (*on_raster)
			return r->band;
		band = band == ANY ? r->band : band;
	}
	return band;
}

/* TS 38.101-5 counts down from n256, and from n512 in FR2. */
bool band_is_ntn(int band)
{
	return (band >= 247 && band <= 256) || (band >= 500 && band <= 512);
}

bool band_is_shared(int band)
{
	return AMONG(band, 46, 96, 102);
}

bool is_fr2_2(int band, char ssb_case)
{
	return band == 263 || ssb_case > 'E';
}

static const char *all_cases(int band)
{
	if (band == 263)
		return "DFG";
	if (band_is_fr2(band))
		return "DE";
	if (AMONG(band, 40, 46, 48, 50, 77, 78, 79, 96, 102, 104))
		return "C";
	if (AMONG(band, 34, 38, 39, 41, 53, 90, 101))
		return "AC";
	return AMONG(band, 5, 24, 66) || band_is_ntn(band) ? "AB" : "A";
}

const char *band_ssb_cases(int band, int mu)
{
	static const char *const by_mu[] = { "A", "C", "C", "D", "E", "F", "G" };

	if (mu == ANY)
		return all_cases(band);
	return mu == 1 && band != ANY && !strchr(all_cases(band), 'C') ? "B" : by_mu[mu];
}

unsigned int band_max_ssbs(int band, char ssb_case, bool unpaired)
{
	if (ssb_case >= 'D')
		return 64;
	/* Below 1.88 GHz; below 3 GHz */
	if (ssb_case == 'C' && unpaired)
		return AMONG(band, 50, 51, 54) ? 4 : 8;
	return AMONG(band, 46, 47, 48, 77, 78, 79, 96, 102, 104) ? 8 : 4;
}

int multiplexing_pattern(int band, char ssb_case, int pdcch_mu, int coreset0)
{
	unsigned int quarter = coreset0 / 4;

	if (is_fr2_2(band, ssb_case))
		return quarter == 3 ? 3 : 1;
	if (ssb_case == 'D' && pdcch_mu == 2)
		return quarter == 2 ? 2 : 1;
	if (ssb_case >= 'D' && pdcch_mu == 3 && quarter == 1)
		return ssb_case == 'D' ? 3 : 2;
	return 1;
}

bool has_coreset0(char ssb_case, int k_ssb)
{
	return k_ssb < (ssb_case >= 'D' ? 12 : 24);
}

static int ssb_mu_of(char ssb_case)
{
	return "0113456"[ssb_case - 'A'] - '0';
}

int coreset0_mu(int band, char ssb_case, bool shared, bool higher)
{
	if (shared || is_fr2_2(band, ssb_case))
		return ssb_mu_of(ssb_case);
	return (ssb_case >= 'D' ? 2 : 0) + higher;
}

/* Tables 13-1 to 13-10A, less the one for a channel of 3 MHz: the symbols by index. */
static const char *coreset0_table(int band, char ssb_case, bool shared, int pdcch_mu)
{
	/* By the spacings of the SSB and of the PDCCH */
	static const char *const tables[5][4] = {
		[0] = { "222333112233123", "22223333112233" },
		[1] = { "112233123", "2222233333111222" },
		[3] = { [2] = "112233121111", "22122222" },
		[4] = { [2] = "1122", "11221111" },
	};
	int ssb_mu = ssb_mu_of(ssb_case);

	if (is_fr2_2(band, ssb_case))
		return "2211122211222222";
	if (shared)
		return ssb_mu <= 1 ? "11112222" : NULL;
	/* Their channels are 40 MHz at least. */
	if (ssb_mu == 1 && AMONG(band, 79, 104))
		return pdcch_mu ? "2233112233" : "123112233";
	return tables[ssb_mu][pdcch_mu];
}

int coreset0_symbols(int band, char ssb_case, bool shared, int pdcch_mu, int coreset0)
{
	const char *table = coreset0_table(band, ssb_case, shared, pdcch_mu) ?: "";

	return coreset0 < (int)strlen(table) ? table[coreset0] - '0' : 0;
}
