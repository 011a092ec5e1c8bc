/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* The items of the lists of a configuration. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_ITEMS_H
#define _UAPI_LINUX_NR_TDRA_ITEMS_H

#include <linux/nr_tdra/config.h>

/* Which fields of an allocation are present. These need a flag because 0 is a valid value. */
#define NR_TDRA_ALLOC_K			(1U << 0)	/* k is k0 or the row's k2 */
#define NR_TDRA_ALLOC_EXTENDED_K2	(1U << 1)	/* k is extendedK2 */
#define NR_TDRA_ALLOC_SLIV		(1U << 2)

/**
 * struct nr_tdra_alloc - one PDSCH or PUSCH of a row
 * @flags: NR_TDRA_ALLOC_*
 * @k: k0, k2 or extendedK2. In a row of several PUSCHs without extendedK2, only the
 *	first PUSCH's k is used.
 * @mapping: mappingType, &enum nr_tdra_mapping
 * @sliv: startSymbolAndLength
 * @start: startSymbol, for repetition type B
 * @length: length, for repetition type B
 * @repetitions: repetitionNumber or numberOfRepetitions
 * @tboms_slots: numberOfSlotsTBoMS
 * @reserved: zero
 * @occ_length: occ-Length: 2 or 4
 *
 * nr_tdra_pdsch_row() and nr_tdra_pusch_row() fill this in from S and L, with its flags.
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

/* The K1 that TS 38.213 calls inapplicable: a later DCI gives the slot of the HARQ-ACK. */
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
 * struct nr_tdra_cg - one ConfiguredGrantConfig, without its period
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
 * struct nr_tdra_cg_options - further settings of a ConfiguredGrantConfig
 * @multi_slots: nrofSlotsInCG-Period, 2..32
 * @candidate_slots: cg-nrofSlots. For a value above 255 give 255; the answers are the same.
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
 *	When a DCI 2_9 changes that, set the context again.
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
 * struct nr_tdra_sfi - SlotFormatCombinationsPerCell, without its combinations
 * @flags: NR_TDRA_SFI_*
 * @mu: subcarrierSpacing, the reference spacing of the slot formats; absent is the channel's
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
 * Its slots and symbols follow from the SSBs and the multiplexing pattern. In a
 * configuration with no SSBs, it has no effect.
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
 * @row: the index in the list, from 0. In NR_TDRA_LIST_TDD_SLOTS it is the slotIndex. Where
 *	&enum nr_tdra_list says that a list is "by" a value, such as sps-ConfigIndex, it is that.
 * @alloc: in a PDSCH or PUSCH list
 * @slot: in NR_TDRA_LIST_TDD_SLOTS and _PUCCH_CELL
 * @report: in NR_TDRA_LIST_REPORT, _REPORT_DCI_0_1 and _REPORT_DCI_0_2
 * @k1: in NR_TDRA_LIST_K1_DCI_1_1 and _1_2
 * @dmrs: in NR_TDRA_LIST_DMRS
 * @dmrs_reserved: zero
 * @sps: in NR_TDRA_LIST_SPS and _SPS_MULTICAST
 * @cg: in NR_TDRA_LIST_CG
 * @period: in NR_TDRA_LIST_CG_PERIOD
 * @period_reserved: zero
 * @cg_options: in NR_TDRA_LIST_CG_OPTIONS
 * @ptm: in the four NR_TDRA_LIST_PTM_* lists, and in NR_TDRA_LIST_G_RNTI
 * @msga: in NR_TDRA_LIST_MSGA
 * @field_index: in NR_TDRA_LIST_FIELD_INDEX_DCI_1_3 and _0_3
 * @sbfd: in NR_TDRA_LIST_SBFD and _PUCCH_SBFD
 * @cell_dtx: in NR_TDRA_LIST_CELL_DTX
 * @sfi: in NR_TDRA_LIST_SFI
 * @coreset0: in NR_TDRA_LIST_CORESET0
 *
 * Keep the items of a list together in the array, in the order of their rows, from 0.
 * A row with several PDSCHs or PUSCHs has one item for each, all with the same @row.
 * Keep the offsets of each CSI report together too, and start each report at row 0.
 * TDD slots may come in any order, as may the items of a list that is "by" a value.
 * The lists themselves may come in any order.
 *
 * Every member is as large as the union, because an initializer need not zero the
 * bytes that follow a smaller member.
 */
struct nr_tdra_item {
	__u16 list;
	__u16 row;
	/* private: C++ has no unnamed structures of its own */
	__extension__
	/* public: */
	union {
		struct nr_tdra_alloc alloc;
		struct nr_tdra_tdd_slot slot;
		struct nr_tdra_report_offset report;
		struct nr_tdra_k1 k1;
		struct {
			struct nr_tdra_dmrs dmrs;
			__u8 dmrs_reserved[10];
		};
		struct nr_tdra_sps sps;
		struct nr_tdra_cg cg;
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

#endif /* _UAPI_LINUX_NR_TDRA_ITEMS_H */
