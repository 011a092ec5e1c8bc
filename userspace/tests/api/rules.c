// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The scenarios that KUnit runs, and seeded properties. */

#include <stdio.h>

#include "../../../kunit/cases/scenario.h"
#include "api/suites.h"
#include "support/properties.h"

static struct answer answer;

static void run_scenarios(const struct scenario *s)
{
	struct nrtdra *engine = open_engine(test_engine);
	char expected[SCENARIO_TEXT], outcome[SCENARIO_TEXT];

	for (; s->name; s++) {
		struct nr_tdra_config config;
		struct nr_tdra_refusal why;
		unsigned int n_items = scenario_config(s, &config);
		uint32_t room = NR_TDRA_MAX_OCCASIONS;

		if (!nrtdra_set_context(engine, 0, &config, s->items, n_items, &why))
			CHECK_EQ(nrtdra_resolve(engine, &s->grant, &answer.result, 1,
						answer.occasions, &room, NULL, 0),
				 0);
		scenario_expected(s, expected);
		scenario_outcome(s, &why, &answer.result, answer.occasions, outcome);
		if (strcmp(expected, outcome))
			fail_test("%s:\n  expected %s\n  got      %s", s->name, expected, outcome);
		if (s->reason)
			check_refusal(why.reason ? &why : &answer.result.refusal);
	}
	nrtdra_close(engine);
}

static void scenarios(void)
{
	run_scenarios(slot_scenarios);
	run_scenarios(omission_scenarios);
	run_scenarios(pdsch_scenarios);
	run_scenarios(pusch_scenarios);
	run_scenarios(bad_config_scenarios);
	run_scenarios(bad_grant_scenarios);
}

/* With engine=device, the builtin engine must also give the same bytes. */
static void properties(void)
{
	struct nrtdra *engine = open_engine(test_engine), *twin = open_engine(NRTDRA_BUILTIN);
	unsigned long cells = test_engine == NRTDRA_DEVICE ? 300 : 5000 * test_scale, resolved = 0;
	struct dice dice = seeded(test_seed);
	static struct answer twins;
	static struct cell cell;
	unsigned int schemes = 0, i;

	while (cells--) {
		struct nr_tdra_refusal why, twins_why;

		random_cell(&dice, &cell);
		CHECK_EQ(set_cell(engine, &cell, &why), set_cell(twin, &cell, &twins_why));
		CHECK(!memcmp(&why, &twins_why, sizeof(why)));
		for (i = 0; i < 50 && !why.reason; i++) {
			struct nr_tdra_grant grant = random_grant(&dice, &cell.config);

			check_grant(engine, &cell, &grant, &answer);
			check_grant(twin, &cell, &grant, &twins);
			CHECK(are_equal(&answer, &twins));
			resolved += !answer.result.refusal.reason;
			schemes |= 1U << answer.result.scheme;
		}
	}
	/* The properties say little unless grants resolve, and in every way. */
	printf("  %lu grants resolved\n", resolved);
	CHECK(resolved > 3000);
	CHECK_EQ(schemes, (2 << NR_TDRA_SCHEME_REPETITION_B) - 1);
	nrtdra_close(engine);
	nrtdra_close(twin);
}

const struct test rule_tests[] = { TEST(scenarios), TEST(properties), { 0 } };
