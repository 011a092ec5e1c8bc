// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The functions that make items, and what a program is told about a row that it got wrong. */

#include "api/suites.h"

static const char *verdict_on(struct nr_tdra_item item)
{
	static char text[400];
	struct nrtdra_context *context;
	struct nr_tdra_config config;
	struct nr_tdra_refusal why;

	nrtdra_config_init(&config, NR_TDRA_RULES_REL19, 1);
	CHECK_EQ(nrtdra_compile(&config, &item, 1, &why, &context), -EINVAL);
	nrtdra_describe(&why, text, sizeof(text));
	return text;
}

static void made_items_mean_what_they_say(void)
{
	static const uint16_t masks[] = { 0x004, 0x804, 0x884, 0x924 };
	struct nr_tdra_timeline t = { .ask = NR_TDRA_ASK_ACK, .dmrs_length = 1 };
	struct nr_tdra_grant dl = { .format = NR_TDRA_DCI_1_1 }, ul = { .format = NR_TDRA_DCI_0_1 };
	struct nr_tdra_occasion o;
	struct nrtdra_context *context;
	struct nr_tdra_config config;
	struct nr_tdra_result result;
	unsigned int n;

	nrtdra_config_init(&config, NR_TDRA_RULES_REL19, 1);
	for (n = 0; n < 4; n++) {
		const struct nr_tdra_item items[] = {
			nr_tdra_pdsch_row(NR_TDRA_LIST_PDSCH_DEDICATED, 0, n, 'A', 1, 13),
			nr_tdra_pusch_row(NR_TDRA_LIST_PUSCH_DCI_0_1, 0, 0, 'B', n, 8 + n),
			nr_tdra_k1_value(NR_TDRA_LIST_K1_DCI_1_1, 0, 5),
			nr_tdra_dmrs_setting(NR_TDRA_DMRS_PDSCH_A, n, 1),
		};

		config.pusch.type_b[0] = n % 2;
		CHECK_EQ(nrtdra_compile(&config, items, ARRAY_SIZE(items), NULL, &context), 0);
		CHECK_EQ(nrtdra_resolve_timeline(context, &dl, &t, &result, &o, 1), 0);
		CHECK(o.slot == n && o.length == 13 && o.dmrs == masks[n] && t.ack.slot == n + 5);
		CHECK_EQ(nrtdra_resolve_one(context, &ul, &result, &o, 1), 0);
		CHECK(!o.slot && o.mapping == NR_TDRA_MAPPING_B && o.start == n &&
		      o.length == 8 + n);
		nrtdra_free(context);
	}
}

static void a_bad_argument_is_refused_by_name(void)
{
	const enum nr_tdra_list list = NR_TDRA_LIST_PDSCH_COMMON;

	CHECK(strstr(verdict_on(nr_tdra_pdsch_row(list, 0, 0, 1, 2, 12)), "mappingType"));
	CHECK(strstr(verdict_on(nr_tdra_pdsch_row(list, 0, 256, 'A', 2, 12)), "k0"));
	CHECK(strstr(verdict_on(nr_tdra_pdsch_row(list, 0, 0, 'A', 3, 12)), "S = 3 and L = 12"));
	CHECK(strstr(verdict_on(nr_tdra_pusch_row(NR_TDRA_LIST_PUSCH_DCI_0_1, 0, 0, 'A', 0, 0)),
		     "length"));
	CHECK(strstr(verdict_on(nr_tdra_k1_value(NR_TDRA_LIST_K1_DCI_1_1, 0, 255)),
		     "dl-DataToUL-ACK"));
	CHECK(strstr(verdict_on(nr_tdra_dmrs_setting(NR_TDRA_DMRS_PDSCH_A, 4, 1)), "Position"));
	CHECK(strstr(verdict_on(nr_tdra_dmrs_setting(NR_TDRA_DMRS_PDSCH_A, 2, 0)), "maxLength"));
	CHECK(strstr(verdict_on((struct nr_tdra_item){ list, .alloc.k = 1 }), "NR_TDRA_ALLOC_K"));
	CHECK(strstr(verdict_on((struct nr_tdra_item){ list, .alloc.sliv = 1 }), "ALLOC_SLIV"));
}

const struct test item_tests[] = { TEST(made_items_mean_what_they_say),
				   TEST(a_bad_argument_is_refused_by_name),
				   { 0 } };
