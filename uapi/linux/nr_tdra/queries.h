/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* The ioctls that ask about a table, a slot, PRBs or a fit. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_QUERIES_H
#define _UAPI_LINUX_NR_TDRA_QUERIES_H

#include <linux/nr_tdra/refusal.h>

/**
 * struct nr_tdra_entry - one PDSCH or PUSCH of a table, as a grant reads it
 * @row: the row, from 1
 * @entry: its place in the row, from 0
 * @mapping: &enum nr_tdra_mapping
 * @k: K0 or K2, with defaults applied
 * @start: S; 0 if @length is 0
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
 * @rnti: as in &struct nr_tdra_grant
 * @search_space: as in &struct nr_tdra_grant
 * @coreset: as in &struct nr_tdra_grant
 * @entries: points to an array of &struct nr_tdra_entry
 * @room: elements of @entries; with too few, those that fit are written and the call
 *	fails with ENOSPC
 * @flags: zero
 * @needed: output: entries in the table
 * @list: output: &enum nr_tdra_list
 * @rows: output: rows in the table
 * @field_bits: output: width of the time domain resource assignment field
 * @delta: output: slots that a RAR grant adds to K2; for MsgA, the offset that replaces K2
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
 * With one of these flags, the call finds the first slot with DL symbols (or UL symbols),
 * starting from the slot given. It sets @sfn and @slot to that slot, and reads it. In paired
 * spectrum this is always the slot given. If the pattern has none, it fails with ENODATA.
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
 * @period: output: slots in the TDD pattern. In a TDD band with no pattern, it is the
 *	slots of 1 ms. In paired spectrum it is 0 and all masks are 0, although either
 *	direction may use every symbol there.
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

/**
 * struct nr_tdra_dmrs_shape - the settings that place the DM-RS of one PDSCH or PUSCH
 * @uplink: 1 for a PUSCH
 * @mapping: the mapping type, as the letter 'A' or 'B'
 * @start: S
 * @length: L
 * @type_a_position: the number in dmrs-TypeA-Position, 2 or 3; not used with mapping type B
 * @additional: the number in dmrs-AdditionalPosition, 0 to 3
 * @symbols: the front-loaded symbols, 1 or 2
 * @hopping: 1 for a PUSCH with intra-slot frequency hopping
 *
 * This is for a PHY that has no context. The library and the driver API take it; there is no
 * ioctl for it, and it will not grow. It assumes normal CP. In a cell that shares its
 * carrier with LTE, use &nr_tdra_timeline.dmrs_length instead.
 */
struct nr_tdra_dmrs_shape {
	__u8 uplink;
	__u8 mapping;
	__u8 start;
	__u8 length;
	__u8 type_a_position;
	__u8 additional;
	__u8 symbols;
	__u8 hopping;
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
 * @grant: points to a &struct nr_tdra_grant. Its m is used only with NR_TDRA_FIT_K1.
 * @timeline: points to a &struct nr_tdra_timeline, which is only read; used with
 *	@timeline_size. With NR_TDRA_FIT_K1, its k1_index is not used.
 * @grant_size: sizeof(struct nr_tdra_grant)
 * @timeline_size: sizeof(struct nr_tdra_timeline); 0 for no @timeline
 * @flags: NR_TDRA_FIT_*
 * @to_sfn: a frame
 * @to_slot: a slot of it, in the numerology of the occasion or the HARQ-ACK
 * @within_start: the first symbol of a range in which the first occasion must lie
 * @within_length: the symbols in that range; 0 for no such condition
 * @length: the L that the first occasion must have; 0 for no such condition
 * @first_m: the m that bit 0 of @choices stands for. It is 0, or 64 to ask about the
 *	values 64..127 of the field of DCI 0_3.
 * @reserved: zero
 * @choices: output: a mask. Bit m - @first_m is set if m resolves, and its first occasion
 *	is not omitted and meets the conditions. With NR_TDRA_FIT_K1, bit i is set if the
 *	HARQ-ACK of K1 index i has a slot and is not omitted. An empty mask is not an error.
 * @refusal: output: why the grant is refused whatever the choice (EINVAL, or ENOENT for no context)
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

#endif /* _UAPI_LINUX_NR_TDRA_QUERIES_H */
