/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/*
 * The ABI of /dev/nr_tdra: 5G NR time-domain resource allocation, TS 38.214.
 */
#ifndef _UAPI_LINUX_NR_TDRA_H
#define _UAPI_LINUX_NR_TDRA_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* As __aligned_s64, which older kernels' headers lack. */
#define __nr_tdra_aligned_s64 __s64 __attribute__((aligned(8)))

/**
 * DOC: Conventions
 *
 * A context is one UE's view of a serving cell: a DL and a UL bandwidth part.
 * An open file owns its contexts, under ids that the caller picks.
 *
 * Zero every structure before filling it. Zero means "absent" unless the field
 * says otherwise. Reserved input must be zero. Reserved output is zero today
 * and may carry more later; so may enumerations in output. Pointers travel in
 * 64-bit fields. "mu" is a subcarrier spacing of 15 kHz << mu: 0..3, 5 or 6.
 * In a mask of symbols, bit n is symbol n.
 *
 * The argument of every ioctl grows at its end, and its size travels in the
 * ioctl number. &struct nr_tdra_config, &struct nr_tdra_grant and &struct
 * nr_tdra_timeline grow likewise, with their sizes in fields. Bytes past what the
 * module knows must be zero (E2BIG) and stay so; less than the first release's
 * size is EINVAL.
 */

#define NR_TDRA_DEVICE			"/dev/nr_tdra"

/* Limits. NR_TDRA_IOC_INFO gives those of the running module. */
#define NR_TDRA_MAX_CONTEXTS		262144	/* in a file; ids lie below this */
#define NR_TDRA_MAX_GRANTS		65536	/* in a batch */
#define NR_TDRA_MAX_ITEMS		16384	/* in a configuration */
#define NR_TDRA_MAX_ROWS		64	/* in a list */
#define NR_TDRA_MAX_ENTRIES		8	/* PDSCHs or PUSCHs in a row */
#define NR_TDRA_MAX_OCCASIONS		256	/* from one grant */
#define NR_TDRA_MAX_REPORTS		48	/* reportConfigId lies below this */
#define NR_TDRA_MAX_K1			8	/* in a list */
#define NR_TDRA_MAX_SPS			8	/* sps-ConfigIndex lies below this */
#define NR_TDRA_MAX_CG			12	/* and configuredGrantConfigIndex below this */
#define NR_TDRA_MAX_PTM		16	/* G-RNTIs or PDSCH-ConfigPTMs in a list */
#define NR_TDRA_MAX_FIELD_INDEXES	128	/* entries of a tdra-FieldIndexList */
#define NR_TDRA_MAX_SLOT_FORMATS	256	/* in a timeline */
#define NR_TDRA_MAX_PRBS		275
#define NR_TDRA_MAX_SAMPLE_RATE		2000000000
#define NR_TDRA_MAX_STRUCT_SIZE		4096	/* of a structure that grows */

/* The edition of the specification. There is no default. */
enum nr_tdra_rules {
	NR_TDRA_RULES_REL15_DRAFT	= 1,
	NR_TDRA_RULES_REL15		= 2,
	NR_TDRA_RULES_REL16		= 3,
	NR_TDRA_RULES_REL17		= 4,
	NR_TDRA_RULES_REL18		= 5,
	NR_TDRA_RULES_REL19		= 6,
};

/* The tables of the specification and the lists of a configuration. */
enum nr_tdra_list {
	NR_TDRA_LIST_NONE			= 0,
	NR_TDRA_LIST_PDSCH_DEFAULT_A		= 1,
	NR_TDRA_LIST_PDSCH_DEFAULT_B		= 2,
	NR_TDRA_LIST_PDSCH_DEFAULT_C		= 3,
	NR_TDRA_LIST_PDSCH_COMMON		= 4,	/* in pdsch-ConfigCommon */
	NR_TDRA_LIST_PDSCH_DEDICATED		= 5,	/* in pdsch-Config, plain or -r16 */
	NR_TDRA_LIST_PDSCH_DCI_1_2		= 6,
	NR_TDRA_LIST_PDSCH_MULTI		= 7,
	NR_TDRA_LIST_PUSCH_DEFAULT_A		= 8,
	NR_TDRA_LIST_PUSCH_COMMON		= 9,	/* in pusch-ConfigCommon */
	NR_TDRA_LIST_PUSCH_DEDICATED		= 10,	/* in pusch-Config */
	NR_TDRA_LIST_PUSCH_DCI_0_1		= 11,
	NR_TDRA_LIST_PUSCH_DCI_0_2		= 12,
	NR_TDRA_LIST_PUSCH_MULTI		= 13,
	NR_TDRA_LIST_TDD_SLOTS			= 14,	/* tdd-UL-DL-ConfigurationDedicated */
	NR_TDRA_LIST_REPORT			= 15,	/* reportSlotOffsetList */
	NR_TDRA_LIST_REPORT_DCI_0_1		= 16,
	NR_TDRA_LIST_REPORT_DCI_0_2		= 17,
	NR_TDRA_LIST_K1_DCI_1_1			= 18,	/* the dl-DataToUL-ACK in force */
	NR_TDRA_LIST_K1_DCI_1_2			= 19,
	NR_TDRA_LIST_DMRS			= 20,	/* by enum nr_tdra_dmrs_use */
	NR_TDRA_LIST_SPS			= 21,	/* by sps-ConfigIndex */
	NR_TDRA_LIST_CG				= 22,	/* by configuredGrantConfigIndex */
	NR_TDRA_LIST_CG_PERIOD			= 23,	/* likewise */
	NR_TDRA_LIST_PDSCH_MCCH			= 24,	/* in pdsch-ConfigMCCH */
	NR_TDRA_LIST_PDSCH_MTCH			= 25,	/* in pdsch-ConfigMTCH */
	NR_TDRA_LIST_PDSCH_MULTICAST		= 26,	/* in pdsch-ConfigMulticast */
	NR_TDRA_LIST_PDSCH_MCCH_INACTIVE	= 27,	/* of multicast in RRC_INACTIVE */
	NR_TDRA_LIST_PDSCH_MTCH_INACTIVE	= 28,	/* likewise */
	NR_TDRA_LIST_PDSCH_MULTI_DCI_1_3	= 29,
	NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3	= 30,
	NR_TDRA_LIST_MSGA			= 31,	/* by preamble group: 0 for A, 1 for B */
	NR_TDRA_LIST_PTM_MCCH			= 32,	/* pdschConfigList of pdsch-ConfigMCCH */
	NR_TDRA_LIST_PTM_MTCH			= 33,
	NR_TDRA_LIST_PTM_MCCH_INACTIVE		= 34,
	NR_TDRA_LIST_PTM_MTCH_INACTIVE		= 35,
	NR_TDRA_LIST_G_RNTI			= 36,	/* g-RNTI-ConfigToAddModList */
	NR_TDRA_LIST_SPS_MULTICAST		= 37,	/* sps-ConfigMulticastToAddModList */
	NR_TDRA_LIST_FIELD_INDEX_DCI_1_3	= 38,	/* tdra-FieldIndexListDCI-1-3 */
	NR_TDRA_LIST_FIELD_INDEX_DCI_0_3	= 39,
	NR_TDRA_LIST_CG_OPTIONS			= 40,	/* by configuredGrantConfigIndex */
	NR_TDRA_LIST_SBFD			= 41,	/* by pattern, from 0 */
	NR_TDRA_LIST_CELL_DTX			= 42,	/* one item */
	NR_TDRA_LIST_SFI			= 43,	/* one item */
	NR_TDRA_LIST_CORESET0			= 44,	/* one item */
};

enum nr_tdra_mapping {
	NR_TDRA_MAPPING_A = 1,
	NR_TDRA_MAPPING_B = 2,
};

/* How the occasions of a grant come about. */
enum nr_tdra_scheme {
	NR_TDRA_SCHEME_SINGLE		= 0,
	NR_TDRA_SCHEME_FDM_A		= 1,
	NR_TDRA_SCHEME_FDM_B		= 2,
	NR_TDRA_SCHEME_TDM_A		= 3,
	NR_TDRA_SCHEME_AGGREGATION	= 4,	/* PDSCH, consecutive slots */
	NR_TDRA_SCHEME_INTER_SLOT	= 5,	/* PDSCH, repetitionNumber */
	NR_TDRA_SCHEME_REPETITION_A	= 6,	/* PUSCH, consecutive slots */
	NR_TDRA_SCHEME_AVAILABLE_SLOTS	= 7,	/* PUSCH, available slots */
	NR_TDRA_SCHEME_TBOMS		= 8,
	NR_TDRA_SCHEME_REPETITION_B	= 9,
	NR_TDRA_SCHEME_MSGA		= 10,	/* the occasions of which a UE uses one */
	NR_TDRA_SCHEME_MULTI_CG		= 11,	/* a PUSCH in each of nrofSlotsInCG-Period */
	NR_TDRA_SCHEME_CG_CANDIDATES	= 12,	/* cg-nrofSlots and cg-nrofPUSCH-InSlot */
	NR_TDRA_SCHEME_OCC		= 13,	/* repetition type A, in groups that share an RV */
	NR_TDRA_SCHEME_SIB1		= 14,	/* two slots with one RV */
};

/* tciMapping and mappingPattern. Absent is cyclic. */
enum nr_tdra_trp_mapping {
	NR_TDRA_TRP_CYCLIC	= 1,
	NR_TDRA_TRP_SEQUENTIAL	= 2,
};

/* repK-RV. Absent is 0, 0, 0, 0. */
enum nr_tdra_rv_sequence {
	NR_TDRA_RV_0231 = 1,
	NR_TDRA_RV_0303 = 2,
	NR_TDRA_RV_0000 = 3,
};

/* Which of two indicated TCI states apply: the DCI's TCI selection field, plus 1. */
enum nr_tdra_tci_selection {
	NR_TDRA_TCI_FIRST	= 1,
	NR_TDRA_TCI_SECOND	= 2,
	NR_TDRA_TCI_BOTH	= 3,
};

/* The two types of symbol in a cell with subband full duplex (SBFD). */
enum nr_tdra_symbol_type {
	NR_TDRA_SYMBOLS_SBFD		= 1,
	NR_TDRA_SYMBOLS_NON_SBFD	= 2,
};

enum nr_tdra_ssb_case {
	NR_TDRA_SSB_A = 1,
	NR_TDRA_SSB_B = 2,
	NR_TDRA_SSB_C = 3,
	NR_TDRA_SSB_D = 4,
	NR_TDRA_SSB_E = 5,
	NR_TDRA_SSB_F = 6,
	NR_TDRA_SSB_G = 7,
};

/**
 * struct nr_tdra_tdd_pattern - TDD-UL-DL-Pattern
 * @period_us: dl-UL-TransmissionPeriodicity in microseconds; 0 for no pattern
 * @dl_slots: nrofDownlinkSlots
 * @ul_slots: nrofUplinkSlots
 * @dl_symbols: nrofDownlinkSymbols, in normal-CP symbols
 * @ul_symbols: nrofUplinkSymbols, in normal-CP symbols
 */
struct nr_tdra_tdd_pattern {
	__u16 period_us;
	__u16 dl_slots;
	__u16 ul_slots;
	__u8 dl_symbols;
	__u8 ul_symbols;
};

/**
 * struct nr_tdra_ssb_config - where the SSBs are
 * @positions: ssb-PositionsInBurst; bit n is SSB n
 * @ssb_case: &enum nr_tdra_ssb_case; with 0, SSBs are not considered
 * @period_ms: ssb-periodicityServingCell; absent is 5. A burst lies in the
 *	frames whose SFN is a multiple of the period.
 * @half_frame: the half frame of the burst, 0 or 1
 * @reserved: zero
 * @qcl: ssb-PositionQCL, or the value that the MIB gives: 1, 2, 4, 8, 32 or 64. It
 *	places the SSBs of shared spectrum, and is absent elsewhere.
 * @window: discoveryBurstWindowLength in eighths of a ms; absent is 5 ms
 */
struct nr_tdra_ssb_config {
	__aligned_u64 positions;
	__u8 ssb_case;
	__u8 period_ms;
	__u8 half_frame;
	__u8 reserved[3];
	__u8 qcl;
	__u8 window;
};

/**
 * struct nr_tdra_ca_offset - ca-SlotOffset of a cell
 * @present: 1 if the cell has one
 * @mu: its reference spacing, 0..3
 * @slots: its value
 * @reserved: zero
 */
struct nr_tdra_ca_offset {
	__u8 present;
	__u8 mu;
	__s8 slots;
	__u8 reserved;
};

/* What moves a HARQ-ACK in ways that are not computed. With any, asking for one is refused. */
#define NR_TDRA_ACK_SUBSLOTS		(1U << 0)	/* subslotLengthForPUCCH */
#define NR_TDRA_ACK_PRIORITIES		(1U << 1)	/* a second PUCCH-Config */
#define NR_TDRA_ACK_REPETITION		(1U << 2)	/* of the PUCCH */
#define NR_TDRA_ACK_OTHER_CELL		(1U << 3)	/* the PUCCH is, or may be, elsewhere */
#define NR_TDRA_ACK_DISABLED		(1U << 4)	/* downlinkHARQ-FeedbackDisabled */
/* These follow from other fields, and appear in refusals alone. */
#define NR_TDRA_ACK_DEFERRAL		(1U << 5)	/* sps-HARQ-Deferral */
#define NR_TDRA_ACK_CA_OFFSET		(1U << 6)	/* ca-SlotOffset */
#define NR_TDRA_ACK_MULTICAST		(1U << 7)	/* DCI 4_1 and 4_2 */
#define NR_TDRA_ACK_MULTI_CELL		(1U << 8)	/* DCI 1_3 */

/**
 * struct nr_tdra_pdsch_config - PDSCH-Config and SPS-Config, less their lists
 * @aggregation: pdsch-AggregationFactor: 2, 4 or 8
 * @sps_aggregation: that of SPS-Config: 1, 2, 4 or 8
 * @scheme: repetitionScheme: NR_TDRA_SCHEME_FDM_A, _FDM_B or _TDM_A
 * @tdm_offset: startingSymbolOffsetK
 * @trp_mapping: tciMapping, &enum nr_tdra_trp_mapping
 * @rv_offset: sequenceOffsetForRV
 * @sliv_reference: 1 with referenceOfSLIVDCI-1-2
 * @reserved0: zero
 * @min_k: the values of minimumSchedulingOffsetK0
 * @reserved: zero
 * @sbfd_config2: 1 with sbfd-Config2-Reception
 * @msg4_aggregation: pdsch-AggregationFactor of PDSCH-ConfigCommon: 2 or 4
 * @processing_type2: 1 with processingType2Enabled in PDSCH-ServingCellConfig
 * @ack_unsupported: NR_TDRA_ACK_*
 */
struct nr_tdra_pdsch_config {
	__u8 aggregation;
	__u8 sps_aggregation;
	__u8 scheme;
	__u8 tdm_offset;
	__u8 trp_mapping;
	__u8 rv_offset;
	__u8 sliv_reference;
	__u8 reserved0;
	__u8 min_k[2];
	__u8 reserved[2];
	__u8 sbfd_config2;
	__u8 msg4_aggregation;
	__u8 processing_type2;
	__u8 ack_unsupported;
};

#define NR_TDRA_PANELS_SDM	(1U << 0)	/* multipanelSchemeSDM */
#define NR_TDRA_PANELS_SFN	(1U << 1)	/* multipanelSchemeSFN */

/**
 * struct nr_tdra_pusch_config - PUSCH-Config, less its lists
 * @invalid_pattern: periodicityAndPattern; bit 0 is its leftmost bit
 * @invalid_symbols: the symbols of invalidSymbolPattern, a mask for each slot. With
 *	extended CP, the second slot's starts at bit 12 of twoSlots.
 * @invalid_slots: slots in @invalid_symbols, 1 or 2; 0 for no pattern
 * @invalid_pattern_bits: bits in @invalid_pattern
 * @invalid_indicator: 1 with invalidSymbolPatternIndicatorDCI-0-1, and -0-2
 * @type_b: 1 where pusch-RepTypeIndicatorDCI-0-1, and -0-2, is pusch-RepTypeB
 * @switching_symbols: numberOfInvalidSymbolsForDL-UL-Switching
 * @aggregation: pusch-AggregationFactor: 2, 4 or 8
 * @available_slots: 1 with availableSlotCounting
 * @trp_mapping: mappingPattern, &enum nr_tdra_trp_mapping
 * @rv_offset: sequenceOffsetForRV
 * @dmrs_bundling: 1 with pusch-DMRS-Bundling
 * @min_k: the values of minimumSchedulingOffsetK2
 * @reserved: zero
 * @sbfd_config2: 1 with sbfd-Config2-Transmission
 * @multi_panel: one of NR_TDRA_PANELS_*
 * @processing_type2: 1 with processingType2Enabled in PUSCH-ServingCellConfig
 * @intra_slot_hopping: 1 where frequencyHopping, and frequencyHoppingDCI-0-2, is intraSlot
 */
struct nr_tdra_pusch_config {
	__aligned_u64 invalid_pattern;
	__u16 invalid_symbols[2];
	__u8 invalid_slots;
	__u8 invalid_pattern_bits;
	__u8 invalid_indicator[2];
	__u8 type_b[2];
	__u8 switching_symbols;
	__u8 aggregation;
	__u8 available_slots;
	__u8 trp_mapping;
	__u8 rv_offset;
	__u8 dmrs_bundling;
	__u8 min_k[2];
	__u8 reserved[1];
	__u8 sbfd_config2;
	__u8 multi_panel;
	__u8 processing_type2;
	__u8 intra_slot_hopping[2];
};

/**
 * struct nr_tdra_cg_config - ConfiguredGrantConfig
 * @rep_k: repK: 1, 2, 4, 8, 12, 16, 24 or 32
 * @rv_sequence: repK-RV, &enum nr_tdra_rv_sequence
 * @trp_mapping: mappingPattern, &enum nr_tdra_trp_mapping
 * @rv_offset: sequenceOffsetForRV
 * @type_b: 1 where the pusch-RepTypeIndicator of a Type 1 grant is pusch-RepTypeB
 * @retransmission_timer: 1 with cg-RetransmissionTimer
 * @reserved: zero
 */
struct nr_tdra_cg_config {
	__u8 rep_k;
	__u8 rv_sequence;
	__u8 trp_mapping;
	__u8 rv_offset;
	__u8 type_b;
	__u8 retransmission_timer;
	__u8 reserved[2];
};

/**
 * struct nr_tdra_config - a context's configuration, less its lists
 * @rules: &enum nr_tdra_rules
 * @dl_mu: spacing of the DL BWP
 * @ul_mu: spacing of the UL BWP
 * @pdcch_mu: spacing of the scheduling PDCCH; @dl_mu but across carriers
 * @dl_extended_cp: 1 if the DL BWP has extended CP
 * @ul_extended_cp: 1 if the UL BWP has extended CP
 * @dmrs_pos3: 1 if dmrs-TypeA-Position is pos3
 * @multiplexing_pattern: of SSB and CORESET, 1..3; absent is 1
 * @bwp_start: first common resource block of the DL BWP
 * @k_offset: cellSpecificKoffset
 * @differential_k_offset: the value of the Differential Koffset MAC CE
 * @shared_spectrum: 1 with shared-spectrum channel access
 * @tdd_mu: referenceSubcarrierSpacing of @tdd
 * @reserved: zero
 * @tdd: pattern1 and pattern2. A cell with a pattern is unpaired.
 * @ssb: the SSBs
 * @ca: ca-SlotOffset of this cell
 * @pdcch_ca: ca-SlotOffset of the scheduling cell
 * @pdsch: PDSCH-Config and SPS-Config
 * @pusch: PUSCH-Config
 * @cg: ConfiguredGrantConfig
 */
struct nr_tdra_config {
	__u8 rules;
	__u8 dl_mu;
	__u8 ul_mu;
	__u8 pdcch_mu;
	__u8 dl_extended_cp;
	__u8 ul_extended_cp;
	__u8 dmrs_pos3;
	__u8 multiplexing_pattern;
	__u16 bwp_start;
	__u16 k_offset;
	__u8 differential_k_offset;
	__u8 shared_spectrum;
	__u8 tdd_mu;
	__u8 reserved;
	struct nr_tdra_tdd_pattern tdd[2];
	struct nr_tdra_ssb_config ssb;
	struct nr_tdra_ca_offset ca;
	struct nr_tdra_ca_offset pdcch_ca;
	struct nr_tdra_pdsch_config pdsch;
	struct nr_tdra_pusch_config pusch;
	struct nr_tdra_cg_config cg;
};

/* The fields of an allocation that are present although they may be 0. */
#define NR_TDRA_ALLOC_K			(1U << 0)	/* k is k0 or the row's k2 */
#define NR_TDRA_ALLOC_EXTENDED_K2	(1U << 1)	/* k is extendedK2 */
#define NR_TDRA_ALLOC_SLIV		(1U << 2)

/**
 * struct nr_tdra_alloc - one PDSCH or PUSCH of a row
 * @flags: NR_TDRA_ALLOC_*
 * @k: k0, k2 or extendedK2. Without extendedK2, only a row's first counts.
 * @mapping: mappingType, &enum nr_tdra_mapping
 * @sliv: startSymbolAndLength
 * @start: startSymbol, for repetition type B
 * @length: length, for repetition type B
 * @repetitions: repetitionNumber or numberOfRepetitions
 * @tboms_slots: numberOfSlotsTBoMS
 * @reserved: zero
 * @occ_length: occ-Length: 2 or 4
 */
struct nr_tdra_alloc {
	__u8 flags;
	__u8 k;
	__u8 mapping;
	__u8 sliv;
	__u8 start;
	__u8 length;
	__u8 repetitions;
	__u8 tboms_slots;
	__u8 reserved[3];
	__u8 occ_length;
};

/**
 * struct nr_tdra_tdd_slot - the symbols of a TDD-UL-DL-SlotConfig
 * @dl_symbols: leading DL symbols; 14 for allDownlink
 * @ul_symbols: trailing UL symbols; 14 for allUplink
 * @reserved: zero
 */
struct nr_tdra_tdd_slot {
	__u8 dl_symbols;
	__u8 ul_symbols;
	__u8 reserved[10];
};

/**
 * struct nr_tdra_report_offset - one entry of a reportSlotOffsetList
 * @id: reportConfigId
 * @offset: the entry
 * @reserved: zero
 */
struct nr_tdra_report_offset {
	__u8 id;
	__u8 offset;
	__u8 reserved[10];
};

/* The inapplicable K1: a later DCI names the slot. */
#define NR_TDRA_NO_K1			(-1)

/**
 * struct nr_tdra_k1 - one entry of a dl-DataToUL-ACK
 * @slots: K1, 0..127; for DCI 1_1 also NR_TDRA_NO_K1
 * @reserved: zero
 */
struct nr_tdra_k1 {
	__s8 slots;
	__u8 reserved[11];
};

/* dmrs-AdditionalPosition. Absent is pos2. */
enum nr_tdra_dmrs_position {
	NR_TDRA_DMRS_POS0 = 1,
	NR_TDRA_DMRS_POS1 = 2,
	NR_TDRA_DMRS_POS3 = 3,
};

/**
 * struct nr_tdra_dmrs - DMRS-DownlinkConfig or DMRS-UplinkConfig
 * @position: &enum nr_tdra_dmrs_position
 * @len2: 1 if maxLength is len2
 */
struct nr_tdra_dmrs {
	__u8 position;
	__u8 len2;
};

/* The rows of NR_TDRA_LIST_DMRS. One that is left out is not configured. */
enum nr_tdra_dmrs_use {
	NR_TDRA_DMRS_PDSCH_A		= 0,	/* dmrs-DownlinkForPDSCH-MappingTypeA */
	NR_TDRA_DMRS_PDSCH_B		= 1,
	NR_TDRA_DMRS_PDSCH_A_DCI_1_2	= 2,
	NR_TDRA_DMRS_PDSCH_B_DCI_1_2	= 3,
	NR_TDRA_DMRS_PUSCH_A		= 4,	/* dmrs-UplinkForPUSCH-MappingTypeA */
	NR_TDRA_DMRS_PUSCH_B		= 5,
	NR_TDRA_DMRS_PUSCH_A_DCI_0_2	= 6,
	NR_TDRA_DMRS_PUSCH_B_DCI_0_2	= 7,
	NR_TDRA_DMRS_PDSCH_A_DCI_4_2	= 8,	/* in pdsch-ConfigMulticast */
	NR_TDRA_DMRS_PDSCH_B_DCI_4_2	= 9,
};

enum nr_tdra_period_unit {
	NR_TDRA_PERIOD_MS	= 1,	/* periodicity of SPS-Config */
	NR_TDRA_PERIOD_SLOTS	= 2,	/* periodicityExt */
	NR_TDRA_PERIOD_SYMBOLS	= 3,	/* sym2, sym6, sym7 */
	NR_TDRA_PERIOD_X14	= 4,	/* sym1x14 and on */
	NR_TDRA_PERIOD_X12	= 5,	/* sym1x12 and on */
};

#define NR_TDRA_PERIOD_TYPE1		(1U << 0)	/* there is a timeDomainOffset */
#define NR_TDRA_PERIOD_SFN512		(1U << 1)	/* timeReferenceSFN is sfn512 */

/**
 * struct nr_tdra_period - when SPS or a configured grant recurs
 * @length: the periodicity, in @unit; 0 for none. One that the BWP does not allow
 *	is refused when a period is asked for.
 * @offset: timeDomainOffset of a Type 1 configured grant
 * @unit: &enum nr_tdra_period_unit
 * @flags: NR_TDRA_PERIOD_TYPE1 and _SFN512
 * @harq_processes: nrofHARQ-Processes, up to 32
 * @harq_offset: harq-ProcID-Offset of SPS, harq-ProcID-Offset2 of a configured grant
 */
struct nr_tdra_period {
	__u16 length;
	__u16 offset;
	__u8 unit;
	__u8 flags;
	__u8 harq_processes;
	__u8 harq_offset;
};

/**
 * struct nr_tdra_sps - one SPS-Config
 * @period: its periodicity and HARQ processes
 * @aggregation: its pdsch-AggregationFactor; at index 0 this replaces
 *	&nr_tdra_pdsch_config.sps_aggregation
 * @harq_deferral: 1 with sps-HARQ-Deferral
 * @reserved: zero
 */
struct nr_tdra_sps {
	struct nr_tdra_period period;
	__u8 aggregation;
	__u8 harq_deferral;
	__u8 reserved[2];
};

/**
 * struct nr_tdra_cg - one ConfiguredGrantConfig, less its period
 * @config: how it repeats; at index 0 this replaces &nr_tdra_config.cg
 * @dmrs: cg-DMRS-Configuration
 * @intra_slot_hopping: 1 if its frequencyHopping is intraSlot
 * @reserved: zero
 */
struct nr_tdra_cg {
	struct nr_tdra_cg_config config;
	struct nr_tdra_dmrs dmrs;
	__u8 intra_slot_hopping;
	__u8 reserved;
};

/**
 * struct nr_tdra_cg_options - what else shapes the occasions of a ConfiguredGrantConfig
 * @multi_slots: nrofSlotsInCG-Period, 2..32
 * @candidate_slots: cg-nrofSlots, 1..40
 * @candidates_in_slot: cg-nrofPUSCH-InSlot, 1..7
 * @tci_selection: applyIndicatedTCI-State of a Type 1 grant, &enum nr_tdra_tci_selection.
 *	It takes the place of &nr_tdra_grant.srs_resource_set.
 * @symbol_type: symbolType of a Type 1 grant, &enum nr_tdra_symbol_type; absent is non-SBFD
 * @occ_length: the length in occ-LengthAndSequenceIndex of a Type 1 grant: 2 or 4
 * @reserved: zero
 */
struct nr_tdra_cg_options {
	__u8 multi_slots;
	__u8 candidate_slots;
	__u8 candidates_in_slot;
	__u8 tci_selection;
	__u8 symbol_type;
	__u8 occ_length;
	__u8 reserved[6];
};

/**
 * struct nr_tdra_ptm - one PDSCH-ConfigPTM, or the MBS-RNTI-SpecificConfig of a G-RNTI
 * @aggregation: its pdsch-AggregationFactor: 2, 4 or 8
 * @reserved: zero
 */
struct nr_tdra_ptm {
	__u8 aggregation;
	__u8 reserved[11];
};

#define NR_TDRA_MSGA_SLIV	(1U << 0)	/* there is a startSymbolAndLengthMsgA-PO */
#define NR_TDRA_MSGA_HOPPING	(1U << 1)	/* msgA-IntraSlotFrequencyHopping */
#define NR_TDRA_MSGA_SHORT	(1U << 2)	/* the preamble is not one of 1.25 or 5 kHz */

/**
 * struct nr_tdra_msga - one MsgA-PUSCH-Resource
 * @flags: NR_TDRA_MSGA_SLIV, _HOPPING and _SHORT
 * @offset: msgA-PUSCH-TimeDomainOffset, 1..32
 * @slots: nrofSlotsMsgA-PUSCH, 1..4; absent is 1
 * @per_slot: nrofMsgA-PO-PerSlot: 1, 2, 3 or 6; absent is 1
 * @guard: guardPeriodMsgA-PUSCH, 0..3
 * @allocation: msgA-PUSCH-TimeDomainAllocation, 1..16; absent with a @sliv
 * @sliv: startSymbolAndLengthMsgA-PO
 * @mapping: mappingTypeMsgA-PUSCH, &enum nr_tdra_mapping
 * @preamble_mu: with NR_TDRA_MSGA_SHORT, the spacing of the preamble
 * @dmrs: msgA-DMRS-Config
 * @reserved: zero
 */
struct nr_tdra_msga {
	__u8 flags;
	__u8 offset;
	__u8 slots;
	__u8 per_slot;
	__u8 guard;
	__u8 allocation;
	__u8 sliv;
	__u8 mapping;
	__u8 preamble_mu;
	struct nr_tdra_dmrs dmrs;
	__u8 reserved;
};

/**
 * struct nr_tdra_field_index - this BWP's part of one entry of a tdra-FieldIndexList
 * @index: it selects row @index + 1
 * @reserved: zero
 *
 * One DCI 0_3 or 1_3 is one grant for the context of each cell that it schedules.
 */
struct nr_tdra_field_index {
	__u8 index;
	__u8 reserved[11];
};

/**
 * struct nr_tdra_sbfd - the run of SBFD symbols in a TDD-UL-DL-Pattern, both ends included
 * @start_slot: sbfd-StartingSlotIndex, from the start of that pattern
 * @end_slot: sbfd-EndingSlotIndex
 * @start_symbol: sbfd-StartingSymbolIndex
 * @end_symbol: sbfd-EndingSymbolIndex; 13 for the whole slot
 * @reserved: zero
 */
struct nr_tdra_sbfd {
	__u16 start_slot;
	__u16 end_slot;
	__u8 start_symbol;
	__u8 end_symbol;
	__u8 reserved[6];
};

#define NR_TDRA_CELL_DTX	(1U << 0)
#define NR_TDRA_CELL_DRX	(1U << 1)

/**
 * struct nr_tdra_cell_dtx - CellDTX-DRX-Config
 * @cycle_ms: the cycle of cellDTX-DRX-CycleStartOffset
 * @start_ms: its offset
 * @on_duration: cellDTX-DRX-onDurationTimer, in 1/32 ms
 * @slot_offset: cellDTX-DRX-SlotOffset, in 1/32 ms
 * @active: NR_TDRA_CELL_DTX and _DRX, where they are configured and now activated.
 *	After a DCI 2_9 has changed that, set the context anew.
 * @reserved: zero
 */
struct nr_tdra_cell_dtx {
	__u16 cycle_ms;
	__u16 start_ms;
	__u16 on_duration;
	__u8 slot_offset;
	__u8 active;
	__u8 reserved[4];
};

#define NR_TDRA_SFI_MU			(1U << 0)	/* there is a subcarrierSpacing */
#define NR_TDRA_SFI_MU2			(1U << 1)	/* there is a subcarrierSpacing2 */
#define NR_TDRA_SFI_CONFIGURED_UL	(1U << 2)	/* enableConfiguredUL */

/**
 * struct nr_tdra_sfi - SlotFormatCombinationsPerCell, less its combinations
 * @flags: NR_TDRA_SFI_*
 * @mu: subcarrierSpacing, in which slot formats count; absent is the channel's own
 * @mu2: subcarrierSpacing2, for PUSCH in paired spectrum; absent is @mu
 * @reserved: zero
 */
struct nr_tdra_sfi {
	__u8 flags;
	__u8 mu;
	__u8 mu2;
	__u8 reserved[9];
};

/**
 * struct nr_tdra_coreset0 - CORESET 0, whose symbols PUSCH repetition type B avoids
 * @mu: its spacing
 * @symbols: its length, 1..3, by controlResourceSetZero
 * @search_space_zero: searchSpaceZero
 * @reserved: zero
 *
 * It lies where the SSBs and the multiplexing pattern put it; with no SSBs, nowhere.
 */
struct nr_tdra_coreset0 {
	__u8 mu;
	__u8 symbols;
	__u8 search_space_zero;
	__u8 reserved[9];
};

/**
 * struct nr_tdra_item - one element of one of a configuration's lists
 * @list: &enum nr_tdra_list; it selects the member of the union
 * @row: index in the list, from 0; slotIndex in NR_TDRA_LIST_TDD_SLOTS; in a list
 *	that &enum nr_tdra_list says is "by" something, that
 * @alloc: in a PDSCH or PUSCH list
 * @slot: in NR_TDRA_LIST_TDD_SLOTS
 * @report: in NR_TDRA_LIST_REPORT and its like
 * @k1: in NR_TDRA_LIST_K1_DCI_1_1 and _1_2
 * @dmrs: in NR_TDRA_LIST_DMRS
 * @dmrs_reserved: zero
 * @sps: in NR_TDRA_LIST_SPS and _SPS_MULTICAST
 * @cg: in NR_TDRA_LIST_CG
 * @period: in NR_TDRA_LIST_CG_PERIOD
 * @period_reserved: zero
 * @cg_options: in NR_TDRA_LIST_CG_OPTIONS
 * @ptm: in NR_TDRA_LIST_PTM_MCCH and its like, and in NR_TDRA_LIST_G_RNTI
 * @msga: in NR_TDRA_LIST_MSGA
 * @field_index: in NR_TDRA_LIST_FIELD_INDEX_DCI_1_3 and _0_3
 * @sbfd: in NR_TDRA_LIST_SBFD
 * @cell_dtx: in NR_TDRA_LIST_CELL_DTX
 * @sfi: in NR_TDRA_LIST_SFI
 * @coreset0: in NR_TDRA_LIST_CORESET0
 *
 * The items of a list stand together, rows ascending from 0. The PDSCHs or
 * PUSCHs of one row repeat its @row. Each report's offsets stand together and
 * start from row 0 again. TDD slots and the items of a list "by" something may
 * come in any order, and so may the lists.
 *
 * Every member fills the union, since an initializer need not zero what lies past one.
 */
struct nr_tdra_item {
	__u16 list;
	__u16 row;
	union {
		struct nr_tdra_alloc alloc;
		struct nr_tdra_tdd_slot slot;
		struct nr_tdra_report_offset report;
		struct nr_tdra_k1 k1;
		/* private: */
		__extension__
		/* public: */
		struct {
			struct nr_tdra_dmrs dmrs;
			__u8 dmrs_reserved[10];
		};
		struct nr_tdra_sps sps;
		struct nr_tdra_cg cg;
		/* private: */
		__extension__
		/* public: */
		struct {
			struct nr_tdra_period period;
			__u8 period_reserved[4];
		};
		struct nr_tdra_cg_options cg_options;
		struct nr_tdra_ptm ptm;
		struct nr_tdra_msga msga;
		struct nr_tdra_field_index field_index;
		struct nr_tdra_sbfd sbfd;
		struct nr_tdra_cell_dtx cell_dtx;
		struct nr_tdra_sfi sfi;
		struct nr_tdra_coreset0 coreset0;
	};
};

/* What carries a grant. */
enum nr_tdra_format {
	NR_TDRA_DCI_1_0		= 0,
	NR_TDRA_DCI_1_1		= 1,
	NR_TDRA_DCI_1_2		= 2,
	NR_TDRA_DCI_0_0		= 3,
	NR_TDRA_DCI_0_1		= 4,
	NR_TDRA_DCI_0_2		= 5,
	NR_TDRA_RAR		= 6,	/* a RAR or fallbackRAR UL grant */
	NR_TDRA_CG_TYPE1	= 7,	/* a period of a Type 1 configured grant */
	NR_TDRA_DCI_4_0		= 8,
	NR_TDRA_DCI_4_1		= 9,
	NR_TDRA_DCI_4_2		= 10,
	NR_TDRA_DCI_0_3		= 11,
	NR_TDRA_DCI_1_3		= 12,
	NR_TDRA_MSGA		= 13,	/* the PUSCH occasions that follow a PRACH slot */
};

enum nr_tdra_rnti {
	NR_TDRA_RNTI_C			= 0,
	NR_TDRA_RNTI_MCS_C		= 1,
	NR_TDRA_RNTI_TC			= 2,
	NR_TDRA_RNTI_RA			= 3,
	NR_TDRA_RNTI_P			= 4,
	NR_TDRA_RNTI_SI			= 5,
	NR_TDRA_RNTI_MCCH		= 6,
	NR_TDRA_RNTI_G			= 7,
	NR_TDRA_RNTI_CS			= 8,
	NR_TDRA_RNTI_SP_CSI		= 9,
	NR_TDRA_RNTI_MSGB		= 10,
	NR_TDRA_RNTI_G_CS		= 11,
	NR_TDRA_RNTI_MULTICAST_MCCH	= 12,
};

enum nr_tdra_search_space {
	NR_TDRA_SS_UE		= 0,
	NR_TDRA_SS_TYPE0	= 1,
	NR_TDRA_SS_TYPE0A	= 2,
	NR_TDRA_SS_TYPE1	= 3,
	NR_TDRA_SS_TYPE2	= 4,
	NR_TDRA_SS_TYPE3	= 5,
	NR_TDRA_SS_TYPE0B	= 6,
};

/* NDI is 1. It matters with CS-RNTI alone. */
#define NR_TDRA_GRANT_NDI		(1U << 0)
/* A period of SPS, a configured grant or SP-CSI: the format is the activating one. */
#define NR_TDRA_GRANT_NO_PDCCH		(1U << 1)
/* The invalid symbol pattern indicator is 1. */
#define NR_TDRA_GRANT_INVALID_SYMBOLS	(1U << 2)
/* The minimum scheduling offset indicator in force is 1. */
#define NR_TDRA_GRANT_MIN_OFFSET	(1U << 3)
/* The search space is that of recoverySearchSpaceId. */
#define NR_TDRA_GRANT_RECOVERY		(1U << 4)
/* Of two repetitions of CSI alone, on two SRS resource sets, the second carries no report. */
#define NR_TDRA_GRANT_CSI_FIRST_ONLY	(1U << 5)
/* Msg3 follows a preamble in one of the PRACH occasions that SBFD adds. */
#define NR_TDRA_GRANT_SECOND_PRACH	(1U << 6)
/* The UE declared Msg4 repetition, and the MCS field is 16..28. */
#define NR_TDRA_GRANT_MSG4_REPETITION	(1U << 7)
/* The PBCH says that SIB1 repeats, and the grant's slot is n0. */
#define NR_TDRA_GRANT_SIB1_REPETITION	(1U << 8)

/**
 * struct nr_tdra_grant - a DCI, a RAR UL grant or a configured period
 * @context: id of the context
 * @sfn: frame of @slot, 0..1023
 * @slot: slot of the DCI, in PDCCH numerology. For a RAR, where its PDSCH ends,
 *	in PUSCH numerology. Without a PDCCH, the period's first slot in the
 *	channel's numerology; no offset is added then. For MsgA, the slot of
 *	the UL BWP in which the PRACH slot starts.
 * @format: &enum nr_tdra_format
 * @rnti: &enum nr_tdra_rnti
 * @search_space: &enum nr_tdra_search_space
 * @coreset: id of the CORESET, 0..15
 * @m: the time domain resource assignment field; it selects row m + 1, or in
 *	DCI 0_3 and 1_3 entry m + 1 of the tdra-FieldIndexList. MsgA has none.
 * @rv: the redundancy version in the DCI, 0..3
 * @layers: 1..8 for PDSCH, 1..4 for PUSCH; absent is 1
 * @code_blocks: in each occasion, for fdmSchemeB; absent is 1
 * @flags: NR_TDRA_GRANT_*
 * @tci_states: 1 or 2; absent is 1
 * @cdm_groups: DM-RS CDM groups, 1..3; absent is 1
 * @pdcch_start: first symbol of the PDCCH
 * @pdcch_length: its symbols, 1..3; with 0 its position is not checked
 * @msg3_repetitions: the count that the MCS bits selected; absent is 1
 * @srs_resource_set: the SRS resource set indicator, 0..3
 * @csi_reports: bit n triggers reportConfigId n on a PUSCH with no transport block
 * @rv_list: replaces @rv: two bits for each PDSCH or PUSCH, the first's lowest
 * @rv_count: values in @rv_list
 * @reserved: zero
 * @tci_selection: with two @tci_states of the unified framework, &enum
 *	nr_tdra_tci_selection; absent is both
 * @symbol_type: with NR_TDRA_GRANT_NO_PDCCH, the &enum nr_tdra_symbol_type that has
 *	been valid since the activation; absent is that of the first occasion
 * @mbs_index: with G- or G-CS-RNTI, its row in the list that holds its aggregation
 *	factor. A list that is absent counts as one row with no factor.
 * @config_index: of SPS or a configured grant: which of their configurations.
 *	Index 0 always exists. Of MsgA: the preamble group, 0 for A and 1 for B.
 */
struct nr_tdra_grant {
	__u32 context;
	__u16 sfn;
	__u16 slot;
	__u8 format;
	__u8 rnti;
	__u8 search_space;
	__u8 coreset;
	__u8 m;
	__u8 rv;
	__u8 layers;
	__u8 code_blocks;
	__u16 flags;
	__u8 tci_states;
	__u8 cdm_groups;
	__u8 pdcch_start;
	__u8 pdcch_length;
	__u8 msg3_repetitions;
	__u8 srs_resource_set;
	__aligned_u64 csi_reports;
	__u16 rv_list;
	__u8 rv_count;
	__u8 reserved[1];
	__u8 tci_selection;
	__u8 symbol_type;
	__u8 mbs_index;
	__u8 config_index;
};

/*
 * Why something was refused. The comments say what a refusal's value and limit
 * hold. nrtdra_describe() of libnrtdra puts a refusal into words.
 */
enum nr_tdra_reason {
	NR_TDRA_OK				= 0,
	NR_TDRA_ERR_RANGE			= 1,	/* value; the highest, or -1 for a set */
	NR_TDRA_ERR_RESERVED			= 2,
	NR_TDRA_ERR_LATER_RULES			= 3,	/* value; the rules that have it */
	NR_TDRA_ERR_NO_CONTEXT			= 4,	/* id */
	NR_TDRA_ERR_NO_ROOM			= 5,	/* occasions needed */
	NR_TDRA_ERR_UNSUPPORTED_MBS		= 6,	/* no longer given */
	NR_TDRA_ERR_UNSUPPORTED_MSGA		= 7,	/* no longer given */
	NR_TDRA_ERR_UNSUPPORTED_REL18		= 8,	/* no longer given */
	NR_TDRA_ERR_UNSUPPORTED_SHARED_SSB	= 9,	/* SSB case, given with no qcl */
	NR_TDRA_ERR_UNSUPPORTED_ACK		= 10,	/* one of NR_TDRA_ACK_* */

	/* Configurations */
	NR_TDRA_ERR_LIST_ORDER			= 32,	/* row; the row that is due */
	NR_TDRA_ERR_LIST_LENGTH			= 33,	/* rows; the most */
	NR_TDRA_ERR_ROW_ENTRIES			= 34,	/* entries; the most */
	NR_TDRA_ERR_NOT_IN_LIST			= 35,	/* value */
	NR_TDRA_ERR_MISSING			= 36,
	NR_TDRA_ERR_EXTENDED_CP			= 37,	/* mu */
	NR_TDRA_ERR_TDD_PERIOD			= 38,	/* period; reference mu */
	NR_TDRA_ERR_TDD_TOTAL			= 39,	/* sum of the periods */
	NR_TDRA_ERR_TDD_REFERENCE		= 40,	/* reference mu; mu of the BWP */
	NR_TDRA_ERR_TDD_OVERLAP			= 41,	/* first slot that clashes; slots */
	NR_TDRA_ERR_TDD_NO_PATTERN		= 42,
	NR_TDRA_ERR_TDD_SLOT_INDEX		= 43,	/* slotIndex; slots */
	NR_TDRA_ERR_TDD_SLOT_TWICE		= 44,	/* slotIndex */
	NR_TDRA_ERR_TDD_SLOT_CLASH		= 45,	/* slotIndex; first symbol that clashes */
	NR_TDRA_ERR_SSB_POSITION		= 46,	/* SSB index; candidates */
	NR_TDRA_ERR_SCHEME_CONFLICT		= 47,	/* repetitionNumber */
	NR_TDRA_ERR_MULTI_REPETITION		= 48,	/* repetitions */
	NR_TDRA_ERR_MULTI_AGGREGATION		= 49,	/* aggregation factor */
	NR_TDRA_ERR_MULTI_AND_DCI_0_1		= 50,
	NR_TDRA_ERR_SLIV_REFERENCE		= 51,	/* PDCCH mu; PDSCH mu */
	NR_TDRA_ERR_PATTERN_PERIOD		= 52,	/* slots of the pattern; slots in 40 ms */
	NR_TDRA_ERR_K_OFFSET			= 53,	/* differential; cell-specific */
	NR_TDRA_ERR_INDEX_TWICE			= 54,	/* index */
	NR_TDRA_ERR_SBFD_RUN			= 55,	/* first slot; last slot */
	NR_TDRA_ERR_SBFD_UPLINK			= 56,	/* slot; its first UL symbol */
	NR_TDRA_ERR_TWO_PANEL_SCHEMES		= 57,
	NR_TDRA_ERR_SHARED_SSB_CASE		= 58,	/* SSB case */
	NR_TDRA_ERR_CORESET0_SPACING		= 59,	/* its mu; multiplexing pattern */
	NR_TDRA_ERR_SEARCH_SPACE_ZERO		= 60,	/* its value; the highest */

	/* Rows, refused when a grant selects them */
	NR_TDRA_ERR_RESERVED_ROW		= 96,
	NR_TDRA_ERR_SLIV			= 97,	/* SLIV; the highest */
	NR_TDRA_ERR_START			= 98,	/* S; the highest */
	NR_TDRA_ERR_LENGTH			= 99,	/* L; bit n set where L = n is allowed */
	NR_TDRA_ERR_PAST_SLOT			= 100,	/* S + L; symbols in a slot */
	NR_TDRA_ERR_STARTS_AFTER_DMRS		= 101,	/* S; the DM-RS symbol */
	NR_TDRA_ERR_ENDS_BEFORE_DMRS		= 102,	/* S + L; the DM-RS symbol */
	NR_TDRA_ERR_TYPE_A_ROW			= 103,
	NR_TDRA_ERR_TYPE_B_ROW			= 104,
	NR_TDRA_ERR_TYPE_B_REPETITIONS		= 105,	/* repetitions; the most */
	NR_TDRA_ERR_TYPE_B_TBOMS		= 106,	/* N */
	NR_TDRA_ERR_NOT_CONTIGUOUS		= 107,	/* S; the symbol that is due */
	NR_TDRA_ERR_MIXED_K2			= 108,	/* never given */
	NR_TDRA_ERR_ENTRIES_OVERLAP		= 109,	/* K; the other entry */
	NR_TDRA_ERR_ONE_PER_SLOT		= 110,	/* K; the other entry */
	NR_TDRA_ERR_TBOMS_SLOTS			= 111,	/* N * K; the most */

	/* Grants */
	NR_TDRA_ERR_NO_TABLE			= 160,	/* search space; RNTI */
	NR_TDRA_ERR_FORMAT_RNTI			= 161,	/* RNTI; format */
	NR_TDRA_ERR_FORMAT_SEARCH_SPACE		= 162,	/* search space; format */
	NR_TDRA_ERR_NOT_APPLICABLE		= 163,	/* value; format */
	NR_TDRA_ERR_NO_PDCCH_RNTI		= 164,	/* RNTI */
	NR_TDRA_ERR_INDEX_PAST_LIST		= 165,	/* m; rows */
	NR_TDRA_ERR_PDCCH_TYPE_A		= 166,	/* where it ends, in the PDSCH's slot */
	NR_TDRA_ERR_PDCCH_TYPE_B		= 167,	/* first symbol of the PDCCH; S */
	NR_TDRA_ERR_MIN_OFFSET			= 168,	/* K; the least */
	NR_TDRA_ERR_LAYERS			= 169,	/* layers; the most */
	NR_TDRA_ERR_CODE_BLOCKS			= 170,	/* code blocks; the most */
	NR_TDRA_ERR_TDM_MAPPING			= 171,
	NR_TDRA_ERR_TDM_PAST_SLOT		= 172,	/* symbols needed; symbols in a slot */
	NR_TDRA_ERR_AGGREGATION_CONFLICT	= 173,	/* aggregation factor */
	NR_TDRA_ERR_NO_AVAILABLE_SLOT		= 174,	/* slots found; slots needed */
	NR_TDRA_ERR_TBOMS_TWO_SETS		= 175,	/* SRS resource set indicator */
	NR_TDRA_ERR_TYPE_B_NO_LIST		= 176,
	NR_TDRA_ERR_CSI_NO_LIST			= 177,
	NR_TDRA_ERR_CSI_REPORT			= 178,	/* reportConfigId */
	NR_TDRA_ERR_CSI_OFFSET			= 179,	/* reportConfigId; entries in its list */
	NR_TDRA_ERR_CSI_SPLIT			= 180,
	NR_TDRA_ERR_SINGLE_ENTRY		= 181,	/* entries */
	NR_TDRA_ERR_RV_COUNT			= 182,	/* values; entries */
	NR_TDRA_ERR_MULTI_RV			= 183,	/* RV */
	NR_TDRA_ERR_NO_PRBS			= 184,
	NR_TDRA_ERR_PRB_GAP			= 185,	/* first PRB after the gap */
	NR_TDRA_ERR_NO_SUCH_CONFIG		= 186,	/* index */
	NR_TDRA_ERR_NO_ACK			= 187,	/* RNTI; format */
	NR_TDRA_ERR_NO_K1_LIST			= 188,	/* index; format */
	NR_TDRA_ERR_K1_PAST_LIST		= 189,	/* index; entries */
	NR_TDRA_ERR_SPS_K1			= 190,	/* index */
	NR_TDRA_ERR_NOT_ASKED			= 191,	/* value */
	NR_TDRA_ERR_DMRS_MAX_LENGTH		= 192,
	NR_TDRA_ERR_DMRS_DOUBLE			= 193,	/* additional position */
	NR_TDRA_ERR_DMRS_POS3			= 194,
	NR_TDRA_ERR_DMRS_DURATION		= 195,	/* L; front-loaded symbols */
	NR_TDRA_ERR_DMRS_HOP			= 196,	/* L; front-loaded symbols */
	NR_TDRA_ERR_NOT_PERIODIC		= 197,	/* RNTI; format */
	NR_TDRA_ERR_NO_PERIODICITY		= 198,
	NR_TDRA_ERR_PERIODICITY			= 199,	/* length; mu */
	NR_TDRA_ERR_NO_TIME_OFFSET		= 200,
	NR_TDRA_ERR_OUTLASTS_PERIOD		= 201,	/* symbols needed; symbols in the period */
	NR_TDRA_ERR_FIT_K1			= 202,
	NR_TDRA_ERR_MBS_INDEX			= 203,	/* index; rows */
	NR_TDRA_ERR_NO_MSGA			= 204,	/* group */
	NR_TDRA_ERR_MSGA_ALLOCATION		= 205,	/* group */
	NR_TDRA_ERR_OCCASIONS_PAST_SLOT		= 206,	/* symbols needed; symbols in a slot */
	NR_TDRA_ERR_DMRS_LATER_TYPE_A		= 207,	/* occasions in a slot */
	NR_TDRA_ERR_NO_FIELD_INDEXES		= 208,	/* none; format */
	NR_TDRA_ERR_FIELD_PAST_LIST		= 209,	/* m; entries */
	NR_TDRA_ERR_ROW_PAST_LIST		= 210,	/* row; rows */
	NR_TDRA_ERR_MULTI_CELL_CONFLICT		= 211,	/* none; format */
	NR_TDRA_ERR_MULTI_CG_REPETITION		= 212,	/* repetitions */
	NR_TDRA_ERR_MULTI_CG_CANDIDATES		= 213,
	NR_TDRA_ERR_CG_NEEDS_TYPE_A		= 214,
	NR_TDRA_ERR_TCI_SELECTION		= 215,
	NR_TDRA_ERR_TCI_RESERVED		= 216,	/* tci_selection */
	NR_TDRA_ERR_CSI_FIRST_ONLY		= 217,
	NR_TDRA_ERR_NO_SBFD			= 218,	/* value */
	NR_TDRA_ERR_SBFD_TWO_TCI		= 219,
	NR_TDRA_ERR_SBFD_FIRST_MIXED		= 220,
	NR_TDRA_ERR_SBFD_SLOT_FORMATS		= 221,
	NR_TDRA_ERR_OCC_REPETITIONS		= 222,	/* repetitions; OCC length */
	NR_TDRA_ERR_OCC_CONFLICT		= 223,	/* OCC length */
	NR_TDRA_ERR_SIB1_REPETITION		= 224,
	NR_TDRA_ERR_SLOT_FORMAT			= 225,	/* format number */
	NR_TDRA_ERR_SLOT_FORMAT_SPACING		= 226,	/* reference mu; mu of the BWP */
	NR_TDRA_ERR_TOO_MANY_OCCASIONS		= 227,	/* occasions; the most */
	NR_TDRA_ERR_PANELS_INDICATOR		= 228,	/* SRS resource set indicator */
	NR_TDRA_ERR_DMRS_HOP_GUARD		= 229,	/* guard symbols */
};

/* The structure that holds a refused field. */
enum nr_tdra_source {
	NR_TDRA_IN_NOTHING	= 0,	/* no single field is at fault */
	NR_TDRA_IN_CONFIG	= 1,
	NR_TDRA_IN_ITEM		= 2,
	NR_TDRA_IN_GRANT	= 3,
	NR_TDRA_IN_SPLIT	= 4,
	NR_TDRA_IN_TIMELINE	= 5,
	NR_TDRA_IN_FIT		= 6,
};

/**
 * struct nr_tdra_refusal - what was refused and why; all zero if nothing was
 * @reason: &enum nr_tdra_reason
 * @list: &enum nr_tdra_list, where a list is at fault
 * @source: &enum nr_tdra_source
 * @field: offsetof() the field in the structure that @source names
 * @entry: which PDSCH or PUSCH of a row of several, from 1; else 0
 * @row: the row of @list, from 1; 0 for the list as a whole
 * @value: the value at fault
 * @limit: what it was held against
 */
struct nr_tdra_refusal {
	__u16 reason;
	__u8 list;
	__u8 source;
	__u16 field;
	__u8 entry;
	__u8 row;
	__s32 value;
	__s32 limit;
};

/**
 * struct nr_tdra_numerology - the grid on which slots and symbols count
 * @mu: the spacing
 * @symbols: symbols in a slot: 14, or 12 with extended CP
 */
struct nr_tdra_numerology {
	__u8 mu;
	__u8 symbols;
};

/* A UE may assume that this default row is not used for SI-RNTI in Type0. */
#define NR_TDRA_WARN_SIB1_ROW		(1U << 0)
/* referenceOfSLIVDCI-1-2 applies, but the grant does not place its PDCCH: S0 = 0. */
#define NR_TDRA_WARN_S0_ASSUMED		(1U << 1)
/* With cg-RetransmissionTimer the UE picks the RVs. */
#define NR_TDRA_WARN_UE_PICKS_RV	(1U << 2)
/* SP-CSI-RNTI names no report, so the row's K2 stands in for the report's. */
#define NR_TDRA_WARN_K2_ASSUMED		(1U << 3)
/* The next four mark input that the specification does not allow. */
/* A DCI with an RV other than 0 activates no SPS or configured grant. */
#define NR_TDRA_WARN_ACTIVATION_RV	(1U << 4)
/* A Type 1 configured grant starts on SRS resource set 1. */
#define NR_TDRA_WARN_TYPE1_SET2		(1U << 5)
/* Repetition type B with DM-RS bundling has one layer. */
#define NR_TDRA_WARN_BUNDLING_LAYERS	(1U << 6)
/* A multi-PUSCH list with no extendedK2 goes with no pusch-AggregationFactor. */
#define NR_TDRA_WARN_MULTI_AGGREGATION	(1U << 7)
/* The grant names no valid symbol type, so that of its first occasion stands in. */
#define NR_TDRA_WARN_SYMBOL_TYPE_ASSUMED (1U << 8)
/* The period has further candidates after those listed, where a UE may also send. */
#define NR_TDRA_WARN_MORE_CANDIDATES	(1U << 9)

/**
 * struct nr_tdra_result - the answer to one grant
 * @first: index of its first occasion in the batch's buffer
 * @count: its occasions; 0 if refused, and for repetition type B with no valid symbol
 * @numerology: of the occasions
 * @uplink: 1 for PUSCH, 0 for PDSCH
 * @list: the table used, &enum nr_tdra_list
 * @scheme: &enum nr_tdra_scheme
 * @reserved: zero but for the next
 * @row: for DCI 0_3, 1_3 and MsgA, the row of @list, from 1. With other formats it
 *	is 0, and the row is m + 1.
 * @warnings: NR_TDRA_WARN_*
 * @refusal: if it has a reason, the other fields but @first are zero
 */
struct nr_tdra_result {
	__u32 first;
	__u32 count;
	struct nr_tdra_numerology numerology;
	__u8 uplink;
	__u8 list;
	__u8 scheme;
	union {
		__u8 reserved;
		__u8 row;
	};
	__u16 warnings;
	struct nr_tdra_refusal refusal;
};

/* The TCI state of a PDSCH, or the SRS resource set of a PUSCH. Two panels send on both. */
enum nr_tdra_trp {
	NR_TDRA_TRP_FIRST	= 0,
	NR_TDRA_TRP_SECOND	= 1,
	NR_TDRA_TRP_BOTH	= 2,
};

/* Why an occasion is dropped. Any value but 0 means that it is. */
enum nr_tdra_omission {
	NR_TDRA_KEPT			= 0,
	NR_TDRA_OMIT_UPLINK_SYMBOL	= 1,
	NR_TDRA_OMIT_DOWNLINK_SYMBOL	= 2,
	NR_TDRA_OMIT_SSB		= 3,
	NR_TDRA_OMIT_PARTNER		= 4,	/* the other tdmSchemeA occasion collides */
	NR_TDRA_OMIT_ONE_SYMBOL		= 5,	/* an actual repetition of one symbol */
	NR_TDRA_OMIT_CSI_SPLIT		= 6,	/* semi-persistent CSI that is not whole */
	NR_TDRA_OMIT_SLOT_FORMAT	= 7,	/* by a DCI 2_0, or for want of one */
	NR_TDRA_OMIT_SBFD_MIXED		= 8,	/* it has symbols of both types */
	NR_TDRA_OMIT_SBFD_TYPE		= 9,	/* its symbols are not of the valid type */
	NR_TDRA_OMIT_CELL_DTX		= 10,
	NR_TDRA_OMIT_CELL_DRX		= 11,
	NR_TDRA_OMIT_OCC_GROUP		= 12,	/* cell DRX takes another of its group */
	NR_TDRA_OMIT_MSGA_INVALID	= 13,	/* too near a DL symbol or an SSB */
	NR_TDRA_OMIT_NO_CSI		= 14,	/* NR_TDRA_GRANT_CSI_FIRST_ONLY */
};

#define NR_TDRA_NO_HARQ			0xff

/* In a cell with a TDD pattern, one of the occasion's symbols is flexible. */
#define NR_TDRA_MARK_FLEXIBLE		(1U << 0)
/* The PDSCH overlaps an SSB in time, and so cannot use its PRBs there. */
#define NR_TDRA_MARK_SSB		(1U << 1)

/**
 * struct nr_tdra_occasion - one transmission occasion
 * @sfn: its frame, 0..1023
 * @slot: its slot in the frame
 * @start: its first symbol
 * @length: its number of symbols
 * @mapping: &enum nr_tdra_mapping
 * @k: K0 or K2 of its PDSCH or PUSCH: the row's, or that of the CSI reports; 0 for MsgA
 * @rv: its redundancy version
 * @trp: &enum nr_tdra_trp
 * @omitted: &enum nr_tdra_omission
 * @entry: which PDSCH or PUSCH of the row, or of a multi-PUSCH configured grant, it
 *	belongs to, from 0
 * @harq_offset: to add to the HARQ process of the DCI or the period, modulo their
 *	number. NR_TDRA_NO_HARQ for one of several PDSCHs or PUSCHs that is skipped.
 * @reserved: zero unless a timeline asks for one of the next two
 * @marks: with NR_TDRA_ASK_MARKS, NR_TDRA_MARK_*
 * @dmrs: with a &nr_tdra_timeline.dmrs_length, the mask of its DM-RS symbols in
 *	the slot; FAPI's dlDmrsSymbPos and ulDmrsSymbPos
 */
struct nr_tdra_occasion {
	__u16 sfn;
	__u16 slot;
	__u8 start;
	__u8 length;
	__u8 mapping;
	__u8 k;
	__u8 rv;
	__u8 trp;
	__u8 omitted;
	__u8 entry;
	__u8 harq_offset;
	/* private: C++ has no unnamed structures of its own */
	__extension__
	/* public: */
	union {
		__u8 reserved[3];
		struct {
			__u8 marks;
			__u16 dmrs;
		} __attribute__((packed));
	};
};

/* The HARQ-ACK of a PDSCH, by @k1_index. */
#define NR_TDRA_ASK_ACK			(1U << 0)
/* The marks of each occasion. */
#define NR_TDRA_ASK_MARKS		(1U << 1)
/* The margin of a PUSCH, or of a PDSCH on another spacing, after a PDCCH that the grant places. */
#define NR_TDRA_ASK_MARGIN		(1U << 2)
/* The margin of Msg3 after @rar_end. */
#define NR_TDRA_ASK_RAR_MARGIN		(1U << 3)
/* The occasions and the HARQ process of @period. */
#define NR_TDRA_ASK_PERIOD		(1U << 4)
/* The UE monitors DCI 2_0, so @slot_formats may omit occasions. */
#define NR_TDRA_ASK_SLOT_FORMATS	(1U << 5)

/* Among slot formats: no DCI 2_0 was detected for this slot. */
#define NR_TDRA_NO_SLOT_FORMAT		0xffff

/* The outputs of a timeline that hold a value. */
#define NR_TDRA_HAS_ACK			(1U << 0)	/* not with NR_TDRA_NO_K1 */
#define NR_TDRA_HAS_ACK_MARGIN		(1U << 1)
#define NR_TDRA_HAS_MARGIN		(1U << 2)
#define NR_TDRA_HAS_HARQ_PROCESS	(1U << 3)

/**
 * struct nr_tdra_ack - where a HARQ-ACK is due
 * @sfn: its frame
 * @slot: its slot, in UL numerology
 * @k1: the K1 that the index selected
 * @omitted: &enum nr_tdra_omission: a symbol of the PUCCH is DL or an SSB's; or,
 *	if the PUCCH is not placed, the whole slot is DL
 * @reserved: zero
 */
struct nr_tdra_ack {
	__u16 sfn;
	__u16 slot;
	__u8 k1;
	__u8 omitted;
	__u8 reserved[2];
};

/**
 * struct nr_tdra_timeline - further questions about a grant, and their answers
 * @ask: NR_TDRA_ASK_*
 * @n_slot_formats: elements of @slot_formats. For later slots none was detected.
 * @period: N, counted from the activation; for Type 1, from timeReferenceSFN. The
 *	grant is the activating DCI, or with NR_TDRA_GRANT_NO_PDCCH has the first
 *	slot of period 0. The slot of a Type 1 grant is not used.
 * @k1_index: the PDSCH-to-HARQ_feedback timing indicator, 0..7
 * @pucch_start: first symbol of the PUCCH
 * @pucch_length: its symbols; with 0 it is not placed, and there is no @ack_margin
 * @dmrs_length: front-loaded DM-RS symbols, 1 or 2; asks for each occasion's mask
 * @hopping: 1 with the frequency hopping flag of a PUSCH, or frequencyHoppingOffset
 *	of a Type 1 grant
 * @dmrs_only: 1 if the first symbol of a PUSCH of mapping type B has no data
 * @rar_end: the last UL symbol of the grant's slot that the RAR PDSCH overlaps
 * @reserved: zero
 * @slot_formats: used with @n_slot_formats; points to a __u16 for each reference slot:
 *	a format of TS 38.213 Table 11.1.1-1, or NR_TDRA_NO_SLOT_FORMAT. They are those
 *	of the channel's direction. The first is for the reference slot in which the
 *	grant's slot begins; with NR_TDRA_ASK_PERIOD, the period's first slot.
 *	They are only read, and only during the call.
 * @has: output: NR_TDRA_HAS_*. What it lacks is zero, as is all after a refusal.
 * @harq_process: output: that of @period
 * @ack: output: the HARQ-ACK
 * @margin: output: the time to spare after the UE's processing time, in Tc, with no
 *	timing advance. A negative one is no refusal.
 * @ack_margin: output: the same, from the PDSCH to its PUCCH
 */
struct nr_tdra_timeline {
	__u16 ask;
	__u16 n_slot_formats;
	__u32 period;
	__u8 k1_index;
	__u8 pucch_start;
	__u8 pucch_length;
	__u8 dmrs_length;
	__u8 hopping;
	__u8 dmrs_only;
	__u8 rar_end;
	__u8 reserved;
	__aligned_u64 slot_formats;
	__u32 has;
	__u32 harq_process;
	struct nr_tdra_ack ack;
	__nr_tdra_aligned_s64 margin;
	__nr_tdra_aligned_s64 ack_margin;
};

/**
 * struct nr_tdra_time - when an occasion is on the air, cyclic prefix included
 * @tc: its start in Tc = 1 / (480000 * 4096) s, from the start of SFN 0 in the
 *	frame timing of its own direction: timing advance is the caller's
 * @sample: floor(@tc * rate * Tc)
 * @tc_length: its length in Tc
 * @samples: from @sample up to the floor of its end
 */
struct nr_tdra_time {
	__aligned_u64 tc;
	__aligned_u64 sample;
	__u32 tc_length;
	__u32 samples;
};

#define NR_TDRA_FEATURE_REL15		(1ULL << 0)	/* both Rel-15 rule sets */
#define NR_TDRA_FEATURE_REL16		(1ULL << 1)
#define NR_TDRA_FEATURE_REL17		(1ULL << 2)	/* but for what has a bit of its own */
#define NR_TDRA_FEATURE_TIMES		(1ULL << 3)
#define NR_TDRA_FEATURE_TIMELINE	(1ULL << 4)	/* and the lists that it reads */
#define NR_TDRA_FEATURE_FIT		(1ULL << 5)
#define NR_TDRA_FEATURE_NEXT_SLOT	(1ULL << 6)
#define NR_TDRA_FEATURE_MBS		(1ULL << 7)	/* broadcast and multicast */
#define NR_TDRA_FEATURE_MSGA		(1ULL << 8)
#define NR_TDRA_FEATURE_SLOT_FORMATS	(1ULL << 9)
#define NR_TDRA_FEATURE_CORESET0	(1ULL << 10)
#define NR_TDRA_FEATURE_SHARED_SSB	(1ULL << 11)
#define NR_TDRA_FEATURE_CG_CANDIDATES	(1ULL << 12)
#define NR_TDRA_FEATURE_CSI_FIRST_ONLY	(1ULL << 13)
/*
 * Multi-cell DCI, multi-PUSCH configured grants, unified TCI, two panels, cell DTX and
 * DRX, and multicast in RRC_INACTIVE
 */
#define NR_TDRA_FEATURE_REL18		(1ULL << 14)
/* SBFD, OCC, repetition of Msg4 and SIB1, rows of several for DCI 0_3 and 1_3 */
#define NR_TDRA_FEATURE_REL19		(1ULL << 15)

/**
 * struct nr_tdra_info - features and limits; all output
 * @features: NR_TDRA_FEATURE_*
 * @max_contexts: as NR_TDRA_MAX_CONTEXTS
 * @max_grants: as NR_TDRA_MAX_GRANTS
 * @max_items: as NR_TDRA_MAX_ITEMS
 * @max_occasions: as NR_TDRA_MAX_OCCASIONS
 * @max_sample_rate: as NR_TDRA_MAX_SAMPLE_RATE
 * @config_size: bytes of &struct nr_tdra_config that the module knows
 * @grant_size: bytes of &struct nr_tdra_grant that the module knows
 * @reserved: zero
 * @max_bytes: the kernel memory that this file's contexts may take; EDQUOT past it.
 *	The module parameter of this name sets it. The builtin engine has no limit, and 0.
 * @bytes: how much of that they take
 */
struct nr_tdra_info {
	__aligned_u64 features;
	__u32 max_contexts;
	__u32 max_grants;
	__u32 max_items;
	__u32 max_occasions;
	__u32 max_sample_rate;
	__u32 config_size;
	__u32 grant_size;
	__u32 reserved;
	__aligned_u64 max_bytes;
	__aligned_u64 bytes;
};

/**
 * struct nr_tdra_set_context - makes a context, or replaces its configuration
 * @context: its id
 * @flags: zero
 * @config: points to a &struct nr_tdra_config
 * @items: points to an array of &struct nr_tdra_item
 * @config_size: sizeof(struct nr_tdra_config)
 * @n_items: elements of @items
 * @refusal: output, written only when the configuration is refused (EINVAL)
 *
 * The change is atomic. After any error the old configuration is in force.
 */
struct nr_tdra_set_context {
	__u32 context;
	__u32 flags;
	__aligned_u64 config;
	__aligned_u64 items;
	__u32 config_size;
	__u32 n_items;
	struct nr_tdra_refusal refusal;
};

/**
 * struct nr_tdra_delete_context - deletes a context
 * @context: its id; ENOENT if there is none
 * @flags: zero
 */
struct nr_tdra_delete_context {
	__u32 context;
	__u32 flags;
};

/**
 * struct nr_tdra_batch - resolves grants, across contexts
 * @grants: points to an array of &struct nr_tdra_grant
 * @results: points to as many &struct nr_tdra_result
 * @occasions: points to an array of &struct nr_tdra_occasion
 * @times: points to as many &struct nr_tdra_time; used with @sample_rate
 * @n_grants: elements of @grants
 * @grant_size: sizeof(struct nr_tdra_grant)
 * @room: elements of @occasions
 * @sample_rate: in Hz; 0 for no @times
 * @flags: zero
 * @needed: output: occasions of all grants together
 * @timelines: points to a &struct nr_tdra_timeline for each grant; used with @timeline_size
 * @timeline_size: sizeof(struct nr_tdra_timeline); 0 for no @timelines
 * @reserved: zero
 *
 * A refused grant does not fail the call. If @room is less than @needed the
 * call fails with ENOSPC, yet every result is written: a grant that did not fit
 * has NR_TDRA_ERR_NO_ROOM. Occasions that no result counts are unspecified.
 */
struct nr_tdra_batch {
	__aligned_u64 grants;
	__aligned_u64 results;
	__aligned_u64 occasions;
	__aligned_u64 times;
	__u32 n_grants;
	__u32 grant_size;
	__u32 room;
	__u32 sample_rate;
	__u32 flags;
	__u32 needed;
	__aligned_u64 timelines;
	__u32 timeline_size;
	__u32 reserved;
};

/**
 * struct nr_tdra_entry - one PDSCH or PUSCH of a table, as a grant reads it
 * @row: the row, from 1
 * @entry: its place in the row, from 0
 * @mapping: &enum nr_tdra_mapping
 * @k: K0 or K2, with defaults applied
 * @start: S; 0 where @length is
 * @length: L; 0 if the row does not give one
 * @repetitions: repetitionNumber or numberOfRepetitions; 0 if absent
 * @tboms_slots: numberOfSlotsTBoMS; 1 if absent
 * @warnings: NR_TDRA_WARN_SIB1_ROW
 * @reserved: zero
 * @occ_length: occ-Length; 0 if absent
 * @refusal: what is wrong with the row, if anything
 */
struct nr_tdra_entry {
	__u8 row;
	__u8 entry;
	__u8 mapping;
	__u8 k;
	__u8 start;
	__u8 length;
	__u8 repetitions;
	__u8 tboms_slots;
	__u16 warnings;
	__u8 reserved[5];
	__u8 occ_length;
	struct nr_tdra_refusal refusal;
};

/**
 * struct nr_tdra_table - reads the table that applies to a kind of grant
 * @context: id of the context; ENOENT if there is none
 * @format: as in &struct nr_tdra_grant
 * @rnti: likewise
 * @search_space: likewise
 * @coreset: likewise
 * @entries: points to an array of &struct nr_tdra_entry
 * @room: elements of @entries; ENOSPC if too few, with those that fit written
 * @flags: zero
 * @needed: output: entries in the table
 * @list: output: &enum nr_tdra_list
 * @rows: output: rows in the table
 * @field_bits: output: width of the time domain resource assignment field
 * @delta: output: slots that a RAR grant adds to K2, or that MsgA has in its place
 * @k_offset: output: slots that K_offset adds
 * @ca_offset: output: slots that ca-SlotOffset adds
 * @numerology: output: of the channel
 * @grant_mu: output: the spacing in which the grant's slot counts
 * @reserved: zero
 * @config_index: as in &struct nr_tdra_grant, for a Type 1 configured grant or MsgA
 * @refusal: output: why no table applies (EINVAL)
 */
struct nr_tdra_table {
	__u32 context;
	__u8 format;
	__u8 rnti;
	__u8 search_space;
	__u8 coreset;
	__aligned_u64 entries;
	__u32 room;
	__u32 flags;
	__u32 needed;
	__u8 list;
	__u8 rows;
	__u8 field_bits;
	__u8 delta;
	__u32 k_offset;
	__s32 ca_offset;
	struct nr_tdra_numerology numerology;
	__u8 grant_mu;
	__u8 reserved[4];
	__u8 config_index;
	struct nr_tdra_refusal refusal;
};

/* The slot counts in the UL BWP's numerology, not the DL BWP's. */
#define NR_TDRA_SLOT_UL_BWP		(1U << 0)
/*
 * One of these moves @sfn and @slot on to the first slot that has DL symbols, or UL
 * symbols, and reads that. It may be the slot given, and in paired spectrum it is.
 * ENODATA if the pattern has none.
 */
#define NR_TDRA_SLOT_NEXT_DL		(1U << 1)
#define NR_TDRA_SLOT_NEXT_UL		(1U << 2)
/* Also reads @sbfd. */
#define NR_TDRA_SLOT_SBFD		(1U << 3)

/**
 * struct nr_tdra_slot - reads the direction of each symbol of a slot
 * @context: id of the context; ENOENT if there is none
 * @flags: NR_TDRA_SLOT_*
 * @sfn: the frame; EINVAL past 1023
 * @slot: the slot; EINVAL past the frame
 * @downlink: output: mask of the semi-static DL symbols
 * @uplink: output: mask of the semi-static UL symbols; the rest is flexible
 * @ssb: output: mask of the symbols that overlap an SSB
 * @numerology: output: of the BWP
 * @period: output: slots in the TDD pattern; 0, like the masks, in paired spectrum
 * @reserved: zero without NR_TDRA_SLOT_SBFD
 * @sbfd: output with that flag: mask of the SBFD symbols, on which the cell receives
 *	and transmits at once. Each is also in @downlink, or flexible.
 */
struct nr_tdra_slot {
	__u32 context;
	__u32 flags;
	__u16 sfn;
	__u16 slot;
	__u16 downlink;
	__u16 uplink;
	__u16 ssb;
	struct nr_tdra_numerology numerology;
	__u16 period;
	union {
		__u16 reserved;
		__u16 sbfd;
	};
};

#define NR_TDRA_PRB_WORDS		5
#define NR_TDRA_PRG_WIDEBAND		0

/**
 * struct nr_tdra_split - shares the PRBs of an FDM scheme between the TCI states
 * @context: id of the context; ENOENT if there is none
 * @flags: zero
 * @prg: the precoding granularity: 2, 4 or NR_TDRA_PRG_WIDEBAND
 * @reserved: zero
 * @prbs: the allocation; PRB n of the BWP is bit n % 64 of word n / 64
 * @first: output: the PRBs of the first TCI state
 * @second: output: those of the second
 * @refusal: output: why the allocation cannot be split (EINVAL)
 */
struct nr_tdra_split {
	__u32 context;
	__u32 flags;
	__u32 prg;
	__u32 reserved;
	__aligned_u64 prbs[NR_TDRA_PRB_WORDS];
	__aligned_u64 first[NR_TDRA_PRB_WORDS];
	__aligned_u64 second[NR_TDRA_PRB_WORDS];
	struct nr_tdra_refusal refusal;
};

/* The choices are K1 indexes for the grant's row, not rows. */
#define NR_TDRA_FIT_K1			(1U << 0)
/* The first occasion, or the HARQ-ACK, lies in @to_sfn and @to_slot. */
#define NR_TDRA_FIT_TO			(1U << 1)
/* In a cell with a TDD pattern, none of the first occasion's symbols is flexible. */
#define NR_TDRA_FIT_STRICT		(1U << 2)

/**
 * struct nr_tdra_fit - which rows, or which K1 indexes, work for a grant
 * @grant: points to a &struct nr_tdra_grant; for rows, its m is not used
 * @timeline: points to a &struct nr_tdra_timeline, which is only read; used with
 *	@timeline_size. For K1 indexes, its own is not used.
 * @grant_size: sizeof(struct nr_tdra_grant)
 * @timeline_size: sizeof(struct nr_tdra_timeline); 0 for no @timeline
 * @flags: NR_TDRA_FIT_*
 * @to_sfn: a frame
 * @to_slot: a slot of it, in the numerology of the occasion or the HARQ-ACK
 * @within_start: the first of the symbols among which the first occasion lies
 * @within_length: their number; with 0, it may lie on any
 * @length: the L that the first occasion has; with 0, any
 * @first_m: 0; or 64, for the upper values of the field of DCI 0_3
 * @reserved: zero
 * @choices: output: bit m - @first_m for each m that resolves to a first occasion which is
 *	not omitted and meets the conditions; or bit i for each K1 index whose
 *	HARQ-ACK has a slot and is not omitted. None is no error.
 * @refusal: output: what would refuse every choice (EINVAL, or ENOENT for no context)
 */
struct nr_tdra_fit {
	__aligned_u64 grant;
	__aligned_u64 timeline;
	__u32 grant_size;
	__u32 timeline_size;
	__u32 flags;
	__u16 to_sfn;
	__u16 to_slot;
	__u8 within_start;
	__u8 within_length;
	__u8 length;
	__u8 first_m;
	__u8 reserved[4];
	__aligned_u64 choices;
	struct nr_tdra_refusal refusal;
};

/*
 * Besides the errors named above: ENOTTY for an unknown ioctl, EINVAL for an
 * unknown flag or an id past the limit, E2BIG for a count past its limit,
 * EFAULT, ENOMEM, and EINTR when a fatal signal ends a batch.
 */
#define NR_TDRA_IOC_TYPE		0xbd
#define NR_TDRA_IOC_INFO		_IOR(NR_TDRA_IOC_TYPE, 0, struct nr_tdra_info)
#define NR_TDRA_IOC_SET_CONTEXT		_IOWR(NR_TDRA_IOC_TYPE, 1, struct nr_tdra_set_context)
#define NR_TDRA_IOC_DELETE_CONTEXT	_IOW(NR_TDRA_IOC_TYPE, 2, struct nr_tdra_delete_context)
#define NR_TDRA_IOC_RESOLVE		_IOWR(NR_TDRA_IOC_TYPE, 3, struct nr_tdra_batch)
#define NR_TDRA_IOC_TABLE		_IOWR(NR_TDRA_IOC_TYPE, 4, struct nr_tdra_table)
#define NR_TDRA_IOC_SLOT		_IOWR(NR_TDRA_IOC_TYPE, 5, struct nr_tdra_slot)
#define NR_TDRA_IOC_SPLIT		_IOWR(NR_TDRA_IOC_TYPE, 6, struct nr_tdra_split)
#define NR_TDRA_IOC_FIT			_IOWR(NR_TDRA_IOC_TYPE, 7, struct nr_tdra_fit)

#endif /* _UAPI_LINUX_NR_TDRA_H */
