// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PUSCH repetitions under an orthogonal cover code, TS 38.214 6.1.2.1. */

#include "scenario.h"

/* clang-format off */
#define OCC(length, k, ...) \
	ROW(PUSCH_DCI_0_1, 0, B, 0, 2, 7, .occ_length = (length), .repetitions = (k), __VA_ARGS__)
#define REL19		RULES(REL19)

const struct scenario occ_scenarios[] = {
	{ "a group shares an RV", { REL19 }, { OCC(2, 4) }, { DCI(0_1), .rv = 3 },
	  GIVES("0.0:2+7r3 0.1:2+7r3 0.2:2+7r1 0.3:2+7r1") },
	{ "groups of four, by the aggregation factor", { REL19, .pusch.aggregation = 8 },
	  { OCC(4, 0) }, { DCI(0_1), AT(1023, 7) },
	  GIVES("1023.7:2+7r0 1023.8:2+7r0 1023.9:2+7r0 0.0:2+7r0 0.1:2+7r2 0.2:2+7r2 0.3:2+7r2 0.4:2+7r2") },
	{ "in available slots", { REL19, DDDSU, .pusch.available_slots = 1 }, { OCC(2, 4) },
	  { DCI(0_1) }, GIVES("0.4:2+7r0 0.9:2+7r0 0.14:2+7r2 0.19:2+7r2") },
	{ "a TDD collision takes one slot", { REL19, DDDSU }, { OCC(2, 2) }, { DCI(0_1), AT(0, 4) },
	  GIVES("0.4:2+7r0 0.5:2+7r0!dl") },
	{ "a Type 1 grant has its own length",
	  { REL19, .cg = { .rep_k = 4, .rv_sequence = NR_TDRA_RV_0303 } },
	  { UL_B(2, 7), CG_OPTIONS(.occ_length = 2) }, { CG_TYPE1 },
	  GIVES("0.0:2+7r0 0.1:2+7r0 0.2:2+7r3 0.3:2+7r3") },
	{ "cell DRX takes the whole group", { REL19 },
	  { OCC(2, 4), ITEM(CELL_DTX, 0, .cell_dtx = { 10, 0, 96, 0, NR_TDRA_CELL_DRX }) },
	  { DCI(0_1), CONFIGURED }, GIVES("0.0:2+7r0 0.1:2+7r0 0.2:2+7r0!group 0.3:2+7r0!drx") },
	{ "CSI alone ignores it", { REL19 }, { OCC(2, 4), REPORT(REPORT, 0, 0, 1) },
	  { DCI(0_1), .csi_reports = 1 }, GIVES("0.1:2+7r0") },
	{ "K is a multiple of the length", { REL19 }, { OCC(2, 3) }, { DCI(0_1) },
	  REFUSED(OCC_REPETITIONS, 3) },
	{ "one layer", { REL19 }, { OCC(2, 2) }, { DCI(0_1), .layers = 2 }, REFUSED(LAYERS, 2) },
	{ "not with TBoMS", { REL19 }, { OCC(2, 2, .tboms_slots = 2) }, { DCI(0_1) },
	  REFUSED(OCC_CONFLICT, 2) },
	{ "nor with two SRS resource sets", { REL19 }, { OCC(2, 2) },
	  { DCI(0_1), .srs_resource_set = 2 }, REFUSED(OCC_CONFLICT, 2) },
	{ "nor with DCI 0_3", { REL19 }, { OCC(2, 2), ITEM(FIELD_INDEX_DCI_0_3, 0) }, { DCI(0_3) },
	  REFUSED(OCC_CONFLICT, 2) },
	{ "nor with repetition type B", { REL19, .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 0, 4, .repetitions = 4, .occ_length = 4) }, { DCI(0_1) },
	  REFUSED(OCC_CONFLICT, 4) },
	{ "a length of 3", { REL19 }, { OCC(3, 3) }, BAD_CONFIG(RANGE, 3) },
	{ "in a list that has no such field", { REL19 },
	  { ROW(PUSCH_COMMON, 0, B, 0, 2, 7, .occ_length = 2) }, BAD_CONFIG(NOT_IN_LIST, 2) },
	{ "OCC under Rel-18", { RULES(REL18) }, { OCC(2, 2) }, BAD_CONFIG(LATER_RULES, 2) },
	{ "OCC in a row of several PUSCHs", { REL19 },
	  { ROW(PUSCH_MULTI, 0, B, 0, 0, 7, .occ_length = 2), ROW(PUSCH_MULTI, 0, B, 0, 7, 7) },
	  { DCI(0_1) }, REFUSED(OCC_CONFLICT, 2) },
	{}
};

/* clang-format on */
