// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Properties of answers, held against a symbol-by-symbol reading of TS 38.213 11.1. */

#undef NDEBUG
#include <assert.h>
#include <ctype.h>

#include "context.h"
#include "core/resolve/general.h"
#include "support/properties.h"

#define RATE 122880000 /* a sample is 16 Tc */
#define TC_PER_MS 1966080

static unsigned int pattern_symbols(const struct nr_tdra_config *c, unsigned int pattern)
{
	return 14 * ((c->tdd[pattern].period_us << c->tdd_mu) / 1000);
}

/*
 * 'D', 'U' or 'F' for normal-CP symbol @x, counted from SFN 0 at this spacing; in
 * lower case if it is an SBFD symbol.
 */
static char direction(const struct cell *cell, unsigned int mu, unsigned int x)
{
	const struct nr_tdra_config *c = &cell->config;
	unsigned int first = pattern_symbols(c, 0), pattern, left;
	const struct nr_tdra_item *own, *run;
	const struct nr_tdra_tdd_pattern *p;
	bool downlink;

	if (!first)
		return 'F';
	x = (x >> (mu - c->tdd_mu)) % (first + pattern_symbols(c, 1));
	own = find_item(cell, NR_TDRA_LIST_TDD_SLOTS, x / 14);
	pattern = x >= first;
	p = &c->tdd[pattern];
	x -= pattern * first;
	left = pattern_symbols(c, pattern) - x;
	downlink = x < 14U * p->dl_slots + p->dl_symbols;
	run = find_item(cell, NR_TDRA_LIST_SBFD, pattern);

	if (run && x >= 14U * run->sbfd.start_slot + run->sbfd.start_symbol &&
	    x <= 14U * run->sbfd.end_slot + run->sbfd.end_symbol)
		return downlink ? 'd' : 'f';
	if (downlink || (own && x % 14 < own->slot.dl_symbols))
		return 'D';
	return left <= 14U * p->ul_slots + p->ul_symbols ||
			       (own && 13 - x % 14 < own->slot.ul_symbols) ?
		       'U' :
		       'F';
}

/* Whether one of its symbols has one of these letters. With extended CP each lies on two. */
bool touches(const struct cell *cell, struct nr_tdra_numerology n, const struct nr_tdra_occasion *o,
	     const char *letters)
{
	unsigned int x = 14 * (o->sfn * (10 << n.mu) + o->slot), s;

	for (s = o->start; s < o->start + o->length; s++) {
		unsigned int normal = x + s + (n.symbols == 12 && s >= 6);
		char first = direction(cell, n.mu, normal);
		char second = n.symbols == 14 ? first : direction(cell, n.mu, normal + 1);
		char both = toupper(first) == toupper(second) ? toupper(first) : 'F';

		if (strchr(letters, islower(first) && islower(second) ? tolower(both) : both))
			return true;
	}
	return false;
}

/* The cell that has the PUCCH, as far as touches() reads it, and the numerology of its uplink. */
const struct cell *pucch_cell_of(const struct cell *cell, struct nr_tdra_numerology *n)
{
	const struct nr_tdra_pucch_cell *p = &cell->config.pucch_cell;
	static struct cell other;

	if (p->present) {
		other.config = (struct nr_tdra_config){ .ul_mu = p->ul_mu,
							.ul_extended_cp = p->ul_extended_cp,
							.tdd_mu = p->tdd_mu,
							.tdd = { p->tdd[0], p->tdd[1] },
							.carrier.unpaired = p->unpaired };
		cell = &other;
	}
	*n = (struct nr_tdra_numerology){ cell->config.ul_mu,
					  cell->config.ul_extended_cp ? 12 : 14 };
	return cell;
}

static bool is_msg3(const struct nr_tdra_grant *g)
{
	return g->format == NR_TDRA_RAR ||
	       (g->format == NR_TDRA_DCI_0_0 && g->rnti == NR_TDRA_RNTI_TC);
}

static bool knows_sbfd(const struct nr_tdra_grant *g)
{
	return g->format != NR_TDRA_MSGA &&
	       (!is_msg3(g) || (g->flags & NR_TDRA_GRANT_SECOND_PRACH));
}

/* No occasion that is kept is mixed, and under Configuration 1 all are of one type. */
static void check_types(const struct cell *cell, const struct nr_tdra_grant *g,
			const struct answer *a)
{
	const struct nr_tdra_result *r = &a->result;
	bool any = r->uplink ? cell->config.pusch.sbfd_config2 && !is_msg3(g) :
			       cell->config.pdsch.sbfd_config2 || r->scheme == NR_TDRA_SCHEME_SIB1;
	unsigned int kept = 0, lost = 0, i;

	for (i = 0; i < r->count; i++) {
		const struct nr_tdra_occasion *o = &a->occasions[i];
		unsigned int types = touches(cell, r->numerology, o, "df") |
				     touches(cell, r->numerology, o, "DUF") << 1;

		assert(types == 3 ? o->omitted : o->omitted != NR_TDRA_OMIT_SBFD_MIXED);
		kept |= o->omitted ? 0 : types;
		lost |= o->omitted == NR_TDRA_OMIT_SBFD_TYPE ? types : 0;
	}
	assert(any ? !lost : kept != 3 && lost != 3 && !(kept & lost));
}

/* Whether an instant lies in an active period, by TS 38.321 5.34. */
static bool is_active(const struct nr_tdra_cell_dtx *d, u64 tc)
{
	unsigned int now = tc / (TC_PER_MS / 32) + 32 * 10240, ms;

	for (ms = now / 32; 32 * ms + d->slot_offset + d->on_duration > now; ms--)
		if (ms % 10240 % d->cycle_ms == d->start_ms && 32 * ms + d->slot_offset <= now)
			return true;
	return false;
}

/* Of an occasion of SPS or a configured grant that comes with no PDCCH. */
static void check_cell_dtx(const struct nr_tdra_cell_dtx *d, const struct nr_tdra_ca_offset *ca,
			   bool uplink, const struct nr_tdra_occasion *o,
			   const struct nr_tdra_time *t)
{
	/* The active periods count in the frames of the SpCell. */
	const u64 start = t->tc + 10240ULL * TC_PER_MS + ca->slots * (TC_PER_MS >> ca->mu);
	bool stopped = false;
	u64 tc;

	if (d->active & (uplink ? NR_TDRA_CELL_DRX : NR_TDRA_CELL_DTX)) {
		stopped = !is_active(d, start + t->tc_length - 1);
		for (tc = start; tc < start + t->tc_length; tc += TC_PER_MS / 32)
			stopped |= !is_active(d, tc);
	}
	assert(stopped ?
		       o->omitted :
		       o->omitted != NR_TDRA_OMIT_CELL_DTX && o->omitted != NR_TDRA_OMIT_CELL_DRX);
}

static void check_occasions(const struct cell *cell, const struct nr_tdra_grant *g,
			    const struct answer *a)
{
	const struct nr_tdra_item *dtx = find_item(cell, NR_TDRA_LIST_CELL_DTX, 0);
	const struct nr_tdra_result *r = &a->result;
	const u64 hyperframe = 1024ULL * 10 * TC_PER_MS;
	unsigned int i;

	for (i = 0; i < r->count; i++) {
		const struct nr_tdra_occasion *o = &a->occasions[i];
		const struct nr_tdra_time *t = &a->times[i];

		assert(o->sfn < 1024 && o->slot < 10 << r->numerology.mu);
		assert(o->length && o->start + o->length <= r->numerology.symbols);
		assert(o->rv < 4 && nrtdra_name(NRTDRA_TRP, o->trp));
		assert(touches(cell, r->numerology, o,
			       !r->uplink ? "U" :
			       knows_sbfd(g) ?
					    "D" :
					    "Dd") == (o->omitted == NR_TDRA_OMIT_UPLINK_SYMBOL ||
						      o->omitted == NR_TDRA_OMIT_DOWNLINK_SYMBOL));
		assert(t->tc == 16 * t->sample && t->tc_length == 16 * t->samples);
		if (dtx && (g->format == NR_TDRA_CG_TYPE1 || (g->flags & NR_TDRA_GRANT_NO_PDCCH)))
			check_cell_dtx(&dtx->cell_dtx, &cell->config.ca, r->uplink, o, t);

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
	/* The last value of a range is never refused. */
	assert(why->reason != NR_TDRA_ERR_RANGE || why->limit < 0 ||
	       (u32)why->value > (u32)why->limit);
	assert(nrtdra_describe(why, text, sizeof(text)) < (int)sizeof(text) && !strchr(text, '{'));
}

/* Nor is anything refused as too new under the rule set that the refusal asks for. */
void check_refusal_in(const struct cell *cell, const struct nr_tdra_refusal *why)
{
	if (why->reason)
		check_refusal(why);
	assert(why->reason != NR_TDRA_ERR_LATER_RULES || why->limit > cell->config.rules);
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
			     NR_TDRA_MAX_OCCASIONS);
	assert(are_equal(answer, &again));
}

void check_grant(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *grant,
		 struct answer *answer)
{
	resolve(engine, grant, answer);
	check_refusal_in(cell, &answer->result.refusal);
	check_occasions(cell, grant, answer);
	if (knows_sbfd(grant))
		check_types(cell, grant, answer);
	if (!grant->context)
		check_other_ways(cell, grant, answer);
}

int set_cell(struct nrtdra *engine, struct cell *cell, struct nr_tdra_refusal *why)
{
	int err = nrtdra_set_context(engine, 0, &cell->config, cell->items, cell->n_items, why);

	if (why)
		check_refusal_in(cell, why);
	nrtdra_free(cell->context);
	assert(err ==
	       nrtdra_compile(&cell->config, cell->items, cell->n_items, NULL, &cell->context));
	return err;
}
