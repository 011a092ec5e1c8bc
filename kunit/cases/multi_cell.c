// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* DCI 0_3 and 1_3 on one of their cells, TS 38.212 7.3.1.1.4 and 7.3.1.2.4. */

#include "scenario.h"

/* clang-format off */
#define INDEX(dci, n, i)	ITEM(FIELD_INDEX_DCI_##dci, n, .field_index.index = (i))
/* Each of these is a list of items, which its arguments go on with. */
#define TWO_DL(...)		{ DL_B(2, 2), ROW(PDSCH_DEDICATED, 1, B, 1, 4, 7), __VA_ARGS__ }
#define MULTI_DL(list, ...)	{ ROW(list, 0, B, 0, 2, 4), ROW(list, 0, B, 1, 6, 4), __VA_ARGS__ }
#define MULTI_UL(list, ...)	{ ENTRY(list, 1, 0), ENTRY(list, 3, 7), __VA_ARGS__ }
#define ENTRY(list, k2, s) \
	ALLOC(list, 0, NR_TDRA_ALLOC_EXTENDED_K2, B, .k = (k2), .sliv = SLIV(s, 7))

const struct scenario multi_cell_scenarios[] = {
	{ "entry m + 1 names the row", { RULES(REL18) },
	  TWO_DL(INDEX(1_3, 0, 0), INDEX(1_3, 1, 0), INDEX(1_3, 2, 1)), { DCI(1_3), .m = 2 },
	  GIVES("0.1:4+7r0 row 2") },
	{ "never the lists of DCI 1_1 or 1_2", { RULES(REL18) },
	  MULTI_DL(PDSCH_MULTI, ROW(PDSCH_DCI_1_2, 0, B, 0, 8, 2), INDEX(1_3, 0, 1)),
	  { DCI(1_3) }, GIVES("0.0:2+10r0 row 2") },
	{ "this cell's numerology", { RULES(REL18), .dl_mu = 1 }, TWO_DL(INDEX(1_3, 0, 1)),
	  { DCI(1_3), AT(0, 4) }, GIVES("0.9:4+7r0 row 2") },
	{ "DCI 1_3 aggregates", { RULES(REL18), .pdsch.aggregation = 2 },
	  TWO_DL(INDEX(1_3, 0, 0)), { DCI(1_3), RNTI(MCS_C) },
	  GIVES("0.0:2+2r0 0.1:2+2r2 row 1") },
	{ "and has a minimum offset", { RULES(REL18), .pdsch.min_k = { 1 } },
	  TWO_DL(INDEX(1_3, 0, 0)), { DCI(1_3) }, REFUSED(MIN_OFFSET, 0) },
	{ "a field past the list", { RULES(REL18) }, { INDEX(1_3, 0, 0) }, { DCI(1_3), .m = 1 },
	  REFUSED(FIELD_PAST_LIST, 1) },
	{ "an index past the table", { RULES(REL18) }, TWO_DL(INDEX(1_3, 0, 2)), { DCI(1_3) },
	  REFUSED(ROW_PAST_LIST, 3) },
	{ "no list of indexes", { RULES(REL18) }, { INDEX(1_3, 0, 0) }, { DCI(0_3) },
	  REFUSED(NO_FIELD_INDEXES, 0) },
	{ "no SPS", { RULES(REL18) }, { INDEX(1_3, 0, 0) }, { DCI(1_3), RNTI(CS) },
	  REFUSED(FORMAT_RNTI, NR_TDRA_RNTI_CS) },
	{ "no common search space", { RULES(REL18) }, { INDEX(1_3, 0, 0) }, { DCI(1_3), IN(TYPE3) },
	  REFUSED(FORMAT_SEARCH_SPACE, NR_TDRA_SS_TYPE3) },
	{ "its HARQ-ACK depends on the other cells", { RULES(REL18) }, { INDEX(1_3, 0, 0) },
	  { DCI(1_3) }, .timeline.ask = ASK(ACK),
	  REFUSED(UNSUPPORTED_ACK, NR_TDRA_ACK_MULTI_CELL) },
	{ "index 16 under Rel-18", { RULES(REL18) }, { INDEX(1_3, 0, 16) },
	  BAD_CONFIG(LATER_RULES, 16) },
	{ "index 64", { RULES(REL19) }, { INDEX(0_3, 0, 64) }, BAD_CONFIG(RANGE, 64) },

	{ "DCI 0_3 takes the list of DCI 0_1", { RULES(REL18) },
	  { UL_B(8, 2), ROW(PUSCH_DCI_0_1, 0, B, 2, 0, 7, .repetitions = 2), INDEX(0_3, 0, 0) },
	  { DCI(0_3) }, GIVES("0.2:0+7r0 0.3:0+7r2 row 1") },
	{ "but not its list of several", { RULES(REL18) },
	  MULTI_UL(PUSCH_MULTI, UL_B(8, 2), INDEX(0_3, 0, 0)), { DCI(0_3) },
	  GIVES("0.0:8+2r0 row 1") },
	{ "it is always repetition type A", { RULES(REL18), .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 1, 0, 4), INDEX(0_3, 0, 0) }, { DCI(0_3) },
	  REFUSED(TYPE_A_ROW, 0) },
	{ "it counts available slots",
	  { RULES(REL18), DDDSU, .pusch = { .aggregation = 2, .available_slots = 1 } },
	  { UL_B(0, 14), INDEX(0_3, 0, 0) }, { DCI(0_3) }, GIVES("0.4:0+14r0 0.9:0+14r2 row 1") },
	{ "CSI alone goes by the index, not by m", { RULES(REL18) },
	  { REPORT(REPORT, 0, 0, 4), REPORT(REPORT, 0, 1, 6), INDEX(0_3, 0, 1) },
	  { DCI(0_3), .csi_reports = 1 }, GIVES("0.6:0+12r0 row 2") },
	{ "one SRS resource set", { RULES(REL18) }, { INDEX(0_3, 0, 0) },
	  { DCI(0_3), .srs_resource_set = 2 }, REFUSED(NOT_APPLICABLE, 2) },

	{ "several PDSCHs, with no factor", { RULES(REL19), .pdsch.aggregation = 2 },
	  MULTI_DL(PDSCH_MULTI_DCI_1_3, INDEX(1_3, 0, 0)),
	  { DCI(1_3), .rv_count = 2, .rv_list = 3 << 2 }, GIVES("0.0:2+4r0 0.1:6+4r3h1 row 1") },
	{ "DCI 1_1 keeps that factor", { RULES(REL19), .pdsch.aggregation = 2 },
	  MULTI_DL(PDSCH_MULTI_DCI_1_3, INDEX(1_3, 0, 0)), { DCI(1_1) },
	  GIVES("0.0:2+12r0 0.1:2+12r2") },
	{ "several PUSCHs, with any RV", { RULES(REL19), DDDSU },
	  MULTI_UL(PUSCH_MULTI_DCI_0_3, INDEX(0_3, 0, 0)), { DCI(0_3), AT(0, 1), .rv = 3 },
	  GIVES("0.2:0+7r3h-!dl 0.4:7+7r3 row 1") },
	{ "those lists under Rel-18", { RULES(REL18) }, MULTI_DL(PDSCH_MULTI_DCI_1_3),
	  BAD_CONFIG(LATER_RULES, 0) },
	{ "DCI 1_3 beside several PDSCHs of DCI 1_1", { RULES(REL19) },
	  MULTI_DL(PDSCH_MULTI, INDEX(1_3, 0, 0)), { DCI(1_3) },
	  REFUSED(MULTI_CELL_CONFLICT, 0) },
	{ "several PUSCHs of both formats", { RULES(REL19) },
	  MULTI_UL(PUSCH_MULTI, ENTRY(PUSCH_MULTI_DCI_0_3, 1, 0), INDEX(0_3, 0, 0)), { DCI(0_3) },
	  REFUSED(MULTI_CELL_CONFLICT, 0) },

	{ "a fit's choices are values of the field", { RULES(REL18), DDDSU },
	  TWO_DL(INDEX(1_3, 0, 1), INDEX(1_3, 1, 0), INDEX(1_3, 2, 5), INDEX(1_3, 3, 0)),
	  { DCI(1_3), AT(0, 3) }, .asks_fit = 1, GIVES("fit a") },
	{ "none of which is past 63 here", { RULES(REL19) }, { INDEX(0_3, 0, 0) }, { DCI(0_3) },
	  .asks_fit = 1, .fit.first_m = 64, GIVES("fit 0") },
	{ "a fit starts at 0 or 64", .asks_fit = 1, .fit.first_m = 32, REFUSED(RANGE, 32) },
	{}
};

/* clang-format on */
