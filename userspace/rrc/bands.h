/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What an operating band says about duplex, SSBs and CORESET 0. */
#ifndef NR_TDRA_RRC_BANDS_H
#define NR_TDRA_RRC_BANDS_H

#include <stdbool.h>

#define MAX_BAND 1024

/* The cases that a band may have, such as "AC"; of those, the ones of @mu unless that is ANY. */
const char *band_ssb_cases(int band, int mu);
/* The most SSBs in a burst, TS 38.213 4.1. */
unsigned int band_max_ssbs(int band, char ssb_case, bool unpaired);
/* The lowest band whose raster has this DL ARFCN; else the lowest whose range has it; else ANY. */
int band_of_arfcn(long arfcn, bool *on_raster);
bool band_is_tdd(int band);
bool band_is_fr2(int band);
bool band_is_ntn(int band);
bool band_is_shared(int band);
/* Whether a cell with these SSBs lies above 52.6 GHz. */
bool is_fr2_2(int band, char ssb_case);
/* Whether a MIB with this k_SSB, which may be ANY, comes with a CORESET 0. */
bool has_coreset0(char ssb_case, int k_ssb);
/* TS 38.213 13: of CORESET 0, by the spacings of the SSB and of its PDCCH. */
int multiplexing_pattern(int band, char ssb_case, int pdcch_mu, int coreset0);
/* The spacing of CORESET 0; @higher is whether subCarrierSpacingCommon is scs30or120. */
int coreset0_mu(int band, char ssb_case, bool shared, bool higher);
/* Its symbols; 0 if the tables have no such row. */
int coreset0_symbols(int band, char ssb_case, bool shared, int pdcch_mu, int coreset0);

#endif
