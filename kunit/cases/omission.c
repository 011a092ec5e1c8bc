// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Occasions against the TDD pattern and the SSBs, TS 38.213 4.1 and 11.1. */

#include "scenario.h"

/* clang-format off */
#define DL(f, s)	{ DCI(1_1), AT(f, s) }
#define UL(f, s)	{ DCI(0_1), AT(f, s) }
/* Reference symbols 0 to 4 are DL and 11 to 13 are UL, at 15 kHz. */
#define ONE_MS		.tdd[0] = PATTERN(1000, 0, 5, 0, 3)
#define SPECIAL_60(dl, ul) EXTENDED_CP, .tdd_mu = 2, .tdd[0] = PATTERN(500, 0, dl, 1, ul)

const struct scenario omission_scenarios[] = {
	{ "PDSCH may use flexible symbols", { DDDSU }, { DL_B(2, 10) }, DL(0, 3),
	  GIVES("0.3:2+10r0") },
	{ "PDSCH on one UL symbol", { DDDSU }, { DL_B(2, 11) }, DL(0, 3),
	  GIVES("0.3:2+11r0!ul") },
	{ "PUSCH may use flexible symbols", { DDDSU }, { UL_B(10, 4) }, UL(7, 18),
	  GIVES("7.18:10+4r0") },
	{ "PUSCH on one DL symbol", { DDDSU }, { UL_B(9, 5) }, UL(7, 18),
	  GIVES("7.18:9+5r0!dl") },
	{ "report: Msg3 inside the special slot",
	  { MU(1), .tdd_mu = 1, .tdd[0] = PATTERN(5000, 7, 6, 2, 4) },
	  { ROW(PUSCH_COMMON, 0, B, 4, 10, 3) }, { RAR, AT(8, 0) }, GIVES("8.7:10+3r0") },
	{ "report: the second pattern counts", { DDDSU, .tdd[1] = PATTERN(2500, 2, 10, 2, 2) },
	  { ROW(PUSCH_DEDICATED, 0, A, 3, 0, 14) }, UL(8, 5), GIVES("8.8:0+14r0") },
	{ "3 ms and 2 ms", { MU(1), .tdd_mu = 1, .pdsch.aggregation = 4,
	  .tdd = { PATTERN(3000, 3, 6, 2, 4), PATTERN(2000, 4, 0, 0, 0) } }, { DL_B(0, 10) },
	  DL(1, 13), GIVES("1.13:0+10r0 1.14:0+10r2!ul 1.15:0+10r3!ul 1.16:0+10r1") },
	{ "4 ms runs on through an odd frame", { .tdd[0] = PATTERN(4000, 3, 0, 1, 0),
	  .pusch.aggregation = 4 }, { UL_B(0, 14) }, UL(2, 9),
	  GIVES("2.9:0+14r0!dl 3.0:0+14r2!dl 3.1:0+14r3 3.2:0+14r1!dl") },
	{ "10 ms and 10 ms", { .tdd = { PATTERN(10000, 9, 0, 1, 0), PATTERN(10000, 0, 0, 10, 0) },
	  .pdsch.aggregation = 2 }, { DL_B(0, 7) }, DL(1023, 9),
	  GIVES("1023.9:0+7r0!ul 0.0:0+7r2") },

	{ "a reference symbol covers two", { MU(1), ONE_MS }, { UL_B(9, 2) }, UL(0, 0),
	  GIVES("0.0:9+2r0!dl") },
	{ "the symbol after those is flexible", { MU(1), ONE_MS }, { UL_B(10, 2) }, UL(0, 0),
	  GIVES("0.0:10+2r0") },
	{ "reference UL symbols land in the second slot", { MU(1), ONE_MS }, { DL_B(7, 2) },
	  DL(0, 1), GIVES("0.1:7+2r0!ul") },
	{ "each direction on its own spacing", { .ul_mu = 2, ONE_MS, .pusch.aggregation = 2 },
	  { UL_B(6, 2) }, UL(0, 0), GIVES("0.0:6+2r0!dl 0.1:6+2r2") },

	{ "a dedicated UL slot", { ALL_FLEXIBLE }, { DL_B(0, 2), TDD_SLOT(2, 0, 14) }, DL(0, 7),
	  GIVES("0.7:0+2r0!ul") },
	{ "dedicated DL symbols", { DDDSU }, { UL_B(10, 4), TDD_SLOT(3, 11, 0) }, UL(0, 3),
	  GIVES("0.3:10+4r0!dl") },
	{ "a dedicated slot leaves common symbols", { DDDSU }, { UL_B(9, 5), TDD_SLOT(3, 1, 3) },
	  UL(0, 3), GIVES("0.3:9+5r0!dl") },

	{ "extended CP: DL needs both normal symbols", { SPECIAL_60(4, 0) }, { UL_B(3, 2) },
	  UL(0, 0), GIVES("0.0:3+2r0") },
	{ "extended CP: the symbol before is DL", { SPECIAL_60(4, 0) }, { UL_B(2, 2) }, UL(0, 0),
	  GIVES("0.0:2+2r0!dl") },
	{ "extended CP: three UL symbols make two", { SPECIAL_60(0, 3) }, { DL_B(8, 2) },
	  DL(0, 0), GIVES("0.0:8+2r0") },
	{ "extended CP: those two", { SPECIAL_60(0, 3) }, { DL_B(9, 2) }, DL(0, 0),
	  GIVES("0.0:9+2r0!ul") },
	{ "SIB1 meets the pattern in normal CP", { SPECIAL_60(0, 1) },
	  .grant = { DCI(1_0), RNTI(SI), IN(TYPE0) }, GIVES("0.0:2+12r0!ul") },

	{ "PUSCH on an SSB", { FLEXIBLE(1), SSB(C, 2) }, { UL_B(11, 2) }, UL(0, 0),
	  GIVES("0.0:11+2r0!ssb") },
	{ "PUSCH beside an SSB", { FLEXIBLE(1), SSB(C, 2) }, { UL_B(0, 8) }, UL(0, 0),
	  GIVES("0.0:0+8r0") },
	{ "PDSCH on an SSB stays", { FLEXIBLE(1), SSB(C, 2) }, { DL_B(8, 4) }, DL(0, 0),
	  GIVES("0.0:8+4r0") },
	{ "paired spectrum ignores SSBs", { MU(1), SSB(C, 2) }, { UL_B(8, 4) }, UL(0, 0),
	  GIVES("0.0:8+4r0") },
	{ "no SSB case, no SSBs", { FLEXIBLE(1), .ssb.positions = 2 }, { UL_B(8, 4) }, UL(0, 0),
	  GIVES("0.0:8+4r0") },
	{ "a burst every 5 ms", { FLEXIBLE(1), SSB(C, 1) }, { UL_B(2, 1) }, UL(3, 10),
	  GIVES("3.10:2+1r0!ssb") },
	{ "a frame between bursts", { FLEXIBLE(1), SSB(C, 1, .period_ms = 40) }, { UL_B(2, 1) },
	  UL(6, 0), GIVES("6.0:2+1r0") },
	{ "the second half frame", { FLEXIBLE(1), SSB(C, 1, .period_ms = 160, .half_frame = 1),
	  .pusch.aggregation = 2 }, { UL_B(2, 1) }, UL(32, 9),
	  GIVES("32.9:2+1r0 32.10:2+1r2!ssb") },
	{ "case A on 30 kHz", { FLEXIBLE(1), SSB(A, 2), .pusch.aggregation = 2 }, { UL_B(9, 1) },
	  UL(0, 0), GIVES("0.0:9+1r0 0.1:9+1r2!ssb") },
	{ "case B on 15 kHz", { FLEXIBLE(0), SSB(B, 8) }, { UL_B(11, 1) }, UL(0, 0),
	  GIVES("0.0:11+1r0!ssb") },
	{ "case D leaves out n = 4", { FLEXIBLE(3), SSB(D, 1 << 16), .pusch.aggregation = 4 },
	  { UL_B(4, 1) }, UL(0, 8), GIVES("0.8:4+1r0 0.9:4+1r2 0.10:4+1r3!ssb 0.11:4+1r1") },
	{ "the last SSB of case E", { FLEXIBLE(3), SSB(E, 1ULL << 63) }, { UL_B(9, 1) },
	  UL(0, 17), GIVES("0.17:9+1r0!ssb") },
	{ "the last SSB of case G", { FLEXIBLE(6), SSB(G, 1ULL << 63) }, { UL_B(12, 1) },
	  UL(0, 31), GIVES("0.31:12+1r0!ssb") },
	{ "an SSB under extended CP", { SPECIAL_60(0, 0), SSB(C, 1) }, { UL_B(3, 1) }, UL(0, 0),
	  GIVES("0.0:3+1r0!ssb") },
	{ "SSB 2 of a burst in the second half frame",
	  { ALL_FLEXIBLE, SSB(C, 4, .period_ms = 20, .half_frame = 1) }, { UL_B(2, 4) },
	  { DCI(0_1), AT(0, 11) }, GIVES("0.11:2+4r0!ssb") },
	{ 0 }
};

/* clang-format on */
