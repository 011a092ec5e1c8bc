/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* The limits, and the names that the other parts share. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_BASE_H
#define _UAPI_LINUX_NR_TDRA_BASE_H

#include <linux/types.h>

/* As __aligned_s64, which older kernels' headers lack. */
#define __nr_tdra_aligned_s64 __s64 __attribute__((aligned(8)))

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
#define NR_TDRA_MAX_CG			12	/* configuredGrantConfigIndex lies below this */
#define NR_TDRA_MAX_PTM		16	/* G-RNTIs or PDSCH-ConfigPTMs in a list */
#define NR_TDRA_MAX_FIELD_INDEXES	128	/* entries of a tdra-FieldIndexList */
#define NR_TDRA_MAX_SLOT_FORMATS	256	/* in a timeline */
#define NR_TDRA_MAX_PUCCH_REPETITIONS	8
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

/*
 * The tables of the specification and the lists of a configuration. "By X" means that
 * the row of an item is the value of X, and not its position in the list.
 */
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
	NR_TDRA_LIST_CG_PERIOD			= 23,	/* by configuredGrantConfigIndex */
	NR_TDRA_LIST_PDSCH_MCCH			= 24,	/* in pdsch-ConfigMCCH */
	NR_TDRA_LIST_PDSCH_MTCH			= 25,	/* in pdsch-ConfigMTCH */
	NR_TDRA_LIST_PDSCH_MULTICAST		= 26,	/* in pdsch-ConfigMulticast */
	NR_TDRA_LIST_PDSCH_MCCH_INACTIVE	= 27,	/* of multicast in RRC_INACTIVE */
	NR_TDRA_LIST_PDSCH_MTCH_INACTIVE	= 28,	/* of multicast in RRC_INACTIVE */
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
	NR_TDRA_LIST_PUCCH_CELL			= 45,	/* the PUCCH cell's dedicated pattern */
	NR_TDRA_LIST_PUCCH_SBFD			= 46,	/* the PUCCH cell's SBFD symbols */
};

enum nr_tdra_mapping {
	NR_TDRA_MAPPING_A = 1,
	NR_TDRA_MAPPING_B = 2,
};

/* How a grant is repeated or placed. */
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
	NR_TDRA_SCHEME_MSGA		= 10,	/* the UE picks one of the occasions */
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
 * struct nr_tdra_numerology - the length of a slot and of its symbols
 * @mu: the spacing
 * @symbols: symbols in a slot: 14, or 12 with extended CP
 */
struct nr_tdra_numerology {
	__u8 mu;
	__u8 symbols;
};

#endif /* _UAPI_LINUX_NR_TDRA_BASE_H */
