// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Subband full duplex, TS 38.214 5.1.2.1a and 6.1.2.1a, TS 38.213 11.1. */

#include "scenario.h"

/* clang-format off */
#define RUN(pattern, slot, symbol, end_slot, end_symbol) \
	ITEM(SBFD, pattern, .sbfd = { slot, end_slot, symbol, end_symbol })
#define CELL		.rules = NR_TDRA_RULES_REL19, DDDSU
/* Slots 1 and 2 of DDDSU. */
#define DXXSU		RUN(0, 1, 0, 2, 13)
/* The same from the middle of slot 1. */
#define LATE		RUN(0, 1, 7, 2, 13)
#define DL(s)		{ DCI(1_1), AT(0, s) }
#define UL(s)		{ DCI(0_1), AT(0, s) }
#define COUNTED		.pusch.aggregation = 4, .pusch.available_slots = 1
#define TYPE_B		.pusch.type_b = { 1 }
#define NOMINAL(s, l, k) SYMBOLS(PUSCH_DCI_0_1, 0, s, l, .repetitions = (k))
#define TYPE(which)	.symbol_type = NR_TDRA_SYMBOLS_##which
/* Delta is 3, so it lies in slot @s. */
#define MSG3(s, k, more) { RAR, AT(0, (s) + 2), .msg3_repetitions = (k), .flags = (more) }
#define MSG3_ROW	ROW(PUSCH_COMMON, 0, B, 0, 0, 14)

const struct scenario sbfd_scenarios[] = {
	{ "a PUSCH may lie on DL symbols that are SBFD", { CELL }, { UL_B(0, 14), DXXSU }, UL(6),
	  GIVES("0.6:0+14r0") },
	{ "but on no SSB", { CELL, SSB(C, 4) }, { UL_B(0, 14), DXXSU }, UL(1),
	  GIVES("0.1:0+14r0!ssb") },
	{ "and on no other DL symbol", { CELL }, { UL_B(0, 14), DXXSU }, UL(0),
	  GIVES("0.0:0+14r0!dl") },
	{ "a lone mixed PDSCH", { CELL }, { DL_B(6, 2), LATE }, DL(1), GIVES("0.1:6+2r0!mixed") },
	{ "the dedicated pattern is ignored there", { RULES(REL19), ALL_FLEXIBLE },
	  { DL_B(7, 7), TDD_SLOT(1, 0, 14), LATE }, DL(1), GIVES("0.1:7+7r0") },
	{ "but not beside them", { RULES(REL19), ALL_FLEXIBLE },
	  { DL_B(0, 7), TDD_SLOT(1, 0, 14), LATE }, DL(1), GIVES("0.1:0+7r0!ul") },
	{ "pattern 2 counts from its own start", { CELL, .tdd[1] = PATTERN(2500, 2, 0, 2, 0) },
	  { UL_B(0, 14), RUN(1, 1, 0, 1, 13) }, UL(16), GIVES("0.16:0+14r0") },
	{ "a reference symbol covers two",
	  { RULES(REL19), MU(1), .tdd[0] = PATTERN(1000, 1, 0, 0, 0) },
	  { UL_B(0, 4), RUN(0, 0, 7, 0, 8) }, UL(1), GIVES("0.1:0+4r0") },
	{ "extended CP needs both normal symbols",
	  { RULES(REL19), EXTENDED_CP, .tdd_mu = 2, .tdd[0] = PATTERN(500, 0, 0, 0, 0) },
	  { UL_B(2, 2), RUN(0, 0, 0, 0, 3) }, UL(0), GIVES("0.0:2+2r0!mixed") },
	{ "two TCI states", { CELL }, { DXXSU }, { DCI(1_1), .tci_states = 2 },
	  REFUSED(SBFD_TWO_TCI, 0) },

	{ "the first PDSCH names the type", { CELL, .pdsch.aggregation = 4 }, { DL_B(2, 7), DXXSU },
	  DL(1), GIVES("0.1:2+7r0 0.2:2+7r2 0.3:2+7r3!type 0.4:2+7r1!ul") },
	{ "which may be the other", { CELL, .pdsch.aggregation = 4 }, { DL_B(2, 7), LATE }, DL(0),
	  GIVES("0.0:2+7r0 0.1:2+7r2!mixed 0.2:2+7r3!type 0.3:2+7r1") },
	{ "a mixed one names none", { CELL, .pdsch.aggregation = 2 }, { DL_B(2, 7), LATE }, DL(1),
	  REFUSED(SBFD_FIRST_MIXED, 0), .row = 1 },
	{ "Configuration 2 takes both", { CELL, .pdsch = { .aggregation = 4, .sbfd_config2 = 1 } },
	  { DL_B(2, 7), LATE }, DL(0), GIVES("0.0:2+7r0 0.1:2+7r2!mixed 0.2:2+7r3 0.3:2+7r1") },
	{ "for its own direction alone", { CELL, .pdsch.sbfd_config2 = 1, .pusch.aggregation = 2 },
	  { UL_B(10, 4), DXXSU }, UL(2), GIVES("0.2:10+4r0 0.3:10+4r2!type") },

	{ "slots of the valid type are counted", { CELL, COUNTED }, { UL_B(0, 14), DXXSU }, UL(2),
	  GIVES("0.2:0+14r0 0.6:0+14r2 0.7:0+14r3 0.11:0+14r1") },
	{ "a slot that is passed over names it", { CELL, COUNTED }, { UL_B(0, 14), DXXSU }, UL(0),
	  GIVES("0.4:0+14r0 0.9:0+14r2 0.14:0+14r3 0.19:0+14r1") },
	{ "Configuration 2 counts all but mixed ones", { CELL, COUNTED, .pusch.sbfd_config2 = 1 },
	  { UL_B(0, 14), LATE }, UL(1), GIVES("0.2:0+14r0 0.4:0+14r2 0.7:0+14r3 0.9:0+14r1") },
	{ "TBoMS", { CELL }, { ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .tboms_slots = 2), DXXSU }, UL(2),
	  GIVES("0.2:0+14r0 0.6:0+14r0") },

	{ "type B ends a repetition at the boundary", { CELL, TYPE_B },
	  { NOMINAL(6, 8, 1), RUN(0, 1, 0, 3, 9) }, UL(3), GIVES("0.3:6+4r0 0.3:10+4r2!type") },
	{ "in Configuration 2 as well", { CELL, TYPE_B, .pusch.sbfd_config2 = 1 },
	  { NOMINAL(9, 5, 1), RUN(0, 1, 0, 3, 9) }, UL(3), GIVES("0.3:9+1r0!one 0.3:10+4r2") },
	{ "the first actual repetition names the type", { CELL, TYPE_B },
	  { NOMINAL(0, 14, 4), LATE }, UL(1),
	  GIVES("0.1:7+7r0 0.2:0+14r2 0.3:10+4r3!type 0.4:0+14r1!type") },
	{ "the switching gap follows SBFD symbols too",
	  { CELL, TYPE_B, .pusch.sbfd_config2 = 1, .pusch.switching_symbols = 2 },
	  { NOMINAL(6, 8, 1), RUN(0, 1, 0, 3, 9) }, UL(3), GIVES("0.3:6+4r0 0.3:12+2r2") },
	{ "more actual repetitions than a result may have",
	  { RULES(REL19), MU(1), .tdd_mu = 1, .tdd[0] = PATTERN(500, 0, 0, 0, 0), .cg.rep_k = 32,
	    .pusch = { .type_b = { 1 }, .invalid_slots = 1, .invalid_symbols = { 0x1550 } } },
	  { NOMINAL(1, 14, 0), RUN(0, 0, 2, 0, 2) }, { DCI(0_1), RNTI(CS) },
	  REFUSED(TOO_MANY_OCCASIONS, 9 * 32) },
	{ "an entry of the other type takes no process", { CELL },
	  { EXTENDED_K2(0, 0, 0, 14), EXTENDED_K2(0, 2, 0, 14), EXTENDED_K2(0, 4, 0, 14), DXXSU },
	  UL(2), GIVES("0.2:0+14r0 0.4:0+14r0h-!type 0.6:0+14r0h1") },

	{ "SPS keeps the type of its activation", { CELL }, { DXXSU },
	  { DCI(1_1), CONFIGURED, TYPE(SBFD) }, GIVES("0.0:2+12r0!type") },
	{ "which is assumed if it is not given", { CELL }, { DXXSU }, { DCI(1_1), CONFIGURED },
	  GIVES("0.0:2+12r0"), NR_TDRA_WARN_SYMBOL_TYPE_ASSUMED },
	{ "a later period takes it from period 0", { CELL },
	  { DXXSU, ITEM(SPS, 0, .sps.period = EVERY(3, SLOTS)) }, { DCI(1_1), RNTI(CS), AT(0, 2) },
	  .timeline = { ASK(PERIOD), .period = 1 }, GIVES("0.5:2+12r0!type") },
	{ "unless that is mixed", { CELL },
	  { LATE, ITEM(SPS, 0, .sps = { EVERY(4, SLOTS), 2 }) }, { DCI(1_1), RNTI(CS), AT(0, 1) },
	  .timeline = { ASK(PERIOD), .period = 1 }, REFUSED(SBFD_FIRST_MIXED, 0) },
	{ "a mixed start of a period is only omitted", { CELL, .pdsch.sps_aggregation = 2 },
	  { LATE },
	  { DCI(1_1), CONFIGURED, AT(0, 1), TYPE(SBFD) }, GIVES("0.1:2+12r0!mixed 0.2:2+12r2") },
	{ "counting then takes the next slot's type",
	  { RULES(REL19), ALL_FLEXIBLE, .cg.rep_k = 2, .pusch.available_slots = 1 }, { LATE },
	  { DCI(0_1), CONFIGURED, AT(0, 1) }, GIVES("0.2:0+14r0 0.7:0+14r0"),
	  NR_TDRA_WARN_SYMBOL_TYPE_ASSUMED },
	{ "a Type 1 grant has symbolType", { CELL }, { DXXSU, CG_OPTIONS(TYPE(SBFD)) },
	  { CG_TYPE1, AT(0, 4) }, GIVES("0.4:0+14r0!type") },
	{ "or is non-SBFD", { CELL }, { DXXSU }, { CG_TYPE1, AT(0, 1) }, GIVES("0.1:0+14r0!type") },
	{ "a type beside a DCI", { CELL }, { DXXSU }, { DCI(1_1), TYPE(SBFD) },
	  REFUSED(NOT_APPLICABLE, NR_TDRA_SYMBOLS_SBFD) },
	{ "a type in a cell with none", { CELL }, .grant = { DCI(1_1), CONFIGURED, TYPE(SBFD) },
	  REFUSED(NO_SBFD, NR_TDRA_SYMBOLS_SBFD) },

	{ "Msg3 after a first PRACH ignores SBFD", { CELL }, { MSG3_ROW, DXXSU }, MSG3(1, 2, 0),
	  GIVES("0.9:0+14r0 0.14:0+14r2") },
	{ "a single one too", { CELL }, { MSG3_ROW, DXXSU }, MSG3(1, 1, 0),
	  GIVES("0.6:0+14r0!dl") },
	{ "after a second, it keeps to one type", { CELL, .pusch.sbfd_config2 = 1 },
	  { MSG3_ROW, DXXSU }, MSG3(1, 3, FLAG(SECOND_PRACH)),
	  GIVES("0.6:0+14r0 0.7:0+14r2 0.11:0+14r3") },
	{ "a second PRACH in a cell with none", { CELL }, { MSG3_ROW },
	  MSG3(1, 1, FLAG(SECOND_PRACH)), REFUSED(NO_SBFD, FLAG(SECOND_PRACH)) },
	{ "MsgA ignores SBFD", { CELL },
	  { DXXSU, ITEM(MSGA, 0, .msga = { .offset = 1, .allocation = 1 }) },
	  { .format = NR_TDRA_MSGA }, GIVES("0.1:0+14r0!dl row 1") },

	{ "a PUCCH may lie on SBFD symbols", { CELL }, { DXXSU }, { DCI(1_0) },
	  .timeline.ask = ASK(ACK), GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "but not on both types", { RULES(REL19), ALL_FLEXIBLE }, { LATE }, { DCI(1_0) },
	  .timeline = { .pucch_start = 6, .pucch_length = 2 }, .asks_fit = 1,
	  .fit.flags = NR_TDRA_FIT_K1, GIVES("fit de") },
	{ "slot formats in such a cell", { CELL }, { DXXSU }, { DCI(1_1) },
	  .timeline.ask = ASK(SLOT_FORMATS), REFUSED(SBFD_SLOT_FORMATS, 0) },
	{ "rows that fit", { CELL }, { UL_B(7, 7), ROW(PUSCH_DEDICATED, 1, B, 0, 6, 8), LATE },
	  UL(1),
	  .asks_fit = 1, GIVES("fit 1") },

	{ "SBFD under Rel-18", { RULES(REL18), DDDSU }, { DXXSU }, BAD_CONFIG(LATER_RULES, 0) },
	{ "a run that ends before it starts", { CELL }, { RUN(0, 1, 7, 1, 6) },
	  BAD_CONFIG(SBFD_RUN, 1) },
	{ "a run onto UL symbols", { CELL }, { RUN(0, 1, 0, 3, 12) }, BAD_CONFIG(SBFD_UPLINK, 3) },
	{ "a run past the pattern", { CELL }, { RUN(0, 1, 0, 5, 0) }, BAD_CONFIG(RANGE, 5) },
	{ "symbol 14", { CELL }, { RUN(0, 1, 0, 2, 14) }, BAD_CONFIG(RANGE, 14) },
	{ "a run with no pattern", { CELL }, { RUN(1, 0, 0, 0, 13) },
	  BAD_CONFIG(TDD_NO_PATTERN, 0) },
	{}
};

/* clang-format on */
