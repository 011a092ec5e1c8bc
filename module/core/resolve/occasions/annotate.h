/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The marks and the DM-RS symbols of an occasion. */
#ifndef NR_TDRA_OCCASIONS_ANNOTATE_H
#define NR_TDRA_OCCASIONS_ANNOTATE_H

#include "core/resolve/job.h"

/* Of @symbols in slot @at of the plan's link, whose entry in the map is @slot. */
static __always_inline u8 tdra_marks_in(const struct tdra_tables *t, const struct tdra_plan *plan,
					const struct tdra_link *link, struct tdra_slot at,
					const struct tdra_symbols *slot, u16 symbols)
{
	u8 marks = link->period && (symbols & ~tdra_directed(slot)) ? NR_TDRA_MARK_FLEXIBLE : 0;

	if (plan->uplink)
		return marks;
	if (link->burst && !(at.sfn & t->burst_mask))
		slot = &link->burst[array_index_nospec(at.slot, link->slots)];
	return symbols & slot->ssb ? marks | NR_TDRA_MARK_SSB : marks;
}

static inline u8 tdra_marks(const struct tdra_tables *t, const struct tdra_plan *plan,
			    const struct nr_tdra_occasion *o)
{
	const struct tdra_link *link = t->link + plan->link;
	struct tdra_slot at = { o->sfn, o->slot };

	return tdra_marks_in(t, plan, link, at, tdra_symbols_at(link, at),
			     tdra_mask(o->start, o->length));
}

void tdra_choose_dmrs(struct tdra_job *job);
void tdra_place_other_dmrs(struct tdra_job *job, struct nr_tdra_occasion *o);

#endif
