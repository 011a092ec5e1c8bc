/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* The settings of a configuration that occur once. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_CONFIG_H
#define _UAPI_LINUX_NR_TDRA_CONFIG_H

#include <linux/nr_tdra/base.h>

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

/* Features whose HARQ-ACK is not computed. If a cell has one, asking for a HARQ-ACK is refused. */
#define NR_TDRA_ACK_SUBSLOTS		(1U << 0)	/* subslotLengthForPUCCH */
#define NR_TDRA_ACK_PRIORITIES		(1U << 1)	/* a second PUCCH-Config */
#define NR_TDRA_ACK_REPETITION		(1U << 2)	/* refused without pucch_repetitions */
#define NR_TDRA_ACK_OTHER_CELL		(1U << 3)	/* the PUCCH's cell is not known */
#define NR_TDRA_ACK_DISABLED		(1U << 4)	/* feedback is off, for unknown processes */
/* Do not set these. They follow from other fields, and appear only in refusals. */
#define NR_TDRA_ACK_DEFERRAL		(1U << 5)	/* sps-HARQ-Deferral */
#define NR_TDRA_ACK_CA_OFFSET		(1U << 6)	/* not used */
#define NR_TDRA_ACK_MULTICAST		(1U << 7)	/* DCI 4_1 and 4_2 */
#define NR_TDRA_ACK_MULTI_CELL		(1U << 8)	/* DCI 1_3 */

/**
 * struct nr_tdra_pdsch_config - PDSCH-Config and SPS-Config, without their lists
 * @aggregation: pdsch-AggregationFactor: 2, 4 or 8
 * @sps_aggregation: pdsch-AggregationFactor of SPS-Config: 1, 2, 4 or 8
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
 * struct nr_tdra_pusch_config - PUSCH-Config, without its lists
 * @invalid_pattern: periodicityAndPattern; bit 0 is its leftmost bit
 * @invalid_symbols: the symbols of invalidSymbolPattern, a mask for each slot. With
 *	extended CP, the second slot's starts at bit 12 of twoSlots.
 * @invalid_slots: slots in @invalid_symbols, 1 or 2; 0 for no pattern
 * @invalid_pattern_bits: bits in @invalid_pattern
 * @invalid_indicator: element 0 is 1 with invalidSymbolPatternIndicatorDCI-0-1, and
 *	element 1 with invalidSymbolPatternIndicatorDCI-0-2
 * @type_b: element 0 is 1 if pusch-RepTypeIndicatorDCI-0-1 is pusch-RepTypeB, and
 *	element 1 if pusch-RepTypeIndicatorDCI-0-2 is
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
 * @intra_slot_hopping: element 0 is 1 if frequencyHopping is intraSlot, and element 1
 *	if frequencyHoppingDCI-0-2 is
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

/* n-TimingAdvanceOffset. Absent is 25600 Tc in FR1, and 13792 Tc in FR2. */
enum nr_tdra_ta_offset {
	NR_TDRA_TA_OFFSET_N0		= 1,
	NR_TDRA_TA_OFFSET_N25600	= 2,
	NR_TDRA_TA_OFFSET_N39936	= 3,
};

/**
 * struct nr_tdra_carrier_config - the carrier, and what the UE can do on it
 * @unpaired: 1 in a TDD band. It matters only with no TDD pattern: every symbol is
 *	then flexible, and the SSBs still block the uplink.
 * @frequency_range: 1 or 2; if absent, it is 2 when the UL spacing is 120 kHz or more,
 *	and otherwise 1
 * @ta_offset: &enum nr_tdra_ta_offset
 * @lte_crs_ports: the highest nrofCRS-Ports of lte-CRS-ToMatchAround and the
 *	lte-CRS-PatternLists: 1, 2 or 4
 * @dmrs_dl_alt: 1 if the UE has the capability additionalDMRS-DL-Alt
 * @half_duplex: 1 for a half-duplex RedCap UE. It matters only in paired spectrum.
 * @reserved: zero
 */
struct nr_tdra_carrier_config {
	__u8 unpaired;
	__u8 frequency_range;
	__u8 ta_offset;
	__u8 lte_crs_ports;
	__u8 dmrs_dl_alt;
	__u8 half_duplex;
	__u8 reserved[2];
};

/**
 * struct nr_tdra_feedback_config - the HARQ processes whose PDSCHs are not acknowledged
 * @disabled: downlinkHARQ-FeedbackDisabled; bit n is HARQ process n
 * @sps_activation: 1 if harq-FeedbackEnablingforSPSactive is true
 * @harq_processes: nrofHARQ-ProcessesForPDSCH, up to 32; absent is 8
 * @reserved: zero
 */
struct nr_tdra_feedback_config {
	__u32 disabled;
	__u8 sps_activation;
	__u8 harq_processes;
	__u8 reserved[2];
};

/**
 * struct nr_tdra_pucch_cell - the cell that sends this cell's HARQ-ACKs, if that is another
 * @present: 1 if there is such a cell; without it, the other fields are zero
 * @ul_mu: the spacing of its UL BWP
 * @ul_extended_cp: 1 if that BWP has extended CP
 * @tdd_mu: the referenceSubcarrierSpacing of @tdd
 * @unpaired: 1 in a TDD band
 * @shared_spectrum: 1 with shared-spectrum channel access
 * @sbfd_config2: 1 with sbfd-Config2-Transmission
 * @reserved: zero
 * @tdd: its pattern1 and pattern2
 * @ssb: its SSBs
 * @ca: its ca-SlotOffset
 * @reserved2: zero
 *
 * If there is such a cell, give its K1 lists among the items. Give its dedicated
 * pattern in NR_TDRA_LIST_PUCCH_CELL, and its SBFD symbols in NR_TDRA_LIST_PUCCH_SBFD.
 * If one of its settings is refused, the refusal names NR_TDRA_LIST_PUCCH_CELL and the
 * field of &struct nr_tdra_config that has the same meaning.
 */
struct nr_tdra_pucch_cell {
	__u8 present;
	__u8 ul_mu;
	__u8 ul_extended_cp;
	__u8 tdd_mu;
	__u8 unpaired;
	__u8 shared_spectrum;
	__u8 sbfd_config2;
	__u8 reserved;
	struct nr_tdra_tdd_pattern tdd[2];
	struct nr_tdra_ssb_config ssb;
	struct nr_tdra_ca_offset ca;
	__u32 reserved2;
};

/**
 * struct nr_tdra_config - the settings of a context that occur once; its lists are items
 * @rules: &enum nr_tdra_rules
 * @dl_mu: spacing of the DL BWP
 * @ul_mu: spacing of the UL BWP
 * @pdcch_mu: spacing of the scheduling PDCCH; the same as @dl_mu, unless another
 *	carrier schedules this one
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
 * @carrier: the band, any LTE cell that shares it, and the UE's capabilities
 * @feedback: disabled HARQ feedback
 * @pucch_cell: the cell with the PUCCH, for an SCell that has none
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
	struct nr_tdra_carrier_config carrier;
	struct nr_tdra_feedback_config feedback;
	struct nr_tdra_pucch_cell pucch_cell;
};

#endif /* _UAPI_LINUX_NR_TDRA_CONFIG_H */
