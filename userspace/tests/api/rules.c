// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The scenarios that KUnit runs, and seeded properties. */

#include <stdio.h>

#include "../../../kunit/cases/scenario.h"
#include "api/suites.h"
#include "support/kunit.h"
#include "support/properties.h"
#include "support/questions.h"

/* The omissions that the random cells must bring about. */
#define MODELLED                                               \
	(GENMASK(NR_TDRA_OMIT_DOWNLINK_SYMBOL, NR_TDRA_KEPT) | \
	 GENMASK(NR_TDRA_OMIT_CELL_DRX, NR_TDRA_OMIT_SBFD_MIXED) | BIT(NR_TDRA_OMIT_HALF_DUPLEX))

static struct answer answer;
static unsigned int wrong;

static void run_scenarios(const struct scenario *s)
{
	struct nrtdra *engine = open_engine(test_engine);
	char expected[SCENARIO_TEXT], outcome[SCENARIO_TEXT];

	for (; s->name; s++) {
		struct nr_tdra_config config;
		struct outcome got;
		struct nr_tdra_timeline *timeline = scenario_start(s, &got);
		unsigned int n_items = scenario_config(s, &config);
		uint32_t room = NR_TDRA_MAX_OCCASIONS;
		int err = nrtdra_set_context(engine, 0, &config, s->items, n_items, &got.of_config);

		got.occasions = answer.occasions;
		if (!err && s->asks_fit)
			CHECK_EQ(nrtdra_fit(engine, &s->grant, timeline, &got.fit),
				 s->reason ? -EINVAL : 0);
		else if (!err)
			CHECK_EQ(nrtdra_resolve_timelines(engine, &s->grant, timeline, &got.result,
							  1, answer.occasions, &room, NULL, 0),
				 0);
		scenario_expected(s, expected);
		scenario_outcome(s, &got, outcome);
		if (strcmp(expected, outcome))
			wrong += !!printf("%s:\n  expected %s\n  got      %s\n", s->name, expected,
					  outcome);
		else if (s->reason)
			check_refusal(err	  ? &got.of_config :
				      s->asks_fit ? &got.fit.refusal :
						    &got.result.refusal);
	}
	nrtdra_close(engine);
}

static void scenarios(void)
{
	const struct scenario *const *family;

	for (family = scenario_families; *family; family++)
		run_scenarios(*family);
	CHECK_EQ(wrong, 0);
}

/* Every cell of the specification's tables, and every SLIV. */
static void tables(void)
{
	char name[KUNIT_PARAM_DESC_SIZE];
	const struct kunit_case *c;
	struct kunit test = { 0 };

	CHECK_EQ(host_suite->init(&test), 0);
	for (c = host_suite->test_cases; c->run; c++) {
		if (!c->next_param)
			c->run(&test);
		while (c->next_param && (test.param_value = c->next_param(test.param_value, name)))
			c->run(&test);
	}
	host_suite->exit(&test);
}

/* With engine=device, the builtin engine must also give the same bytes. */
static void properties(void)
{
	struct nrtdra *engine = open_engine(test_engine), *twin = open_engine(NRTDRA_BUILTIN);
	unsigned long cells = test_engine == NRTDRA_DEVICE ? 1000 : 6000 * test_scale, resolved = 0;
	struct dice dice = seeded(test_seed);
	static struct answer twins;
	static struct cell cell;
	unsigned int schemes = 0, omissions = 0, questions = 0, i, n;

	while (cells--) {
		struct nr_tdra_refusal why, builtin_why;

		random_cell(&dice, &cell);
		CHECK_EQ(set_cell(engine, &cell, &why), set_cell(twin, &cell, &builtin_why));
		CHECK(!memcmp(&why, &builtin_why, sizeof(why)));
		for (i = 0; i < 50 && !why.reason; i++) {
			struct nr_tdra_grant grant = random_grant(&dice, &cell);

			check_grant(engine, &cell, &grant, &answer);
			check_grant(twin, &cell, &grant, &twins);
			CHECK(are_equal(&answer, &twins));
			questions += check_questions(engine, &cell, &grant, &dice);
			resolved += !answer.result.refusal.reason;
			schemes |= 1U << answer.result.scheme;
			for (n = 0; n < answer.result.count; n++)
				omissions |= 1U << answer.occasions[n].omitted;
		}
	}
	/* The properties say little unless grants resolve, and in every way. */
	printf("  %lu grants resolved; a fit had choices %u times\n", resolved, questions);
	CHECK(resolved > 2000 && questions > 1000);
	CHECK_EQ(schemes, (2 << NR_TDRA_SCHEME_SIB1) - 1);
	CHECK_EQ(omissions & MODELLED, MODELLED);
	nrtdra_close(engine);
	nrtdra_close(twin);
}

/* The tool's default rule set has moved on from Rel-17, and must change no answer. */
static void later_rules_keep_answers(void)
{
	struct nrtdra *engine = open_engine(NRTDRA_BUILTIN), *later = open_engine(NRTDRA_BUILTIN);
	struct dice dice = seeded(test_seed);
	static struct cell cell, twin;
	static struct answer twins;
	unsigned long compared = 0, cells = 0;
	unsigned int i;

	while (compared < 10000) {
		CHECK(cells++ < 100000);
		random_cell(&dice, &cell);
		if (cell.config.rules != NR_TDRA_RULES_REL17 || set_cell(engine, &cell, NULL))
			continue;
		memcpy(&twin, &cell, offsetof(struct cell, context));
		twin.config.rules = NR_TDRA_RULES_REL19;
		CHECK_EQ(set_cell(later, &twin, NULL), 0);
		for (i = 0; i < 50; i++) {
			struct nr_tdra_grant grant = random_grant(&dice, &cell);

			check_grant(engine, &cell, &grant, &answer);
			check_grant(later, &twin, &grant, &twins);
			CHECK(are_equal(&answer, &twins) ||
			      answer.result.refusal.reason == NR_TDRA_ERR_LATER_RULES);
			compared += !answer.result.refusal.reason;
		}
	}
}

const struct test rule_tests[] = {
	TEST(scenarios), TEST(tables), TEST(properties), TEST(later_rules_keep_answers), { 0 }
};
