// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Broadcast and multicast, TS 38.214 5.1.2.1 and Table 5.1.2.1.1-1. */

#include "scenario.h"

/* clang-format off */
#define PTM(list, n, factor)	ITEM(list, n, .ptm.aggregation = (factor))
#define MULTICAST_SPS(n, ...)	ITEM(SPS_MULTICAST, n, .sps = { __VA_ARGS__ })
/* Each list has a row that tells it from the others. */
#define COMMON			ROW(PDSCH_COMMON, 0, A, 0, 2, 10)
#define MCCH			ROW(PDSCH_MCCH, 0, A, 0, 1, 13)
#define MTCH(...)		ROW(PDSCH_MTCH, 0, B, 1, 4, 4, __VA_ARGS__)
#define MULTICAST(...)		ROW(PDSCH_MULTICAST, 0, B, 0, 5, 7, __VA_ARGS__)
#define MCCH_INACTIVE		ROW(PDSCH_MCCH_INACTIVE, 0, B, 0, 6, 2)
#define MTCH_INACTIVE		ROW(PDSCH_MTCH_INACTIVE, 0, B, 0, 9, 2)

#define CONTROL			.format = NR_TDRA_DCI_4_0, RNTI(MCCH), IN(TYPE0B)
#define BROADCAST		.format = NR_TDRA_DCI_4_0, RNTI(G), IN(TYPE0B)
#define GROUP			.format = NR_TDRA_DCI_4_2, RNTI(G), IN(TYPE3)
#define GROUP_SPS		.format = NR_TDRA_DCI_4_1, RNTI(G_CS), IN(TYPE3)
#define INACTIVE_CONTROL	.format = NR_TDRA_DCI_4_0, RNTI(MULTICAST_MCCH), IN(TYPE0)
#define INACTIVE		.format = NR_TDRA_DCI_4_1, RNTI(G), IN(TYPE0B)

const struct scenario mbs_scenarios[] = {
	{ "MCCH has its own list", {}, { COMMON, MCCH, MTCH() }, { CONTROL },
	  GIVES("0.0:1+13r0") },
	{ "MCCH falls back on the common list", {}, { COMMON, MTCH() }, { CONTROL },
	  GIVES("0.0:2+10r0") },
	{ "and then on the pattern's default", { .multiplexing_pattern = 2 }, { DL_B(8, 2) },
	  { CONTROL }, GIVES("0.0:2+2r0") },
	{ "MTCH has its own list", {}, { COMMON, MCCH, MTCH() }, { BROADCAST },
	  GIVES("0.1:4+4r0") },
	{ "MTCH falls back on that of MCCH", {}, { COMMON, MCCH }, { BROADCAST },
	  GIVES("0.0:1+13r0") },
	{ "multicast has its own list", {}, { COMMON, MCCH, MULTICAST() }, { GROUP },
	  GIVES("0.0:5+7r0") },
	{ "multicast takes no unicast list", {}, { COMMON, DL_B(8, 2) }, { GROUP },
	  GIVES("0.0:2+10r0") },
	{ "multicast has Default A in any pattern", { .multiplexing_pattern = 3 }, { MCCH },
	  { GROUP }, GIVES("0.0:2+12r0") },
	{ "multicast in a UE-specific search space", .grant = { DCI(4_2), RNTI(G) },
	  REFUSED(NO_TABLE, NR_TDRA_SS_UE) },
	{ "DCI 4_0 with G-CS-RNTI", .grant = { DCI(4_0), RNTI(G_CS), IN(TYPE3) },
	  REFUSED(FORMAT_RNTI, NR_TDRA_RNTI_G_CS) },
	{ "broadcast under Rel-16", { RULES(REL16) }, .grant = { BROADCAST },
	  REFUSED(LATER_RULES, NR_TDRA_DCI_4_0) },

	{ "each G-RNTI has its factor", {}, { MTCH(), PTM(PTM_MTCH, 0, 0), PTM(PTM_MTCH, 1, 2) },
	  { BROADCAST, .mbs_index = 1, .rv = 3 }, GIVES("0.1:4+4r3 0.2:4+4r1") },
	{ "with no MTCH configuration, that of MCCH", {}, { PTM(PTM_MCCH, 0, 2) }, { BROADCAST },
	  GIVES("0.0:2+12r0 0.1:2+12r2") },
	{ "but not beside an MTCH list", {}, { PTM(PTM_MCCH, 0, 2), MTCH() }, { BROADCAST },
	  GIVES("0.1:4+4r0") },
	{ "an MCCH never repeats", {},
	  { PTM(PTM_MCCH, 0, 2), ROW(PDSCH_MCCH, 0, A, 0, 1, 13, .repetitions = 4) }, { CONTROL },
	  GIVES("0.0:1+13r0") },
	{ "no unicast factor or minimum offset", { .pdsch = { .aggregation = 4, .min_k = { 2 } } },
	  .grant = { GROUP }, GIVES("0.0:2+12r0") },
	{ "multicast meets the TDD pattern", { DDDSU }, { MULTICAST(), PTM(G_RNTI, 0, 4) },
	  { GROUP, AT(0, 2), .layers = 4 },
	  GIVES("0.2:5+7r0 0.3:5+7r2 0.4:5+7r3!ul 0.5:5+7r1") },
	{ "repetitionNumber", {}, { MULTICAST(.repetitions = 3) }, { GROUP, .rv = 2 },
	  GIVES("0.0:5+7r2 0.1:5+7r3 0.2:5+7r1") },
	{ "a G-RNTI with both", {}, { MTCH(.repetitions = 3), PTM(PTM_MTCH, 0, 2) }, { BROADCAST },
	  REFUSED(AGGREGATION_CONFLICT, 2) },
	{ "an index past the list", {}, { PTM(G_RNTI, 0, 2) }, { GROUP, .mbs_index = 1 },
	  REFUSED(MBS_INDEX, 1) },
	{ "an index with no list", .grant = { BROADCAST, .mbs_index = 1 }, REFUSED(MBS_INDEX, 1) },
	{ "an index for an MCCH", .grant = { CONTROL, .mbs_index = 1 },
	  REFUSED(NOT_APPLICABLE, 1) },
	{ "a factor of 3", .items = { PTM(G_RNTI, 0, 3) }, BAD_CONFIG(RANGE, 3) },

	{ "multicast SPS has its own factor", { .pdsch.sps_aggregation = 4 },
	  { MULTICAST_SPS(0), MULTICAST_SPS(1, .aggregation = 2) },
	  { GROUP_SPS, .mbs_index = 1, .flags = FLAG(NO_PDCCH), .rv = 3 },
	  GIVES("0.0:2+12r0 0.1:2+12r2") },
	{ "and no other", { .pdsch.sps_aggregation = 4 }, { PTM(G_RNTI, 0, 2) }, { GROUP_SPS },
	  GIVES("0.0:2+12r0") },
	{ "which also serves a retransmission", {}, { MULTICAST_SPS(0, .aggregation = 2) },
	  { GROUP_SPS, .flags = FLAG(NDI), .rv = 1 }, GIVES("0.0:2+12r1 0.1:2+12r0") },
	{ "and wins over repetitionNumber", {},
	  { MULTICAST(.repetitions = 3), MULTICAST_SPS(0, .aggregation = 2) }, { GROUP_SPS },
	  GIVES("0.0:5+7r0 0.1:5+7r2") },
	{ "a period of multicast SPS", {}, { MULTICAST_SPS(0, EVERY(20, MS, .harq_processes = 4)) },
	  { GROUP_SPS, AT(0, 3) }, .timeline = { ASK(PERIOD), .period = 5 },
	  GIVES("10.3:2+12r0 process 1") },
	{ "an SPS index past the list", {}, { MULTICAST_SPS(0) }, { GROUP_SPS, .mbs_index = 1 },
	  REFUSED(MBS_INDEX, 1) },
	{ "no unicast SPS index", .grant = { GROUP_SPS, .config_index = 1 },
	  REFUSED(NOT_APPLICABLE, 1) },

	{ "RRC_INACTIVE has its own MCCH list", { RULES(REL18) }, { MCCH, MCCH_INACTIVE },
	  { INACTIVE_CONTROL }, GIVES("0.0:6+2r0") },
	{ "and MTCH list and factor", { RULES(REL18) },
	  { MULTICAST(), MCCH_INACTIVE, MTCH_INACTIVE, PTM(PTM_MTCH_INACTIVE, 0, 2) }, { INACTIVE },
	  GIVES("0.0:9+2r0 0.1:9+2r2") },
	{ "its MTCH falls back on its MCCH", { RULES(REL18) },
	  { MCCH_INACTIVE, PTM(PTM_MCCH_INACTIVE, 0, 2) }, { INACTIVE },
	  GIVES("0.0:6+2r0 0.1:6+2r2") },
	{ "broadcast does not stand in for it", { RULES(REL18) },
	  { COMMON, MCCH, MTCH(), PTM(PTM_MTCH, 0, 2) }, { INACTIVE }, GIVES("0.0:2+10r0") },
	{ "RRC_INACTIVE under Rel-17", .grant = { INACTIVE },
	  REFUSED(LATER_RULES, NR_TDRA_DCI_4_1) },

	{ "DCI 4_2 has DM-RS of its own", {},
	  { DMRS(PDSCH_A, POS0, 0), DMRS(PDSCH_A_DCI_4_2, POS1, 0) },
	  { GROUP }, .timeline.dmrs_length = 1, GIVES("0.0:2+12r0d804") },
	{ "DCI 4_1 has that of DCI 1_0", {}, { DMRS(PDSCH_A_DCI_4_2, POS1, 0) }, { GROUP_SPS },
	  .timeline.dmrs_length = 1, GIVES("0.0:2+12r0d884") },
	{ "the HARQ-ACK of multicast", .grant = { GROUP }, .timeline.ask = ASK(ACK),
	  REFUSED(UNSUPPORTED_ACK, NR_TDRA_ACK_MULTICAST) },
	{ "broadcast has none", .grant = { BROADCAST }, .timeline.ask = ASK(ACK),
	  REFUSED(NO_ACK, NR_TDRA_RNTI_G) },
	{}
};

/* clang-format on */
