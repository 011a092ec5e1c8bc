// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Slot aggregation, multi-TRP and rows of several PDSCHs, TS 38.214 5.1. */

#include "scenario.h"

/* clang-format off */
#define ROW_A			{ ROW(PDSCH_DEDICATED, 0, A, 0, 1, 13) }
#define ROW_B(s, l)		{ ROW(PDSCH_DEDICATED, 0, B, 0, s, l) }
#define REPEATED(n)		{ ROW(PDSCH_DEDICATED, 0, B, 0, 2, 4, .repetitions = (n)) }
#define FACTOR(n)		MU(1), .pdsch.aggregation = (n)
#define SCHEME(name)		.pdsch.scheme = NR_TDRA_SCHEME_##name
#define TURNS(how, rv_s) \
	MU(1), .pdsch.trp_mapping = NR_TDRA_TRP_##how, .pdsch.rv_offset = (rv_s)
#define TWO_TCI			DCI(1_1), .tci_states = 2
#define SPS			RNTI(CS), .flags = FLAG(NO_PDCCH)
#define THREE_PDSCHS \
	{ ROW(PDSCH_MULTI, 0, B, 0, 2, 4), ROW(PDSCH_MULTI, 0, B, 2, 0, 2), \
	  ROW(PDSCH_MULTI, 0, B, 3, 4, 4), ROW(PDSCH_MULTI, 1, A, 0, 1, 13) }

const struct scenario pdsch_scenarios[] = {
	{ "aggregation", { FACTOR(4) }, ROW_A, { DCI(1_1), AT(1023, 18), .rv = 2 },
	  GIVES("1023.18:1+13r2 1023.19:1+13r3 0.0:1+13r1 0.1:1+13r0") },
	{ "an omitted slot keeps its RV", { DDDSU, .pdsch.aggregation = 4 }, ROW_A,
	  { DCI(1_2), RNTI(MCS_C), AT(0, 2) },
	  GIVES("0.2:1+13r0 0.3:1+13r2!ul 0.4:1+13r3!ul 0.5:1+13r1") },
	{ "aggregation has one layer", { FACTOR(2) }, ROW_A, { DCI(1_1), .layers = 2 },
	  REFUSED(LAYERS, 2) },
	{ "eight layers without it", { MU(1) }, ROW_A, { DCI(1_1), .layers = 8 },
	  GIVES("0.0:1+13r0") },
	{ "DCI 1_0 is not aggregated", { FACTOR(2), RULES(REL15) }, ROW_A, { DCI(1_0) },
	  GIVES("0.0:1+13r0") },
	{ "but in the draft it is",
	  { FACTOR(2), RULES(REL15_DRAFT) }, ROW_A, { DCI(1_0), RNTI(CS) },
	  GIVES("0.0:1+13r0 0.1:1+13r2") },
	{ "paging never is", { FACTOR(2), RULES(REL15_DRAFT) },
	  .grant = { DCI(1_0), RNTI(P), IN(TYPE2) }, GIVES("0.0:2+12r0") },
	{ "SPS starts from RV 0, with no K0",
	  { FACTOR(2) }, { ROW(PDSCH_DEDICATED, 0, A, 5, 1, 13) },
	  { DCI(1_1), SPS, AT(4, 4), .rv = 3 }, GIVES("4.4:1+13r0 4.5:1+13r2") },
	{ "SPS counts in the PDSCH's slots", { .dl_mu = 1 }, ROW_A, { DCI(1_1), SPS, AT(4, 19) },
	  GIVES("4.19:1+13r0") },
	{ "activation takes the factor of SPS-Config", { FACTOR(4), .pdsch.sps_aggregation = 1 },
	  ROW_A, { DCI(1_1), RNTI(CS) }, GIVES("0.0:1+13r0") },
	{ "a retransmission that of PDSCH-Config", { FACTOR(2), .pdsch.sps_aggregation = 8 }, ROW_A,
	  { DCI(1_1), RNTI(CS), .flags = FLAG(NDI), .rv = 1 }, GIVES("0.0:1+13r1 0.1:1+13r0") },
	{ "SPS by DCI 1_0 is not aggregated", { FACTOR(2), .pdsch.sps_aggregation = 8 }, ROW_A,
	  { DCI(1_0), SPS }, GIVES("0.0:1+13r0") },

	{ "tdmSchemeA", { MU(1), SCHEME(TDM_A), .pdsch.tdm_offset = 3 }, ROW_B(2, 4),
	  { TWO_TCI, .rv = 3, .layers = 2 }, GIVES("0.0:2+4r3 0.0:9+4r1t2") },
	{ "tdmSchemeA with one TCI state", { MU(1), SCHEME(TDM_A) }, ROW_B(2, 4),
	  { DCI(1_1), .tci_states = 1 }, GIVES("0.0:2+4r0") },
	{ "tdmSchemeA with two CDM groups", { MU(1), SCHEME(TDM_A) }, ROW_B(2, 4),
	  { TWO_TCI, .cdm_groups = 2, .layers = 4 }, GIVES("0.0:2+4r0t12") },
	{ "tdmSchemeA drops both", { DDDSU, SCHEME(TDM_A) }, ROW_B(6, 4), { TWO_TCI, AT(0, 3) },
	  GIVES("0.3:6+4r0!pair 0.3:10+4r2t2!ul") },
	{ "tdmSchemeA in SPS", { MU(1), SCHEME(TDM_A) }, ROW_B(0, 7), { TWO_TCI, SPS, .rv = 2 },
	  GIVES("0.0:0+7r0 0.0:7+7r2t2") },
	{ "tdmSchemeA past the slot", { MU(1), SCHEME(TDM_A), .pdsch.tdm_offset = 1 }, ROW_B(0, 7),
	  { TWO_TCI }, REFUSED(TDM_PAST_SLOT, 15) },
	{ "tdmSchemeA needs type B", { MU(1), SCHEME(TDM_A) }, ROW_A, { TWO_TCI },
	  REFUSED(TDM_MAPPING, 0) },
	{ "fdmSchemeA", { MU(1), SCHEME(FDM_A) }, ROW_A, { TWO_TCI, .rv = 2, .code_blocks = 9 },
	  GIVES("0.0:1+13r2t12") },
	{ "fdmSchemeB", { MU(1), SCHEME(FDM_B) }, ROW_A, { TWO_TCI, .rv = 2, .code_blocks = 2 },
	  GIVES("0.0:1+13r2 0.0:1+13r3t2") },
	{ "fdmSchemeB with three code blocks", { MU(1), SCHEME(FDM_B) }, ROW_A,
	  { TWO_TCI, .code_blocks = 3 }, REFUSED(CODE_BLOCKS, 3) },
	{ "fdmSchemeB with two layers", { MU(1), SCHEME(FDM_B) }, ROW_A,
	  { TWO_TCI, .layers = 2, .code_blocks = 2 }, REFUSED(CODE_BLOCKS, 2) },
	{ "the schemes have two layers", { MU(1), SCHEME(FDM_A) }, ROW_A, { TWO_TCI, .layers = 3 },
	  REFUSED(LAYERS, 3) },
	{ "two TCI states and no scheme", { MU(1) }, ROW_A, { TWO_TCI }, GIVES("0.0:1+13r0t12") },
	{ "a scheme and aggregation", { FACTOR(2), SCHEME(FDM_A) }, ROW_A, { TWO_TCI },
	  REFUSED(AGGREGATION_CONFLICT, 2) },

	{ "inter-slot with one TCI state", { TURNS(CYCLIC, 1) }, REPEATED(3),
	  { DCI(1_2), .rv = 1, .layers = 2 }, GIVES("0.0:2+4r1 0.1:2+4r0 0.2:2+4r2") },
	{ "cyclic mapping", { TURNS(CYCLIC, 1) }, REPEATED(8), { TWO_TCI },
	  .occasions =
	  "0.0:2+4r0 0.1:2+4r1t2 0.2:2+4r2 0.3:2+4r3t2 0.4:2+4r3 0.5:2+4r0t2 0.6:2+4r1 0.7:2+4r2t2" },
	{ "sequential mapping", { TURNS(SEQUENTIAL, 1) }, REPEATED(8), { TWO_TCI },
	  .occasions =
	  "0.0:2+4r0 0.1:2+4r2 0.2:2+4r1t2 0.3:2+4r3t2 0.4:2+4r3 0.5:2+4r1 0.6:2+4r0t2 0.7:2+4r2t2" },
	{ "two repetitions alternate", { TURNS(SEQUENTIAL, 3) }, REPEATED(2), { TWO_TCI, .rv = 2 },
	  GIVES("0.0:2+4r2 0.1:2+4r1t2") },
	{ "no slotBased is cyclic; omitted slots keep their turn", { DDDSU }, REPEATED(4),
	  { TWO_TCI, SPS, AT(0, 3), .rv = 1 },
	  GIVES("0.3:2+4r0 0.4:2+4r0t2!ul 0.5:2+4r2 0.6:2+4r2t2") },
	{ "repetitionNumber with two CDM groups", { MU(1) }, REPEATED(4),
	  { TWO_TCI, .cdm_groups = 2 }, GIVES("0.0:2+4r0t12") },
	{ "repetitionNumber with DCI 1_0", { MU(1) }, REPEATED(4), { DCI(1_0) },
	  GIVES("0.0:2+4r0") },
	{ "repetitionNumber and aggregation", { FACTOR(2) }, REPEATED(4), { DCI(1_1) },
	  REFUSED(AGGREGATION_CONFLICT, 2) },

	{ "a skipped PDSCH takes no HARQ process", { DDDSU }, THREE_PDSCHS,
	  { DCI(1_1), AT(0, 2), .rv_count = 3, .rv_list = 2 << 4 | 2 },
	  GIVES("0.2:2+4r2 0.4:0+2r0h-!ul 0.5:4+4r2h1") },
	{ "several PDSCHs under tdmSchemeA", { DDDSU, SCHEME(TDM_A) }, THREE_PDSCHS,
	  { TWO_TCI, AT(0, 4) },
	  GIVES("0.4:2+4r0h-!ul 0.4:6+4r2t2h-!ul 0.6:0+2r0 0.6:2+2r2t2 0.7:4+4r0h1 0.7:8+4r2t2h1") },
	{ "such a list turns aggregation off", { FACTOR(4) }, THREE_PDSCHS, { DCI(1_1), .m = 1 },
	  GIVES("0.0:1+13r0") },
	{ "one of single rows does not", { FACTOR(2) }, { ROW(PDSCH_MULTI, 0, A, 0, 1, 13) },
	  { DCI(1_1) }, GIVES("0.0:1+13r0 0.1:1+13r2") },
	{ "an SPS retransmission needs a single row", { MU(1) }, THREE_PDSCHS,
	  { DCI(1_1), RNTI(CS), .flags = FLAG(NDI) }, REFUSED(SINGLE_ENTRY, 3) },
	{ "an RV for each PDSCH", { MU(1) }, THREE_PDSCHS, { DCI(1_1), .rv_count = 2 },
	  REFUSED(RV_COUNT, 2) },
	{ "one PDSCH a slot at 480 kHz", { MU(5) },
	  { ROW(PDSCH_MULTI, 0, B, 7, 0, 2), ROW(PDSCH_MULTI, 0, B, 7, 4, 2) }, { DCI(1_1) },
	  REFUSED(ONE_PER_SLOT, 7) },
	{ "PDSCHs that overlap", { MU(1) },
	  { ROW(PDSCH_MULTI, 0, B, 7, 0, 5), ROW(PDSCH_MULTI, 0, B, 7, 4, 2) }, { DCI(1_1) },
	  REFUSED(ENTRIES_OVERLAP, 7) },
	{ "S0 may bring a PDSCH to the slot's last symbol", { .pdsch.sliv_reference = 1 },
	  { ROW(PDSCH_DCI_1_2, 0, B, 0, 2, 4) }, { DCI(1_2), PDCCH(8, 1) }, GIVES("0.0:10+4r0") },
	{ "with extended CP, Type0 off CORESET 0 keeps the rows of normal CP", { EXTENDED_CP },
	  .grant = { RNTI(SI), IN(TYPE0), .coreset = 1 }, REFUSED(PAST_SLOT, 14) },
	{ "but not in the draft", { RULES(REL15_DRAFT), EXTENDED_CP },
	  .grant = { RNTI(SI), IN(TYPE0), .coreset = 1 }, GIVES("0.0:2+6r0") },
	{ 0 }
};

/* clang-format on */
