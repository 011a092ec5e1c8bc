/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A timetable: what works for one kind of grant, in each slot until the answers repeat. */
#ifndef NR_TDRA_QUERY_TIMETABLE_H
#define NR_TDRA_QUERY_TIMETABLE_H

#include "core/spec/grid.h"

/* A decision, less its K1. It serves each slot whose grant has these offsets. */
struct tdra_placement {
	struct nr_tdra_decision decision; /* with no slots */
	u32 occasion_offset; /* in the channel's slots, modulo 1024 frames */
	u32 ack_offset; /* in the PUCCH's slots, likewise; K1 is still to be added */
};

/* What works for a grant in one slot. Slots with the same answers share one. */
struct tdra_slot_answers {
	u64 rows;
	struct tdra_row_answer {
		u32 k1_indexes : NR_TDRA_MAX_K1; /* just bit 0 where no HARQ-ACK is asked for */
		u32 placement : 32 - NR_TDRA_MAX_K1;
	} row[];
};

struct nr_tdra_timetable {
	/* The K and the L of each row that works in some slot; for the others, L is 0. */
	u8 k[NR_TDRA_MAX_ROWS];
	u8 length[NR_TDRA_MAX_ROWS];
	u8 rows;

	/* A decision reads from here on. */
	bool has_ack;
	u8 grant_mu, channel_mu, ack_mu;
	u8 frame_mask; /* the answers repeat after .frame_mask + 1 frames */
	u16 answers_size; /* of each struct tdra_slot_answers */
	s8 k1[NR_TDRA_MAX_K1];
	void *answers;
	struct tdra_placement *placements;
	u16 answers_of[]; /* by the grant's slot, counted from SFN 0 */
};

static inline struct tdra_slot_answers *tdra_answers(const struct nr_tdra_timetable *tt,
						     size_t index)
{
	return tt->answers + index * tt->answers_size;
}

/* The slot at spacing @mu in which a grant's slot begins. Offsets count from there. */
static inline unsigned int tdra_slot_under(const struct nr_tdra_timetable *tt, unsigned int slot,
					   unsigned int mu)
{
	return slot << mu >> tt->grant_mu;
}

int tdra_decide(const struct nr_tdra_timetable *tt, unsigned int sfn, unsigned int slot, u64 rows,
		unsigned int k1_indexes, struct nr_tdra_decision *decision);
u64 tdra_rows_with_k(const struct nr_tdra_timetable *tt, unsigned int k);
u64 tdra_rows_with_length(const struct nr_tdra_timetable *tt, unsigned int length);

#endif
