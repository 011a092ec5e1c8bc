// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Configured grants with several PUSCH allocations in a period, TS 38.214 6.1.2.3. */

#include "scenario.h"

/* clang-format off */
#define MULTI(slots)		CG_OPTIONS(.multi_slots = (slots))
#define CANDIDATES(slots, each)	CG_OPTIONS(.candidate_slots = (slots), .candidates_in_slot = (each))
#define REP_K(k)		.cg = { .rep_k = (k), .rv_sequence = NR_TDRA_RV_0231 }
#define TYPE_B			.pusch.type_b = { 1 }

const struct scenario cg_occasion_scenarios[] = {
	{ "a transport block in each slot", { RULES(REL18), REP_K(1) }, { UL_B(2, 7), MULTI(3) },
	  { CG_TYPE1, AT(1023, 9) }, GIVES("1023.9:2+7r0 0.0:2+7r0h1 0.1:2+7r0h2") },
	{ "also in the period that a DCI starts", { RULES(REL18) }, { MULTI(2) },
	  { DCI(0_1), RNTI(CS) }, GIVES("0.1:0+14r0 0.2:0+14r0h1") },
	{ "one that is not valid takes no process", { RULES(REL18), DDDSU },
	  { UL_B(10, 4), MULTI(6) }, { CG_TYPE1, AT(0, 3) },
	  GIVES("0.3:10+4r0 0.4:10+4r0h1 0.5:10+4r0h-!dl 0.6:10+4r0h-!dl 0.7:10+4r0h-!dl 0.8:10+4r0h2") },
	{ "but the first keeps its own", { RULES(REL18), DDDSU }, { UL_B(10, 4), MULTI(3) },
	  { CG_TYPE1, AT(0, 2) }, GIVES("0.2:10+4r0h-!dl 0.3:10+4r0h1 0.4:10+4r0h2") },
	{ "a retransmission is an ordinary grant", { RULES(REL18) }, { MULTI(4) },
	  { DCI(0_1), RNTI(CS), .flags = FLAG(NDI), .rv = 2 }, GIVES("0.1:0+14r2") },
	{ "each period has a process for each slot", { RULES(REL18) },
	  { MULTI(2), CG_EVERY(0, 5, X14, .harq_processes = 7) }, { DCI(0_1), CONFIGURED },
	  .timeline = { ASK(PERIOD), .period = 4 }, GIVES("2.0:0+14r0 2.1:0+14r0h1 process 1") },
	{ "more slots than the period has", { RULES(REL18) }, { MULTI(3), CG_EVERY(0, 2, X14) },
	  { DCI(0_1), CONFIGURED }, .timeline.ask = ASK(PERIOD), REFUSED(OUTLASTS_PERIOD, 42) },
	{ "no repetition", { RULES(REL18), REP_K(2) }, { MULTI(2) }, { CG_TYPE1 },
	  REFUSED(MULTI_CG_REPETITION, 2) },
	{ "no TBoMS", { RULES(REL18) },
	  { ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .tboms_slots = 2), MULTI(2) },
	  { DCI(0_1), CONFIGURED }, REFUSED(CG_NEEDS_TYPE_A, 0) },
	{ "no repetition type B", { RULES(REL18), TYPE_B },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 0, 4), MULTI(2) }, { DCI(0_1), CONFIGURED },
	  REFUSED(CG_NEEDS_TYPE_A, 0) },
	{ "no cg-nrofSlots", { RULES(REL18) },
	  { CG_OPTIONS(.multi_slots = 2, .candidate_slots = 2) },
	  { CG_TYPE1 }, REFUSED(MULTI_CG_CANDIDATES, 0) },
	{ "nrofSlotsInCG-Period under Rel-17", .items = { MULTI(2) }, BAD_CONFIG(LATER_RULES, 2) },
	{ "nrofSlotsInCG-Period of 1", { RULES(REL18) }, { MULTI(1) }, BAD_CONFIG(RANGE, 1) },

	{ "repK takes consecutive candidates", { RULES(REL16), REP_K(4) },
	  { UL_B(2, 4), CANDIDATES(2, 2) }, { CG_TYPE1 },
	  GIVES("0.0:2+4r0 0.0:6+4r2 0.1:2+4r3 0.1:6+4r1") },
	{ "the earliest of them", { REP_K(2) }, { UL_B(2, 4), CANDIDATES(2, 3) }, { CG_TYPE1 },
	  GIVES("0.0:2+4r0 0.0:6+4r2"), NR_TDRA_WARN_MORE_CANDIDATES },
	{ "and none past the period's", { REP_K(8) }, { UL_B(2, 4), CANDIDATES(2, 0) },
	  { CG_TYPE1 }, GIVES("0.0:2+4r0 0.1:2+4r2") },
	{ "each meets the TDD pattern", { DDDSU, REP_K(2) }, { UL_B(6, 4), CANDIDATES(0, 2) },
	  { CG_TYPE1, AT(0, 3) }, GIVES("0.3:6+4r0!dl 0.3:10+4r2") },
	{ "available slots are counted instead", { DDDSU, REP_K(2), .pusch.available_slots = 1 },
	  { UL_B(6, 4), CANDIDATES(2, 2) }, { CG_TYPE1, AT(0, 4) }, GIVES("0.4:6+4r0 0.9:6+4r2") },
	{ "candidates past the slot", {}, { UL_B(3, 4), CANDIDATES(1, 3) }, { CG_TYPE1 },
	  REFUSED(OCCASIONS_PAST_SLOT, 15) },
	{ "repetitions have one layer", { REP_K(2) }, { UL_B(2, 4), CANDIDATES(1, 2) },
	  { CG_TYPE1, .layers = 2 }, REFUSED(LAYERS, 2) },
	{ "cg-nrofSlots-r17 goes past 40", .items = { CANDIDATES(41, 1) }, GIVES("0.0:2+12r0") },
	{ "candidates may fill their period", { REP_K(2) },
	  { UL_B(0, 7), CANDIDATES(1, 2), CG_EVERY(0, 1, X14, .flags = NR_TDRA_PERIOD_TYPE1) },
	  { CG_TYPE1 }, .timeline.ask = ASK(PERIOD), GIVES("0.0:0+7r0 0.0:7+7r2") },
	{ "but not outlast it", { REP_K(2) },
	  { UL_B(0, 4), CANDIDATES(1, 2), CG_EVERY(0, 7, SYMBOLS, .flags = NR_TDRA_PERIOD_TYPE1) },
	  { CG_TYPE1 }, .timeline.ask = ASK(PERIOD), REFUSED(OUTLASTS_PERIOD, 8) },
	{}
};

/* clang-format on */
