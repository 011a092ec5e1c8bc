// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Unified TCI, two panels, and CSI on two SRS resource sets. TS 38.214 5.1.5 and 6.1.2.1. */

#include "scenario.h"

/* clang-format off */
#define SELECT(which)	DCI(1_1), .tci_states = 2, .tci_selection = NR_TDRA_TCI_##which
#define APPLY(which)	CG_OPTIONS(.tci_selection = NR_TDRA_TCI_##which)
#define THREE_SLOTS	{ ROW(PDSCH_DEDICATED, 0, B, 0, 2, 4, .repetitions = 3) }
#define TDM_A		RULES(REL18), .pdsch.scheme = NR_TDRA_SCHEME_TDM_A
#define PANELS(how)	RULES(REL18), .pusch.multi_panel = NR_TDRA_PANELS_##how
#define CSI(sets)	DCI(0_1), .csi_reports = 1, .srs_resource_set = (sets)
#define CSI_OFFSET	REPORT(REPORT, 0, 0, 2)

const struct scenario unified_tci_scenarios[] = {
	{ "both states apply", { TDM_A }, { DL_B(2, 4) }, { SELECT(BOTH) },
	  GIVES("0.0:2+4r0 0.0:6+4r2t2") },
	{ "the first alone is no scheme", { TDM_A }, { DL_B(2, 4) }, { SELECT(FIRST) },
	  GIVES("0.0:2+4r0") },
	{ "the second alone adds no RV offset", { RULES(REL18), .pdsch.rv_offset = 1 }, THREE_SLOTS,
	  { SELECT(SECOND) }, GIVES("0.0:2+4r0t2 0.1:2+4r2t2 0.2:2+4r3t2") },
	{ "and may be aggregated", { TDM_A, .pdsch.aggregation = 2 }, { DL_B(2, 4) },
	  { SELECT(SECOND) }, GIVES("0.0:2+4r0t2 0.1:2+4r2t2") },
	{ "DCI 1_0 on both is one occasion", { TDM_A }, { DL_B(2, 4) },
	  { DCI(1_0), .tci_states = 2, .tci_selection = NR_TDRA_TCI_BOTH }, GIVES("0.0:2+4r0t12") },
	{ "the reserved codepoint", { RULES(REL18) },
	  .grant = { DCI(1_1), .tci_states = 2, .tci_selection = 4 }, REFUSED(TCI_RESERVED, 4) },
	{ "a selection among one state", { RULES(REL18) },
	  .grant = { DCI(1_1), .tci_selection = 1 },
	  REFUSED(TCI_SELECTION, 0) },
	{ "a selection under Rel-17", .grant = { SELECT(FIRST) }, REFUSED(LATER_RULES, 1) },
	{ "a selection on a PUSCH", { RULES(REL18) }, .grant = { DCI(0_1), .tci_selection = 1 },
	  REFUSED(NOT_APPLICABLE, 1) },

	{ "two panels send each occasion",
	  { PANELS(SFN), .pusch.aggregation = 2, .pusch.rv_offset = 1 },
	  { UL_B(0, 7) }, { DCI(0_1), .srs_resource_set = 2 }, GIVES("0.0:0+7r0t12 0.1:0+7r2t12") },
	{ "or one of them does", { PANELS(SDM), .pusch.aggregation = 2 }, { UL_B(0, 7) },
	  { DCI(0_1), .srs_resource_set = 1 }, GIVES("0.0:0+7r0t2 0.1:0+7r2t2") },
	{ "two panels under type B", { PANELS(SDM), .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 8, 4, .repetitions = 2) },
	  { DCI(0_1), .srs_resource_set = 2 },
	  GIVES("0.0:8+4r0t12 0.0:12+2r2t12 0.1:0+2r3t12") },
	{ "two panels send CSI once", { PANELS(SDM) }, { UL_B(0, 7), CSI_OFFSET }, { CSI(2) },
	  GIVES("0.2:0+7r0t12") },
	{ "indicator 11 is reserved", { PANELS(SDM) }, .grant = { DCI(0_1), .srs_resource_set = 3 },
	  REFUSED(PANELS_INDICATOR, 3) },
	{ "both panel schemes", { RULES(REL18), .pusch.multi_panel = 3 },
	  BAD_CONFIG(TWO_PANEL_SCHEMES, 0) },
	{ "a Type 1 grant on both panels", { PANELS(SFN) }, { APPLY(BOTH) }, { CG_TYPE1 },
	  GIVES("0.0:0+14r0t12") },
	{ "on both sets in turn", { RULES(REL18), .cg.rep_k = 2 }, { APPLY(BOTH) }, { CG_TYPE1 },
	  GIVES("0.0:0+14r0 0.1:0+14r0t2") },
	{ "on the second", { RULES(REL18) }, { APPLY(SECOND) }, { CG_TYPE1 },
	  GIVES("0.0:0+14r0t2") },
	{ "a grant that says otherwise", { RULES(REL18) }, { APPLY(FIRST) },
	  { CG_TYPE1, .srs_resource_set = 2 }, REFUSED(NOT_APPLICABLE, 2) },

	{ "the second repetition has no report", {}, { UL_B(0, 7), CSI_OFFSET },
	  { CSI(2), .flags = FLAG(CSI_FIRST_ONLY) }, GIVES("0.2:0+7r0 0.3:0+7r0t2!empty") },
	{ "whichever set leads", { .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 0, 4), CSI_OFFSET },
	  { CSI(3), .flags = FLAG(CSI_FIRST_ONLY) },
	  GIVES("0.2:0+4r0t2 0.2:4+4r0!empty") },
	{ "a semi-persistent one that is not whole", { .pusch.type_b = { 1 } },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 12, 4) },
	  { DCI(0_1), RNTI(SP_CSI), .flags = FLAG(NO_PDCCH), .srs_resource_set = 2 },
	  GIVES("0.0:12+2r0!csi 0.1:0+2r2!csi 0.1:2+4r0t2") },
	{ "a PDSCH has no report", .grant.flags = FLAG(CSI_FIRST_ONLY),
	  REFUSED(NOT_APPLICABLE, FLAG(CSI_FIRST_ONLY)) },
	{ "one set has no second", {}, { UL_B(0, 7), CSI_OFFSET },
	  { CSI(1), .flags = FLAG(CSI_FIRST_ONLY) }, REFUSED(CSI_FIRST_ONLY, 0) },
	{ "nor have two panels", { PANELS(SDM) }, { UL_B(0, 7), CSI_OFFSET },
	  { CSI(2), .flags = FLAG(CSI_FIRST_ONLY) }, REFUSED(CSI_FIRST_ONLY, 0) },
	{ "a Type 1 grant may name the set that it has", { RULES(REL18) }, { APPLY(SECOND) },
	  { CG_TYPE1, .srs_resource_set = 1 }, GIVES("0.0:0+14r0t2") },
	{}
};

/* clang-format on */
