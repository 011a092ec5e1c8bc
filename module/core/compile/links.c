// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Lays out the links and their maps. Links on the same grid share them. */

#include "core/compile/links.h"
#include "core/compile/ssb.h"
#include "core/compile/tdd.h"

/* Paired spectrum: every symbol of every slot serves either direction. */
static const struct tdra_symbols paired[10 << TDRA_MAX_MU];

/* Which frames of a map differ. */
struct cycle {
	unsigned int tdd_frames; /* 1, or 2 for a pattern that does not divide 10 ms */
	unsigned int ssb_frames; /* from one frame with a burst to the next; 0 for no SSBs */
};

static unsigned int ssb_frames(const struct nr_tdra_config *c)
{
	return c->ssb.ssb_case && c->ssb.positions ? max(c->ssb.period_ms / 10, 1) : 0;
}

static struct cycle cycle_of(const struct nr_tdra_config *c)
{
	return (struct cycle){
		.tdd_frames = 10000 % tdra_tdd_us(c) ? 2 : 1,
		.ssb_frames = c->ssb.ssb_case && c->ssb.positions ? max(c->ssb.period_ms / 10, 1) :
								    0,
	};
}

/* A map opens with SFN 0 and on; where bursts are rarer, SFN 0 without its burst follows. */
static unsigned int distinct_frames(struct cycle cycle)
{
	return cycle.tdd_frames + (cycle.ssb_frames > cycle.tdd_frames);
}

static unsigned int distinct_frame_of(struct cycle cycle, unsigned int sfn)
{
	if (sfn % cycle.tdd_frames)
		return 1;
	return cycle.ssb_frames && sfn % cycle.ssb_frames ? cycle.tdd_frames : 0;
}

/*
 * TS 38.213 11.1.1: extended-CP symbol e overlaps normal-CP symbols e and e + 1
 * in the first half of a slot, e + 1 and e + 2 in the second.
 */
static u16 drop_symbols_6_and_13(u16 mask)
{
	return (mask & GENMASK(5, 0)) | (mask >> 1 & GENMASK(11, 6));
}

/* It has a direction if both of them have it, and is taken if either is. */
static void extend_cp(const struct tdra_link *link, struct tdra_symbols *slot, unsigned int count)
{
	for (; link->numerology.symbols == TDRA_SYMBOLS_EXTENDED && count; count--, slot++) {
		slot->downlink = drop_symbols_6_and_13(slot->downlink & (slot->downlink >> 1));
		slot->uplink = drop_symbols_6_and_13(slot->uplink & (slot->uplink >> 1));
		slot->ssb = drop_symbols_6_and_13(slot->ssb | slot->ssb >> 1);
		slot->switching = drop_symbols_6_and_13(slot->switching | slot->switching >> 1);
	}
}

static const struct tdra_symbols *lay_map(const struct tdra_source *src,
					  const struct tdra_link *link, bool dedicated,
					  struct tdra_arena *arena)
{
	const struct nr_tdra_config *c = src->config;
	struct cycle cycle = cycle_of(c);
	unsigned int mu = link->numerology.mu, tdd_slots = cycle.tdd_frames * link->slots;
	unsigned int slots = distinct_frames(cycle) * link->slots, i;
	struct tdra_symbols *map = tdra_take(arena, slots * sizeof(*map));

	if (!map)
		return NULL;
	tdra_map_tdd(src, mu, dedicated, map, tdd_slots);
	if (c->pusch.switching_symbols)
		tdra_map_switching(c, mu, map, tdd_slots);
	memcpy(map + tdd_slots, map, (slots - tdd_slots) * sizeof(*map));
	for (i = 0; cycle.ssb_frames && i < cycle.tdd_frames; i += cycle.ssb_frames)
		tdra_map_ssb(&c->ssb, mu, map + i * link->slots);
	extend_cp(link, map, slots);
	return map;
}

/* Two laps backwards, since the next such slot may lie in the next period. */
static void fill_waits(const struct tdra_link *link, u16 (*wait)[2])
{
	unsigned int dl = TDRA_NEVER, ul = TDRA_NEVER, lap, i;

	for (lap = 0; lap < 2; lap++) {
		for (i = link->period; i--;) {
			dl = link->map[i].downlink ? 0 : dl + (dl != TDRA_NEVER);
			ul = link->map[i].uplink ? 0 : ul + (ul != TDRA_NEVER);
			wait[i][0] = dl;
			wait[i][1] = ul;
		}
	}
}

static void lay_unpaired(const struct tdra_source *src, struct tdra_link *link,
			 struct tdra_arena *arena)
{
	u16(*wait)[2] = tdra_take(arena, link->period * sizeof(*wait));
	struct cycle cycle = cycle_of(src->config);
	unsigned int sfn;

	link->cycle = link->period;
	link->map = lay_map(src, link, true, arena);
	if (!link->map)
		return;
	for (sfn = 0; sfn < TDRA_MAP_FRAMES; sfn++)
		link->frame[sfn] = distinct_frame_of(cycle, sfn) * link->slots;
	fill_waits(link, wait);
	link->wait = wait;
}

/* In paired spectrum an SSB omits nothing, but a PDSCH on it is marked. */
static void lay_burst(const struct nr_tdra_config *c, struct tdra_link *link,
		      struct tdra_arena *arena)
{
	struct tdra_symbols *frame = tdra_take(arena, link->slots * sizeof(*frame));

	if (!frame)
		return;
	tdra_map_ssb(&c->ssb, link->numerology.mu, frame);
	extend_cp(link, frame, link->slots);
	link->burst = frame;
}

static void lay_link(const struct tdra_source *src, struct tdra_link *link, unsigned int mu,
		     bool extended_cp, struct tdra_arena *arena)
{
	static const u16 no_wait[1][2];
	const struct nr_tdra_config *c = src->config;

	*link = (struct tdra_link){
		.map = paired,
		.slots = tdra_frame_slots(mu),
		.numerology = { mu, extended_cp ? TDRA_SYMBOLS_EXTENDED : TDRA_SYMBOLS },
		.period = (tdra_tdd_us(c) << mu) / 1000,
		.wait = no_wait,
		.cycle = 1,
	};
	link->all_symbols = tdra_mask(0, link->numerology.symbols);
	if (link->period)
		lay_unpaired(src, link, arena);
	else if (ssb_frames(c) && mu == c->dl_mu)
		lay_burst(c, link, arena);
}

void tdra_lay_links(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena)
{
	struct tdra_link *dl = &t->link[TDRA_LINK_DL], *ul = &t->link[TDRA_LINK_UL];
	struct tdra_link *sib1 = &t->link[TDRA_LINK_SIB1];
	const struct nr_tdra_config *c = src->config;

	lay_link(src, dl, c->dl_mu, c->dl_extended_cp, arena);
	*ul = *dl;
	*sib1 = *dl;
	if (c->ul_mu != c->dl_mu || c->ul_extended_cp != c->dl_extended_cp)
		lay_link(src, ul, c->ul_mu, c->ul_extended_cp, arena);
	if (c->dl_extended_cp)
		lay_link(src, sib1, c->dl_mu, false, arena);

	t->burst_mask = ssb_frames(c) - 1;
	t->ssb_unknown = ssb_frames(c) && c->shared_spectrum;
	t->common_map = ul->map;
	if (src->lists[NR_TDRA_LIST_TDD_SLOTS].items)
		t->common_map = lay_map(src, ul, false, arena);
}
