// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Lays out the links and their maps. Links on the same grid share them. */

#include "core/compile/gaps.h"
#include "core/compile/links.h"
#include "core/compile/ssb.h"
#include "core/compile/tdd.h"
#include "core/spec/times.h"

/* Paired spectrum: every symbol of every slot serves either direction. */
static const struct tdra_symbols paired[10 << TDRA_MAX_MU];

/* Which frames of a map differ. */
struct cycle {
	unsigned int tdd_frames; /* 1, or 2 for a pattern that does not divide 10 ms */
	unsigned int ssb_frames; /* from one frame with a burst to the next; 0 for no SSBs */
};

static struct cycle cycle_of(const struct nr_tdra_config *c)
{
	return (struct cycle){
		.tdd_frames = 10000 % (tdra_unpaired_us(c) ?: 1) ? 2 : 1,
		.ssb_frames = tdra_ssb_frames(c),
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
 * A symbol has a direction or a type if both that it overlaps have it, and is an
 * SSB's if either is.
 */
static void extend_cp(const struct tdra_link *link, struct tdra_symbols *slot, unsigned int count)
{
	for (; link->numerology.symbols == TDRA_SYMBOLS_EXTENDED && count; count--, slot++) {
		slot->downlink = tdra_extended_within(slot->downlink);
		slot->uplink = tdra_extended_within(slot->uplink);
		slot->sbfd = tdra_extended_within(slot->sbfd);
		slot->ssb = tdra_extended_touching(slot->ssb);
	}
}

/* Also fills @gaps, unless that is NULL. */
static struct tdra_symbols *lay_map(const struct tdra_source *src, const struct tdra_link *link,
				    bool dedicated, u16 *gaps, struct tdra_arena *arena)
{
	const struct nr_tdra_config *c = src->config;
	struct cycle cycle = cycle_of(c);
	unsigned int mu = link->numerology.mu, tdd_slots = cycle.tdd_frames * link->slots;
	unsigned int slots = distinct_frames(cycle) * link->slots, i;
	struct tdra_symbols *map = tdra_take(arena, slots * sizeof(*map));

	if (!map)
		return NULL;
	tdra_map_tdd(src, mu, dedicated, map, tdd_slots);
	if (gaps)
		tdra_map_gaps(src, link, map, tdd_slots, gaps);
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

static void index_frames(const struct nr_tdra_config *c, struct tdra_link *link)
{
	struct cycle cycle = cycle_of(c);
	unsigned int sfn;

	for (sfn = 0; sfn < TDRA_MAP_FRAMES; sfn++)
		link->frame[sfn] = distinct_frame_of(cycle, sfn) * link->slots;
}

static void lay_unpaired(const struct tdra_source *src, struct tdra_link *link, u16 *gaps,
			 struct tdra_arena *arena)
{
	u16(*wait)[2] = tdra_take(arena, link->period * sizeof(*wait));

	link->cycle = link->period;
	link->map = lay_map(src, link, true, gaps, arena);
	if (!link->map)
		return;
	index_frames(src->config, link);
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
		     bool extended_cp, u16 *gaps, struct tdra_arena *arena)
{
	static const u16 no_wait[1][2];
	const struct nr_tdra_config *c = src->config;

	*link = (struct tdra_link){
		.map = paired,
		.slots = tdra_frame_slots(mu),
		.numerology = { mu, extended_cp ? TDRA_SYMBOLS_EXTENDED : TDRA_SYMBOLS },
		.period = (tdra_unpaired_us(c) << mu) / 1000,
		.has_pattern = tdra_tdd_us(c),
		.burst_mask = (tdra_ssb_frames(c) ?: 1) - 1,
		.wait = no_wait,
		.cycle = 1,
	};
	link->all_symbols = tdra_mask(0, link->numerology.symbols);
	if (link->period)
		lay_unpaired(src, link, gaps, arena);
	else if (tdra_ssb_frames(c) && mu == c->dl_mu)
		lay_burst(c, link, arena);
}

static const struct tdra_link *lay_half_duplex(const struct tdra_source *src,
					       const struct tdra_link *ul, struct tdra_arena *arena)
{
	const struct nr_tdra_config *c = src->config;
	struct tdra_symbols *map;
	struct tdra_link *link;

	if (!c->carrier.half_duplex || ul->period || !tdra_ssb_frames(c))
		return NULL;
	link = tdra_take(arena, sizeof(*link));
	map = lay_map(src, ul, false, NULL, arena);
	if (!map)
		return NULL;
	tdra_map_turnaround(c, ul, map);
	*link = *ul;
	link->map = map;
	index_frames(c, link);
	return link;
}

/* For the source of a cell that has only the PUCCH to give. */
void tdra_lay_pucch_link(const struct tdra_source *src, struct tdra_link *link,
			 struct tdra_arena *arena)
{
	lay_link(src, link, src->config->ul_mu, src->config->ul_extended_cp, NULL, arena);
}

/* TS 38.213 4.2. By default it is the UE's time to turn round, TS 38.133 Table 7.1.2-2. */
static u16 ta_offset_of(const struct nr_tdra_config *c)
{
	switch (c->carrier.ta_offset) {
	case NR_TDRA_TA_OFFSET_N0:
		return 0;
	case NR_TDRA_TA_OFFSET_N25600:
		return 25600;
	case NR_TDRA_TA_OFFSET_N39936:
		return 39936;
	default:
		return tdra_turnaround_tc(tdra_is_fr2(c));
	}
}

void tdra_lay_links(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena)
{
	struct tdra_link *dl = &t->link[TDRA_LINK_DL], *ul = &t->link[TDRA_LINK_UL];
	struct tdra_link *sib1 = &t->link[TDRA_LINK_SIB1];
	const struct nr_tdra_config *c = src->config;
	bool same_grid = c->ul_mu == c->dl_mu && c->ul_extended_cp == c->dl_extended_cp;
	u16 *gaps = tdra_lay_gaps(src, arena);

	lay_link(src, dl, c->dl_mu, c->dl_extended_cp, same_grid ? gaps : NULL, arena);
	*ul = *dl;
	*sib1 = *dl;
	if (!same_grid)
		lay_link(src, ul, c->ul_mu, c->ul_extended_cp, gaps, arena);
	if (c->dl_extended_cp)
		lay_link(src, sib1, c->dl_mu, false, NULL, arena);
	t->gaps = gaps;
	t->ta_offset = ta_offset_of(c);
	t->sbfd = src->lists[NR_TDRA_LIST_SBFD].items;
	t->half_duplex = lay_half_duplex(src, ul, arena);
	t->ssb_unknown = tdra_ssb_frames(c) && c->shared_spectrum && !c->ssb.qcl;
	t->common_map = ul->map;
	if (src->lists[NR_TDRA_LIST_TDD_SLOTS].items)
		t->common_map = lay_map(src, ul, false, NULL, arena);
}
