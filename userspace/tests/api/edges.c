// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The last value of each range, and the first rule set that has each setting. */

#include "api/suites.h"
#include "core/spec/times.h"

/* clang-format off */
#define EDGE(member, most, since) \
	{ offsetof(struct nr_tdra_config, member), sizeof_field(struct nr_tdra_config, member), \
	  most, NR_TDRA_RULES_##since }

/* TS 38.331 6.3.2 */
static const struct edge {
	unsigned int at, size, most, since;
} edges[] = {
	EDGE(dl_mu, 6, REL17), EDGE(multiplexing_pattern, 3, REL15_DRAFT),
	EDGE(bwp_start, 2473, REL15_DRAFT), EDGE(k_offset, 1023, REL17),
	EDGE(differential_k_offset, 63, REL17), EDGE(shared_spectrum, 1, REL16),
	EDGE(tdd[0].dl_slots, 320, REL15_DRAFT), EDGE(tdd[1].ul_symbols, 13, REL15_DRAFT),
	EDGE(ssb.ssb_case, 7, REL17), EDGE(ca.mu, 3, REL16), EDGE(pdsch.tdm_offset, 7, REL16),
	EDGE(pdsch.min_k[1], 64, REL17), EDGE(pdsch.ack_unsupported, 31, REL15_DRAFT),
	EDGE(pdsch.sbfd_config2, 1, REL19), EDGE(pusch.switching_symbols, 4, REL16),
	EDGE(pusch.rv_offset, 3, REL17), EDGE(pusch.multi_panel, 3, REL18),
	EDGE(cg.rep_k, 32, REL17), EDGE(carrier.ta_offset, 3, REL15_DRAFT),
	EDGE(carrier.half_duplex, 1, REL17), EDGE(feedback.harq_processes, 32, REL15_DRAFT),
};

/* clang-format on */

/* Whether a configuration that has just this value is refused for this reason. */
static bool is_refused(const struct edge *e, unsigned int value, unsigned int rules,
		       unsigned int reason)
{
	struct nr_tdra_config config = { .rules = rules };
	u8 *field = (u8 *)&config + e->at;
	struct nrtdra_context *context;
	struct nr_tdra_refusal why;

	if (e->size == 1)
		*field = value;
	else
		*(u16 *)field = value;
	nrtdra_compile(&config, NULL, 0, &why, &context);
	nrtdra_free(context);
	return why.reason == reason && why.field == e->at;
}

static void each_setting_ends_and_begins_where_rrc_says(void)
{
	const struct edge *e;
	unsigned int rules;

	for (e = edges; e < edges + ARRAY_SIZE(edges); e++) {
		CHECK(!is_refused(e, e->most, NR_TDRA_RULES_REL19, NR_TDRA_ERR_RANGE));
		CHECK(is_refused(e, e->most + 1, NR_TDRA_RULES_REL19, NR_TDRA_ERR_RANGE));
		for (rules = NR_TDRA_RULES_REL15_DRAFT; rules <= NR_TDRA_RULES_REL19; rules++)
			CHECK_EQ(is_refused(e, e->most, rules, NR_TDRA_ERR_LATER_RULES),
				 rules < e->since);
	}
}

/* Only a driver can bring an occasion of its own to these. */
static void times_end_with_the_last_symbol_of_sfn_1023(void)
{
	static const struct nr_tdra_numerology bad[] = { { 7, 14 }, { 2, 13 }, { 1, 12 } };
	static const struct nr_tdra_occasion past[] = { { 1024, 0, 0, 1 },
							{ 0, 40, 0, 1 },
							{ 0, 0, 11, 2 } };
	const struct nr_tdra_occasion last = { 1023, 39, 11, 1 }, first = { 0, 0, 0, 1 };
	const struct nr_tdra_numerology extended = { 2, 12 };
	struct nr_tdra_time time;
	size_t i;

	CHECK_EQ(tdra_time(extended, &last, NR_TDRA_MAX_SAMPLE_RATE, &time), 0);
	CHECK_EQ(time.sample + time.samples, 20480000000);
	CHECK_EQ(tdra_time(extended, &last, NR_TDRA_MAX_SAMPLE_RATE + 1, &time), -EINVAL);
	CHECK_EQ(tdra_time(extended, &last, 0, &time), -EINVAL);
	for (i = 0; i < 3; i++) {
		CHECK_EQ(tdra_time(extended, &past[i], 1, &time), -EINVAL);
		CHECK_EQ(tdra_time(bad[i], &first, 1, &time), -EINVAL);
	}
}

const struct test edge_tests[] = { TEST(each_setting_ends_and_begins_where_rrc_says),
				   TEST(times_end_with_the_last_symbol_of_sfn_1023),
				   { 0 } };
