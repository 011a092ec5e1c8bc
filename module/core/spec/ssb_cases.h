/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The candidate positions of SS/PBCH blocks. */
#ifndef NR_TDRA_SPEC_SSB_CASES_H
#define NR_TDRA_SPEC_SSB_CASES_H

#include "core/port.h"

#define TDRA_SSB_SYMBOLS 4
#define TDRA_SSB_WINDOW 40 /* a half frame, in eighths of a ms */

/* Candidates start at .first[] + .step * n. */
struct tdra_ssb_case {
	u8 mu;
	u8 candidates;
	u8 shared_candidates; /* in shared spectrum; 0 for a case that it lacks */
	u8 step;
	u8 pause; /* one n is left out after this many; 0 for none */
	u8 count;
	u8 first[8];
};

const struct tdra_ssb_case *tdra_ssb_case(enum nr_tdra_ssb_case which);
unsigned int tdra_ssb_first_symbol(const struct tdra_ssb_case *c, unsigned int index);
u64 tdra_ssb_candidates(const struct nr_tdra_ssb_config *ssb);

#endif
