// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Runs the scenarios of cases/. */

#include <nr_tdra/compat.h>

#include "fixture.h"

static void run_scenario(struct kunit *test)
{
	char *expected = kunit_kmalloc(test, SCENARIO_TEXT, GFP_KERNEL);
	char *outcome = kunit_kmalloc(test, SCENARIO_TEXT, GFP_KERNEL);
	const struct scenario *s = test->param_value;
	struct fixture *f = test->priv;
	struct nr_tdra_config config;
	struct outcome got;
	struct nr_tdra_timeline *timeline = scenario_start(s, &got);
	unsigned int n_items = scenario_config(s, &config);
	int err;

	KUNIT_ASSERT_TRUE(test, expected && outcome);
	got.occasions = f->occasions;
	err = nr_tdra_configure(f->set, 0, &config, s->items, n_items, &got.of_config);
	if (!err && s->asks_fit)
		err = nr_tdra_fit(f->set, &s->grant, timeline, &got.fit);
	else if (!err && timeline)
		err = nr_tdra_resolve_timeline(f->set, &s->grant, timeline, &got.result,
					       f->occasions, ARRAY_SIZE(f->occasions));
	else if (!err)
		err = nr_tdra_resolve(f->set, &s->grant, &got.result, f->occasions,
				      ARRAY_SIZE(f->occasions));
	scenario_expected(s, expected);
	scenario_outcome(s, &got, outcome);
	KUNIT_EXPECT_STREQ(test, outcome, expected);
	KUNIT_EXPECT_EQ(test, !!err, !!s->reason);
}

static const void *NR_TDRA_GENERATOR(next_scenario, const void *previous, char *text)
{
	const struct scenario *const *family, *s;
	bool found = !previous;

	for (family = scenario_families; *family; family++) {
		for (s = *family; s->name; s++) {
			if (found) {
				strscpy(text, s->name, KUNIT_PARAM_DESC_SIZE);
				return s;
			}
			found = s == previous;
		}
	}
	return NULL;
}

static struct kunit_case cases[] = { KUNIT_CASE_PARAM(run_scenario, next_scenario), {} };

FIXTURE_SUITE(nr_tdra_rules, cases);

MODULE_DESCRIPTION("KUnit tests of nr_tdra's rules");
MODULE_LICENSE("Dual MIT/GPL");
