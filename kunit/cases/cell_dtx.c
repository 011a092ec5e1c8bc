// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Cell DTX and DRX, TS 38.214 5.1 and 6.1.2.1, TS 38.321 5.34. */

#include "scenario.h"

/* clang-format off */
/* The duration and the slot offset count in 1/32 ms. */
#define CYCLE(what, cycle, start, on, offset) \
	ITEM(CELL_DTX, 0, .cell_dtx = { cycle, start, on, offset, what })
#define DTX		NR_TDRA_CELL_DTX
#define DRX		NR_TDRA_CELL_DRX
/* Active in the first two subframes of each frame. */
#define TWO_MS(what)	CYCLE(what, 10, 0, 64, 0)
#define SPS(f, s)	{ DCI(1_1), CONFIGURED, AT(f, s) }

const struct scenario cell_dtx_scenarios[] = {
	{ "each slot of SPS is omitted or kept alone", { RULES(REL18), .pdsch.sps_aggregation = 4 },
	  { TWO_MS(DTX) }, SPS(0, 9),
	  GIVES("0.9:2+12r0!dtx 1.0:2+12r2 1.1:2+12r3 1.2:2+12r1!dtx") },
	{ "an activation has a PDCCH", { RULES(REL18) }, { TWO_MS(DTX) },
	  { DCI(1_1), RNTI(CS), AT(0, 5) }, GIVES("0.5:2+12r0") },
	{ "DRX leaves SPS alone", { RULES(REL18) }, { TWO_MS(DRX) }, SPS(0, 5),
	  GIVES("0.5:2+12r0") },
	{ "as does a cycle that is not activated", { RULES(REL18) }, { TWO_MS(0) }, SPS(0, 5),
	  GIVES("0.5:2+12r0") },
	{ "multicast SPS stops too", { RULES(REL18) }, { TWO_MS(DTX) },
	  { DCI(4_1), RNTI(G_CS), IN(TYPE3), .flags = FLAG(NO_PDCCH), AT(0, 5) },
	  GIVES("0.5:2+12r0!dtx") },
	{ "one active period ends as the next begins", { RULES(REL18) },
	  { CYCLE(DTX, 10, 0, 320, 16) }, SPS(1, 0), GIVES("1.0:2+12r0") },
	{ "within half a ms", { RULES(REL18) }, { DL_B(3, 4), CYCLE(DTX, 10, 0, 16, 0) },
	  SPS(0, 0), GIVES("0.0:3+4r0") },
	{ "a symbol past it", { RULES(REL18) }, { DL_B(4, 4), CYCLE(DTX, 10, 0, 16, 0) },
	  SPS(0, 0), GIVES("0.0:4+4r0!dtx") },
	{ "from the slot offset on", { RULES(REL18) }, { DL_B(7, 4), CYCLE(DTX, 20, 13, 32, 16) },
	  SPS(1, 3), GIVES("1.3:7+4r0") },
	{ "a symbol before it", { RULES(REL18) }, { DL_B(6, 4), CYCLE(DTX, 20, 13, 32, 16) },
	  SPS(1, 3), GIVES("1.3:6+4r0!dtx") },
	{ "a period that began before SFN 0", { RULES(REL18) }, { CYCLE(DTX, 10, 9, 64, 0) },
	  SPS(0, 0), GIVES("0.0:2+12r0") },
	{ "70 ms start anew at SFN 0", { RULES(REL18), .pdsch.sps_aggregation = 2 },
	  { CYCLE(DTX, 70, 0, 32, 0) }, SPS(1023, 9), GIVES("1023.9:2+12r0!dtx 0.0:2+12r2") },
	{ "periods that overlap leave no gap", { RULES(REL18) }, { CYCLE(DTX, 10, 0, 640, 16) },
	  SPS(1, 0), GIVES("1.0:2+12r0") },
	{ "both halves of tdmSchemeA", { RULES(REL18), .pdsch.scheme = NR_TDRA_SCHEME_TDM_A },
	  { DL_B(3, 4), CYCLE(DTX, 10, 0, 16, 0) }, { DCI(1_1), CONFIGURED, .tci_states = 2 },
	  GIVES("0.0:3+4r0!pair 0.0:7+4r2t2!dtx") },

	{ "a configured grant", { RULES(REL18), .cg.rep_k = 2 }, { TWO_MS(DTX | DRX) },
	  { CG_TYPE1, AT(0, 1) }, GIVES("0.1:0+14r0 0.2:0+14r0!drx") },
	{ "and the PUSCH of its activation", { RULES(REL18) }, { TWO_MS(DRX) },
	  { DCI(0_1), RNTI(CS), AT(0, 4) }, GIVES("0.5:0+14r0!drx") },
	{ "but not a retransmission", { RULES(REL18) }, { TWO_MS(DRX) },
	  { DCI(0_1), RNTI(CS), .flags = FLAG(NDI), AT(0, 4) }, GIVES("0.5:0+14r0") },
	{ "semi-persistent CSI", { RULES(REL18) }, { TWO_MS(DRX) },
	  { DCI(0_1), RNTI(SP_CSI), .flags = FLAG(NO_PDCCH), AT(0, 5) }, GIVES("0.5:0+14r0!drx") },
	{ "a slot that is lost stays counted",
	  { RULES(REL18), DDDSU, .cg.rep_k = 2, .pusch.available_slots = 1 },
	  { CYCLE(DRX, 10, 0, 96, 0) }, { CG_TYPE1, AT(0, 4) },
	  GIVES("0.4:0+14r0 0.9:0+14r0!drx") },
	{ "each actual repetition is omitted or kept alone",
	  { RULES(REL18), .pusch.type_b = { 1 }, .cg.type_b = 1 },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 10, 8), TWO_MS(DRX) }, { CG_TYPE1, AT(0, 1) },
	  GIVES("0.1:10+4r0 0.2:0+4r0!drx") },
	{ "a multi-PUSCH grant keeps its processes", { RULES(REL18) },
	  { CG_OPTIONS(.multi_slots = 3), TWO_MS(DRX) }, { CG_TYPE1, AT(0, 8) },
	  GIVES("0.8:0+14r0!drx 0.9:0+14r0h1!drx 1.0:0+14r0h2") },

	{ "cell DTX under Rel-17", .items = { TWO_MS(DTX) }, BAD_CONFIG(LATER_RULES, 0) },
	{ "a cycle of 30 ms", { RULES(REL18) }, { CYCLE(DTX, 30, 0, 64, 0) },
	  BAD_CONFIG(RANGE, 30) },
	{ "a duration of 7 ms", { RULES(REL18) }, { CYCLE(DTX, 10, 0, 224, 0) },
	  BAD_CONFIG(RANGE, 224) },
	{ "an offset past the cycle", { RULES(REL18) }, { CYCLE(DTX, 10, 10, 64, 0) },
	  BAD_CONFIG(RANGE, 10) },
	{ "activated with no cycle", { RULES(REL18) }, { CYCLE(DTX, 0, 0, 64, 0) },
	  BAD_CONFIG(MISSING, 0) },
	{ "two active periods may meet inside a symbol", { RULES(REL18) },
	  { CYCLE(DTX, 10, 0, 320, 8) }, SPS(1, 0), GIVES("1.0:2+12r0") },
	{ "an occasion may start as the active period does", { RULES(REL18) },
	  { DL_B(7, 7), CYCLE(DTX, 10, 0, 32, 16) }, SPS(1, 0), GIVES("1.0:7+7r0") },
	{ "the pause before SFN 0 counts too", { RULES(REL18) },
	  { DL_B(6, 7), CYCLE(DTX, 10, 0, 32, 16) }, SPS(0, 0), GIVES("0.0:6+7r0!dtx") },
	{ "an occasion may not start a symbol early", { RULES(REL18) }, { DL_B(6, 7), CYCLE(DTX, 10, 0, 32, 16) },
	  SPS(1, 0), GIVES("1.0:6+7r0!dtx") },
	{}
};

/* clang-format on */
