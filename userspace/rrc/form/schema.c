// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The short form: its top, and the groups that no other schema_*.c has. keys.h explains it. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/bands.h"
#include "rrc/form/keys.h"
#include "rrc/read/tree.h"
#include "util/report.h"

/* clang-format off */
#define PATTERN(n) {										\
	ENUM(A, "dl-UL-TransmissionPeriodicity",						\
	     "ms0p5=500 ms0p625=625 ms1=1000 ms1p25=1250 ms2=2000 ms2p5=2500 ms5=5000 "		\
	     "ms10=10000", TO(config.tdd[n].period_us), MANDATORY),				\
	ENUM(R, "dl-UL-TransmissionPeriodicity-v1530", "ms3=3000 ms4=4000",			\
	     TO(config.tdd[n].period_us)),							\
	INT(A, "nrofDownlinkSlots", 0, 65535, TO(config.tdd[n].dl_slots), MANDATORY),		\
	BYTE(A, "nrofDownlinkSymbols", TO(config.tdd[n].dl_symbols), MANDATORY),		\
	INT(A, "nrofUplinkSlots", 0, 65535, TO(config.tdd[n].ul_slots), MANDATORY),		\
	BYTE(A, "nrofUplinkSymbols", TO(config.tdd[n].ul_symbols), MANDATORY), \
	INT(R, "sbfd-StartingSlotIndex-r19", 0, 319, TO(sbfd[n].start_slot)), \
	INT(R, "sbfd-StartingSymbolIndex-r19", 0, 13, TO(sbfd[n].start_symbol)), \
	INT(R, "sbfd-EndingSlotIndex-r19", 0, 319, TO(sbfd[n].end_slot)), \
	INT(R, "sbfd-EndingSymbolIndex-r19", 0, 13, TO(sbfd[n].end_symbol)), \
	END }

static const struct key pattern1[] = PATTERN(0), pattern2[] = PATTERN(1);

static const struct key tdd_common[] = {
	ENUM(A, "referenceSubcarrierSpacing", SPACINGS, TO(config.tdd_mu), MANDATORY),
	GROUP(A, "pattern1", pattern1, MANDATORY),
	GROUP(R, "pattern2", pattern2),
	END
};

static const struct key explicit_symbols[] = {
	BYTE(S, "nrofDownlinkSymbols", TO(item.slot.dl_symbols)),
	BYTE(S, "nrofUplinkSymbols", TO(item.slot.ul_symbols)),
	END
};

static const struct key slot_symbols[] = {
	KEY(KEY_NULL, A, "allDownlink", MARK(item.slot.dl_symbols, 14)),
	KEY(KEY_NULL, A, "allUplink", MARK(item.slot.ul_symbols, 14)),
	GROUP(A, "explicit", explicit_symbols),
	END
};

/* The first key of a list that is updated item by item is the item's id. */
static const struct key slot_config[] = {
	INT(A, "slotIndex", 0, 65535, TO(item.row), MANDATORY),
	GROUP(A, "symbols", slot_symbols, .flags = REQUIRED | CHOICE),
	END
};

static const struct key tdd_dedicated[] = {
	LIST(N, "slotSpecificConfigurationsToAddModList", slot_config, ROWS(TDD_SLOTS),
	     .done = add_item),
	IGNORED("slotSpecificConfigurationsToReleaseList"),
	END
};

static const struct key ssb_positions[] = {
	BITS(A, "shortBitmap", 4, TO(config.ssb.positions)),
	BITS(A, "mediumBitmap", 8, TO(config.ssb.positions)),
	BITS(A, "longBitmap", 64, TO(config.ssb.positions)),
	BITS(A, "inOneGroup", 8, TO(config.ssb.positions)),
	BITS(R, "groupPresence", 8, TO(ssb_groups)),
	END
};

#define CA_OFFSET(ca) {								\
	INT(A, "refSCS15kHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 0)),		\
	INT(A, "refSCS30KHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 1)),		\
	INT(A, "refSCS60KHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 2)),		\
	INT(A, "refSCS120KHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 3)),		\
	END }

static const struct key ca_offset[] = CA_OFFSET(ca), pdcch_ca_offset[] = CA_OFFSET(pdcch_ca);

static const struct key pdsch_common[] = {
	LIST(R, "pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_COMMON),
	     .done = add_alloc),
	ENUM(R, "pdsch-AggregationFactor-r19", "n2=2 n4=4", TO(config.pdsch.msg4_aggregation)),
	END
};

static const struct key fdm_tdm[] = {
	ENUM(A, "repetitionScheme-r16", "fdmSchemeA=1 fdmSchemeB=2 tdmSchemeA=3",
	     TO(config.pdsch.scheme), MANDATORY),
	BYTE(R, "startingSymbolOffsetK-r16", TO(config.pdsch.tdm_offset)),
	END
};

static const struct key slot_based[] = {
	ENUM(A, "tciMapping-r16", TRP_MAPPINGS, TO(config.pdsch.trp_mapping)),
	BYTE(A, "sequenceOffsetForRV-r16", TO(config.pdsch.rv_offset)),
	END
};

static const struct key repetition_scheme[] = {
	GROUP(M, "fdm-TDM-r16", fdm_tdm, RELEASABLE),
	GROUP(M, "slotBased-r16", slot_based, RELEASABLE),
	END
};

#define NO_ACK(code, name, feature, ...) \
	PRESENT(code, name, MARK(config.pdsch.ack_unsupported, NR_TDRA_ACK_##feature), __VA_ARGS__)

static const struct key pdsch_config[] = {
	LIST(M, "pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_DEDICATED),
	     .done = add_alloc, RELEASABLE),
	LIST(M, "pdsch-TimeDomainAllocationList-r16", pdsch_row, REPLACES_EARLIER),
	LIST(M, "pdsch-TimeDomainAllocationListDCI-1-2-r16", pdsch_row, ROWS(PDSCH_DCI_1_2),
	     .done = add_alloc, RELEASABLE),
	LIST(M, "pdsch-TimeDomainAllocationListForMultiPDSCH-r17", multi_pdsch_row,
	     ROWS(PDSCH_MULTI), RELEASABLE),
	LIST(M, "pdsch-TimeDomainAllocationListForMultiPDSCH-DCI-1-3-r19", multi_pdsch_row,
	     ROWS(PDSCH_MULTI_DCI_1_3), RELEASABLE),
	ENUM(S, "pdsch-AggregationFactor", FACTORS, TO(config.pdsch.aggregation)),
	ENABLED(S, "referenceOfSLIVDCI-1-2-r16", TO(config.pdsch.sliv_reference)),
	GROUP(M, "repetitionSchemeConfig-r16", repetition_scheme, .flags = SETUP_RELEASE | CHOICE),
	GROUP(M, "repetitionSchemeConfig-v1630", repetition_scheme,
	      .flags = SETUP_RELEASE | CHOICE | LATER_VERSION),
	BYTES(M, "minimumSchedulingOffsetK0-r16", 2, TO(config.pdsch.min_k), RELEASABLE),
	BYTES(M, "minimumSchedulingOffsetK0-r17", 2, REPLACES_EARLIER),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeA", PDSCH_A),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeB", PDSCH_B),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2-r16", PDSCH_A_DCI_1_2),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2-r16", PDSCH_B_DCI_1_2),
	IGNORED("prb-BundlingType"),
	END
};

static const struct key pdsch_serving_cell[] = {
	KEY(KEY_FLAG, M, "processingType2Enabled", TO(config.pdsch.processing_type2),
	    .flags = TIMELINE),
	ENUM(S, "nrofHARQ-ProcessesForPDSCH", "n2=2 n4=4 n6=6 n10=10 n12=12 n16=16 n8=8",
	     TO(config.feedback.harq_processes), USED_BY(ACK)),
	ENUM(R, "nrofHARQ-ProcessesForPDSCH-v1700", "n32=32", TO(config.feedback.harq_processes),
	     USED_BY(ACK)),
	BITS(M, "downlinkHARQ-FeedbackDisabled-r17", 32, TO(config.feedback.disabled),
	     MARK(config.pdsch.ack_unsupported, NR_TDRA_ACK_DISABLED),
	     .flags = SETUP_RELEASE | OR_TRUE),
	NO_ACK(M, "pucch-Cell", OTHER_CELL),
	END
};

static const struct key pusch_serving_cell[] = {
	KEY(KEY_FLAG, M, "processingType2Enabled", TO(config.pusch.processing_type2),
	    .flags = TIMELINE),
	END
};

static const struct key pucch_format[] = {
	NO_ACK(S, "nrofSlots", REPETITION),
	END
};

#define K1_LIST(suffix, n, low, high, ...)							\
	KEY(KEY_INTS, M, "dl-DataToUL-ACK" suffix, .min = low, .max = high,			\
	    .count = NR_TDRA_MAX_K1, TO(k1[n]), .flags = SETUP_RELEASE | TIMELINE __VA_ARGS__)
#define PUCCH_FORMAT(name) \
	GROUP(M, name, pucch_format, .flags = SETUP_RELEASE | PRUNED | TIMELINE)

static const struct key pucch_config[] = {
	K1_LIST("", 0, 0, 15), K1_LIST("-r16", 0, -1, 15), K1_LIST("-v1700", 0, 16, 31),
	K1_LIST("-r18", 0, 0, 31, | DEEP), K1_LIST("-r17", 0, -1, 127),
	K1_LIST("-DCI-1-2-r16", 1, 0, 15), K1_LIST("-DCI-1-2-r18", 1, 0, 31, | DEEP),
	K1_LIST("-DCI-1-2-r17", 1, 0, 127),
	NO_ACK(R, "subslotLengthForPUCCH-r16", SUBSLOTS),
	PUCCH_FORMAT("format0-r17"), PUCCH_FORMAT("format1"), PUCCH_FORMAT("format2"),
	PUCCH_FORMAT("format3"), PUCCH_FORMAT("format4"),
	NO_ACK(N, "pucch-RepetitionNrofSlots-r17", REPETITION, .flags = OF_RESOURCES),
	IGNORED("resourceToAddModListExt"),
	END
};

static const struct key pusch_common[] = {
	LIST(R, "pusch-TimeDomainAllocationList", pusch_row, ROWS(PUSCH_COMMON),
	     .done = add_alloc),
	IGNORED("numberOfMsg3-RepetitionsList"),
	END
};

static const struct key invalid_symbols[] = {
	BITS(A, "oneSlot", 14, TO(invalid_symbols), MARK(config.pusch.invalid_slots, 1)),
	BITS(A, "twoSlots", 28, TO(invalid_symbols), MARK(config.pusch.invalid_slots, 2)),
	END
};

#define PERIOD_BITS(n) BITS(A, "n" #n, n, TO(config.pusch.invalid_pattern), \
			    MARK(config.pusch.invalid_pattern_bits, n))

static const struct key invalid_period[] = {
	PERIOD_BITS(2), PERIOD_BITS(4), PERIOD_BITS(5), PERIOD_BITS(8), PERIOD_BITS(10),
	PERIOD_BITS(20), PERIOD_BITS(40),
	END
};

static const struct key invalid_pattern[] = {
	GROUP(A, "symbols-r16", invalid_symbols, .flags = REQUIRED | CHOICE),
	GROUP(M, "periodicityAndPattern-r16", invalid_period, .flags = CHOICE),
	END
};

static const struct key dmrs_bundling[] = {
	ENABLED(R, "pusch-DMRS-Bundling-r17", TO(config.pusch.dmrs_bundling)),
	END
};


static const struct key hopping_dci_0_2[] = {
	ENUM(A, "pusch-RepTypeA", HOPPING, TO(config.pusch.intra_slot_hopping[1])),
	ENUM(A, "pusch-RepTypeB", "interRepetition=0 interSlot=0",
	     TO(config.pusch.intra_slot_hopping[1])),
	END
};

static const struct key pusch_config[] = {
	LIST(M, "pusch-TimeDomainAllocationList", pusch_row, ROWS(PUSCH_DEDICATED),
	     .done = add_alloc, RELEASABLE),
	LIST(M, "pusch-TimeDomainAllocationListDCI-0-1-r16", pusch_row_r16, ROWS(PUSCH_DCI_0_1),
	     RELEASABLE),
	LIST(M, "pusch-TimeDomainAllocationListDCI-0-2-r16", pusch_row_r16, ROWS(PUSCH_DCI_0_2),
	     RELEASABLE),
	LIST(M, "pusch-TimeDomainAllocationListForMultiPUSCH-r16", pusch_row_r16, ROWS(PUSCH_MULTI),
	     RELEASABLE),
	LIST(M, "pusch-TimeDomainAllocationListForMultiPUSCH-DCI-0-3-r19", pusch_row_r16,
	     ROWS(PUSCH_MULTI_DCI_0_3), RELEASABLE),
	ENUM(S, "pusch-AggregationFactor", FACTORS, TO(config.pusch.aggregation)),
	ENUM(R, "pusch-RepTypeIndicatorDCI-0-1-r16", REP_TYPES, TO(config.pusch.type_b[0])),
	ENUM(R, "pusch-RepTypeIndicatorDCI-0-2-r16", REP_TYPES, TO(config.pusch.type_b[1])),
	ENABLED(S, "invalidSymbolPatternIndicatorDCI-0-1-r16",
		TO(config.pusch.invalid_indicator[0])),
	ENABLED(S, "invalidSymbolPatternIndicatorDCI-0-2-r16",
		TO(config.pusch.invalid_indicator[1])),
	GROUP(S, "invalidSymbolPattern-r16", invalid_pattern),
	INT(R, "numberOfInvalidSymbolsForDL-UL-Switching-r16", 1, 4,
	    TO(config.pusch.switching_symbols)),
	BYTES(M, "minimumSchedulingOffsetK2-r16", 2, TO(config.pusch.min_k), RELEASABLE),
	BYTES(M, "minimumSchedulingOffsetK2-r17", 2, REPLACES_EARLIER),
	ENABLED(S, "availableSlotCounting-r17", TO(config.pusch.available_slots)),
	ENUM(R, "mappingPattern-r17", TRP_MAPPINGS, TO(config.pusch.trp_mapping)),
	BYTE(R, "sequenceOffsetForRV-r17", TO(config.pusch.rv_offset)),
	GROUP(M, "dmrs-BundlingPUSCH-Config-r17", dmrs_bundling, RELEASABLE),
	DMRS_GROUP("dmrs-UplinkForPUSCH-MappingTypeA", PUSCH_A),
	DMRS_GROUP("dmrs-UplinkForPUSCH-MappingTypeB", PUSCH_B),
	DMRS_GROUP("dmrs-UplinkForPUSCH-MappingTypeA-DCI-0-2-r16", PUSCH_A_DCI_0_2),
	DMRS_GROUP("dmrs-UplinkForPUSCH-MappingTypeB-DCI-0-2-r16", PUSCH_B_DCI_0_2),
	ENUM(S, "frequencyHopping", HOPPING, TO(config.pusch.intra_slot_hopping[0]),
	     .flags = TIMELINE),
	GROUP(S, "frequencyHoppingDCI-0-2-r16", hopping_dci_0_2, .flags = CHOICE | TIMELINE),
	PRESENT(R, "multipanelSchemeSDM-r18", MARK(config.pusch.multi_panel, NR_TDRA_PANELS_SDM)),
	PRESENT(R, "multipanelSchemeSFN-r18", MARK(config.pusch.multi_panel, NR_TDRA_PANELS_SFN)),
	END
};

#define OFFSETS(suffix, n) \
	BYTES(R, "reportSlotOffsetList" suffix, NR_TDRA_MAX_ROWS, TO(offsets[n]))

static const struct key report_offsets[] = {
	OFFSETS("", 0), OFFSETS("DCI-0-1-r16", 1), OFFSETS("DCI-0-2-r16", 2),
	IGNORED("reportSlotConfig"), IGNORED("p0alpha"),
	END
};

static const struct key report_type[] = {
	GROUP(A, "aperiodic", report_offsets),
	GROUP(A, "semiPersistentOnPUSCH", report_offsets),
	IGNORED("periodic"), IGNORED("semiPersistentOnPUCCH"),
	END
};

static const struct key report_config[] = {
	BYTE(A, "reportConfigId", TO(item.report.id), MANDATORY),
	GROUP(A, "reportConfigType", report_type, .flags = PRUNED),
	OFFSETS("", 0), OFFSETS("DCI-0-1-r16", 1), OFFSETS("DCI-0-2-r16", 2),
	GROUP(R, "aperiodic-v1610", report_offsets),
	GROUP(R, "semiPersistentOnPUSCH-v1610", report_offsets),
	GROUP(R, "aperiodic-v1710", report_offsets),
	GROUP(R, "semiPersistentOnPUSCH-v1710", report_offsets),
	GROUP(R, "aperiodic-v1720", report_offsets),
	GROUP(R, "semiPersistentOnPUSCH-v1720", report_offsets),
	END
};

#define DL_COMMON	.flags = IN_DL_BWP | COMMON
#define LTE_CRS		.flags = DEDICATED | SETUP_RELEASE | TIMELINE
#define UL_COMMON	.flags = IN_UL_BWP | COMMON
#define RACH		.flags = IN_UL_BWP | COMMON | OF_RACH | EVERYWHERE

#define FORMAT(name)	(1U << NR_TDRA_##name)
#define ONLY_FOR(formats_, rules)	.formats = (formats_), .since = NR_TDRA_RULES_##rules
#define FOR_BROADCAST	ONLY_FOR(FORMAT(DCI_4_0), REL17)
#define FOR_INACTIVE	ONLY_FOR(FORMAT(DCI_4_0) | FORMAT(DCI_4_1), REL18)
#define FOR_MULTICAST	ONLY_FOR(FORMAT(DCI_4_1) | FORMAT(DCI_4_2), REL17)
#define FOR_MSGA	ONLY_FOR(FORMAT(MSGA), REL16)
#define FIELD_INDEXES(name, format, n) \
	TABLE(O, "tdra-FieldIndexListDCI-" name, TO(field_indexes[n]), .flags = DEDICATED, \
	      ONLY_FOR(FORMAT(format), REL18))
#define FIELD_POSITION(name, n) \
	INT(O, "tdra-FieldIndexPositionDCI-" name, 0, MAX_SET_BWPS - 1, TO(field_position[n]), \
	    .flags = DEDICATED)

#define WINDOWS		"ms0dot5=4 ms1=8 ms2=16 ms3=24 ms4=32 ms5=40"
#define FR2_WINDOWS	"ms0dot125=1 ms0dot25=2 ms0dot5=4 ms0dot75=6 ms1=8 ms1dot25=10"

const struct key short_form[] = {
	ENUM(O, "rules", "rel15-draft=1 rel15=2 rel16=3 rel17=4 rel18=5 rel19=6",
	     TO(config.rules)),
	ENUM(A, "subcarrierSpacing", SPACINGS, TO(config.dl_mu), DL_COMMON),
	ENUM(R, "cyclicPrefix", PREFIXES, TO(config.dl_extended_cp), DL_COMMON),
	ENUM(A, "uplinkSubcarrierSpacing", SPACINGS, TO(ul_mu), UL_COMMON),
	ENUM(R, "uplinkCyclicPrefix", PREFIXES, TO(ul_extended_cp), UL_COMMON),
	ENUM(O, "pdcchSubcarrierSpacing", SPACINGS, TO(pdcch_mu)),
	INT(A, "bwpStart", 0, 65535, TO(config.bwp_start), DL_COMMON),
	ENUM(A, "dmrs-TypeA-Position", "pos2 pos3", TO(config.dmrs_pos3)),
	INT(O, "multiplexingPattern", 1, 3, TO(config.multiplexing_pattern)),
	KEY(KEY_FLAG, R, "sharedSpectrum", TO(config.shared_spectrum), .flags = COMMON),
	GROUP(R, "tdd-UL-DL-ConfigurationCommon", tdd_common, .flags = COMMON),
	GROUP(R, "tdd-UL-DL-ConfigurationDedicated", tdd_dedicated, .flags = DEDICATED),
	GROUP(R, "ssb-PositionsInBurst", ssb_positions, .flags = COMMON),
	ENUM(S, "ssb-periodicityServingCell", "ms5=5 ms10=10 ms20=20 ms40=40 ms80=80 ms160=160",
	     TO(config.ssb.period_ms), .flags = COMMON),
	ENUM(O, "ssbCase", "A=1 B=2 C=3 D=4 E=5 F=6 G=7", TO(config.ssb.ssb_case)),
	BYTE(O, "ssbHalfFrame", TO(config.ssb.half_frame)),
	ENUM(R, "ssb-PositionQCL-r16", "n1=1 " FACTORS, TO(config.ssb.qcl), .flags = COMMON),
	ENUM(R, "ssb-PositionQCL-r17", "n32=32 n64=64", TO(config.ssb.qcl), .flags = COMMON),
	ENUM(R, "discoveryBurstWindowLength-r16", WINDOWS, TO(config.ssb.window), .flags = COMMON),
	ENUM(R, "discoveryBurstWindowLength-r17", FR2_WINDOWS, TO(config.ssb.window),
	     .flags = COMMON),
	INT(O, "freqBandIndicatorNR", 1, MAX_BAND, TO(mib.band), .flags = COMMON | EVERYWHERE),
	ENUM(O, "ssbSubcarrierSpacing", SPACINGS, .flags = COMMON | EVERYWHERE),
	ENUM(O, "subCarrierSpacingCommon", "scs15or60 scs30or120", TO(mib.spacing),
	     .flags = COMMON | EVERYWHERE),
	INT(O, "ssb-SubcarrierOffset", 0, 31, TO(mib.k_ssb), .flags = COMMON | EVERYWHERE),
	GROUP(O, "pdcch-ConfigSIB1", pdcch_config_sib1, .flags = COMMON | EVERYWHERE),
	INT(R, "cellSpecificKoffset-r17", 0, 65535, TO(config.k_offset), .flags = COMMON | OWN_SIB),
	BYTE(O, "differentialKoffset", TO(config.differential_k_offset)),
	ENUM(S, "n-TimingAdvanceOffset", "n0=1 n25600=2 n39936=3", TO(config.carrier.ta_offset),
	     .flags = COMMON | EVERYWHERE, USED_BY(CLOCK)),
	KEY(KEY_FLAG, O, "halfDuplex", TO(config.carrier.half_duplex)),
	KEY(KEY_FLAG, O, "redCap"),
	GROUP(S, "ca-SlotOffset-r16", ca_offset, MARK(config.ca.present, 1),
	      .flags = CHOICE | DEDICATED),
	GROUP(O, "pdcch-ca-SlotOffset", pdcch_ca_offset, MARK(config.pdcch_ca.present, 1),
	      .flags = CHOICE | DEDICATED),
	GROUP(M, "lte-CRS-ToMatchAround", lte_crs, LTE_CRS),
	LIST(M, "lte-CRS-PatternList1-r16", lte_crs, LTE_CRS),
	LIST(M, "lte-CRS-PatternList2-r16", lte_crs, LTE_CRS),
	LIST(M, "lte-CRS-PatternList3-r18", lte_crs, LTE_CRS),
	LIST(M, "lte-CRS-PatternList4-r18", lte_crs, LTE_CRS),
	KEY(KEY_FLAG, O, "additionalDMRS-DL-Alt", TO(config.carrier.dmrs_dl_alt),
	    .flags = EVERYWHERE),
	GROUP(M, "pdsch-ConfigCommon", pdsch_common, .flags = IN_DL_BWP | COMMON | SETUP_RELEASE),
	GROUP(M, "pdsch-Config", pdsch_config, .flags = IN_DL_BWP | DEDICATED | SETUP_RELEASE),
	LIST(N, "sps-ConfigToAddModList-r16", sps_config, .done = add_sps, USED_BY(SPS),
	     .flags = IN_DL_BWP | DEDICATED),
	GROUP(M, "sps-Config", sps_config, .done = add_sps, USED_BY(SPS),
	      .flags = IN_DL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP(M, "pdsch-ServingCellConfig", pdsch_serving_cell,
	      .flags = DEDICATED | SETUP_RELEASE | PRUNED | TIMELINE),
	KEY(KEY_FLAG, R, "harq-FeedbackEnablingforSPSactive-r17",
	    TO(config.feedback.sps_activation), .flags = IN_DL_BWP | DEDICATED, USED_BY(ACK)),
	GROUP(M, "pusch-ConfigCommon", pusch_common, .flags = IN_UL_BWP | COMMON | SETUP_RELEASE),
	GROUP(M, "pusch-Config", pusch_config, .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	LIST(N, "configuredGrantConfigToAddModList-r16", configured_grant, .done = add_cg,
	     .flags = IN_UL_BWP | DEDICATED, USED_BY(CG)),
	GROUP(M, "configuredGrantConfig", configured_grant, .done = add_cg, USED_BY(CG),
	      .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP(M, "pusch-ServingCellConfig", pusch_serving_cell,
	      .flags = DEDICATED | SETUP_RELEASE | PRUNED | TIMELINE),
	GROUP(M, "pucch-Config", pucch_config,
	      .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE | PRUNED | TIMELINE),
	NO_ACK(M, "pucch-ConfigurationList-r16", PRIORITIES,
	       .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	NO_ACK(R, "pucch-sSCell-r17", OTHER_CELL, .flags = DEDICATED | OF_GROUP),
	GROUP(O, "pucchCell", short_form, .flags = DEDICATED, USED_BY(ACK)),
	LIST(N, "csi-ReportConfigToAddModList", report_config, ROWS(REPORT), .done = add_report,
	     .flags = DEDICATED, USED_BY(CSI)),
	GROUP(R, "pdsch-ConfigMCCH-r17", mcch_config, .flags = COMMON | OWN_SIB, FOR_BROADCAST),
	GROUP(S, "pdsch-ConfigMTCH-r17", mtch_config, MARK(has_mtch[0], 1),
	      .flags = COMMON | OWN_SIB | EVERYWHERE, FOR_BROADCAST),
	GROUP(R, "pdsch-ConfigMCCH-Inactive", mcch_inactive, .flags = COMMON | OWN_SIB,
	      FOR_INACTIVE),
	GROUP(S, "pdsch-ConfigMTCH-Inactive", mtch_inactive, MARK(has_mtch[1], 1),
	      .flags = COMMON | OWN_SIB, FOR_INACTIVE),
	GROUP(M, "pdsch-ConfigMulticast-r17", multicast_config, .flags = IN_DL_BWP | DEDICATED,
	      FOR_MULTICAST),
	LIST(N, "sps-ConfigMulticastToAddModList-r17", sps_config, ROWS(SPS_MULTICAST),
	     .done = add_multicast_sps, .flags = IN_DL_BWP | DEDICATED | BY_POSITION,
	     FOR_MULTICAST),
	LIST(N, "g-RNTI-ConfigToAddModList-r17", g_rnti_config, ROWS(G_RNTI), .done = add_item,
	     .flags = DEDICATED | OF_GROUP | BY_POSITION, FOR_MULTICAST),
	INT(O, "prach-ConfigurationIndex", 0, 262, TO(prach.index), RACH, USED_BY(PRACH)),
	ENUM(O, "msg1-SubcarrierSpacing", SPACINGS, TO(prach.mu), RACH, USED_BY(PRACH)),
	INT(O, "msgA-PRACH-ConfigurationIndex", 0, 262, TO(msga_prach.index), RACH, USED_BY(PRACH)),
	ENUM(R, "msgA-SubcarrierSpacing-r16", SPACINGS, TO(msga_prach.mu), UL_COMMON, FOR_MSGA),
	GROUP(M, "msgA-PUSCH-Config-r16", msga_config, UL_COMMON, FOR_MSGA),
	FIELD_INDEXES("1-3-r18", DCI_1_3, 0), FIELD_INDEXES("1-3-r19", DCI_1_3, 0),
	FIELD_POSITION("1-3", 0),
	FIELD_INDEXES("0-3-r18", DCI_0_3, 1), FIELD_INDEXES("0-3-r19", DCI_0_3, 1),
	FIELD_POSITION("0-3", 1),
	LIST(N, "mc-DCI-SetOfCellsToAddModList-r18", set_of_cells, .flags = DEDICATED | FOR_OTHERS,
	     ONLY_FOR(FORMAT(DCI_1_3) | FORMAT(DCI_0_3), REL18)),
	GROUP(O, "slotFormatCombinationsPerCell", cell_slot_formats, .done = add_sfi,
	      .flags = DEDICATED, USED_BY(SLOT_FORMATS)),
	GROUP(M, "slotFormatIndicator", slot_format_indicator,
	      .flags = DEDICATED | SETUP_RELEASE | FOR_OTHERS, USED_BY(SLOT_FORMATS)),
	GROUP(M, "cellDTX-DRX-Config-r18", cell_dtx_config, .done = add_cell_dtx,
	      .flags = DEDICATED | SETUP_RELEASE,
	      .formats = 1U << FOR_SPS | 1U << FOR_CG | 1U << FOR_CSI),
	ENABLED(R, "sbfd-Config2-Reception-r19", TO(config.pdsch.sbfd_config2),
		.flags = IN_DL_BWP | DEDICATED),
	ENABLED(R, "sbfd-Config2-Transmission-r19", TO(config.pusch.sbfd_config2),
		.flags = IN_UL_BWP | DEDICATED),
	UNSUPPORTED(R, "tdd-UL-DL-ConfigurationDedicated-IAB-MT-r16", "the slot formats of IAB",
		    .flags = DEDICATED),
	UNSUPPORTED(R, "directionalCollisionHandling-r16", "the symbols of half-duplex CA",
		    .flags = DEDICATED | TYPE_B_ONLY),
	UNSUPPORTED(R, "semiStatic", "the idle periods of semi-static channel access",
		    .flags = COMMON | TYPE_B_ONLY),
	IGNORED("numberOfMsg3-RepetitionsList"),
	END
};

/* clang-format on */

static_assert(ARRAY_SIZE(short_form) <= MAX_MEMBERS, "pucchCell is a group of all these keys");

/* The entry with this name and suffix, or with this release; or else the first with this name. */
const struct key *find_key(const struct key *keys, const char *name)
{
	const struct key *key, *first = NULL;
	unsigned int version, its_version;
	size_t base = name_base(name, strlen(name), &version);

	for (key = keys; key->name; key++) {
		if (strncasecmp(key->name, name, base) ||
		    name_base(key->name, strlen(key->name), &its_version) != base)
			continue;
		/* -r17 and -v1700 can be two fields. */
		if (!strcasecmp(key->name, name))
			return key;
		if (!first || its_version == version)
			first = key;
	}
	return first;
}

size_t find_value(const struct key *key, const char *name, long index, const char **found,
		  int *value)
{
	const char *at = key->values;
	unsigned int version;
	long i;

	for (i = 0; *at; i++) {
		size_t length = strcspn(at, " =");

		if (name ? name_base(name, strlen(name), &version) == length &&
				    !strncasecmp(at, name, length) :
			   i == index) {
			*found = at;
			*value = at[length] == '=' ? atoi(at + length + 1) : i;
			return length;
		}
		at += strcspn(at, " ");
		at += strspn(at, " ");
	}
	return 0;
}
