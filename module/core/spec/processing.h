/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The processing times of a UE. */
#ifndef NR_TDRA_SPEC_PROCESSING_H
#define NR_TDRA_SPEC_PROCESSING_H

#include "core/port.h"

/* Capability 2 has no entry for a channel above this spacing. */
#define TDRA_CAPABILITY2_MU 2

/* What the processing time of a PDSCH depends on. */
struct tdra_pdsch_shape {
	bool type_a;
	u8 length;
	u8 end; /* S + L */
	u8 overlap; /* its symbols that the PDCCH overlaps */
	bool starts_with_long_pdcch; /* one of three symbols starts together with it */
};

u32 tdra_pdsch_time(const struct tdra_pdsch_shape *pdsch, unsigned int mu, bool front_loaded,
		    bool capability2);
u32 tdra_pusch_time(unsigned int mu, bool dmrs_only, bool capability2);
u32 tdra_msg4_time(unsigned int mu);
u32 tdra_msg3_time(unsigned int mu);
unsigned int tdra_cross_carrier_symbols(unsigned int pdcch_mu);

#endif
