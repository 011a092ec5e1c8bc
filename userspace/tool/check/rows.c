// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Tries every row of every table from every slot that can carry its grant. */

#include <stdio.h>

#include "check.h"

/* The pattern, the invalid symbols and the gaps between SSBs all come round in 40 ms. */
#define FRAMES 4

/* Between them, these use every table. A table is checked with the first that uses it. */
static const struct nr_tdra_grant kinds[] = {
	{ .format = NR_TDRA_DCI_1_0, .search_space = NR_TDRA_SS_TYPE3 },
	{ .format = NR_TDRA_DCI_1_0, .coreset = 1 },
	{ .format = NR_TDRA_DCI_1_1, .coreset = 1 },
	{ .format = NR_TDRA_DCI_1_2, .coreset = 1 },
	{ .format = NR_TDRA_DCI_0_0, .search_space = NR_TDRA_SS_TYPE3 },
	{ .format = NR_TDRA_DCI_0_0, .coreset = 1 },
	{ .format = NR_TDRA_DCI_0_1, .coreset = 1 },
	{ .format = NR_TDRA_DCI_0_2, .coreset = 1 },
};

/* These are checked where they have a list of their own. */
static const struct nr_tdra_grant mbs_kinds[] = {
	{ .format = NR_TDRA_DCI_4_0, .rnti = NR_TDRA_RNTI_MCCH, .search_space = NR_TDRA_SS_TYPE0B },
	{ .format = NR_TDRA_DCI_4_0, .rnti = NR_TDRA_RNTI_G, .search_space = NR_TDRA_SS_TYPE0B },
	{ .format = NR_TDRA_DCI_4_1, .rnti = NR_TDRA_RNTI_G, .search_space = NR_TDRA_SS_TYPE3 },
	{ .format = NR_TDRA_DCI_4_0,
	  .rnti = NR_TDRA_RNTI_MULTICAST_MCCH,
	  .search_space = NR_TDRA_SS_TYPE0B },
	{ .format = NR_TDRA_DCI_4_1, .rnti = NR_TDRA_RNTI_G, .search_space = NR_TDRA_SS_TYPE0B },
};

static const struct nr_tdra_grant rar = { .format = NR_TDRA_RAR };

/* A grant can come from any slot that does not open with an UL symbol. */
bool can_schedule(const struct check *c, const struct nr_tdra_table *t, unsigned int index)
{
	const struct nr_tdra_config *config = &c->s->loaded.built.config;

	if (t->format == NR_TDRA_RAR)
		return !(read_slot(c->s, true, index).uplink & 1);
	/* Another spacing means another carrier, whose pattern is not known here. */
	return t->grant_mu != config->dl_mu || !(read_slot(c->s, false, index).uplink & 1);
}

/* Whether some grant of this row keeps an occasion. Notes the UL slots that DCIs reach. */
static bool try_row(struct check *c, const struct nr_tdra_grant *kind, unsigned int m)
{
	const struct nr_tdra_result *r = &c->answer.result;
	const struct nr_tdra_table *t = &c->table.head;
	unsigned int slots = 10U << t->grant_mu, index, i;
	struct request request = { .grant = *kind };
	bool fits = false;

	request.grant.m = m;
	for (index = 0; index < FRAMES * slots; index++) {
		if (!can_schedule(c, t, index))
			continue;
		request.grant.sfn = index / slots;
		request.grant.slot = index % slots;
		ask(c->s, &request, &c->answer);
		for (i = 0; i < r->count; i++) {
			const struct nr_tdra_occasion *o = &c->answer.occasions[i];

			fits |= !o->omitted;
			if (!o->omitted && r->uplink && c->ul_period && kind != &rar)
				c->reached[(o->sfn * (10U << r->numerology.mu) + o->slot) %
					   c->ul_period] = true;
		}
	}
	return fits;
}

static void report_misfit(struct check *c, const struct nr_tdra_entry *e)
{
	const struct nr_tdra_refusal *why = &c->answer.result.refusal;
	const struct nr_tdra_table *t = &c->table.head;

	if (why->reason)
		find(c, false, "row-never-fits", "%s, from every slot", describe(why));
	else
		find(c, false, "row-never-fits",
		     "row %u of %s (K%d = %u, S = %u, L = %u) never fits the TDD pattern", e->row,
		     nrtdra_name(NRTDRA_LIST, t->list), is_uplink(t) ? 2 : 0, e->k, e->start,
		     e->length);
}

/* Returns the rows that can be used, as bits. */
static uint64_t try_table(struct check *c, const struct nr_tdra_grant *kind)
{
	const struct nr_tdra_entry *e;
	uint64_t usable = 0;

	read_table(c->s, kind, &c->table);
	for (e = c->table.entries; e < c->table.entries + c->table.head.needed; e++)
		if (!e->entry && !e->refusal.reason && try_row(c, kind, e->row - 1))
			usable |= 1ULL << (e->row - 1);
	return usable;
}

static void check_table(struct check *c, const struct nr_tdra_grant *kind, uint64_t msg3_rows)
{
	uint64_t usable = try_table(c, kind);
	const struct nr_tdra_table *t = &c->table.head;
	const struct nr_tdra_entry *e;

	if (t->refusal.reason && t->refusal.reason != NR_TDRA_ERR_LATER_RULES)
		find(c, true, "no-table", "%s: %s", kind_words(kind), describe(&t->refusal));
	if (t->refusal.reason || is_guess(c->s, t) || (c->lists_seen >> t->list & 1))
		return;
	c->lists_seen |= 1ULL << t->list;

	/* A default table has rows for every pattern; a row of the common list may be for Msg3. */
	if (t->list == NR_TDRA_LIST_PUSCH_COMMON)
		usable |= msg3_rows;
	for (e = c->table.entries; e < c->table.entries + t->needed; e++) {
		if (e->entry || is_default_table(t->list))
			continue;
		if (e->refusal.reason) {
			find(c, true, "invalid-row", "%s", describe(&e->refusal));
		} else if (!(usable >> (e->row - 1) & 1)) {
			try_row(c, kind, e->row - 1);
			report_misfit(c, e);
		} else {
			continue;
		}
		if (t->list == NR_TDRA_LIST_PDSCH_COMMON || t->list == NR_TDRA_LIST_PUSCH_COMMON)
			point_at(c, is_uplink(t) ? "ul row" : "dl row", e->row,
				 "'tdra plan' writes rows that fit");
	}
	if (!usable)
		find(c, true, "no-usable-row", "no row of %s can be used",
		     nrtdra_name(NRTDRA_LIST, t->list));
}

static void check_multi_cell(struct check *c, unsigned int format)
{
	const struct nr_tdra_grant kind = { .format = format, .coreset = 1 };
	const struct nr_tdra_item *entries;
	unsigned int count = find_field_indexes(c->s, format, &entries), m;
	char what[80];

	read_table(c->s, &kind, &c->table);
	if (count && c->table.head.refusal.reason) {
		find(c, true, "no-table", "%s: %s", kind_words(&kind),
		     describe(&c->table.head.refusal));
		return;
	}
	for (m = 0; m < count; m++) {
		snprintf(what, sizeof(what), "entry %u of %s", m + 1,
			 nrtdra_name(NRTDRA_LIST, entries->list));
		if (!try_row(c, &kind, m))
			report_useless(c, false, "row-never-fits", what);
	}
}

void check_rows(struct check *c)
{
	uint64_t msg3_rows = try_table(c, &rar);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++)
		check_table(c, &kinds[i], msg3_rows);
	for (i = 0; i < ARRAY_SIZE(mbs_kinds); i++) {
		read_table(c->s, &mbs_kinds[i], &c->table);
		if (c->table.head.list >= NR_TDRA_LIST_PDSCH_MCCH)
			check_table(c, &mbs_kinds[i], 0);
	}
	check_multi_cell(c, NR_TDRA_DCI_1_3);
	check_multi_cell(c, NR_TDRA_DCI_0_3);
	read_table(c->s, &rar, &c->table);
	if (!msg3_rows && !c->s->loaded.gnb.lacks_list[true])
		find(c, true, "no-msg3-row",
		     "no row of %s can carry Msg3: with Delta = %u, none fits from any downlink slot",
		     nrtdra_name(NRTDRA_LIST, c->table.head.list), c->table.head.delta);
}
