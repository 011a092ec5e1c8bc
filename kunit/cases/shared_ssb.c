// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The candidates for SSBs in shared spectrum, TS 38.213 4.1. */

#include "scenario.h"

/* clang-format off */
#define SHARED(...)	FLEXIBLE(1), .shared_spectrum = 1, SSB(__VA_ARGS__)
/* On the second candidate of a slot. */
#define SECOND(s)	{ UL_B(8, 4) }, .grant = { DCI(0_1), AT(0, s) }

const struct scenario shared_ssb_scenarios[] = {
	{ "SSB 1 at every fourth candidate", { SHARED(C, 2, .qcl = 4) }, SECOND(8),
	  GIVES("0.8:8+4r0!ssb") },
	{ "and at no other", { SHARED(C, 2, .qcl = 4) }, SECOND(7), GIVES("0.7:8+4r0") },
	{ "within the window", { SHARED(C, 1, .qcl = 1, .window = 8) }, SECOND(1),
	  GIVES("0.1:8+4r0!ssb") },
	{ "and not past it", { SHARED(C, 1, .qcl = 1, .window = 8) }, SECOND(2),
	  GIVES("0.2:8+4r0") },
	{ "an SSB at or past Q has no candidate", { SHARED(C, 8, .qcl = 2) }, SECOND(1),
	  GIVES("0.1:8+4r0") },
	{ "available slots pass them over",
	  { SHARED(C, 2, .qcl = 2, .window = 16),
	    .pusch = { .aggregation = 2, .available_slots = 1 } },
	  SECOND(0), GIVES("0.4:8+4r0 0.5:8+4r2") },
	{ "each candidate has a CORESET 0", { SHARED(C, 1, .qcl = 8), .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 0, 14), ITEM(CORESET0, 0, .coreset0 = { 1, 2, 0 }) },
	  { DCI(0_1), AT(0, 17) }, GIVES("0.17:2+12r0") },
	{ "case B has none", { SHARED(B, 1, .qcl = 2) },
	  BAD_CONFIG(SHARED_SSB_CASE, NR_TDRA_SSB_B) },
	{ "a Q of 3", { SHARED(C, 1, .qcl = 3) }, BAD_CONFIG(RANGE, 3) },
	{ "a Q outside shared spectrum", { FLEXIBLE(1), SSB(C, 1, .qcl = 2) },
	  BAD_CONFIG(MISSING, 0) },
	{}
};

/* clang-format on */
