// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The symbols of a TDD pattern that are subband full duplex (SBFD), TS 38.213 11.1. */

#include "core/compile/sbfd.h"
#include "core/refuse.h"

/* In reference symbols, from the start of the run's own pattern. */
static struct tdra_span span_of(const struct nr_tdra_sbfd *run)
{
	return (struct tdra_span){ run->start_slot * TDRA_SYMBOLS + run->start_symbol,
				   run->end_slot * TDRA_SYMBOLS + run->end_symbol };
}

int tdra_check_sbfd_item(const struct nr_tdra_config *c __maybe_unused,
			 const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_sbfd *run = &item->sbfd;

	if (tdra_at_most(why, IN_ITEM(sbfd.start_symbol), run->start_symbol, TDRA_SYMBOLS - 1) ||
	    tdra_at_most(why, IN_ITEM(sbfd.end_symbol), run->end_symbol, TDRA_SYMBOLS - 1))
		return -EINVAL;
	if (span_of(run).first > span_of(run).last)
		return tdra_refuse(why, NR_TDRA_ERR_SBFD_RUN, IN_ITEM(sbfd.end_slot),
				   run->start_slot, run->end_slot);
	return 0;
}

/* For a common configuration that is valid. A run covers only its DL and flexible symbols. */
int tdra_check_sbfd(const struct tdra_source *src, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_item *item;

	tdra_for_each_item(item, src, NR_TDRA_LIST_SBFD) {
		const struct nr_tdra_tdd_pattern *p = &TDRA_AT(src->config->tdd, item->row);
		unsigned int slots = tdra_reference_slots(src->config, p->period_us);
		unsigned int ul_start = (slots - p->ul_slots) * TDRA_SYMBOLS - p->ul_symbols;

		if (!slots)
			return tdra_refuse(why, NR_TDRA_ERR_TDD_NO_PATTERN,
					   IN_CONFIG(tdd[0].period_us), 0, 0);
		if (tdra_at_most(why, IN_ITEM(sbfd.end_slot), item->sbfd.end_slot, slots - 1))
			return -EINVAL;
		if (span_of(&item->sbfd).last >= ul_start)
			return tdra_refuse(why, NR_TDRA_ERR_SBFD_UPLINK, IN_ITEM(sbfd.end_slot),
					   ul_start / TDRA_SYMBOLS, ul_start % TDRA_SYMBOLS);
	}
	return 0;
}

/* Those of reference slot @index of the two patterns together. */
u16 tdra_sbfd_symbols(const struct tdra_source *src, unsigned int index)
{
	unsigned int second = tdra_reference_slots(src->config, src->config->tdd[0].period_us);
	const struct nr_tdra_item *item = tdra_item_at(src, NR_TDRA_LIST_SBFD, index >= second);
	unsigned int slot = index >= second ? index - second : index;

	if (!item || slot < item->sbfd.start_slot || slot > item->sbfd.end_slot)
		return 0;
	return GENMASK(slot == item->sbfd.end_slot ? item->sbfd.end_symbol : TDRA_SYMBOLS - 1,
		       slot == item->sbfd.start_slot ? item->sbfd.start_symbol : 0);
}
