// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Names and messages. */

#include "api/suites.h"

static void expect_message(struct nr_tdra_refusal why, const char *expected)
{
	char text[200], cut[8];
	int length = nrtdra_describe(&why, text, sizeof(text));

	CHECK_EQ(length, strlen(text));
	if (strcmp(text, expected))
		fail_test("\"%s\" is not \"%s\"", text, expected);
	CHECK_EQ(nrtdra_describe(&why, cut, sizeof(cut)), strlen(text));
	CHECK(strlen(cut) == sizeof(cut) - 1 && !strncmp(cut, text, sizeof(cut) - 1));
	CHECK_EQ(nrtdra_describe(&why, NULL, 0), strlen(text));
}

static void messages(void)
{
	expect_message((struct nr_tdra_refusal){ .reason = NR_TDRA_ERR_START,
						 .list = NR_TDRA_LIST_PUSCH_DEDICATED,
						 .row = 3,
						 .value = 3 },
		       "row 3 of pusch-Config: S = 3, but mapping type A starts at symbol 0");
	expect_message((struct nr_tdra_refusal){ .reason = NR_TDRA_ERR_INDEX_PAST_LIST,
						 .list = NR_TDRA_LIST_PDSCH_DEDICATED,
						 .value = 3,
						 .limit = 1 },
		       "m = 3, but the list in pdsch-Config has 1 row");
	expect_message((struct nr_tdra_refusal){ .reason = NR_TDRA_ERR_LATER_RULES,
						 .source = NR_TDRA_IN_CONFIG,
						 .field = offsetof(struct nr_tdra_config, dl_mu),
						 .value = 5,
						 .limit = NR_TDRA_RULES_REL17 },
		       "subcarrierSpacing = kHz480 needs rules rel17");
	expect_message((struct nr_tdra_refusal){ .reason = 999 },
		       "refused for reason 999, which this library does not know");
}

static void each_reason_has_its_own_name(void)
{
	unsigned int a, b, named = 0;

	for (a = 0; a < 256; a++) {
		const char *name = nrtdra_name(NRTDRA_REASON, a);

		named += !!name;
		for (b = 0; name && b < a; b++)
			CHECK(strcmp(name, nrtdra_name(NRTDRA_REASON, b) ?: ""));
	}
	/* The four ranges of the header. */
	CHECK_EQ(named, NR_TDRA_ERR_UNSUPPORTED_ACK + 1 + NR_TDRA_ERR_SEARCH_SPACE_ZERO - 31 +
				NR_TDRA_ERR_TBOMS_SLOTS - 95 + NR_TDRA_ERR_NEEDS_SLIV - 159);
}

const struct test word_tests[] = { TEST(messages), TEST(each_reason_has_its_own_name), { 0 } };
