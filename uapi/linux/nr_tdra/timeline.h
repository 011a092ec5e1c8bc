/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* Further questions about a grant, and a timetable's answer. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_TIMELINE_H
#define _UAPI_LINUX_NR_TDRA_TIMELINE_H

#include <linux/nr_tdra/result.h>

/* Asks for the HARQ-ACK of a PDSCH, at the K1 that @k1_index selects. */
#define NR_TDRA_ASK_ACK			(1U << 0)
/* Asks for &nr_tdra_occasion.marks. */
#define NR_TDRA_ASK_MARKS		(1U << 1)
/*
 * Asks for @margin from the PDCCH to a PUSCH, or to a PDSCH that has another spacing. The
 * grant must give the symbols of its PDCCH.
 */
#define NR_TDRA_ASK_MARGIN		(1U << 2)
/* Asks for @margin from @rar_end to Msg3. */
#define NR_TDRA_ASK_RAR_MARGIN		(1U << 3)
/* Asks for the occasions and the HARQ process of @period. */
#define NR_TDRA_ASK_PERIOD		(1U << 4)
/* The UE monitors DCI 2_0, so @slot_formats may omit occasions. */
#define NR_TDRA_ASK_SLOT_FORMATS	(1U << 5)
/* The PDSCH has the HARQ process @pdsch_process, whose feedback may be disabled. */
#define NR_TDRA_ASK_FEEDBACK		(1U << 6)

/* Among slot formats: no DCI 2_0 was detected for this slot. */
#define NR_TDRA_NO_SLOT_FORMAT		0xffff

/* Which outputs of a timeline are valid. */
#define NR_TDRA_HAS_ACK			(1U << 0)	/* not with NR_TDRA_NO_K1 */
#define NR_TDRA_HAS_ACK_MARGIN		(1U << 1)
#define NR_TDRA_HAS_MARGIN		(1U << 2)
#define NR_TDRA_HAS_HARQ_PROCESS	(1U << 3)

/**
 * struct nr_tdra_ack - the slot in which a HARQ-ACK is sent
 * @sfn: its frame
 * @slot: its slot, in the UL numerology of the cell that has the PUCCH
 * @k1: the K1 that the index selected
 * @omitted: &enum nr_tdra_omission, if no repetition of the PUCCH is sent. If the
 *	PUCCH's symbols are not given, it is omitted only if no symbol of the slot
 *	could carry it.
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
 * @n_slot_formats: elements of @slot_formats. Later slots count as having no DCI 2_0.
 * @period: the number of a period, counted from the activation. The grant is then the
 *	activating DCI; or, with NR_TDRA_GRANT_NO_PDCCH, its slot is the first slot of
 *	period 0. A Type 1 grant counts from timeReferenceSFN, and its slot is not used.
 * @k1_index: the PDSCH-to-HARQ_feedback timing indicator, 0..7
 * @pucch_start: first symbol of the PUCCH
 * @pucch_length: its symbols; 0 if they are not known, which gives no @ack_margin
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
 * @has: output: NR_TDRA_HAS_*. The other outputs are zero. After a refusal, all are.
 * @harq_process: output: the HARQ process of @period
 * @ack: output: the HARQ-ACK
 * @margin: output: the time to spare after the UE's processing time, in Tc, with no
 *	timing advance. It is negative if the UE is too slow; the grant still resolves.
 * @ack_margin: output: the same, from the PDSCH to its PUCCH
 * @pucch_repetitions: 1, 2, 4 or 8; asks for @pucch, and needs @pucch_length
 * @pdsch_process: with NR_TDRA_ASK_FEEDBACK, the HARQ process in the DCI, 0..31. For
 *	SPS, NR_TDRA_ASK_PERIOD gives it instead.
 * @reserved2: zero
 * @n_pucch: output: elements of @pucch; 0 if the PDSCH gets no feedback
 * @pucch: output: each repetition of the PUCCH. Skipped slots are not listed.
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
	__u8 pucch_repetitions;
	__u8 pdsch_process;
	__u8 reserved2[5];
	__u8 n_pucch;
	struct nr_tdra_ack pucch[NR_TDRA_MAX_PUCCH_REPETITIONS];
};

/**
 * struct nr_tdra_decision - the row and the K1 that a timetable chose for a slot
 * @occasion: the first occasion of the grant
 * @ack: its HARQ-ACK; all zero if the timetable was prepared without NR_TDRA_ASK_ACK
 * @count: the number of occasions that the grant has
 * @m: the value for the DCI's time domain resource assignment field
 * @k1_index: the value for its PDSCH-to-HARQ_feedback timing indicator
 * @reserved: zero
 *
 * The library and the driver API have timetables; there is no ioctl for them. This
 * structure will not grow.
 */
struct nr_tdra_decision {
	struct nr_tdra_occasion occasion;
	struct nr_tdra_ack ack;
	__u16 count;
	__u8 m;
	__u8 k1_index;
	__u32 reserved;
};

#endif /* _UAPI_LINUX_NR_TDRA_TIMELINE_H */
