// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Timetables, against the calls that they stand for. */

#include <stdio.h>

#include "../../../kunit/cases/scenario.h"
#include "api/suites.h"
#include "support/properties.h"

struct question {
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit conditions;
	int64_t least_margin;
};

static struct cell cell;

static bool is_strict(const struct question *q)
{
	return q->conditions.flags & NR_TDRA_FIT_STRICT;
}

static bool is_placed(const struct nr_tdra_grant *g)
{
	return g->format == NR_TDRA_CG_TYPE1 || (g->flags & NR_TDRA_GRANT_NO_PDCCH);
}

static unsigned int grant_mu(const struct nr_tdra_grant *g)
{
	if (is_placed(g))
		return is_uplink(g) ? cell.config.ul_mu : cell.config.dl_mu;
	return g->format == NR_TDRA_RAR || g->format == NR_TDRA_MSGA ? cell.config.ul_mu :
								       cell.config.pdcch_mu;
}

/* Walks the PDCCH in symbols of 960 kHz, and reads the symbol of the DL BWP under each. */
static bool pdcch_is_downlink(const struct nr_tdra_grant *g)
{
	const struct nr_tdra_config *c = &cell.config;
	bool sib1 = g->rnti == NR_TDRA_RNTI_SI && g->search_space == NR_TDRA_SS_TYPE0 &&
		    !g->coreset;
	struct nr_tdra_numerology n = { c->dl_mu, 14 };
	unsigned int slots = 10 << n.mu, first, x;
	struct nr_tdra_table table = { .format = NR_TDRA_DCI_1_0 };

	if (!c->tdd[0].period_us || is_placed(g) || g->format == NR_TDRA_RAR ||
	    g->format == NR_TDRA_MSGA)
		return true;
	if (c->dl_extended_cp && c->pdcch_mu == c->dl_mu && !sib1)
		n.symbols = 12;
	CHECK_EQ(nrtdra_context_table(cell.context, &table, NULL, 0), -ENOSPC);
	first = (g->slot * n.symbols + g->pdcch_start) << (6 - c->pdcch_mu);
	for (x = first; x < first + (g->pdcch_length << (6 - c->pdcch_mu)); x++) {
		unsigned int symbol = x >> (6 - n.mu);
		unsigned int at = (1024 + g->sfn) * slots + symbol / n.symbols + table.ca_offset;
		const struct nr_tdra_occasion o = { at / slots % 1024, at % slots,
						    symbol % n.symbols, 1 };

		if (touches(&cell, n, &o, "UFf"))
			return false;
	}
	return true;
}

static bool pucch_is_uplink(const struct nr_tdra_timeline *t)
{
	const struct nr_tdra_ack *each = t->n_pucch ? t->pucch : &t->ack;
	struct nr_tdra_numerology n;
	const struct cell *its = pucch_cell_of(&cell, &n);
	unsigned int i;

	for (i = 0; its->config.tdd[0].period_us && i < (t->n_pucch ?: 1U); i++) {
		struct nr_tdra_occasion o = { each[i].sfn, each[i].slot, t->pucch_start,
					      t->pucch_length ?: n.symbols };

		if (t->pucch_length ? touches(its, n, &o, "DFdf") : !touches(its, n, &o, "U"))
			return false;
	}
	return true;
}

static bool pair_works(const struct question *q, const struct nr_tdra_grant *g,
		       unsigned int k1_index, struct nr_tdra_decision *d)
{
	static struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
	struct nr_tdra_timeline t = q->timeline;
	struct nr_tdra_result result;

	t.k1_index = k1_index;
	if (nrtdra_resolve_timeline(cell.context, g, &t, &result, occasions, NR_TDRA_MAX_OCCASIONS))
		return false;
	if (((t.has & NR_TDRA_HAS_MARGIN) && t.margin < q->least_margin) ||
	    ((t.has & NR_TDRA_HAS_ACK_MARGIN) && t.ack_margin < q->least_margin))
		return false;
	if ((t.ask & NR_TDRA_ASK_ACK) &&
	    (!(t.has & NR_TDRA_HAS_ACK) || t.ack.omitted || (is_strict(q) && !pucch_is_uplink(&t))))
		return false;
	*d = (struct nr_tdra_decision){ *occasions, t.ack, result.count, g->m, k1_index };
	return true;
}

/* What a decision means, in terms of the other calls. */
static int try_each(const struct question *q, uint64_t rows, unsigned int k1_indexes,
		    struct nr_tdra_decision *d)
{
	struct nr_tdra_fit fit = q->conditions;
	struct nr_tdra_timeline t = q->timeline;
	struct nr_tdra_grant g = q->grant;
	unsigned int left;

	t.ask &= ~(NR_TDRA_ASK_ACK | NR_TDRA_ASK_FEEDBACK);
	t.pdsch_process = 0;
	t.pucch_repetitions = 0;
	t.k1_index = 0;
	t.pucch_start = 0;
	t.pucch_length = 0;
	CHECK_EQ(nrtdra_context_fit(cell.context, &g, &t, &fit), 0);
	if (is_strict(q) && !pdcch_is_downlink(&g))
		return -ENODATA;
	k1_indexes = q->timeline.ask & NR_TDRA_ASK_ACK ? k1_indexes & 0xff : 1;
	for (rows &= fit.choices; rows; rows &= rows - 1) {
		g.m = fit.first_m + __ffs64(rows);
		for (left = k1_indexes; left; left &= left - 1)
			if (pair_works(q, &g, __ffs(left), d))
				return 0;
	}
	return -ENODATA;
}

static struct question random_question(struct dice *dice)
{
	struct question q = { random_grant(dice, &cell) };

	q.timeline = random_timeline(dice, &q.grant);
	q.conditions = random_fit(dice, &q.grant);
	q.least_margin = ONE_IN(2) ? INT64_MIN : 100000 * (int64_t)roll(dice, 30) - 1000000;
	if (ONE_IN(8))
		return q;
	q.timeline.ask &= ~(NR_TDRA_ASK_PERIOD | NR_TDRA_ASK_SLOT_FORMATS);
	q.timeline.period = 0;
	q.timeline.n_slot_formats = 0;
	q.conditions.flags = ONE_IN(2) ? NR_TDRA_FIT_STRICT : 0;
	q.conditions.to_sfn = 0;
	q.conditions.to_slot = 0;
	return q;
}

/* Returns how many of the slots that it tries have a decision. */
static unsigned int check_slots(struct question q, const struct nrtdra_timetable *timetable,
				struct dice *dice)
{
	unsigned int slots = 10 << grant_mu(&q.grant), decided = 0, i;

	for (i = 0; i < 60; i++) {
		uint64_t rows = ONE_IN(2) ? ~0ULL : (uint64_t)roll(dice, 1 << 30) << roll(dice, 35);
		unsigned int k1_indexes = ONE_IN(2) ? ~0U : roll(dice, 1024);
		struct nr_tdra_decision got, due;
		int err;

		q.grant.sfn = ONE_IN(4) ? 1023 : roll(dice, 1024);
		q.grant.slot = roll(dice, slots);
		memset(&got, 0xa5, sizeof(got));
		due = got;
		err = nrtdra_decide(timetable, q.grant.sfn, q.grant.slot, rows, k1_indexes, &got);
		CHECK_EQ(err, try_each(&q, rows, k1_indexes, &due));
		CHECK(!memcmp(&got, &due, sizeof(got)));
		CHECK(err || (nrtdra_rows_with_k(timetable, got.occasion.k) >>
				      (got.m - q.conditions.first_m) &
			      1));
		CHECK_EQ(nrtdra_decide(timetable, 1024, 0, rows, k1_indexes, &got), -EINVAL);
		CHECK_EQ(nrtdra_decide(timetable, 0, slots, rows, k1_indexes, &got), -EINVAL);
		decided += !err;
	}
	return decided;
}

/* A question that repeats is refused only if fit, for its rows or its K1 indexes, is too. */
static void check_refused(struct question q, const struct nr_tdra_refusal *why)
{
	struct nr_tdra_fit k1 = { .flags = NR_TDRA_FIT_K1 };

	check_refusal(why);
	if (why->reason == NR_TDRA_ERR_NO_TIMETABLE || why->reason == NR_TDRA_ERR_TIMETABLE_K1)
		return;
	q.grant.sfn = 0;
	q.grant.slot = 0;
	q.timeline.k1_index = 0;
	nrtdra_context_fit(cell.context, &q.grant, &q.timeline, &q.conditions);
	nrtdra_context_fit(cell.context, &q.grant, &q.timeline, &k1);
	CHECK(why->reason == q.conditions.refusal.reason || why->reason == k1.refusal.reason ||
	      why->source == NR_TDRA_IN_FIT);
}

static void a_decision_equals_trying_every_pair(void)
{
	unsigned long cells = test_engine == NRTDRA_DEVICE ? 0 : 600 * test_scale, decided = 0;
	struct nrtdra *engine = open_engine(NRTDRA_BUILTIN);
	struct dice dice = seeded(test_seed);
	unsigned int formats = 0, i;

	if (!cells)
		skip_test("timetables have no ioctl");
	while (cells--) {
		random_cell(&dice, &cell);
		if (set_cell(engine, &cell, NULL))
			continue;
		for (i = 0; i < 6; i++) {
			struct question q = random_question(&dice);
			struct nrtdra_timetable *timetable;
			struct nr_tdra_refusal why;
			unsigned int some;

			if (nrtdra_prepare(cell.context, &q.grant, &q.timeline, &q.conditions,
					   q.least_margin, &why, &timetable)) {
				CHECK(!timetable);
				check_refused(q, &why);
				continue;
			}
			some = check_slots(q, timetable, &dice);
			decided += some;
			formats |= !!some << q.grant.format;
			nrtdra_timetable_free(timetable);
		}
	}
	printf("  %lu decisions\n", decided);
	CHECK(decided > 10000);
	CHECK_EQ(formats & 0xff, 0xff);
	nrtdra_close(engine);
}

/* Default A at 30 kHz, in paired spectrum. */
static struct nrtdra_context *plain_context(void)
{
	struct nrtdra_context *context;
	struct nr_tdra_config config;

	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, 1);
	CHECK_EQ(nrtdra_compile(&config, NULL, 0, NULL, &context), 0);
	return context;
}

/* TS 38.214 Table 6.1.2.1.1-2, with j = 1 */
static void a_timetable_outlives_its_context(void)
{
	const struct nr_tdra_grant kind = { .format = NR_TDRA_DCI_0_0, .sfn = 9999, .m = 99 };
	struct nrtdra_context *context = plain_context();
	struct nrtdra_timetable *timetable;
	struct nr_tdra_decision d;

	CHECK_EQ(nrtdra_prepare(context, &kind, NULL, NULL, 0, NULL, &timetable), 0);
	nrtdra_free(context);
	CHECK_EQ(nrtdra_rows_with_k(timetable, 2), 0x0380);
	CHECK_EQ(nrtdra_rows_with_length(timetable, 14), 0x4481);
	CHECK_EQ(nrtdra_rows_with_length(timetable, 0), 0);
	CHECK_EQ(nrtdra_decide(timetable, 1023, 19, 0x0380 & 0x4481, 0, &d), 0);
	CHECK(d.m == 7 && d.count == 1 && d.occasion.sfn == 0 && d.occasion.slot == 1);
	nrtdra_timetable_free(timetable);
}

/* Whether a timetable for the scenario has a decision in the slot of its grant. */
static bool decides(const struct scenario *s, int64_t least_margin)
{
	struct nrtdra_timetable *timetable;
	struct nrtdra_context *context;
	struct nr_tdra_config config;
	struct nr_tdra_decision d;
	unsigned int n_items = scenario_config(s, &config);
	int err;

	CHECK_EQ(nrtdra_compile(&config, s->items, n_items, NULL, &context), 0);
	CHECK_EQ(nrtdra_prepare(context, &s->grant, &s->timeline, &s->fit, least_margin, NULL,
				&timetable),
		 0);
	err = nrtdra_decide(timetable, s->grant.sfn, s->grant.slot, 1, 1, &d);
	nrtdra_timetable_free(timetable);
	nrtdra_free(context);
	return !err;
}

/* These two are margin scenarios of kunit/cases/timeline.c, with 1,024 Tc and none to spare. */
static void the_least_margin_is_enough(void)
{
	const struct scenario pdsch = { .config = { MU(1) }, .timeline = { ACK(0), PUCCH(13, 1) } };
	const struct scenario pusch = { .config = { MU(1) },
					.grant = { DCI(0_0), PDCCH(0, 1) },
					.timeline.ask = ASK(MARGIN) };

	CHECK(decides(&pdsch, 1024) && !decides(&pdsch, 1025));
	CHECK(decides(&pusch, 0) && !decides(&pusch, 1));
}

/* Seven DL symbols of normal CP hold six of extended CP. The PDSCH is in a DL slot. */
static void a_strict_pdcch_counts_its_own_symbols(void)
{
	struct scenario s = { .config = { EXTENDED_CP, .tdd_mu = 2,
					  .tdd[0] = PATTERN(1000, 2, 7, 0, 0) },
			      .items = { ROW(PDSCH_DEDICATED, 0, B, 2, 0, 2) },
			      .grant = { DCI(1_1), AT(0, 2), PDCCH(5, 1) },
			      .fit.flags = NR_TDRA_FIT_STRICT };

	CHECK(decides(&s, 0));
	s.grant.pdcch_start = 6;
	CHECK(!decides(&s, 0));

	/* Symbol 2 at 30 kHz lies on symbols 4 and 5 of normal CP, and symbol 3 on 6 and 7. */
	s.config.pdcch_mu = 1;
	s.grant = (struct nr_tdra_grant){ DCI(1_1), AT(0, 1), PDCCH(2, 1) };
	CHECK(decides(&s, 0));
	s.grant.pdcch_start = 3;
	CHECK(!decides(&s, 0));
	s.config.tdd[0].dl_symbols = 8;
	CHECK(decides(&s, 0));
}

static void no_context_no_timetable_and_no_memory(void)
{
	struct nrtdra_context *context = plain_context();
	const struct nr_tdra_grant kind = { 0 };
	struct nrtdra_timetable *timetable;
	struct nr_tdra_decision d;
	int n;

	CHECK_EQ(nrtdra_prepare(NULL, &kind, NULL, NULL, 0, NULL, &timetable), -ENOENT);
	CHECK_EQ(nrtdra_prepare(context, NULL, NULL, NULL, 0, NULL, &timetable), -EFAULT);
	CHECK_EQ(nrtdra_decide(timetable, 0, 0, 1, 1, &d), -ENOENT);
	CHECK(!nrtdra_rows_with_k(timetable, 0) && !nrtdra_rows_with_length(timetable, 12));
	for (n = 0; n < 3; n++) {
		callocs_to_failure = n;
		CHECK_EQ(nrtdra_prepare(context, &kind, NULL, NULL, 0, NULL, &timetable), -ENOMEM);
		CHECK(!timetable);
	}
	nrtdra_timetable_free(timetable);
	nrtdra_free(context);
}

const struct test timetable_tests[] = { TEST(a_decision_equals_trying_every_pair),
					TEST(a_timetable_outlives_its_context),
					TEST(the_least_margin_is_enough),
					TEST(a_strict_pdcch_counts_its_own_symbols),
					TEST(no_context_no_timetable_and_no_memory),
					{ 0 } };
