// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A TDD band with no pattern, LTE CRS, and half-duplex UEs. */

#include "scenario.h"

/* clang-format off */
/* An SSB on symbols 2 to 5 of slot 0 of each even frame. */
#define ONE_SSB		SSB(A, 1, .period_ms = 20)
#define HALF_DUPLEX	ONE_SSB, .carrier.half_duplex = 1
#define BESIDE_LTE(ports, alt)	.carrier = { .lte_crs_ports = (ports), .dmrs_dl_alt = (alt) }
#define SINGLE		.timeline.dmrs_length = 1

const struct scenario carrier_scenarios[] = {
	{ "with no pattern an SSB still blocks", { ONE_SSB, .carrier.unpaired = 1 }, { UL_B(5, 4) },
	  { DCI(0_1) }, GIVES("0.0:5+4r0!ssb") },
	{ "in paired spectrum it does not", { ONE_SSB }, { UL_B(5, 4) }, { DCI(0_1) },
	  GIVES("0.0:5+4r0") },

	{ "TS 38.211 7.4.1.1.2: l1 is 12 beside LTE", { .dmrs_pos3 = 1, BESIDE_LTE(2, 1) },
	  { ROW(PDSCH_DEDICATED, 0, A, 0, 3, 11), DMRS(PDSCH_A, POS1, 0) }, { DCI(1_1) }, SINGLE,
	  GIVES("0.0:3+11r0d1008") },
	{ "only for a UE that can", { .dmrs_pos3 = 1, BESIDE_LTE(2, 0) },
	  { ROW(PDSCH_DEDICATED, 0, A, 0, 3, 11), DMRS(PDSCH_A, POS1, 0) }, { DCI(1_1) }, SINGLE,
	  GIVES("0.0:3+11r0d808") },
	{ "type B of 10 symbols steps round a CRS", { BESIDE_LTE(2, 0) },
	  { DL_B(4, 10), DMRS(PDSCH_B, POS1, 0) }, { DCI(1_1) }, SINGLE, GIVES("0.0:4+10r0d1020") },
	{ "three CRS ports", { BESIDE_LTE(3, 0) }, BAD_CONFIG(RANGE, 3) },

	{ "half duplex: a PUSCH on an SSB", { HALF_DUPLEX }, { UL_B(5, 4) }, { DCI(0_1) },
	  GIVES("0.0:5+4r0!half") },
	{ "a scheduled one may follow at once", { HALF_DUPLEX }, { UL_B(6, 4) }, { DCI(0_1) },
	  GIVES("0.0:6+4r0") },
	{ "a configured one may not", { HALF_DUPLEX }, { UL_B(6, 4) }, { CG_TYPE1 },
	  GIVES("0.0:6+4r0!half") },
	{ "nor end just before", { HALF_DUPLEX }, { UL_B(0, 2) }, { CG_TYPE1 },
	  GIVES("0.0:0+2r0!half") },
	{ "one symbol between them is enough", { HALF_DUPLEX }, { UL_B(7, 4) }, { CG_TYPE1 },
	  GIVES("0.0:7+4r0") },
	{ "an odd frame has no SSB", { HALF_DUPLEX }, { UL_B(5, 4) }, { DCI(0_1), AT(1, 0) },
	  GIVES("1.0:5+4r0") },
	{ "slots near an SSB are not counted",
	  { HALF_DUPLEX, .pusch.available_slots = 1, .pusch.aggregation = 2 }, { UL_B(6, 4) },
	  { DCI(0_1), AT(1, 9) }, GIVES("1.9:6+4r0 2.1:6+4r2") },
	{ "repetition type B goes round it", { HALF_DUPLEX, .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 0, 12) }, { DCI(0_1) }, GIVES("0.0:0+1r0!one 0.0:7+5r2") },
	{ "a PUCCH on an SSB", { HALF_DUPLEX }, .grant = { DCI(1_0), AT(1, 9) },
	  .timeline = { ACK(0), PUCCH(0, 14) }, GIVES("1.9:2+12r0 ack 2.0k1!half m-1823744") },
	{ "half duplex in Rel-16", { RULES(REL16), HALF_DUPLEX }, BAD_CONFIG(LATER_RULES, 1) },
	{}
};

/* clang-format on */
