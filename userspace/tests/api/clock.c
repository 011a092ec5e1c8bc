// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A radio's clock: worked cases, and properties on random cells and counters. */

#include <stdio.h>

#include "../../../kunit/cases/clock.h"
#include "api/suites.h"
#include "support/properties.h"

static const unsigned long requests[] = { NR_TDRA_IOC_LOCATE, NR_TDRA_IOC_PLACE,
					  NR_TDRA_IOC_WINDOW };
static struct nrtdra *engine;
static struct cell cell;

/* The engine and the caller's own context give the same bytes. */
static int ask(enum clock_question question, struct nr_tdra_clock_query *q)
{
	struct nr_tdra_clock_query own = *q;
	int err = nrtdra_call(engine, requests[question], q);

	if (question == LOCATE)
		CHECK_EQ(nrtdra_context_locate(cell.context, &own.clock, own.at, &own.span,
					       &own.refusal),
			 err);
	else if (question == PLACE)
		CHECK_EQ(nrtdra_context_place(cell.context, &own.clock, &own.occasion, own.at,
					      &own.span, &own.refusal),
			 err);
	else
		CHECK_EQ(nrtdra_context_window(cell.context, &own.clock, own.at, &own.span,
					       &own.refusal),
			 err);
	CHECK(!memcmp(&own, q, sizeof(own)));
	if (err)
		check_refusal(&q->refusal);
	return err;
}

static void worked_cases(void)
{
	const struct clock_case *c;
	unsigned int wrong = 0;

	engine = open_engine(test_engine);
	for (c = clock_cases; c < clock_cases + CLOCK_CASES; c++) {
		struct nr_tdra_clock_query q = { c->clock, c->at, .occasion = c->occasion };

		cell.config = c->config;
		cell.config.rules = NR_TDRA_RULES_REL17;
		CHECK_EQ(set_cell(engine, &cell, NULL), 0);
		CHECK_EQ(ask(c->question, &q), c->reason == NR_TDRA_ERR_NO_WINDOW ? -ENODATA :
					       c->reason			  ? -EINVAL :
										    0);
		if (q.refusal.reason != c->reason || memcmp(&q.span, &c->span, sizeof(q.span)))
			wrong += !!printf("%s: got %lld + %u, cp %u, frame %lld, reason %u\n",
					  c->name, q.span.sample, q.span.samples, q.span.cp,
					  q.span.frame, q.refusal.reason);
	}
	CHECK_EQ(wrong, 0);
}

static void the_ends_of_each_range(void)
{
	const struct nr_tdra_clock_query good = {
		{ 0, NR_TDRA_CLOCK_UPLINK, NR_TDRA_MAX_SAMPLE_RATE, INT32_MAX, NR_TDRA_MAX_COUNT },
		-NR_TDRA_MAX_COUNT,
		.occasion = { 1023, 9, 13, 1 }
	};
	struct nr_tdra_clock_query q[] = { good, good, good, good, good, good, good };
	size_t i;

	engine = open_engine(test_engine);
	CHECK_EQ(ask(PLACE, q), -ENOENT);
	nrtdra_config_init(&cell.config, NR_TDRA_RULES_REL15, 0);
	CHECK_EQ(set_cell(engine, &cell, NULL), 0);
	CHECK_EQ(ask(PLACE, q), 0);
	q[1].clock.rate++;
	q[2].clock.advance++;
	q[3].clock.flags |= NR_TDRA_CLOCK_NORMAL_CP;
	q[4].occasion.sfn++;
	q[5].occasion.start++;
	q[6].occasion.length--;
	for (i = 1; i < ARRAY_SIZE(q); i++)
		CHECK_EQ(ask(PLACE, &q[i]), -EINVAL);
	CHECK(q[5].refusal.value == 14 && q[5].refusal.limit == 13);
}

/* Of every size up to 2^61. */
static s64 random_count(struct dice *dice)
{
	s64 count = ((s64)roll(dice, 1U << 31) << 30 | roll(dice, 1 << 30)) >> roll(dice, 61);

	return ONE_IN(2) ? -count : count;
}

static struct nr_tdra_clock random_clock(struct dice *dice)
{
	struct nr_tdra_clock clock = { .flags = PICK(0, 1, 4, 5), .origin = random_count(dice) };

	clock.rate = ONE_IN(2) ? (u32)PICK(1000000, 23040000, 30720000, 1000000000, 2000000000) :
				 1000000 + roll(dice, 1999000000);
	if (clock.flags & NR_TDRA_CLOCK_UPLINK)
		clock.advance = roll(dice, 1U << 31) >> roll(dice, 32);
	return clock;
}

static struct nr_tdra_span locate(struct nr_tdra_clock clock, s64 at)
{
	struct nr_tdra_clock_query q = { clock, at };

	CHECK_EQ(ask(LOCATE, &q), 0);
	CHECK(q.span.sample <= at && at < q.span.sample + q.span.samples);
	return q.span;
}

static bool is_in_window(struct nr_tdra_clock clock, struct nr_tdra_span symbol)
{
	bool uplink = clock.flags & NR_TDRA_CLOCK_UPLINK;
	struct nrtdra_directions d;

	CHECK_EQ(nrtdra_slot_directions(cell.context, uplink, symbol.sfn, symbol.slot, &d), 0);
	if (clock.flags & NR_TDRA_CLOCK_FLEXIBLE)
		return !((uplink ? d.downlink : d.uplink) >> symbol.symbol & 1);
	return (uplink ? d.uplink : d.downlink) >> symbol.symbol & 1;
}

/* Walks symbol by symbol: a window is a whole run, and no other ends between @at and it. */
static bool check_window(struct nr_tdra_clock clock, s64 at)
{
	struct nr_tdra_clock_query q = { clock, at };
	bool found = !ask(WINDOW, &q), first = is_in_window(clock, locate(clock, at));
	s64 start = q.span.sample, end = found ? start + q.span.samples : at + clock.rate / 50;
	struct nr_tdra_span symbol;

	CHECK(end > at);
	for (at = found ? MIN(at, start - 1) : at; at <= end; at = symbol.sample + symbol.samples) {
		CHECK_EQ(nrtdra_context_locate(cell.context, &clock, at, &symbol, NULL), 0);
		CHECK_EQ(is_in_window(clock, symbol), found ? at >= start && at < end : first);
	}
	symbol = locate(clock, found ? start : at);
	symbol.samples = q.span.samples;
	CHECK(!found || !memcmp(&symbol, &q.span, sizeof(symbol)));
	return found;
}

static void placing_and_locating_are_inverses(void)
{
	unsigned long cells = test_engine == NRTDRA_DEVICE ? 100 : 1000 * test_scale, windows = 0;
	struct dice seed = seeded(test_seed), *dice = &seed;
	unsigned int i;

	engine = open_engine(test_engine);
	while (cells--) {
		random_cell(dice, &cell);
		for (i = set_cell(engine, &cell, NULL) ? 0 : 10; i; i--) {
			struct nr_tdra_clock_query q = { random_clock(dice), random_count(dice) };
			struct nr_tdra_span symbol = locate(q.clock, q.at);
			s64 at = q.at;

			/* From any count within five seconds, the symbol is placed where it was. */
			q.at += ((s64)roll(dice, 10001) - 5000) * q.clock.rate / 1000;
			q.occasion = (struct nr_tdra_occasion){ symbol.sfn, symbol.slot,
								symbol.symbol, 1 };
			CHECK(!ask(PLACE, &q) && !memcmp(&q.span, &symbol, sizeof(symbol)));
			/* And any other is found where it is placed. */
			q.occasion.sfn = roll(dice, 1024);
			CHECK(!ask(PLACE, &q));
			symbol = locate(q.clock, q.span.sample + roll(dice, q.span.samples));
			CHECK(!memcmp(&q.span, &symbol, sizeof(symbol)));
			windows += i == 1 && check_window(q.clock, at);
		}
	}
	CHECK(windows > 20);
}

const struct test clock_tests[] = { TEST(worked_cases),
				    TEST(the_ends_of_each_range),
				    TEST(placing_and_locating_are_inverses),
				    { 0 } };
