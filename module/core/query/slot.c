// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads the direction of each symbol of a slot. */

#include "core/query/slot.h"

int tdra_read_slot(const struct tdra_tables *t, struct nr_tdra_slot *slot)
{
	const struct tdra_link *link = &t->link[slot->flags & NR_TDRA_SLOT_UL_BWP];
	struct tdra_slot at = { slot->sfn, slot->slot };
	const struct tdra_symbols *symbols;

	BUILD_BUG_ON(NR_TDRA_SLOT_UL_BWP != TDRA_LINK_UL);
	if ((slot->flags & ~NR_TDRA_SLOT_UL_BWP) || slot->reserved)
		return -EINVAL;
	if (unlikely(at.sfn >= TDRA_FRAMES || at.slot >= link->slots))
		return t == &tdra_no_context ? -ENOENT : -EINVAL;

	symbols = tdra_symbols_at(link, at);
	slot->downlink = symbols->downlink;
	slot->uplink = symbols->uplink;
	slot->ssb = symbols->ssb;
	slot->numerology = link->numerology;
	slot->period = link->period;
	return 0;
}
