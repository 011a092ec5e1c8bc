// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Runs the cases of cases/clock.c through the driver API. */

#include "cases/clock.h"
#include "fixture.h"

NAMED_PARAMS(clock_cases);

static void run_case(struct kunit *test)
{
	const struct clock_case *c = test->param_value;
	struct nr_tdra_config config = c->config;
	struct nr_tdra_refusal why = {};
	struct nr_tdra_span span = {};
	struct fixture *f = test->priv;
	int err;

	config.rules = NR_TDRA_RULES_REL17;
	configure(test, &config, NULL, 0);
	if (c->question == LOCATE)
		err = nr_tdra_locate(f->set, &c->clock, c->at, &span, &why);
	else if (c->question == PLACE)
		err = nr_tdra_place(f->set, &c->clock, &c->occasion, c->at, &span, &why);
	else
		err = nr_tdra_window(f->set, &c->clock, c->at, &span, &why);
	KUNIT_EXPECT_EQ(test, why.reason, c->reason);
	KUNIT_EXPECT_EQ(test, !!err, !!c->reason);
	KUNIT_EXPECT_EQ(test, span.sample, c->span.sample);
	KUNIT_EXPECT_EQ(test, memcmp(&span, &c->span, sizeof(span)), 0);
}

static void no_such_context(struct kunit *test)
{
	const struct nr_tdra_clock clock = { .context = 7, .rate = NSEC_PER_SEC };
	struct fixture *f = test->priv;
	struct nr_tdra_span span;

	KUNIT_EXPECT_EQ(test, nr_tdra_locate(f->set, &clock, 0, &span, NULL), -ENOENT);
}

static struct kunit_case cases[] = { KUNIT_CASE_PARAM(run_case, clock_cases_gen_params),
				     KUNIT_CASE(no_such_context),
				     {} };

FIXTURE_SUITE(nr_tdra_clock, cases);

MODULE_DESCRIPTION("KUnit tests of nr_tdra's clock");
MODULE_LICENSE("Dual MIT/GPL");
