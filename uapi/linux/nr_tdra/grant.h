/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* A grant, as the caller gives it. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_GRANT_H
#define _UAPI_LINUX_NR_TDRA_GRANT_H

#include <linux/nr_tdra/base.h>

/* The DCI format of a grant, or what takes the place of a DCI. */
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

/* NDI is 1. This matters only with CS-RNTI. */
#define NR_TDRA_GRANT_NDI		(1U << 0)
/* This is a period of SPS, a configured grant or SP-CSI. Give the activating DCI's format. */
#define NR_TDRA_GRANT_NO_PDCCH		(1U << 1)
/* The invalid symbol pattern indicator is 1. */
#define NR_TDRA_GRANT_INVALID_SYMBOLS	(1U << 2)
/* The minimum scheduling offset indicator in force is 1. */
#define NR_TDRA_GRANT_MIN_OFFSET	(1U << 3)
/* The search space is that of recoverySearchSpaceId. */
#define NR_TDRA_GRANT_RECOVERY		(1U << 4)
/* CSI with no transport block is repeated on two SRS resource sets; only the first has a report. */
#define NR_TDRA_GRANT_CSI_FIRST_ONLY	(1U << 5)
/* Msg3, Msg4 or MsgB follows a preamble in one of the PRACH occasions that SBFD adds. */
#define NR_TDRA_GRANT_SECOND_PRACH	(1U << 6)
/* The UE declared Msg4 repetition, and the MCS field is 16..28. */
#define NR_TDRA_GRANT_MSG4_REPETITION	(1U << 7)
/* The PBCH says that SIB1 repeats, and the grant's slot is the first of its two. */
#define NR_TDRA_GRANT_SIB1_REPETITION	(1U << 8)

/**
 * struct nr_tdra_grant - a DCI, a RAR UL grant or a configured period
 * @context: id of the context
 * @sfn: frame of @slot, 0..1023
 * @slot: slot of the DCI, in PDCCH numerology. For a RAR, give the slot in which its
 *	PDSCH ends, in PUSCH numerology. Without a PDCCH, give the period's first slot
 *	in the channel's numerology; K0 or K2 is not added then. For MsgA, give the
 *	slot of the UL BWP in which the PRACH slot starts.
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
 * @rv_list: used in place of @rv for a row of several PDSCHs or PUSCHs. It has two bits
 *	for each, and the lowest two are for the first.
 * @rv_count: values in @rv_list
 * @reserved: zero
 * @tci_selection: with two @tci_states of the unified framework, &enum
 *	nr_tdra_tci_selection; absent is both
 * @symbol_type: with NR_TDRA_GRANT_NO_PDCCH, the &enum nr_tdra_symbol_type that has
 *	been valid since the activation; absent is that of the first occasion
 * @mbs_index: with G- or G-CS-RNTI, its row in the list that holds its aggregation
 *	factor. A list that is absent counts as one row with no factor.
 * @config_index: for SPS or a configured grant, the index of its configuration; index
 *	0 always exists. For MsgA, the preamble group: 0 for A and 1 for B.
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

#endif /* _UAPI_LINUX_NR_TDRA_GRANT_H */
