/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* Why a configuration, a grant or a query was refused. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_REFUSAL_H
#define _UAPI_LINUX_NR_TDRA_REFUSAL_H

#include <linux/nr_tdra/base.h>

/*
 * Why something was refused. Each comment says what &nr_tdra_refusal.value holds and,
 * after a semicolon, what &nr_tdra_refusal.limit holds. nrtdra_describe() of libnrtdra
 * puts a refusal into words.
 */
enum nr_tdra_reason {
	NR_TDRA_OK				= 0,
	NR_TDRA_ERR_RANGE			= 1,	/* value; the highest, or -1 for a set */
	NR_TDRA_ERR_RESERVED			= 2,
	NR_TDRA_ERR_LATER_RULES			= 3,	/* value; the rules that have it */
	NR_TDRA_ERR_NO_CONTEXT			= 4,	/* id */
	NR_TDRA_ERR_NO_ROOM			= 5,	/* occasions needed */
	NR_TDRA_ERR_UNSUPPORTED_MBS		= 6,	/* not used */
	NR_TDRA_ERR_UNSUPPORTED_MSGA		= 7,	/* not used */
	NR_TDRA_ERR_UNSUPPORTED_REL18		= 8,	/* not used */
	NR_TDRA_ERR_UNSUPPORTED_SHARED_SSB	= 9,	/* SSB case, given with no qcl */
	NR_TDRA_ERR_UNSUPPORTED_ACK		= 10,	/* one of NR_TDRA_ACK_* */

	/* Configurations */
	NR_TDRA_ERR_LIST_ORDER			= 32,	/* row; the expected row */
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
	NR_TDRA_ERR_NOT_CONTIGUOUS		= 107,	/* S; the expected symbol */
	NR_TDRA_ERR_MIXED_K2			= 108,	/* not used */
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
	NR_TDRA_ERR_NO_TIMETABLE		= 230,
	NR_TDRA_ERR_TIMETABLE_K1		= 231,
	NR_TDRA_ERR_DMRS_MSGA_LEN2		= 232,
	NR_TDRA_ERR_OCC_HOPPING			= 233,	/* OCC length */
	NR_TDRA_ERR_NO_HARQ_PROCESS		= 234,
	NR_TDRA_ERR_PUCCH_NOT_PLACED		= 235,	/* repetitions */
	NR_TDRA_ERR_NO_PUCCH_SLOT		= 236,	/* repetitions */

	/* A radio's clock. */
	NR_TDRA_ERR_CLOCK_RATE			= 237,
	NR_TDRA_ERR_CLOCK_COUNT			= 238,
	NR_TDRA_ERR_CLOCK_ADVANCE		= 239,
	NR_TDRA_ERR_NO_WINDOW			= 240,

	/* Mistakes in filling in a struct nr_tdra_alloc */
	NR_TDRA_ERR_FLAG_MISSING		= 241,	/* the field's value; the flag */
	NR_TDRA_ERR_NEEDS_SLIV			= 242,	/* S; L */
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
	NR_TDRA_IN_CLOCK	= 7,	/* struct nr_tdra_clock_query */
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
 * @limit: the limit that it broke, or a second value; see &enum nr_tdra_reason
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

#endif /* _UAPI_LINUX_NR_TDRA_REFUSAL_H */
