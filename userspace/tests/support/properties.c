// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Properties of answers, held against a symbol-by-symbol reading of TS 38.213 11.1. */

#undef NDEBUG
#include <assert.h>

#include "context.h"
#include "core/resolve/general.h"
#include "support/properties.h"

#define RATE 122880000 /* a sample is 16 Tc */

/* 'D', 'U' or 'F' for normal-CP symbol @x, counted from SFN 0 at this spacing. */
static char direction(const struct cell *cell, unsigned int mu, unsigned int x)
{
	const struct nr_tdra_config *c = &cell->config;
	const struct nr_tdra_tdd_pattern *p = c->tdd;
	unsigned int first = 14 * ((p[0].period_us << c->tdd_mu) / 1000);
	unsigned int second = 14 * ((p[1].period_us << c->tdd_mu) / 1000);
	unsigned int i, length = first;

	if (!first)
		return 'F';
	x = (x >> (mu - c->tdd_mu)) % (first + second);
	for (i = 0; i < cell->n_items; i++) {
		const struct nr_tdra_item *item = &cell->items[i];

		if (item->list != NR_TDRA_LIST_TDD_SLOTS || item->row != x / 14)
			continue;
		if (x % 14 < item->slot.dl_symbols || 13 - x % 14 < item->slot.ul_symbols)
			return x % 14 < item->slot.dl_symbols ? 'D' : 'U';
	}
	if (x >= first) {
		x -= first;
		length = second;
		p++;
	}
	if (x < 14U * p->dl_slots + p->dl_symbols)
		return 'D';
	return length - x <= 14U * p->ul_slots + p->ul_symbols ? 'U' : 'F';
}

/* With 'F', whether a symbol has no direction. */
bool touches(const struct cell *cell, struct nr_tdra_numerology n, const struct nr_tdra_occasion *o,
	     char other)
{
	unsigned int x = 14 * (o->sfn * (10 << n.mu) + o->slot), s;

	for (s = o->start; s < o->start + o->length; s++) {
		unsigned int normal = x + s + (n.symbols == 12 && s >= 6);
		char first = direction(cell, n.mu, normal);

		if ((n.symbols == 14 || direction(cell, n.mu, normal + 1) == first ? first : 'F') ==
		    other)
			return true;
	}
	return false;
}

static void check_occasions(const struct cell *cell, const struct answer *a)
{
	const struct nr_tdra_result *r = &a->result;
	const u64 hyperframe = 1024ULL * 10 * 1966080;
	unsigned int i;

	for (i = 0; i < r->count; i++) {
		const struct nr_tdra_occasion *o = &a->occasions[i];
		const struct nr_tdra_time *t = &a->times[i];

		assert(o->sfn < 1024 && o->slot < 10 << r->numerology.mu);
		assert(o->length && o->start + o->length <= r->numerology.symbols);
		assert(o->rv < 4 && nrtdra_name(NRTDRA_TRP, o->trp));
		assert(touches(cell, r->numerology, o, r->uplink ? 'D' : 'U') ==
		       (o->omitted == NR_TDRA_OMIT_UPLINK_SYMBOL ||
			o->omitted == NR_TDRA_OMIT_DOWNLINK_SYMBOL));
		assert(t->tc == 16 * t->sample && t->tc_length == 16 * t->samples);

		/* In order and apart, but that the FDM occasions share their symbols. */
		if (i && o->entry == o[-1].entry && r->scheme != NR_TDRA_SCHEME_FDM_B)
			assert((t->tc + hyperframe - t[-1].tc - t[-1].tc_length) % hyperframe <
			       hyperframe / 2);
	}
}

void check_refusal(const struct nr_tdra_refusal *why)
{
	char text[400];

	assert(why->reason && nrtdra_name(NRTDRA_REASON, why->reason));
	assert(nrtdra_describe(why, text, sizeof(text)) < (int)sizeof(text) && !strchr(text, '{'));
}

bool are_equal(const struct answer *a, const struct answer *b)
{
	return !memcmp(&a->result, &b->result, sizeof(a->result)) &&
	       !memcmp(a->occasions, b->occasions, a->result.count * sizeof(*a->occasions)) &&
	       !memcmp(a->times, b->times, a->result.count * sizeof(*a->times));
}

static void resolve(struct nrtdra *engine, const struct nr_tdra_grant *grant, struct answer *a)
{
	uint32_t room = NR_TDRA_MAX_OCCASIONS;

	assert(!nrtdra_resolve(engine, grant, &a->result, 1, a->occasions, &room, a->times, RATE));
	assert(room == a->result.count);
}

/* Without a handle, and by the general path alone, a grant gets the same bytes. */
static void check_other_ways(const struct cell *cell, const struct nr_tdra_grant *grant,
			     const struct answer *answer)
{
	static struct answer again;

	memcpy(again.times, answer->times, answer->result.count * sizeof(*again.times));
	nrtdra_resolve_one(cell->context, grant, &again.result, again.occasions,
			   NR_TDRA_MAX_OCCASIONS);
	assert(are_equal(answer, &again));
	tdra_resolve_general(tdra_tables_of(cell->context), grant, &again.result, again.occasions,
			     NR_TDRA_MAX_OCCASIONS, NULL);
	assert(are_equal(answer, &again));
}

void check_grant(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *grant,
		 struct answer *answer)
{
	resolve(engine, grant, answer);
	if (answer->result.refusal.reason)
		check_refusal(&answer->result.refusal);
	check_occasions(cell, answer);
	if (!grant->context)
		check_other_ways(cell, grant, answer);
}

int set_cell(struct nrtdra *engine, struct cell *cell, struct nr_tdra_refusal *why)
{
	int err = nrtdra_set_context(engine, 0, &cell->config, cell->items, cell->n_items, why);

	nrtdra_free(cell->context);
	assert(err ==
	       nrtdra_compile(&cell->config, cell->items, cell->n_items, NULL, &cell->context));
	return err;
}
