/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* When the Type0-PDCCH of an SSB is monitored. */
#ifndef NR_TDRA_SPEC_CORESET0_H
#define NR_TDRA_SPEC_CORESET0_H

#include "core/spec/grid.h"

/* Where CORESET 0 starts for one SSB, in its own symbols from the start of a frame. */
struct tdra_monitoring {
	unsigned int count;
	unsigned int first[2];
};

unsigned int tdra_search_spaces_zero(const struct nr_tdra_config *c);
bool tdra_coreset0_suits(const struct nr_tdra_config *c, unsigned int mu);
struct tdra_monitoring tdra_type0_monitoring(const struct nr_tdra_config *c,
					     const struct nr_tdra_coreset0 *coreset,
					     unsigned int ssb);

#endif
