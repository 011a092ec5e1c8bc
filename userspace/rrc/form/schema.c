// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The short form, after TS 38.331 V18.6.0. Each entry starts with its need code; a
 * conditional field has the code that its condition gives. A name matches with any
 * release suffix. Of two entries that fill the same field, the later wins. Ranges are
 * the core's to check: those here only keep a value from being mistaken for another.
 */

#include <stdlib.h>
#include <string.h>

#include "rrc/form/schema.h"
#include "rrc/read/tree.h"

/* clang-format off */
#define TO(member)	.at = offsetof(struct draft, member), \
			.size = sizeof(((struct draft *)0)->member)
#define MARK(member, n)	.mark_at = offsetof(struct draft, member), .mark = (n)
#define KEY(kind, code, ...)	{ .type = (kind), .need = NEED_##code, .name = __VA_ARGS__ }

#define GROUP(code, name, ...)		KEY(KEY_GROUP, code, name, .members = __VA_ARGS__)
#define LIST(code, name, ...)		KEY(KEY_LIST, code, name, .members = __VA_ARGS__)
#define INT(code, name, low, high, ...)	KEY(KEY_INT, code, name, .min = low, .max = high, __VA_ARGS__)
#define BYTE(code, name, ...)		INT(code, name, 0, 255, __VA_ARGS__)
#define BYTES(code, name, most, ...) \
	KEY(KEY_INTS, code, name, .max = 253, .count = most, __VA_ARGS__)
#define ENUM(code, name, ...)		KEY(KEY_ENUM, code, name, .values = __VA_ARGS__)
#define ENABLED(code, name, ...)	ENUM(code, name, "enabled=1", __VA_ARGS__)
#define BITS(code, name, ...)		KEY(KEY_BITS, code, name, .count = __VA_ARGS__)
#define PRESENT(code, name, ...)	KEY(KEY_PRESENT, code, name, __VA_ARGS__)
#define UNSUPPORTED(code, name, ...)	PRESENT(code, name, .unsupported = __VA_ARGS__)
#define IGNORED(name)			KEY(KEY_IGNORED, R, name)
#define END				{ 0 }

#define SPACINGS	"kHz15 kHz30 kHz60 kHz120 kHz240 kHz480 kHz960"
#define PREFIXES	"extended=1 normal=0"
#define MAPPINGS	"typeA=1 typeB=2"
#define FACTORS		"n2=2 n4=4 n8=8"
#define TRP_MAPPINGS	"cyclicMapping=1 sequentialMapping=2"
#define REP_TYPES	"pusch-RepTypeA pusch-RepTypeB"
#define REPETITIONS	"n1=1 n2=2 n3=3 n4=4 n7=7 n8=8 n12=12 n16=16"
#define MANDATORY	.flags = REQUIRED
#define RELEASABLE	.flags = SETUP_RELEASE
#define ITS_TWIN	.flags = SETUP_RELEASE | TWIN
#define ROWS(id)	.list = NR_TDRA_LIST_##id

#define PATTERN(n) {										\
	ENUM(A, "dl-UL-TransmissionPeriodicity",						\
	     "ms0p5=500 ms0p625=625 ms1=1000 ms1p25=1250 ms2=2000 ms2p5=2500 ms5=5000 "		\
	     "ms10=10000", TO(config.tdd[n].period_us), MANDATORY),				\
	ENUM(R, "dl-UL-TransmissionPeriodicity-v1530", "ms3=3000 ms4=4000",			\
	     TO(config.tdd[n].period_us)),							\
	INT(A, "nrofDownlinkSlots", 0, 65535, TO(config.tdd[n].dl_slots), MANDATORY),		\
	BYTE(A, "nrofDownlinkSymbols", TO(config.tdd[n].dl_symbols), MANDATORY),		\
	INT(A, "nrofUplinkSlots", 0, 65535, TO(config.tdd[n].ul_slots), MANDATORY),		\
	BYTE(A, "nrofUplinkSymbols", TO(config.tdd[n].ul_symbols), MANDATORY),			\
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

static const struct key pdsch_row[] = {
	BYTE(S, "k0", TO(k)),
	ENUM(A, "mappingType", MAPPINGS, TO(item.alloc.mapping), MANDATORY),
	BYTE(A, "startSymbolAndLength", TO(sliv), MANDATORY),
	ENUM(R, "repetitionNumber-r16", "n2=2 n3=3 n4=4 n5=5 n6=6 n7=7 n8=8 n16=16",
	     TO(item.alloc.repetitions)),
	END
};

static const struct key multi_pdsch_row[] = {
	LIST(A, "pdsch-TDRA-List-r17", pdsch_row, .done = add_alloc, MANDATORY),
	END
};

static const struct key pdsch_common[] = {
	LIST(R, "pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_COMMON),
	     .done = add_alloc),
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

#define DMRS(to) {										\
	ENUM(S, "dmrs-AdditionalPosition", "pos0=1 pos1=2 pos3=3 pos2=0", TO(to.position)),	\
	ENUM(S, "maxLength", "len2=1 len1=0", TO(to.len2)),					\
	END }

static const struct key dmrs_keys[][3] = {
	DMRS(dmrs[0]), DMRS(dmrs[1]), DMRS(dmrs[2]), DMRS(dmrs[3]),
	DMRS(dmrs[4]), DMRS(dmrs[5]), DMRS(dmrs[6]), DMRS(dmrs[7]),
};

#define DMRS_GROUP(name, use)									\
	GROUP(M, name, dmrs_keys[NR_TDRA_DMRS_##use], MARK(has_dmrs[NR_TDRA_DMRS_##use], 1),	\
	      .flags = SETUP_RELEASE | TIMELINE)
#define NO_ACK(code, name, feature, ...) \
	PRESENT(code, name, MARK(config.pdsch.ack_unsupported, NR_TDRA_ACK_##feature), __VA_ARGS__)

static const struct key pdsch_config[] = {
	LIST(M, "pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_DEDICATED),
	     .done = add_alloc, RELEASABLE),
	LIST(M, "pdsch-TimeDomainAllocationList-r16", pdsch_row, ITS_TWIN),
	LIST(M, "pdsch-TimeDomainAllocationListDCI-1-2-r16", pdsch_row, ROWS(PDSCH_DCI_1_2),
	     .done = add_alloc, RELEASABLE),
	LIST(M, "pdsch-TimeDomainAllocationListForMultiPDSCH-r17", multi_pdsch_row,
	     ROWS(PDSCH_MULTI),
	     RELEASABLE),
	ENUM(S, "pdsch-AggregationFactor", FACTORS, TO(config.pdsch.aggregation)),
	ENABLED(S, "referenceOfSLIVDCI-1-2-r16", TO(config.pdsch.sliv_reference)),
	GROUP(M, "repetitionSchemeConfig-r16", repetition_scheme, .flags = SETUP_RELEASE | CHOICE),
	GROUP(M, "repetitionSchemeConfig-v1630", repetition_scheme,
	      .flags = SETUP_RELEASE | CHOICE | TWIN),
	BYTES(M, "minimumSchedulingOffsetK0-r16", 2, TO(config.pdsch.min_k), RELEASABLE),
	BYTES(M, "minimumSchedulingOffsetK0-r17", 2, ITS_TWIN),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeA", PDSCH_A),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeB", PDSCH_B),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeA-DCI-1-2-r16", PDSCH_A_DCI_1_2),
	DMRS_GROUP("dmrs-DownlinkForPDSCH-MappingTypeB-DCI-1-2-r16", PDSCH_B_DCI_1_2),
	IGNORED("prb-BundlingType"),
	END
};

#define LENIENT		.flags = TIMELINE | ANY_VALUE
#define HARQ_PROCESSES(code, suffix, low, high) \
	INT(code, "nrofHARQ-Processes" suffix, low, high, TO(periodic.period.harq_processes), \
	    LENIENT)
#define HARQ_OFFSET(code, name, low, high) \
	INT(code, name, low, high, TO(periodic.period.harq_offset), .flags = TIMELINE)
#define PERIOD_SLOTS(suffix) \
	INT(R, "periodicityExt" suffix, 1, 40960, TO(periodic.slots), LENIENT)

/* A periodicity's length is read from its name. */
static const struct key sps_config[] = {
	INT(A, "sps-ConfigIndex-r16", 0, NR_TDRA_MAX_SPS - 1, TO(periodic.index)),
	ENUM(S, "pdsch-AggregationFactor-r16", "n1=1 " FACTORS, TO(periodic.sps.aggregation)),
	ENUM(A, "periodicity", "ms10 ms20 ms32 ms40 ms64 ms80 ms128 ms160 ms320 ms640",
	     .named = set_periodicity, LENIENT),
	PERIOD_SLOTS("-r16"), PERIOD_SLOTS("-r17"),
	HARQ_PROCESSES(A, "", 1, 32), HARQ_PROCESSES(R, "-v1710", 9, 32),
	HARQ_OFFSET(R, "harq-ProcID-Offset-r16", 0, 31),
	HARQ_OFFSET(R, "harq-ProcID-Offset-v1700", 16, 31),
	PRESENT(R, "sps-HARQ-Deferral-r17", MARK(periodic.sps.harq_deferral, 1)),
	END
};

static const struct key pdsch_serving_cell[] = {
	KEY(KEY_FLAG, M, "processingType2Enabled", TO(config.pdsch.processing_type2),
	    .flags = TIMELINE),
	NO_ACK(M, "downlinkHARQ-FeedbackDisabled-r17", DISABLED, RELEASABLE),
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

#define K1_LIST(suffix, n, low, high)								\
	KEY(KEY_INTS, M, "dl-DataToUL-ACK" suffix, .min = low, .max = high,			\
	    .count = NR_TDRA_MAX_K1, TO(k1[n]), .flags = SETUP_RELEASE | TIMELINE)
#define PUCCH_FORMAT(name) \
	GROUP(M, name, pucch_format, .flags = SETUP_RELEASE | PRUNED | TIMELINE)

static const struct key pucch_config[] = {
	K1_LIST("", 0, 0, 15), K1_LIST("-r16", 0, -1, 15), K1_LIST("-v1700", 0, 16, 31),
	K1_LIST("-r17", 0, -1, 127),
	K1_LIST("-DCI-1-2-r16", 1, 0, 15), K1_LIST("-DCI-1-2-r17", 1, 0, 127),
	NO_ACK(R, "subslotLengthForPUCCH-r16", SUBSLOTS),
	PUCCH_FORMAT("format0-r17"), PUCCH_FORMAT("format1"), PUCCH_FORMAT("format2"),
	PUCCH_FORMAT("format3"), PUCCH_FORMAT("format4"),
	NO_ACK(N, "pucch-RepetitionNrofSlots-r17", REPETITION, .flags = DEEP),
	IGNORED("resourceToAddModListExt"),
	END
};

static const struct key pusch_row[] = {
	BYTE(S, "k2", TO(k)),
	ENUM(A, "mappingType", MAPPINGS, TO(item.alloc.mapping), MANDATORY),
	BYTE(A, "startSymbolAndLength", TO(sliv), MANDATORY),
	END
};

static const struct key pusch_allocation[] = {
	ENUM(R, "mappingType-r16", MAPPINGS, TO(item.alloc.mapping)),
	BYTE(R, "startSymbolAndLength-r16", TO(sliv)),
	BYTE(R, "startSymbol-r16", TO(start)),
	INT(R, "length-r16", 1, 14, TO(item.alloc.length)),
	ENUM(R, "numberOfRepetitions-r16", REPETITIONS, TO(item.alloc.repetitions)),
	ENUM(R, "numberOfRepetitionsExt-r17", REPETITIONS " n20=20 n24=24 n28=28 n32=32",
	     TO(item.alloc.repetitions)),
	ENUM(R, "numberOfSlotsTBoMS-r17", "n1=1 " FACTORS, TO(item.alloc.tboms_slots)),
	BYTE(R, "extendedK2-r17", TO(extended_k2)),
	END
};

static const struct key pusch_row_r16[] = {
	BYTE(S, "k2-r16", TO(k)),
	LIST(A, "puschAllocationList-r16", pusch_allocation, .done = add_alloc, MANDATORY),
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

#define HOPPING		"intraSlot=1 interSlot=0"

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
	BYTES(M, "minimumSchedulingOffsetK2-r17", 2, ITS_TWIN),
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
	UNSUPPORTED(R, "multipanelSchemeSDM-r18", "multi-panel PUSCHs"),
	UNSUPPORTED(R, "multipanelSchemeSFN-r18", "multi-panel PUSCHs"),
	END
};

/* These may also stand in the group around rrc-ConfiguredUplinkGrant. */
#define TYPE1_OFFSET(code, suffix)								\
	INT(code, "timeDomainOffset" suffix, 0, 40959, TO(periodic.period.offset),		\
	    MARK(periodic.period.flags, NR_TDRA_PERIOD_TYPE1), LENIENT)
#define TYPE1_ROW \
	INT(A, "timeDomainAllocation", 0, 63, TO(periodic.type1.m), MARK(periodic.type1.has_m, 1))
#define TYPE1_REPEATS \
	ENUM(M, "pusch-RepTypeIndicator-r16", REP_TYPES, TO(periodic.cg.config.type_b))

static const struct key type1_grant[] = {
	TYPE1_ROW,
	INT(M, "timeDomainAllocation-v1710", 0, 63, .flags = TWIN),
	TYPE1_REPEATS, TYPE1_OFFSET(A, ""), TYPE1_OFFSET(R, "-r17"),
	PRESENT(R, "frequencyHoppingOffset", MARK(periodic.type1.hopping, 1)),
	UNSUPPORTED(R, "applyIndicatedTCI-State-r18", "unified TCI states"),
	ENUM(S, "timeReferenceSFN-r16", "sfn512", MARK(periodic.period.flags,
	     NR_TDRA_PERIOD_SFN512),
	     LENIENT),
	END
};

static const struct key cg_dmrs[] = DMRS(periodic.cg.dmrs);

#define CG_PERIODS										\
	"sym2 sym7 sym1x14 sym2x14 sym4x14 sym5x14 sym8x14 sym10x14 sym16x14 sym20x14 "		\
	"sym32x14 sym40x14 sym64x14 sym80x14 sym128x14 sym160x14 sym256x14 sym320x14 "		\
	"sym512x14 sym640x14 sym1024x14 sym1280x14 sym2560x14 sym5120x14 sym6 sym1x12 "		\
	"sym2x12 sym4x12 sym5x12 sym8x12 sym10x12 sym16x12 sym20x12 sym32x12 sym40x12 "		\
	"sym64x12 sym80x12 sym128x12 sym160x12 sym256x12 sym320x12 sym512x12 sym640x12 "	\
	"sym1280x12 sym2560x12"

static const struct key configured_grant[] = {
	INT(A, "configuredGrantConfigIndex-r16", 0, NR_TDRA_MAX_CG - 1, TO(periodic.index)),
	ENUM(A, "repK", "n1=1 " FACTORS, TO(periodic.cg.config.rep_k)),
	ENUM(R, "repK-v1710", "n12=12 n16=16 n24=24 n32=32", TO(periodic.cg.config.rep_k)),
	ENUM(R, "repK-RV", "s1-0231=1 s2-0303=2 s3-0000=3", TO(periodic.cg.config.rv_sequence)),
	ENUM(R, "mappingPattern-r17", TRP_MAPPINGS, TO(periodic.cg.config.trp_mapping)),
	BYTE(R, "sequenceOffsetForRV-r17", TO(periodic.cg.config.rv_offset)),
	INT(R, "cg-RetransmissionTimer-r16", 1, 288, MARK(periodic.cg.config.retransmission_timer,
	    1)),
	GROUP(R, "rrc-ConfiguredUplinkGrant", type1_grant),
	TYPE1_ROW, TYPE1_REPEATS, TYPE1_OFFSET(A, ""), TYPE1_OFFSET(R, "-r17"),
	ENUM(A, "periodicity", CG_PERIODS, .named = set_periodicity, LENIENT),
	PERIOD_SLOTS("-r16"), PERIOD_SLOTS("-r17"),
	HARQ_PROCESSES(A, "", 1, 32), HARQ_PROCESSES(M, "-v1700", 17, 32),
	HARQ_OFFSET(M, "harq-ProcID-Offset2-r16", 0, 31),
	HARQ_OFFSET(R, "harq-ProcID-Offset2-v1700", 16, 31),
	GROUP(A, "cg-DMRS-Configuration", cg_dmrs, .flags = TIMELINE),
	ENUM(S, "frequencyHopping", HOPPING, TO(periodic.cg.intra_slot_hopping), .flags = TIMELINE),
	PRESENT(R, "p0-PUSCH-Alpha2-r17", MARK(periodic.type1.two_sets, 1)),
	UNSUPPORTED(R, "cg-nrofSlots-r16", "several occasions in a period"),
	UNSUPPORTED(R, "cg-nrofPUSCH-InSlot-r16", "several occasions in a period"),
	UNSUPPORTED(R, "nrofSlotsInCG-Period-r18", "several occasions in a period"),
	IGNORED("startingFromRV0"), IGNORED("harq-ProcID-Offset"),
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
#define UL_COMMON	.flags = IN_UL_BWP | COMMON

const struct key short_form[] = {
	ENUM(O, "rules", "rel15-draft=1 rel15=2 rel16=3 rel17=4", TO(config.rules)),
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
	INT(R, "cellSpecificKoffset-r17", 0, 65535, TO(config.k_offset), .flags = COMMON),
	BYTE(O, "differentialKoffset", TO(config.differential_k_offset)),
	GROUP(S, "ca-SlotOffset-r16", ca_offset, MARK(config.ca.present, 1),
	      .flags = CHOICE | DEDICATED),
	GROUP(O, "pdcch-ca-SlotOffset", pdcch_ca_offset, MARK(config.pdcch_ca.present, 1),
	      .flags = CHOICE | DEDICATED),
	GROUP(M, "pdsch-ConfigCommon", pdsch_common, .flags = IN_DL_BWP | COMMON | SETUP_RELEASE),
	GROUP(M, "pdsch-Config", pdsch_config, .flags = IN_DL_BWP | DEDICATED | SETUP_RELEASE),
	LIST(N, "sps-ConfigToAddModList-r16", sps_config, .done = add_sps,
	     .flags = IN_DL_BWP | DEDICATED),
	GROUP(M, "sps-Config", sps_config, .done = add_sps,
	      .flags = IN_DL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP(M, "pdsch-ServingCellConfig", pdsch_serving_cell,
	      .flags = DEDICATED | SETUP_RELEASE | PRUNED | TIMELINE),
	GROUP(M, "pusch-ConfigCommon", pusch_common, .flags = IN_UL_BWP | COMMON | SETUP_RELEASE),
	GROUP(M, "pusch-Config", pusch_config, .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	LIST(N, "configuredGrantConfigToAddModList-r16", configured_grant, .done = add_cg,
	     .flags = IN_UL_BWP | DEDICATED),
	GROUP(M, "configuredGrantConfig", configured_grant, .done = add_cg,
	      .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP(M, "pusch-ServingCellConfig", pusch_serving_cell,
	      .flags = DEDICATED | SETUP_RELEASE | PRUNED | TIMELINE),
	GROUP(M, "pucch-Config", pucch_config,
	      .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE | PRUNED | TIMELINE),
	NO_ACK(M, "pucch-ConfigurationList-r16", PRIORITIES,
	       .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	NO_ACK(R, "pucch-sSCell-r17", OTHER_CELL, .flags = DEDICATED | OF_GROUP),
	LIST(N, "csi-ReportConfigToAddModList", report_config, ROWS(REPORT), .done = add_report,
	     .flags = DEDICATED),
	UNSUPPORTED(M, "slotFormatIndicator", "DCI 2_0 slot formats",
		    .flags = DEDICATED | SETUP_RELEASE),
	UNSUPPORTED(M, "cellDTX-DRX-Config-r18", "cell DTX and DRX",
		    .flags = DEDICATED | SETUP_RELEASE),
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
