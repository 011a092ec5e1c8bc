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

/* Table 5.4.2.3-1 of TS 38.101-1 and -2 */
int band_of_arfcn(long arfcn)
{
	static const struct {
		int band, first, last;
	} ranges[] = {
		{ 1, 422000, 434000 },	   { 2, 386000, 398000 },     { 3, 361000, 376000 },
		{ 5, 173800, 178800 },	   { 7, 524000, 538000 },     { 8, 185000, 192000 },
		{ 20, 158200, 164200 },	   { 28, 151600, 160600 },    { 34, 402000, 405000 },
		{ 38, 514000, 524000 },	   { 39, 376000, 384000 },    { 40, 460000, 480000 },
		{ 41, 499200, 537999 },	   { 48, 636667, 646666 },    { 71, 123400, 130400 },
		{ 77, 620000, 680000 },	   { 79, 693334, 733333 },    { 257, 2054166, 2104165 },
		{ 258, 2016667, 2070832 }, { 260, 2229166, 2279165 },
	};
	size_t i;

	for (i = 0; i < sizeof(ranges) / sizeof(*ranges); i++)
		if (arfcn >= ranges[i].first && arfcn <= ranges[i].last)
			return ranges[i].band;
	return ANY;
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
