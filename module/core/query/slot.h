/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The direction of each symbol of a slot, and the next slot of a direction. */
#ifndef NR_TDRA_QUERY_SLOT_H
#define NR_TDRA_QUERY_SLOT_H

#include "core/tables.h"

/* @flags are NR_TDRA_SLOT_*, here and below. */
static inline const struct tdra_link *tdra_link_of(const struct tdra_tables *t, unsigned int flags)
{
	BUILD_BUG_ON(NR_TDRA_SLOT_UL_BWP != TDRA_LINK_UL);
	return t->link + (flags & NR_TDRA_SLOT_UL_BWP);
}

static inline bool tdra_has_slot(const struct tdra_link *link, struct tdra_slot at)
{
	return at.sfn < TDRA_FRAMES && at.slot < link->slots;
}

/* Moves @at on to the first slot with symbols of a direction. Returns 0, -EINVAL or -ENODATA. */
static inline int tdra_find_next(const struct tdra_link *link, unsigned int flags,
				 struct tdra_slot *at)
{
	unsigned int next = flags & ~NR_TDRA_SLOT_UL_BWP, wait;

	if (next != NR_TDRA_SLOT_NEXT_DL && next != NR_TDRA_SLOT_NEXT_UL)
		return -EINVAL;
	wait = link->wait[tdra_phase(link, at->sfn, at->slot)][next == NR_TDRA_SLOT_NEXT_UL];
	if (wait == TDRA_NEVER)
		return -ENODATA;
	*at = tdra_slot_at(link, at->sfn, at->slot + wait);
	return 0;
}

int tdra_read_slot(const struct tdra_tables *t, struct nr_tdra_slot *slot);

#endif
