// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * What repetition type B avoids in unpaired spectrum beside DL symbols and SSBs, TS 38.214
 * 6.1.2.1: the symbols in which the UE switches to the uplink, and CORESET 0.
 */

#include "core/compile/coreset0.h"
#include "core/compile/gaps.h"
#include "core/compile/ssb.h"

static const struct nr_tdra_item *coreset0_of(const struct tdra_source *src)
{
	return tdra_ssb_frames(src->config) ? tdra_items(src, NR_TDRA_LIST_CORESET0) : NULL;
}

/* Returns NULL for a cell that needs no map of gaps. */
u16 *tdra_lay_gaps(const struct tdra_source *src, struct tdra_arena *arena)
{
	const struct nr_tdra_config *c = src->config;

	if (!(c->pusch.type_b[0] || c->pusch.type_b[1]) || !tdra_unpaired_us(c) ||
	    !(c->pusch.switching_symbols || coreset0_of(src)))
		return NULL;
	return tdra_take(arena, TDRA_GAP_FRAMES * tdra_frame_slots(c->ul_mu) * sizeof(u16));
}

/* The numberOfInvalidSymbolsForDL-UL-Switching reference symbols after each run of DL symbols. */
static void map_switching(const struct nr_tdra_config *c, const struct tdra_symbols *map,
			  unsigned int slots, u16 *gaps)
{
	unsigned int gap = c->pusch.switching_symbols << (c->ul_mu - c->tdd_mu);
	unsigned int i, symbol, left = 0;

	/* Past the end of the map, a gap carries on at its start. */
	for (i = 0; i < slots || (left && i < 2 * slots); i++) {
		for (symbol = 0; symbol < TDRA_SYMBOLS; symbol++) {
			if (map[i % slots].downlink & BIT(symbol)) {
				left = gap;
			} else if (left) {
				gaps[i % slots] |= BIT(symbol);
				left--;
			}
		}
	}
}

/* @map has the @slots slots in which the TDD pattern comes round, in normal-CP symbols. */
void tdra_map_gaps(const struct tdra_source *src, const struct tdra_link *link,
		   const struct tdra_symbols *map, unsigned int slots, u16 *gaps)
{
	unsigned int all = TDRA_GAP_FRAMES * link->slots, i;

	if (tdra_tdd_us(src->config))
		map_switching(src->config, map, slots, gaps);
	for (i = slots; i < all; i++)
		gaps[i] = gaps[i - slots];
	if (coreset0_of(src))
		tdra_map_coreset0(src->config, &coreset0_of(src)->coreset0, gaps);
	for (i = 0; link->numerology.symbols == TDRA_SYMBOLS_EXTENDED && i < all; i++)
		gaps[i] = tdra_extended_touching(gaps[i]);
}
