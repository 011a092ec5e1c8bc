/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* The result of a grant, and its occasions. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_RESULT_H
#define _UAPI_LINUX_NR_TDRA_RESULT_H

#include <linux/nr_tdra/refusal.h>

/* A UE may assume that this default row is not used for SI-RNTI in Type0. */
#define NR_TDRA_WARN_SIB1_ROW		(1U << 0)
/* referenceOfSLIVDCI-1-2 applies, but the grant gives no PDCCH symbols, so S0 = 0 is assumed. */
#define NR_TDRA_WARN_S0_ASSUMED		(1U << 1)
/* With cg-RetransmissionTimer the UE picks the RVs. */
#define NR_TDRA_WARN_UE_PICKS_RV	(1U << 2)
/* SP-CSI-RNTI names no report, so the row's K2 is assumed. */
#define NR_TDRA_WARN_K2_ASSUMED		(1U << 3)
/* The next four mark input that the specification does not allow. */
/* The DCI has an RV other than 0, so a UE would not take it as an activation. */
#define NR_TDRA_WARN_ACTIVATION_RV	(1U << 4)
/* A Type 1 configured grant starts on SRS resource set 2, though it must start on set 1. */
#define NR_TDRA_WARN_TYPE1_SET2		(1U << 5)
/* Repetition type B with DM-RS bundling has several layers, though it allows only one. */
#define NR_TDRA_WARN_BUNDLING_LAYERS	(1U << 6)
/* pusch-AggregationFactor is configured with a multi-PUSCH list that has no extendedK2. */
#define NR_TDRA_WARN_MULTI_AGGREGATION	(1U << 7)
/* The grant names no valid symbol type, so that of its first occasion is assumed. */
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
 * @reserved: the old name of @row
 * @row: for DCI 0_3, 1_3 and MsgA, the row of @list, from 1. With other formats it
 *	is 0, and the row is m + 1.
 * @warnings: NR_TDRA_WARN_*
 * @refusal: why the grant was refused. All other fields except @first are then zero.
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

/* Why an occasion is dropped. Treat any value other than 0 as dropped. */
enum nr_tdra_omission {
	NR_TDRA_KEPT			= 0,
	NR_TDRA_OMIT_UPLINK_SYMBOL	= 1,
	NR_TDRA_OMIT_DOWNLINK_SYMBOL	= 2,
	NR_TDRA_OMIT_SSB		= 3,
	NR_TDRA_OMIT_PARTNER		= 4,	/* the other tdmSchemeA occasion collides */
	NR_TDRA_OMIT_ONE_SYMBOL		= 5,	/* an actual repetition of one symbol */
	NR_TDRA_OMIT_CSI_SPLIT		= 6,	/* a semi-persistent CSI report is cut */
	NR_TDRA_OMIT_SLOT_FORMAT	= 7,	/* DCI 2_0 rules it out, or is missing */
	NR_TDRA_OMIT_SBFD_MIXED		= 8,	/* it has symbols of both types */
	NR_TDRA_OMIT_SBFD_TYPE		= 9,	/* its symbols are not of the valid type */
	NR_TDRA_OMIT_CELL_DTX		= 10,
	NR_TDRA_OMIT_CELL_DRX		= 11,
	NR_TDRA_OMIT_OCC_GROUP		= 12,	/* another of its group is omitted */
	NR_TDRA_OMIT_MSGA_INVALID	= 13,	/* too near a DL symbol or an SSB */
	NR_TDRA_OMIT_NO_CSI		= 14,	/* NR_TDRA_GRANT_CSI_FIRST_ONLY */
	NR_TDRA_OMIT_NO_PDSCH		= 15,	/* the HARQ-ACK of an omitted SPS PDSCH */
	NR_TDRA_OMIT_FEEDBACK_DISABLED	= 16,
	NR_TDRA_OMIT_HALF_DUPLEX	= 17,	/* the UE is receiving an SSB, or switching */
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
 * @harq_offset: add this to the HARQ process of the DCI or the period, modulo the number
 *	of processes. It is NR_TDRA_NO_HARQ for a skipped one of several PDSCHs or PUSCHs.
 * @reserved: the old name of @marks and @dmrs, which are zero unless a timeline asks for them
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

/**
 * struct nr_tdra_time - when an occasion is on the air, cyclic prefix included
 * @tc: its start in Tc = 1 / (480000 * 4096) s, from the start of SFN 0 in the
 *	frame timing of its own direction. It does not include timing advance.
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

#endif /* _UAPI_LINUX_NR_TDRA_RESULT_H */
