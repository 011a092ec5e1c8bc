// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The symbols of CORESET 0, which repetition type B avoids. TS 38.214 6.1.2.1 names no
 * SSB and no slot, so those of every SSB count, in both of its slots.
 */

#include "core/compile/coreset0.h"
#include "core/compile/ssb.h"
#include "core/refuse.h"
#include "core/spec/coreset0.h"
#include "core/spec/ssb_cases.h"

int tdra_check_coreset0_item(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			     struct nr_tdra_refusal *why)
{
	const struct nr_tdra_coreset0 *coreset = &item->coreset0;
	unsigned int spaces = tdra_search_spaces_zero(c);

	if (tdra_one_of(why, IN_ITEM(coreset0.mu), coreset->mu, TDRA_SPACINGS) ||
	    tdra_one_of(why, IN_ITEM(coreset0.symbols), coreset->symbols, GENMASK(3, 1)))
		return -EINVAL;
	if (c->ssb.ssb_case && !tdra_coreset0_suits(c, coreset->mu))
		return tdra_refuse(why, NR_TDRA_ERR_CORESET0_SPACING, IN_ITEM(coreset0.mu),
				   coreset->mu, c->multiplexing_pattern ?: 1);
	if (coreset->search_space_zero >= spaces)
		return tdra_refuse(why, NR_TDRA_ERR_SEARCH_SPACE_ZERO,
				   IN_ITEM(coreset0.search_space_zero), coreset->search_space_zero,
				   spaces - 1);
	return 0;
}

/* Marks a CORESET that starts @first of its own symbols into two frames, which come round. */
static void mark(const struct nr_tdra_config *c, const struct nr_tdra_coreset0 *coreset,
		 unsigned int first, u16 *gaps)
{
	struct tdra_span span = tdra_overlap(first, coreset->symbols, coreset->mu, c->ul_mu);
	unsigned int slots = tdra_frame_slots(c->ul_mu), symbol;

	for (symbol = span.first; symbol <= span.last; symbol++) {
		unsigned int slot = symbol / TDRA_SYMBOLS % (2 * slots);

		gaps[slot] |= BIT(symbol % TDRA_SYMBOLS);
		/* Pattern 1 does not wait for a burst. */
		if (slot < slots && c->multiplexing_pattern <= 1)
			gaps[2 * slots + slot] |= BIT(symbol % TDRA_SYMBOLS);
	}
}

/* Pattern 2 comes with each burst: in these half frames of two frames that open with one. */
static unsigned int half_frames(const struct nr_tdra_config *c)
{
	if (c->multiplexing_pattern <= 1)
		return BIT(0);
	if (c->ssb.period_ms <= 5)
		return GENMASK(3, 0);
	return (tdra_ssb_frames(c) == 1 ? BIT(0) | BIT(2) : BIT(0)) << c->ssb.half_frame;
}

/* In normal-CP symbols, for a cell that has SSBs. */
void tdra_map_coreset0(const struct nr_tdra_config *c, const struct nr_tdra_coreset0 *coreset,
		       u16 *gaps)
{
	unsigned int half = tdra_frame_slots(coreset->mu) / 2 * TDRA_SYMBOLS, halves, i;
	u64 left;

	for (left = tdra_ssb_candidates(&c->ssb); left; left &= left - 1) {
		struct tdra_monitoring at = tdra_type0_monitoring(c, coreset, __ffs64(left));

		for (halves = half_frames(c); halves; halves &= halves - 1)
			for (i = 0; i < at.count; i++)
				mark(c, coreset, __ffs(halves) * half + at.first[i], gaps);
	}
}
