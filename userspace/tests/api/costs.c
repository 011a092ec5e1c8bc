// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What the published figures rest on: plain grants take the short path, and contexts are small. */

#include "../../../kunit/cases/scenario.h"
#include "api/suites.h"
#include "core/compile/compile.h"
#include "core/resolve/general.h"

/* clang-format off */
#define MIN_K0(a, b)	.pdsch.min_k = { a, b }
#define COUNTED		.pusch.available_slots = 1
#define TWICE		.pusch.aggregation = 2

static const struct scenario plain[] = {
	{ "a PDSCH", { DDDSU }, .grant = { DCI(1_1), .layers = 8, .rv = 3 } },
	{ "a PUSCH", { DDDSU }, .grant = { DCI(0_1), .m = 15, .layers = 4 } },
	{ "after a late PDCCH", {}, { DL_B(12, 2) }, { DCI(1_1), PDCCH(11, 3) } },
	{ "aggregation", { .pdsch.aggregation = 4 }, .grant = { DCI(1_1) } },
	{ "aggregation after a PDCCH", { .pdsch.aggregation = 4 }, .grant = { DCI(1_1), PDCCH(0, 2) } },
	{ "repetition type A", { DDDSU, TWICE }, .grant = { DCI(0_1) } },
	{ "counting slots, in paired spectrum", { COUNTED, TWICE }, .grant = { DCI(0_1) } },
	{ "counting slots, with no repetition", { DDDSU, COUNTED }, .grant = { DCI(0_1) } },
	{ "a PDSCH beside them", { DDDSU, COUNTED, .pdsch.aggregation = 2 }, .grant = { DCI(1_1) } },
	{ "one repetition", .items = { ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .repetitions = 1) },
	  { DCI(0_1) } },
	{ "a retransmission", .grant = { RNTI(CS), .flags = FLAG(NDI) } },
	{ "MsgB in its first release", { RULES(REL16) }, .grant = { RNTI(MSGB), IN(TYPE1) } },
	{ "SIB1", .grant = { RNTI(SI), IN(TYPE0) } },
	{ "paging, on a row that SIB1 avoids", { .multiplexing_pattern = 3 },
	  .grant = { RNTI(P), IN(TYPE2) } },
	{ "a half-duplex UE's PDSCH", { SSB(A, 1), .carrier.half_duplex = 1 } },
	{ "type B with no SLIV reference", {}, { DL_B(2, 4) }, { DCI(1_2) } },
	{ "type A with one", { .pdsch.sliv_reference = 1 }, .grant = { DCI(1_2) } },
	{ "K0 at its minimum", { RULES(REL16), MIN_K0(1, 1) }, { ROW(PDSCH_DEDICATED, 0, A, 1, 2, 12) },
	  { DCI(1_1), .flags = FLAG(MIN_OFFSET) } },
};

/* clang-format on */

static unsigned int general_calls;

/* This program is linked with --wrap, so the short path's calls come here. */
typeof(tdra_resolve_general) __real_tdra_resolve_general, __wrap_tdra_resolve_general;

int __wrap_tdra_resolve_general(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				unsigned int room)
{
	general_calls++;
	return __real_tdra_resolve_general(t, g, result, out, room);
}

/* With just enough room for its occasions. */
static bool takes_short_path(const struct scenario *s)
{
	struct nr_tdra_occasion occasions[8];
	struct nrtdra_context *context;
	struct nr_tdra_config config;
	struct nr_tdra_result result;
	unsigned int n_items = scenario_config(s, &config);

	CHECK_EQ(nrtdra_compile(&config, s->items, n_items, NULL, &context), 0);
	CHECK_EQ(nrtdra_resolve_one(context, &s->grant, &result, occasions, ARRAY_SIZE(occasions)),
		 0);
	general_calls = 0;
	CHECK_EQ(nrtdra_resolve_one(context, &s->grant, &result, occasions, result.count), 0);
	nrtdra_free(context);
	return !general_calls;
}

static void plain_grants_take_the_short_path(void)
{
	const struct scenario activation = { .grant = { RNTI(CS) } }, *s;

	CHECK(!takes_short_path(&activation));
	for (s = plain; s < plain + ARRAY_SIZE(plain); s++)
		if (!takes_short_path(s))
			fail_test("%s: it took the general path", s->name);
}

/* The target is that of docs/performance.md. */
static void a_typical_context_is_within_its_target(void)
{
	const struct nr_tdra_config config = { RULES(REL17), DDDSU, SSB(C, 1, .period_ms = 20) };
	struct tdra_source src = { .config = &config };
	struct nr_tdra_refusal why;

	CHECK_EQ(tdra_check(&src, &why), 0);
	CHECK(src.size <= 2048);
}

const struct test cost_tests[] = { TEST(plain_grants_take_the_short_path),
				   TEST(a_typical_context_is_within_its_target),
				   { 0 } };
