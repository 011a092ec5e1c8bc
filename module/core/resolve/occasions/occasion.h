/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Where an occasion lies and whether it is dropped, for the short path and the general. */
#ifndef NR_TDRA_OCCASIONS_OCCASION_H
#define NR_TDRA_OCCASIONS_OCCASION_H

#include "core/tables.h"

/* TS 38.214 5.1.2.1 and 6.1.2.1: floor(n * 2^mu / 2^mu_PDCCH), and the plan's terms. */
static inline unsigned int tdra_slot_before_k(const struct tdra_plan *plan,
					      const struct nr_tdra_grant *g)
{
	return (u32)g->slot * plan->scale / TDRA_SAME_SPACING + plan->offset;
}

static inline struct tdra_slot tdra_scheduled_slot(const struct tdra_link *link,
						   const struct tdra_plan *plan,
						   const struct nr_tdra_grant *g, unsigned int k)
{
	return tdra_slot_at(link, g->sfn, tdra_slot_before_k(plan, g) + k);
}

/* TS 38.213 11.1: the one place where an occasion meets the TDD pattern and the SSBs. */
static inline enum nr_tdra_omission tdra_collision(const struct tdra_symbols *slot, bool uplink,
						   u16 symbols)
{
	if (uplink && (slot->downlink & symbols))
		return NR_TDRA_OMIT_DOWNLINK_SYMBOL;
	if (tdra_blocked(slot, uplink) & symbols)
		return uplink ? NR_TDRA_OMIT_SSB : NR_TDRA_OMIT_UPLINK_SYMBOL;
	return NR_TDRA_KEPT;
}

/* Where an occasion lies, and zeros for the rest. Kbuild would not inline this or the next. */
static __always_inline void tdra_start_occasion(struct nr_tdra_occasion *out, struct tdra_slot at,
						const struct tdra_row *row)
{
	const size_t head = offsetof(struct nr_tdra_occasion, start);
	const size_t tail = offsetof(struct nr_tdra_occasion, rv);

	BUILD_BUG_ON(offsetof(struct nr_tdra_occasion, k) !=
		     offsetof(struct nr_tdra_occasion, start) + offsetof(struct tdra_row, k));
	out->sfn = at.sfn;
	out->slot = at.slot;
	memcpy((u8 *)out + head, row, tail - head);
	memset((u8 *)out + tail, 0, sizeof(*out) - tail);
}

/* Writes all of a result, for one occasion of no scheme. */
static __always_inline void tdra_start_result(struct nr_tdra_result *result,
					      const struct tdra_plan *plan)
{
	const size_t from = offsetof(struct tdra_plan, numerology);
	const size_t to = offsetof(struct nr_tdra_result, numerology);

	BUILD_BUG_ON(offsetof(struct nr_tdra_result, list) - offsetof(struct tdra_plan, list) !=
		     offsetof(struct nr_tdra_result, numerology) -
			     offsetof(struct tdra_plan, numerology));
	memset(result, 0, sizeof(*result));
	result->count = 1;
	memcpy((u8 *)result + to, (const u8 *)plan + from,
	       offsetofend(struct tdra_plan, list) - from);
}

#endif
