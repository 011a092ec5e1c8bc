// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The short form, after TS 38.331. A name matches with any release suffix. Of two
 * entries that fill the same field, the later wins. Ranges are the core's to
 * check: those here only keep a value from being mistaken for another.
 */

#include <stdlib.h>
#include <string.h>

#include "config/schema.h"
#include "read/tree.h"

/* clang-format off */
#define TO(member)	.at = offsetof(struct draft, member), \
			.size = sizeof(((struct draft *)0)->member)
#define MARK(member, n)	.mark_at = offsetof(struct draft, member), .mark = (n)
#define KEY(kind, ...)	{ .type = (kind), .name = __VA_ARGS__ }

#define GROUP(name, ...)		KEY(KEY_GROUP, name, .members = __VA_ARGS__)
#define LIST(name, ...)			KEY(KEY_LIST, name, .members = __VA_ARGS__)
#define INT(name, low, high, ...)	KEY(KEY_INT, name, .min = low, .max = high, __VA_ARGS__)
#define BYTE(name, ...)			INT(name, 0, 255, __VA_ARGS__)
#define BYTES(name, most, ...)		KEY(KEY_INTS, name, .max = 254, .count = most, __VA_ARGS__)
#define ENUM(name, ...)			KEY(KEY_ENUM, name, .values = __VA_ARGS__)
#define ENABLED(name, ...)		ENUM(name, "enabled=1", __VA_ARGS__)
#define BITS(name, ...)			KEY(KEY_BITS, name, .count = __VA_ARGS__)
#define IGNORED(name)			KEY(KEY_IGNORED, name)
#define END				{ 0 }

#define SPACINGS	"kHz15 kHz30 kHz60 kHz120 kHz240 kHz480 kHz960"
#define PREFIXES	"extended=1 normal=0"
#define MAPPINGS	"typeA=1 typeB=2"
#define FACTORS		"n2=2 n4=4 n8=8"
#define TRP_MAPPINGS	"cyclicMapping=1 sequentialMapping=2"
#define REP_TYPES	"pusch-RepTypeA pusch-RepTypeB"
#define REPETITIONS	"n1=1 n2=2 n3=3 n4=4 n7=7 n8=8 n12=12 n16=16"
#define MANDATORY	.flags = REQUIRED
#define MAINTAINED	.flags = SETUP_RELEASE
#define ROWS(id)	.list = NR_TDRA_LIST_##id

#define PATTERN(n) {									\
	ENUM("dl-UL-TransmissionPeriodicity",						\
	     "ms0p5=500 ms0p625=625 ms1=1000 ms1p25=1250 ms2=2000 ms2p5=2500 ms5=5000 "	\
	     "ms10=10000", TO(config.tdd[n].period_us), MANDATORY),			\
	ENUM("dl-UL-TransmissionPeriodicity-v1530", "ms3=3000 ms4=4000",		\
	     TO(config.tdd[n].period_us)),						\
	INT("nrofDownlinkSlots", 0, 65535, TO(config.tdd[n].dl_slots), MANDATORY),	\
	BYTE("nrofDownlinkSymbols", TO(config.tdd[n].dl_symbols), MANDATORY),		\
	INT("nrofUplinkSlots", 0, 65535, TO(config.tdd[n].ul_slots), MANDATORY),	\
	BYTE("nrofUplinkSymbols", TO(config.tdd[n].ul_symbols), MANDATORY),		\
	END }

static const struct key pattern1[] = PATTERN(0), pattern2[] = PATTERN(1);

static const struct key tdd_common[] = {
	ENUM("referenceSubcarrierSpacing", SPACINGS, TO(config.tdd_mu), MANDATORY),
	GROUP("pattern1", pattern1, MANDATORY),
	GROUP("pattern2", pattern2),
	END
};

static const struct key explicit_symbols[] = {
	BYTE("nrofDownlinkSymbols", TO(item.slot.dl_symbols)),
	BYTE("nrofUplinkSymbols", TO(item.slot.ul_symbols)),
	END
};

static const struct key slot_symbols[] = {
	KEY(KEY_NULL, "allDownlink", MARK(item.slot.dl_symbols, 14)),
	KEY(KEY_NULL, "allUplink", MARK(item.slot.ul_symbols, 14)),
	GROUP("explicit", explicit_symbols),
	END
};

/* The first key of a list that is updated item by item is the item's id. */
static const struct key slot_config[] = {
	INT("slotIndex", 0, 65535, TO(item.row), MANDATORY),
	GROUP("symbols", slot_symbols, .flags = REQUIRED | CHOICE),
	END
};

static const struct key tdd_dedicated[] = {
	LIST("slotSpecificConfigurationsToAddModList", slot_config, ROWS(TDD_SLOTS),
	     .done = add_item, MAINTAINED),
	IGNORED("slotSpecificConfigurationsToReleaseList"),
	END
};

static const struct key ssb_positions[] = {
	BITS("shortBitmap", 4, TO(config.ssb.positions)),
	BITS("mediumBitmap", 8, TO(config.ssb.positions)),
	BITS("longBitmap", 64, TO(config.ssb.positions)),
	BITS("inOneGroup", 8, TO(config.ssb.positions)),
	BITS("groupPresence", 8, TO(ssb_groups)),
	END
};

#define CA_OFFSET(ca) {								\
	INT("refSCS15kHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 0)),	\
	INT("refSCS30KHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 1)),	\
	INT("refSCS60KHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 2)),	\
	INT("refSCS120KHz", -128, 127, TO(config.ca.slots), MARK(config.ca.mu, 3)),	\
	END }

static const struct key ca_offset[] = CA_OFFSET(ca), pdcch_ca_offset[] = CA_OFFSET(pdcch_ca);

static const struct key pdsch_row[] = {
	BYTE("k0", TO(k)),
	ENUM("mappingType", MAPPINGS, TO(item.alloc.mapping), MANDATORY),
	BYTE("startSymbolAndLength", TO(sliv), MANDATORY),
	ENUM("repetitionNumber-r16", "n2=2 n3=3 n4=4 n5=5 n6=6 n7=7 n8=8 n16=16",
	     TO(item.alloc.repetitions)),
	END
};

static const struct key multi_pdsch_row[] = {
	LIST("pdsch-TDRA-List-r17", pdsch_row, .done = add_alloc, MANDATORY),
	END
};

static const struct key pdsch_common[] = {
	LIST("pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_COMMON), .done = add_alloc),
	END
};

static const struct key fdm_tdm[] = {
	ENUM("repetitionScheme-r16", "fdmSchemeA=1 fdmSchemeB=2 tdmSchemeA=3",
	     TO(config.pdsch.scheme), MANDATORY),
	BYTE("startingSymbolOffsetK-r16", TO(config.pdsch.tdm_offset)),
	END
};

static const struct key slot_based[] = {
	ENUM("tciMapping-r16", TRP_MAPPINGS, TO(config.pdsch.trp_mapping)),
	BYTE("sequenceOffsetForRV-r16", TO(config.pdsch.rv_offset)),
	END
};

static const struct key repetition_scheme[] = {
	GROUP("fdm-TDM-r16", fdm_tdm, MAINTAINED),
	GROUP("slotBased-r16", slot_based, MAINTAINED),
	END
};

static const struct key pdsch_config[] = {
	LIST("pdsch-TimeDomainAllocationList", pdsch_row, ROWS(PDSCH_DEDICATED),
	     .done = add_alloc, MAINTAINED),
	LIST("pdsch-TimeDomainAllocationListDCI-1-2-r16", pdsch_row, ROWS(PDSCH_DCI_1_2),
	     .done = add_alloc, MAINTAINED),
	LIST("pdsch-TimeDomainAllocationListForMultiPDSCH-r17", multi_pdsch_row, ROWS(PDSCH_MULTI),
	     MAINTAINED),
	ENUM("pdsch-AggregationFactor", FACTORS, TO(config.pdsch.aggregation)),
	ENABLED("referenceOfSLIVDCI-1-2-r16", TO(config.pdsch.sliv_reference)),
	GROUP("repetitionSchemeConfig-r16", repetition_scheme, .flags = SETUP_RELEASE | CHOICE),
	BYTES("minimumSchedulingOffsetK0-r16", 2, TO(config.pdsch.min_k), MAINTAINED),
	IGNORED("prb-BundlingType"),
	END
};

static const struct key sps_config[] = {
	ENUM("pdsch-AggregationFactor-r16", "n1=1 " FACTORS, TO(config.pdsch.sps_aggregation)),
	IGNORED("periodicity"), IGNORED("periodicityExt"), IGNORED("nrofHARQ-Processes"),
	END
};

static const struct key pusch_row[] = {
	BYTE("k2", TO(k)),
	ENUM("mappingType", MAPPINGS, TO(item.alloc.mapping), MANDATORY),
	BYTE("startSymbolAndLength", TO(sliv), MANDATORY),
	END
};

static const struct key pusch_allocation[] = {
	ENUM("mappingType-r16", MAPPINGS, TO(item.alloc.mapping)),
	BYTE("startSymbolAndLength-r16", TO(sliv)),
	BYTE("startSymbol-r16", TO(start)),
	INT("length-r16", 1, 14, TO(item.alloc.length)),
	ENUM("numberOfRepetitions-r16", REPETITIONS, TO(item.alloc.repetitions)),
	ENUM("numberOfRepetitionsExt-r17", REPETITIONS " n20=20 n24=24 n28=28 n32=32",
	     TO(item.alloc.repetitions)),
	ENUM("numberOfSlotsTBoMS-r17", "n1=1 " FACTORS, TO(item.alloc.tboms_slots)),
	BYTE("extendedK2-r17", TO(extended_k2)),
	END
};

static const struct key pusch_row_r16[] = {
	BYTE("k2-r16", TO(k)),
	LIST("puschAllocationList-r16", pusch_allocation, .done = add_alloc, MANDATORY),
	END
};

static const struct key pusch_common[] = {
	LIST("pusch-TimeDomainAllocationList", pusch_row, ROWS(PUSCH_COMMON), .done = add_alloc),
	IGNORED("numberOfMsg3-RepetitionsList"),
	END
};

static const struct key invalid_symbols[] = {
	BITS("oneSlot", 14, TO(invalid_symbols), MARK(config.pusch.invalid_slots, 1)),
	BITS("twoSlots", 28, TO(invalid_symbols), MARK(config.pusch.invalid_slots, 2)),
	END
};

#define PERIOD_BITS(n) BITS("n" #n, n, TO(config.pusch.invalid_pattern), \
			    MARK(config.pusch.invalid_pattern_bits, n))

static const struct key invalid_period[] = {
	PERIOD_BITS(2), PERIOD_BITS(4), PERIOD_BITS(5), PERIOD_BITS(8), PERIOD_BITS(10),
	PERIOD_BITS(20), PERIOD_BITS(40),
	END
};

static const struct key invalid_pattern[] = {
	GROUP("symbols-r16", invalid_symbols, .flags = REQUIRED | CHOICE),
	GROUP("periodicityAndPattern-r16", invalid_period, .flags = CHOICE),
	END
};

static const struct key dmrs_bundling[] = {
	ENABLED("pusch-DMRS-Bundling-r17", TO(config.pusch.dmrs_bundling)),
	END
};

static const struct key pusch_config[] = {
	LIST("pusch-TimeDomainAllocationList", pusch_row, ROWS(PUSCH_DEDICATED),
	     .done = add_alloc, MAINTAINED),
	LIST("pusch-TimeDomainAllocationListDCI-0-1-r16", pusch_row_r16, ROWS(PUSCH_DCI_0_1),
	     MAINTAINED),
	LIST("pusch-TimeDomainAllocationListDCI-0-2-r16", pusch_row_r16, ROWS(PUSCH_DCI_0_2),
	     MAINTAINED),
	LIST("pusch-TimeDomainAllocationListForMultiPUSCH-r16", pusch_row_r16, ROWS(PUSCH_MULTI),
	     MAINTAINED),
	ENUM("pusch-AggregationFactor", FACTORS, TO(config.pusch.aggregation)),
	ENUM("pusch-RepTypeIndicatorDCI-0-1-r16", REP_TYPES, TO(config.pusch.type_b[0])),
	ENUM("pusch-RepTypeIndicatorDCI-0-2-r16", REP_TYPES, TO(config.pusch.type_b[1])),
	ENABLED("invalidSymbolPatternIndicatorDCI-0-1-r16", TO(config.pusch.invalid_indicator[0])),
	ENABLED("invalidSymbolPatternIndicatorDCI-0-2-r16", TO(config.pusch.invalid_indicator[1])),
	GROUP("invalidSymbolPattern-r16", invalid_pattern),
	INT("numberOfInvalidSymbolsForDL-UL-Switching-r16", 1, 4,
	    TO(config.pusch.switching_symbols)),
	BYTES("minimumSchedulingOffsetK2-r16", 2, TO(config.pusch.min_k), MAINTAINED),
	ENABLED("availableSlotCounting-r17", TO(config.pusch.available_slots)),
	ENUM("mappingPattern-r17", TRP_MAPPINGS, TO(config.pusch.trp_mapping)),
	BYTE("sequenceOffsetForRV-r17", TO(config.pusch.rv_offset)),
	GROUP("dmrs-BundlingPUSCH-Config-r17", dmrs_bundling, MAINTAINED),
	END
};

/* These two may also stand in the group around rrc-ConfiguredUplinkGrant. */
#define TYPE1_ROW	INT("timeDomainAllocation", 0, 63, TO(cg_m))
#define TYPE1_REP_TYPE	ENUM("pusch-RepTypeIndicator-r16", REP_TYPES, TO(config.cg.type_b))

static const struct key type1_grant[] = {
	TYPE1_ROW, TYPE1_REP_TYPE,
	IGNORED("timeDomainOffset"), IGNORED("timeReferenceSFN"),
	END
};

static const struct key configured_grant[] = {
	ENUM("repK", "n1=1 " FACTORS, TO(config.cg.rep_k)),
	ENUM("repK-v1710", "n12=12 n16=16 n24=24 n32=32", TO(config.cg.rep_k)),
	ENUM("repK-RV", "s1-0231=1 s2-0303=2 s3-0000=3", TO(config.cg.rv_sequence)),
	ENUM("mappingPattern-r17", TRP_MAPPINGS, TO(config.cg.trp_mapping)),
	BYTE("sequenceOffsetForRV-r17", TO(config.cg.rv_offset)),
	INT("cg-RetransmissionTimer-r16", 1, 288, MARK(config.cg.retransmission_timer, 1)),
	GROUP("rrc-ConfiguredUplinkGrant", type1_grant),
	TYPE1_ROW, TYPE1_REP_TYPE,
	IGNORED("timeDomainOffset"), IGNORED("startingFromRV0"), IGNORED("periodicity"),
	IGNORED("periodicityExt"), IGNORED("nrofHARQ-Processes"),
	END
};

#define OFFSETS(suffix, n) BYTES("reportSlotOffsetList" suffix, NR_TDRA_MAX_ROWS, TO(offsets[n]))

static const struct key report_offsets[] = {
	OFFSETS("", 0), OFFSETS("DCI-0-1-r16", 1), OFFSETS("DCI-0-2-r16", 2),
	IGNORED("reportSlotConfig"), IGNORED("p0alpha"),
	END
};

static const struct key report_type[] = {
	GROUP("aperiodic", report_offsets),
	GROUP("semiPersistentOnPUSCH", report_offsets),
	IGNORED("periodic"), IGNORED("semiPersistentOnPUCCH"),
	END
};

static const struct key report_config[] = {
	BYTE("reportConfigId", TO(item.report.id), MANDATORY),
	GROUP("reportConfigType", report_type),
	OFFSETS("", 0), OFFSETS("DCI-0-1-r16", 1), OFFSETS("DCI-0-2-r16", 2),
	GROUP("aperiodic-v1610", report_offsets),
	GROUP("semiPersistentOnPUSCH-v1610", report_offsets),
	GROUP("aperiodic-v1710", report_offsets),
	GROUP("semiPersistentOnPUSCH-v1710", report_offsets),
	END
};

#define DL_COMMON	.flags = IN_DL_BWP | COMMON
#define UL_COMMON	.flags = IN_UL_BWP | COMMON

const struct key short_form[] = {
	ENUM("rules", "rel15-draft=1 rel15=2 rel16=3 rel17=4", TO(config.rules)),
	ENUM("subcarrierSpacing", SPACINGS, TO(config.dl_mu), DL_COMMON),
	ENUM("cyclicPrefix", PREFIXES, TO(config.dl_extended_cp), DL_COMMON),
	ENUM("uplinkSubcarrierSpacing", SPACINGS, TO(ul_mu), UL_COMMON),
	ENUM("uplinkCyclicPrefix", PREFIXES, TO(ul_extended_cp), UL_COMMON),
	ENUM("pdcchSubcarrierSpacing", SPACINGS, TO(pdcch_mu)),
	INT("bwpStart", 0, 65535, TO(config.bwp_start), DL_COMMON),
	ENUM("dmrs-TypeA-Position", "pos2 pos3", TO(config.dmrs_pos3)),
	INT("multiplexingPattern", 1, 3, TO(config.multiplexing_pattern)),
	KEY(KEY_FLAG, "sharedSpectrum", TO(config.shared_spectrum), .flags = COMMON),
	GROUP("tdd-UL-DL-ConfigurationCommon", tdd_common, .flags = COMMON),
	GROUP("tdd-UL-DL-ConfigurationDedicated", tdd_dedicated, .flags = DEDICATED),
	GROUP("ssb-PositionsInBurst", ssb_positions, .flags = COMMON),
	ENUM("ssb-periodicityServingCell", "ms5=5 ms10=10 ms20=20 ms40=40 ms80=80 ms160=160",
	     TO(config.ssb.period_ms), .flags = COMMON),
	ENUM("ssbCase", "A=1 B=2 C=3 D=4 E=5 F=6 G=7", TO(config.ssb.ssb_case)),
	BYTE("ssbHalfFrame", TO(config.ssb.half_frame)),
	INT("cellSpecificKoffset-r17", 0, 65535, TO(config.k_offset)),
	BYTE("differentialKoffset", TO(config.differential_k_offset)),
	GROUP("ca-SlotOffset-r16", ca_offset, MARK(config.ca.present, 1),
	      .flags = CHOICE | DEDICATED),
	GROUP("pdcch-ca-SlotOffset", pdcch_ca_offset, MARK(config.pdcch_ca.present, 1),
	      .flags = CHOICE | DEDICATED),
	GROUP("pdsch-ConfigCommon", pdsch_common, .flags = IN_DL_BWP | COMMON | SETUP_RELEASE),
	GROUP("pdsch-Config", pdsch_config, .flags = IN_DL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP("sps-Config", sps_config, .flags = IN_DL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP("pusch-ConfigCommon", pusch_common, .flags = IN_UL_BWP | COMMON | SETUP_RELEASE),
	GROUP("pusch-Config", pusch_config, .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	GROUP("configuredGrantConfig", configured_grant,
	      .flags = IN_UL_BWP | DEDICATED | SETUP_RELEASE),
	LIST("csi-ReportConfigToAddModList", report_config, ROWS(REPORT), .done = add_report,
	     .flags = DEDICATED),
	KEY(KEY_NULL, "slotFormatIndicator", .done = refuse_slot_formats,
	    .flags = DEDICATED | SETUP_RELEASE),
	IGNORED("numberOfMsg3-RepetitionsList"),
	END
};

/* clang-format on */

/* The entry with this name and suffix, or else the first with this name. */
const struct key *find_key(const struct key *keys, const char *name)
{
	const struct key *key, *first = NULL;
	unsigned int version, its_version;
	size_t base = name_base(name, strlen(name), &version);

	for (key = keys; key->name; key++) {
		if (strncasecmp(key->name, name, base) ||
		    name_base(key->name, strlen(key->name), &its_version) != base)
			continue;
		if (its_version == version)
			return key;
		first = first ?: key;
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
