// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Lays out the links and their maps. Links on the same grid share them. */

#include "compile.h"

/* Paired spectrum: every symbol of every slot serves either direction. */
static const struct tdra_directions all_flexible[10 << TDRA_MAX_MU];
static const u16 no_ssb[10 << TDRA_MAX_MU];

static void *take_map(struct tdra_arena *arena, const struct tdra_link *link, size_t slot_size)
{
	return tdra_take(arena, (link->frame_mask + 1) * link->slots * slot_size);
}

/* Also fills @gaps if there is one, since they are counted before the CP is extended. */
static const struct tdra_directions *lay_tdd(const struct tdra_source *src,
					     const struct tdra_link *link, bool dedicated,
					     u16 *gaps, struct tdra_arena *arena)
{
	struct tdra_directions *map = take_map(arena, link, sizeof(*map));

	if (!map)
		return NULL;
	tdra_map_tdd(src, link, dedicated, map);
	if (gaps)
		tdra_map_switching(src->config, link, map, gaps);
	if (link->numerology.symbols == TDRA_SYMBOLS_EXTENDED)
		tdra_extend_cp(link, map);
	return map;
}

static struct tdra_link make_link(const struct nr_tdra_config *c, unsigned int mu, bool extended_cp)
{
	unsigned int us = tdra_tdd_us(c);

	return (struct tdra_link){
		.tdd = all_flexible,
		.ssb = no_ssb,
		.slots = tdra_frame_slots(mu),
		/* The pattern divides 20 ms and starts with even frames. */
		.frame_mask = us && 10000 % us,
		.numerology = { mu, extended_cp ? TDRA_SYMBOLS_EXTENDED : TDRA_SYMBOLS },
		.ssb_mask = max(c->ssb.period_ms / 10, 1) - 1,
	};
}

static void lay_maps(const struct tdra_source *src, struct tdra_link *link, u16 *gaps,
		     struct tdra_arena *arena)
{
	const struct nr_tdra_ssb_config *ssb = &src->config->ssb;
	u16 *map;

	link->tdd = lay_tdd(src, link, true, gaps, arena);
	if (!ssb->ssb_case || !ssb->positions)
		return;
	map = tdra_take(arena, link->slots * sizeof(*map));
	if (map)
		tdra_map_ssb(ssb, link, map);
	link->ssb = map;
}

static void share_or_lay_maps(const struct tdra_source *src, struct tdra_link *link,
			      const struct tdra_link *other, struct tdra_arena *arena)
{
	if (memcmp(&link->numerology, &other->numerology, sizeof(link->numerology)))
		lay_maps(src, link, NULL, arena);
	else
		*link = *other;
}

void tdra_lay_links(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena)
{
	struct tdra_link *dl = &t->link[TDRA_LINK_DL], *ul = &t->link[TDRA_LINK_UL];
	struct tdra_link *sib1 = &t->link[TDRA_LINK_SIB1];
	const struct nr_tdra_config *c = src->config;
	u16 *gaps = NULL;

	*dl = make_link(c, c->dl_mu, c->dl_extended_cp);
	*ul = make_link(c, c->ul_mu, c->ul_extended_cp);
	*sib1 = make_link(c, c->dl_mu, false);
	if (tdra_tdd_us(c)) {
		if (c->pusch.switching_symbols)
			gaps = take_map(arena, ul, sizeof(*gaps));
		lay_maps(src, ul, gaps, arena);
		share_or_lay_maps(src, dl, ul, arena);
		share_or_lay_maps(src, sib1, dl, arena);
	}
	ul->uplink = true;
	t->switching = gaps;
	t->common_tdd = ul->tdd;
	if (src->lists[NR_TDRA_LIST_TDD_SLOTS].items)
		t->common_tdd = lay_tdd(src, ul, false, NULL, arena);
}
