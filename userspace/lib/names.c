// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The names of the ABI's values. They are also the tool's JSON values, so they never change. */

#include "kernel_compat.h"
#include "words.h"

static const char *const rules[] = { NULL,    "rel15-draft", "rel15", "rel16",
				     "rel17", "rel18",	     "rel19" };

/* clang-format off */
static const char *const lists[][2] = {
	[NR_TDRA_LIST_PDSCH_DEFAULT_A]	= { "default-a", "PDSCH Default A" },
	[NR_TDRA_LIST_PDSCH_DEFAULT_B]	= { "default-b", "PDSCH Default B" },
	[NR_TDRA_LIST_PDSCH_DEFAULT_C]	= { "default-c", "PDSCH Default C" },
	[NR_TDRA_LIST_PDSCH_COMMON]	= { "common", "pdsch-ConfigCommon" },
	[NR_TDRA_LIST_PDSCH_DEDICATED]	= { "dedicated", "pdsch-Config" },
	[NR_TDRA_LIST_PDSCH_DCI_1_2]	= { "dci-1-2", "pdsch-TimeDomainAllocationListDCI-1-2" },
	[NR_TDRA_LIST_PDSCH_MULTI]	= { "multi",
					    "pdsch-TimeDomainAllocationListForMultiPDSCH" },
	[NR_TDRA_LIST_PUSCH_DEFAULT_A]	= { "default-a", "PUSCH Default A" },
	[NR_TDRA_LIST_PUSCH_COMMON]	= { "common", "pusch-ConfigCommon" },
	[NR_TDRA_LIST_PUSCH_DEDICATED]	= { "dedicated", "pusch-Config" },
	[NR_TDRA_LIST_PUSCH_DCI_0_1]	= { "dci-0-1", "pusch-TimeDomainAllocationListDCI-0-1" },
	[NR_TDRA_LIST_PUSCH_DCI_0_2]	= { "dci-0-2", "pusch-TimeDomainAllocationListDCI-0-2" },
	[NR_TDRA_LIST_PUSCH_MULTI]	= { "multi",
					    "pusch-TimeDomainAllocationListForMultiPUSCH" },
	[NR_TDRA_LIST_TDD_SLOTS]	= { NULL, "tdd-UL-DL-ConfigurationDedicated" },
	[NR_TDRA_LIST_REPORT]		= { NULL, "reportSlotOffsetList" },
	[NR_TDRA_LIST_REPORT_DCI_0_1]	= { NULL, "reportSlotOffsetListDCI-0-1" },
	[NR_TDRA_LIST_REPORT_DCI_0_2]	= { NULL, "reportSlotOffsetListDCI-0-2" },
	[NR_TDRA_LIST_K1_DCI_1_1]	= { NULL, "dl-DataToUL-ACK" },
	[NR_TDRA_LIST_K1_DCI_1_2]	= { NULL, "dl-DataToUL-ACK-DCI-1-2" },
	[NR_TDRA_LIST_DMRS]		= { NULL, "the DM-RS configurations" },
	[NR_TDRA_LIST_SPS]		= { NULL, "sps-Config" },
	[NR_TDRA_LIST_CG]		= { NULL, "configuredGrantConfig" },
	[NR_TDRA_LIST_CG_PERIOD]	= { NULL, "the period of configuredGrantConfig" },
	[NR_TDRA_LIST_PDSCH_MCCH]	= { "mcch", "pdsch-ConfigMCCH" },
	[NR_TDRA_LIST_PDSCH_MTCH]	= { "mtch", "pdsch-ConfigMTCH" },
	[NR_TDRA_LIST_PDSCH_MULTICAST]	= { "multicast", "pdsch-ConfigMulticast" },
	[NR_TDRA_LIST_PDSCH_MCCH_INACTIVE]	= { "mcch", "pdsch-ConfigMCCH-Inactive" },
	[NR_TDRA_LIST_PDSCH_MTCH_INACTIVE]	= { "mtch", "pdsch-ConfigMTCH-Inactive" },
	[NR_TDRA_LIST_PDSCH_MULTI_DCI_1_3]	= { "multi",
		"pdsch-TimeDomainAllocationListForMultiPDSCH-DCI-1-3" },
	[NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3]	= { "multi",
		"pusch-TimeDomainAllocationListForMultiPUSCH-DCI-0-3" },
	[NR_TDRA_LIST_MSGA]		= { "msga", "msgA-PUSCH-Config" },
	[NR_TDRA_LIST_PTM_MCCH]		= { NULL, "pdschConfigList of pdsch-ConfigMCCH" },
	[NR_TDRA_LIST_PTM_MTCH]		= { NULL, "pdschConfigList of pdsch-ConfigMTCH" },
	[NR_TDRA_LIST_PTM_MCCH_INACTIVE]	= { NULL,
		"pdschConfigList of pdsch-ConfigMCCH-Inactive" },
	[NR_TDRA_LIST_PTM_MTCH_INACTIVE]	= { NULL,
		"pdschConfigList of pdsch-ConfigMTCH-Inactive" },
	[NR_TDRA_LIST_G_RNTI]		= { NULL, "g-RNTI-ConfigToAddModList" },
	[NR_TDRA_LIST_SPS_MULTICAST]	= { NULL, "sps-ConfigMulticastToAddModList" },
	[NR_TDRA_LIST_FIELD_INDEX_DCI_1_3]	= { NULL, "tdra-FieldIndexListDCI-1-3" },
	[NR_TDRA_LIST_FIELD_INDEX_DCI_0_3]	= { NULL, "tdra-FieldIndexListDCI-0-3" },
	[NR_TDRA_LIST_CG_OPTIONS]	= { NULL, "configuredGrantConfig" },
	[NR_TDRA_LIST_SBFD]		= { NULL, "the run of SBFD symbols" },
	[NR_TDRA_LIST_CELL_DTX]		= { NULL, "cellDTX-DRX-Config" },
	[NR_TDRA_LIST_SFI]		= { NULL, "slotFormatCombinationsPerCell" },
	[NR_TDRA_LIST_CORESET0]		= { NULL, "pdcch-ConfigSIB1" },
	[NR_TDRA_LIST_PUCCH_CELL]	= { NULL, "pucchCell" },
	[NR_TDRA_LIST_PUCCH_SBFD]	= { NULL, "the run of SBFD symbols in pucchCell" },
};

/* These follow the order of their enumerations. */
static const char *const formats[] = {
	"1_0", "1_1", "1_2", "0_0", "0_1", "0_2", "rar", "cg1",
	"4_0", "4_1", "4_2", "0_3", "1_3", "msga",
};

static const char *const rntis[] = {
	"c", "mcs-c", "tc", "ra", "p", "si", "mcch", "g", "cs", "sp-csi", "msgb", "g-cs",
	"multicast-mcch",
};

static const char *const search_spaces[] = {
	"ue", "type0", "type0a", "type1", "type2", "type3", "type0b",
};

static const char *const schemes[] = {
	"single", "fdmSchemeA", "fdmSchemeB", "tdmSchemeA", "aggregation", "inter-slot",
	"repetition-type-a", "available-slots", "tboms", "repetition-type-b", "msga",
	"multi-pusch-cg", "cg-candidates", "occ", "sib1-repetition",
};

static const char *const omissions[] = {
	NULL, "uplink-symbol", "downlink-symbol", "ssb", "other-occasion", "one-symbol",
	"csi-split", "slot-format", "sbfd-mixed", "sbfd-type", "cell-dtx", "cell-drx",
	"occ-group", "msga-invalid", "no-csi", "no-pdsch", "feedback-disabled", "half-duplex",
};

static const char *const spacings[] = {
	"kHz15", "kHz30", "kHz60", "kHz120", "kHz240", "kHz480", "kHz960",
};

/* clang-format on */

static const char *const trps[] = { "first", "second", "both" };
static const char *const mappings[] = { NULL, "typeA", "typeB" };
static const char *const ssb_cases[] = { NULL, "A", "B", "C", "D", "E", "F", "G" };

#define PICK(names) (value < ARRAY_SIZE(names) ? (names)[value] : NULL)

const char *nrtdra_name(enum nrtdra_names kind, unsigned int value)
{
	switch (kind) {
	case NRTDRA_REASON:
		return find_reason(value) ? find_reason(value)->name : NULL;
	case NRTDRA_RULES:
		return PICK(rules);
	case NRTDRA_TABLE:
	case NRTDRA_LIST:
		return value < ARRAY_SIZE(lists) ? lists[value][kind == NRTDRA_LIST] : NULL;
	case NRTDRA_FORMAT:
		return PICK(formats);
	case NRTDRA_RNTI:
		return PICK(rntis);
	case NRTDRA_SEARCH_SPACE:
		return PICK(search_spaces);
	case NRTDRA_SCHEME:
		return PICK(schemes);
	case NRTDRA_TRP:
		return PICK(trps);
	case NRTDRA_OMISSION:
		return PICK(omissions);
	case NRTDRA_MAPPING:
		return PICK(mappings);
	case NRTDRA_SPACING:
		return PICK(spacings);
	case NRTDRA_SSB_CASE:
		return PICK(ssb_cases);
	}
	return NULL;
}
