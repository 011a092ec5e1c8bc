// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads a timetable. It holds no rule: draft.c has had the general path fill it. */

#include "core/query/timetable.h"

/* Writes the frame and the slot that lie @offset slots of spacing @mu after a grant's. */
static inline void move(const struct nr_tdra_timetable *tt, unsigned int sfn, unsigned int slot,
			unsigned int mu, u32 offset, u16 *to_sfn, u16 *to_slot)
{
	unsigned int slots = tdra_frame_slots(mu), n = tdra_slot_under(tt, slot, mu) + offset;

	*to_sfn = (sfn + n / slots) % TDRA_FRAMES;
	*to_slot = n % slots;
}

/* Returns 0, -EINVAL for a slot that does not exist, or -ENODATA. */
int tdra_decide(const struct nr_tdra_timetable *tt, unsigned int sfn, unsigned int slot, u64 rows,
		unsigned int k1_indexes, struct nr_tdra_decision *decision)
{
	unsigned int slots = tdra_frame_slots(tt->grant_mu), k1_index;
	const struct tdra_slot_answers *answers;
	const struct tdra_placement *placement;
	struct tdra_row_answer row;

	if (unlikely(sfn >= TDRA_FRAMES || slot >= slots))
		return -EINVAL;
	answers = tdra_answers(
		tt,
		tt->answers_of[(sfn & tt->frame_mask) * slots + array_index_nospec(slot, slots)]);
	k1_indexes |= !tt->has_ack;
	for (rows &= answers->rows;; rows &= rows - 1) {
		if (!rows)
			return -ENODATA;
		row = answers->row[array_index_nospec(__ffs64(rows), tt->rows)];
		if (row.k1_indexes & k1_indexes)
			break;
	}

	placement = &tt->placements[row.placement];
	*decision = placement->decision;
	move(tt, sfn, slot, tt->channel_mu, placement->occasion_offset, &decision->occasion.sfn,
	     &decision->occasion.slot);
	if (!tt->has_ack)
		return 0;
	k1_index = __ffs(row.k1_indexes & k1_indexes);
	decision->k1_index = k1_index;
	decision->ack.k1 = TDRA_AT(tt->k1, k1_index);
	move(tt, sfn, slot, tt->ack_mu, placement->ack_offset + decision->ack.k1,
	     &decision->ack.sfn, &decision->ack.slot);
	return 0;
}

static u64 rows_with(const struct nr_tdra_timetable *tt, const u8 *values, unsigned int value)
{
	unsigned int i;
	u64 rows = 0;

	for (i = 0; i < tt->rows; i++)
		if (values[i] == value && tt->length[i])
			rows |= BIT_ULL(i);
	return rows;
}

u64 tdra_rows_with_k(const struct nr_tdra_timetable *tt, unsigned int k)
{
	return rows_with(tt, tt->k, k);
}

u64 tdra_rows_with_length(const struct nr_tdra_timetable *tt, unsigned int length)
{
	return rows_with(tt, tt->length, length);
}
