// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Where a refusal points: its list, row, entry, field and limit. */

#include "scenario.h"

/* clang-format off */
#define LIST(id)		.list = NR_TDRA_LIST_##id
#define TWO_PATTERNS(second)	{ MU(1), .tdd_mu = 1, .tdd = { PATTERN(2500, 3, 0, 1, 0), second } }
#define GOOD(id, n)		ROW(id, n, A, 0, 0, 14)

const struct scenario refusal_scenarios[] = {
	{ "a reserved byte of the configuration", { .cg.reserved[1] = 1 }, BAD_CONFIG(RESERVED, 0),
	  FIELD_OF(config, cg.reserved) },
	{ "the period of pattern2", TWO_PATTERNS(PATTERN(1500, 0, 0, 0, 0)),
	  BAD_CONFIG(RANGE, 1500), FIELD_OF(config, tdd[1].period_us) },
	{ "too many DL slots clash in the last", TWO_PATTERNS(PATTERN(2500, 6, 0, 0, 0)),
	  BAD_CONFIG(TDD_OVERLAP, 9), .limit = 5, FIELD_OF(config, tdd[1].dl_slots) },
	{ "the last slot index twice", { MU(6), .tdd_mu = 6, .tdd[0] = PATTERN(5000, 0, 0, 0, 0) },
	  { TDD_SLOT(319, 1, 0), TDD_SLOT(319, 1, 0) }, BAD_CONFIG(TDD_SLOT_TWICE, 319),
	  LIST(TDD_SLOTS) },
	{ "a setting of the PUCCH's cell", { .pucch_cell = { .present = 1, .ul_mu = 4 } },
	  BAD_CONFIG(RANGE, 4), LIST(PUCCH_CELL) },
	{ "the SSBs of the PUCCH's cell", { .pucch_cell = { .present = 1, .ssb.period_ms = 15 } },
	  BAD_CONFIG(RANGE, 15), LIST(PUCCH_CELL), FIELD_OF(config, ssb.period_ms) },
	{ "the first number that is no list", .items = { { .list = NR_TDRA_LIST_PUCCH_SBFD + 1 } },
	  BAD_CONFIG(RANGE, NR_TDRA_LIST_PUCCH_SBFD + 1) },
	{ "the second K1", .items = { K1(1_2, 0, 4), K1(1_2, 1, -1) }, BAD_CONFIG(RANGE, -1),
	  LIST(K1_DCI_1_2), .row = 2 },
	{ "the last searchSpaceZero of FR2", { FLEXIBLE(3), SSB(D, 1) },
	  { ITEM(CORESET0, 0, .coreset0 = { 3, 2, 15 }) }, BAD_CONFIG(SEARCH_SPACE_ZERO, 15),
	  .limit = 13 },
	{ "the first SBFD symbol", { RULES(REL19), DDDSU }, { ITEM(SBFD, 0, .sbfd = { 0, 1, 14 }) },
	  BAD_CONFIG(RANGE, 14), .limit = 13, FIELD_OF(item, sbfd.start_symbol) },

	{ "the SLIV of a row", .items = { ROW(PDSCH_COMMON, 0, A, 0, 4, 4) }, REFUSED(START, 4),
	  .limit = 3, LIST(PDSCH_COMMON), .row = 1, FIELD_OF(item, alloc.sliv) },
	{ "a row with a SLIV and no mapping type",
	  .items = { ITEM(PUSCH_DCI_0_1, 0, .alloc = { NR_TDRA_ALLOC_SLIV, .sliv = 27 }) },
	  { DCI(0_1) }, REFUSED(TYPE_A_ROW, 0), .row = 1 },
	{ "a row of too many slots",
	  .items = { ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .repetitions = 16, .tboms_slots = 4) },
	  { DCI(0_1) }, REFUSED(TBOMS_SLOTS, 64), .limit = 32, FIELD_OF(item, alloc.tboms_slots) },
	{ "a row with too few RVs",
	  .items = { GOOD(PDSCH_MULTI, 0), GOOD(PDSCH_MULTI, 1), ROW(PDSCH_MULTI, 1, A, 1, 0, 14) },
	  { DCI(1_1), .m = 1, .rv_count = 1 }, REFUSED(RV_COUNT, 1), .limit = 2, .row = 2 },
	{ "the second PDSCH of a row", .items = { DL_MULTI(0, 7, 7), DL_MULTI(0, 0, 2) },
	  { DCI(1_1), PDCCH(1, 1) }, REFUSED(PDCCH_TYPE_B, 1), .row = 1, .entry = 2 },
	{ "the last symbol for a PDCCH", .grant = { PDCCH(2, 2) }, REFUSED(PDCCH_TYPE_A, 3),
	  .limit = 2 },
	{ "a K1 list that is too new", { RULES(REL16) }, { K1(1_2, 0, 16) }, { DCI(1_2) },
	  .timeline = { ACK(0) }, REFUSED(LATER_RULES, 0), .limit = NR_TDRA_RULES_REL17,
	  LIST(K1_DCI_1_2) },
	{ "the last K1 index", .timeline = { ACK(8) }, REFUSED(RANGE, 8), .limit = 7 },
	{ "the last symbol of a RAR", .grant = { RAR },
	  .timeline = { .ask = ASK(RAR_MARGIN), .rar_end = 14 }, REFUSED(RANGE, 14), .limit = 13 },
	{ "the last frame to fit to", .asks_fit = 1, .fit = { .flags = NR_TDRA_FIT_TO, .to_sfn = 1024 },
	  REFUSED(RANGE, 1024), .limit = 1023 },
	{}
};

/* clang-format on */
