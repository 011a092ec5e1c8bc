// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Properties of timelines, of fit and of the next slot. A breach aborts. */

#undef NDEBUG
#include <assert.h>

#include "context.h"
#include "support/properties.h"
#include "support/questions.h"

#define ROOM NR_TDRA_MAX_OCCASIONS

struct full_answer {
	struct nr_tdra_timeline timeline;
	struct nr_tdra_result result;
	struct nr_tdra_occasion occasions[ROOM];
};

static bool is_same(const struct full_answer *a, const struct full_answer *b)
{
	return !memcmp(a, b,
		       offsetof(struct full_answer, occasions) +
			       a->result.count * sizeof(*a->occasions));
}

static int resolve(const struct cell *cell, const struct nr_tdra_grant *g,
		   const struct nr_tdra_timeline *timeline, struct full_answer *a)
{
	a->timeline = *timeline;
	return nrtdra_resolve_timeline(cell->context, g, &a->timeline, &a->result, a->occasions,
				       ROOM);
}

static bool is_flexible(const struct cell *cell, const struct full_answer *a,
			const struct nr_tdra_occasion *o)
{
	return cell->config.tdd[0].period_us && touches(cell, a->result.numerology, o, "Ff");
}

/* TS 38.213 9.2.6: repetitions are in order, and only one that is alone stays on a DL symbol. */
static void check_pucch(const struct cell *cell, const struct nr_tdra_timeline *t)
{
	struct nr_tdra_numerology n;
	const struct cell *its = pucch_cell_of(cell, &n);
	unsigned int slots = 10 << n.mu, last = 0, i;
	bool sent = false;

	for (i = 0; i < t->n_pucch; i++) {
		const struct nr_tdra_ack *p = &t->pucch[i];
		const struct nr_tdra_occasion o = { p->sfn, p->slot, t->pucch_start,
						    t->pucch_length };
		unsigned int later =
			(p->sfn + 1024 - t->ack.sfn) % 1024 * slots + p->slot - t->ack.slot;

		assert(its->config.tdd[0].period_us || its->config.carrier.unpaired ?
			       !i || later > last :
			       later == i);
		assert(!touches(its, n, &o, "D") || (t->n_pucch == 1 && p->omitted));
		sent |= !p->omitted;
		last = later;
	}
	assert(!t->n_pucch || (t->n_pucch == t->pucch_repetitions && sent == !t->ack.omitted));
}

/* Each way gives the same bytes; and but for a period, a timeline moves no occasion. */
static void check_timeline(struct nrtdra *engine, const struct cell *cell,
			   const struct nr_tdra_grant *g, const struct nr_tdra_timeline *timeline)
{
	static struct full_answer a, b;
	uint32_t room = ROOM, i;

	if (resolve(cell, g, timeline, &a))
		check_refusal_in(cell, &a.result.refusal);
	else
		check_pucch(cell, &a.timeline);
	b.timeline = *timeline;
	assert(!nrtdra_resolve_timelines(engine, g, &b.timeline, &b.result, 1, b.occasions, &room,
					 NULL, 0));
	assert(is_same(&a, &b));

	nrtdra_resolve_one(cell->context, g, &b.result, b.occasions, ROOM);
	for (i = 0; i < a.result.count; i++) {
		const struct nr_tdra_occasion *o = &a.occasions[i];

		assert(!o->dmrs == !timeline->dmrs_length &&
		       !(o->dmrs & ~tdra_mask(o->start, o->length)));
		assert(!!(o->marks & NR_TDRA_MARK_FLEXIBLE) ==
		       ((timeline->ask & NR_TDRA_ASK_MARKS) && is_flexible(cell, &a, o)));
		if (o->omitted == NR_TDRA_OMIT_SLOT_FORMAT) {
			assert(timeline->ask & NR_TDRA_ASK_SLOT_FORMATS);
			assert(a.result.scheme == NR_TDRA_SCHEME_TDM_A ||
			       touches(cell, a.result.numerology, o, "Ff"));
			b.occasions[i].omitted = o->omitted;
		}
		assert((timeline->ask & NR_TDRA_ASK_PERIOD) ||
		       !memcmp(o, &b.occasions[i], offsetof(struct nr_tdra_occasion, reserved)));
	}
}

static bool is_in_slot(const struct nr_tdra_fit *fit, unsigned int sfn, unsigned int slot)
{
	return !(fit->flags & NR_TDRA_FIT_TO) || (sfn == fit->to_sfn && slot == fit->to_slot);
}

static bool row_fits(const struct cell *cell, const struct full_answer *a,
		     const struct nr_tdra_fit *fit)
{
	const struct nr_tdra_occasion *o = a->occasions;
	uint32_t within = fit->within_length ? tdra_mask(fit->within_start, fit->within_length) :
					       ~0U;

	return a->result.count && !o->omitted && is_in_slot(fit, o->sfn, o->slot) &&
	       !(tdra_mask(o->start, o->length) & ~within) &&
	       (!fit->length || o->length == fit->length) &&
	       !((fit->flags & NR_TDRA_FIT_STRICT) && is_flexible(cell, a, o));
}

static uint64_t try_each(const struct cell *cell, struct nr_tdra_grant g,
			 struct nr_tdra_timeline timeline, const struct nr_tdra_fit *fit)
{
	static struct full_answer a;
	const struct nr_tdra_ack *ack = &a.timeline.ack;
	uint64_t choices = 0;

	if (!(fit->flags & NR_TDRA_FIT_K1)) {
		for (g.m = fit->first_m; g.m < fit->first_m + NR_TDRA_MAX_ROWS; g.m++) {
			if (!resolve(cell, &g, &timeline, &a) && row_fits(cell, &a, fit))
				choices |= BIT_ULL(g.m - fit->first_m);
			if (a.result.refusal.reason == NR_TDRA_ERR_INDEX_PAST_LIST ||
			    a.result.refusal.reason == NR_TDRA_ERR_FIELD_PAST_LIST)
				break;
		}
		return choices;
	}
	timeline.ask |= NR_TDRA_ASK_ACK;
	for (timeline.k1_index = 0; timeline.k1_index < NR_TDRA_MAX_K1; timeline.k1_index++)
		if (!resolve(cell, &g, &timeline, &a) && (a.timeline.has & NR_TDRA_HAS_ACK) &&
		    !ack->omitted && is_in_slot(fit, ack->sfn, ack->slot))
			choices |= BIT_ULL(timeline.k1_index);
	return choices;
}

/* Fit equals trying every choice. Returns whether there is one. */
static bool check_fit(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *g,
		      const struct nr_tdra_timeline *timeline, struct nr_tdra_fit fit)
{
	struct nr_tdra_fit other = fit;
	int err = nrtdra_context_fit(cell->context, g, timeline, &fit);

	assert(err == nrtdra_fit(engine, g, timeline, &other));
	assert(fit.choices == other.choices &&
	       !memcmp(&fit.refusal, &other.refusal, sizeof(fit.refusal)));
	if (err)
		check_refusal(&fit.refusal);
	if (fit.refusal.source != NR_TDRA_IN_FIT && fit.first_m <= NR_TDRA_MAX_ROWS &&
	    fit.refusal.reason != NR_TDRA_ERR_FIT_K1)
		assert(fit.choices ==
		       try_each(cell, *g, timeline ? *timeline : (struct nr_tdra_timeline){ 0 },
				&fit));
	return fit.choices;
}

/* The next slot is the first that a walk through 20 ms finds. */
static void check_next_slot(struct nrtdra *engine, const struct cell *cell,
			    const struct nr_tdra_grant *g, unsigned int bwp, unsigned int next)
{
	unsigned int slots = 10 << (bwp ? cell->config.ul_mu : cell->config.dl_mu);
	struct nr_tdra_slot read = { .flags = bwp | next | NR_TDRA_SLOT_SBFD,
				     .sfn = g->sfn % 1024,
				     .slot = g->slot % slots };
	unsigned int from = read.sfn * slots + read.slot, at;
	uint16_t sfn = read.sfn, slot = read.slot;
	int err = nrtdra_next_slot(cell->context, bwp | next, &sfn, &slot);
	struct nrtdra_directions d;

	assert(err == nrtdra_read_slot(engine, &read) && sfn == read.sfn && slot == read.slot);
	if (next != NR_TDRA_SLOT_NEXT_DL && next != NR_TDRA_SLOT_NEXT_UL) {
		assert(err == -EINVAL);
		return;
	}
	for (at = from; at < from + 2 * slots; at++) {
		assert(!nrtdra_slot_directions(cell->context, bwp, at / slots % 1024, at % slots,
					       &d));
		if ((cell->config.tdd[0].period_us || cell->config.carrier.unpaired) &&
		    !(next == NR_TDRA_SLOT_NEXT_UL ? d.uplink : d.downlink))
			continue;
		assert(!err && sfn == at / slots % 1024 && slot == at % slots);
		assert(d.downlink == read.downlink && d.uplink == read.uplink &&
		       d.ssb == read.ssb && d.sbfd == read.sbfd);
		return;
	}
	assert(err == -ENODATA);
}

/* Asks at random about a grant of context 0, which is @cell. Returns whether a fit had choices. */
bool check_questions(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *g,
		     struct dice *dice)
{
	struct nr_tdra_timeline timeline = random_timeline(dice, g);

	if (g->context)
		return false;
	check_timeline(engine, cell, g, &timeline);
	if (!roll(dice, 16))
		check_next_slot(engine, cell, g, roll(dice, 2), 2 + 2 * roll(dice, 3));
	return check_fit(engine, cell, g, roll(dice, 3) ? NULL : &timeline, random_fit(dice, g));
}
