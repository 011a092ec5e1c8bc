// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The direction of each symbol of a slot, and the next slot of a direction. */

#include "core/query/slot.h"

#define KNOWN_FLAGS \
	(NR_TDRA_SLOT_UL_BWP | NR_TDRA_SLOT_NEXT_DL | NR_TDRA_SLOT_NEXT_UL | NR_TDRA_SLOT_SBFD)

int tdra_read_slot(const struct tdra_tables *t, struct nr_tdra_slot *slot)
{
	const struct tdra_link *link = tdra_link_of(t, slot->flags);
	struct tdra_slot at = { slot->sfn, slot->slot };
	const struct tdra_symbols *symbols;
	unsigned int flags = slot->flags & ~NR_TDRA_SLOT_SBFD;
	bool with_sbfd = slot->flags & NR_TDRA_SLOT_SBFD;
	int err;

	if (unlikely(slot->reserved && !with_sbfd))
		return -EINVAL;
	if (unlikely(!tdra_has_slot(link, at)))
		return t == &tdra_no_context && !(slot->flags & ~KNOWN_FLAGS) ? -ENOENT : -EINVAL;
	if (flags > NR_TDRA_SLOT_UL_BWP) {
		err = tdra_find_next(link, flags, &at);
		if (err)
			return err;
		slot->sfn = at.sfn;
		slot->slot = at.slot;
	}
	symbols = tdra_symbols_at(link, at);
	slot->downlink = symbols->downlink;
	slot->uplink = symbols->uplink;
	slot->ssb = symbols->ssb;
	slot->sbfd = with_sbfd ? symbols->sbfd : 0;
	slot->numerology = link->numerology;
	slot->period = link->period;
	return 0;
}
