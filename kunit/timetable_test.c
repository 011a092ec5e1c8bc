// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Timetables through the driver API. The answers are worked from TS 38.213 and 38.214. */

#include "fixture.h"

#define ALL (~0ULL)
#define STRICT .conditions.flags = NR_TDRA_FIT_STRICT
#define ACK_ON(s, l) .timeline = { ASK(ACK), .pucch_start = (s), .pucch_length = (l) }
#define SYMBOL_TC 70144 /* at 30 kHz */

static const struct nr_tdra_item items[] = {
	ROW(PDSCH_DEDICATED, 0, A, 0, 2, 12),
	ROW(PDSCH_DEDICATED, 1, A, 0, 2, 8),
	ROW(PDSCH_DEDICATED, 2, A, 1, 2, 12),
	ROW(PUSCH_COMMON, 0, A, 1, 0, 14),
	ROW(PUSCH_COMMON, 1, A, 2, 0, 14),
	ROW(PUSCH_COMMON, 2, A, 4, 0, 12),
	K1(1_1, 0, 1),
	K1(1_1, 1, 2),
	K1(1_1, 2, 4),
	K1(1_1, 3, 6),
};

static const struct decision_case {
	const char *name;
	struct nr_tdra_grant grant;
	const char *due; /* "m<m> SFN.slot:S+L x<count> d<DM-RS> k<index> SFN.slot", or NULL */
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit conditions;
	s64 least_margin;
	u64 banned_rows;
	u8 banned_k1, aggregation, k_offset;
} decisions[] = {
	/* clang-format off */
	{ "the first K1 that reaches UL symbols", { DCI(1_1), AT(7, 0) },
	  "m0 7.0:2+12 x1 d0 k2 7.4", ACK_ON(0, 2) },
	{ "with DM-RS", { DCI(1_1), AT(7, 2) }, "m0 7.2:2+12 x1 d884 k0 7.3",
	  .timeline = { ASK(ACK), .dmrs_length = 1 } },
	{ "a K1 whose margin is negative is passed over", { DCI(1_1), AT(7, 2) },
	  "m0 7.2:2+12 x1 d0 k1 7.4", ACK_ON(12, 2) },
	{ "unless that is allowed", { DCI(1_1), AT(7, 2) }, "m0 7.2:2+12 x1 d0 k0 7.3",
	  ACK_ON(12, 2), .least_margin = -SYMBOL_TC },
	{ "a shorter row, when the one K1 needs it", { DCI(1_1), AT(7, 2) },
	  "m1 7.2:2+8 x1 d0 k0 7.3", ACK_ON(12, 2), .banned_k1 = 0xfe },
	{ "the special slot", { DCI(1_1), AT(7, 3) }, "m1 7.3:2+8 x1 d0 k3 7.9", ACK_ON(0, 2) },
	{ "a DCI in an UL slot, as fit has it", { DCI(1_1), AT(7, 4), PDCCH(0, 2) },
	  "m2 7.5:2+12 x1 d0 k0 0.0" },
	{ "but not strictly", { DCI(1_1), AT(7, 4), PDCCH(0, 2) }, NULL, STRICT },
	{ "a PUCCH on flexible symbols", { DCI(1_1), AT(7, 1) }, "m0 7.1:2+12 x1 d0 k1 7.3",
	  ACK_ON(10, 2) },
	{ "but not strictly, either", { DCI(1_1), AT(7, 1) }, "m2 7.2:2+12 x1 d0 k1 7.4",
	  ACK_ON(10, 2), STRICT },
	{ "the ACK follows the last aggregated slot", { DCI(1_1), AT(7, 0) },
	  "m0 7.0:2+12 x4 d0 k0 7.4", ACK_ON(12, 2), .aggregation = 4 },
	{ "no row is allowed", { DCI(1_1), AT(7, 0) }, NULL, .banned_rows = ALL },
	{ "a PUSCH", { DCI(0_1), AT(7, 2) }, "m1 7.4:0+14 x1 d0 k0 0.0" },
	{ "too early for its margin", { DCI(0_1), AT(7, 3), PDCCH(0, 2) }, NULL,
	  .timeline = { ASK(MARGIN) } },
	{ "with K_offset, across the wrap", { DCI(0_1), AT(1023, 16) }, "m0 0.19:0+14 x1 d0 k0 0.0",
	  .k_offset = 11 },
	{ "Msg3", { RAR, AT(7, 2) }, "m2 7.9:0+12 x1 d0 k0 0.0" },
	/* clang-format on */
};

NAMED_PARAMS(decisions);

static struct nr_tdra_timetable *prepare(struct kunit *test, const struct decision_case *c)
{
	const struct nr_tdra_config config = { RULES(REL17), DDDSU, .k_offset = c->k_offset,
					       .pdsch.aggregation = c->aggregation };
	const struct fixture *f = test->priv;
	struct nr_tdra_timetable *timetable;

	configure(test, &config, items, ARRAY_SIZE(items));
	KUNIT_ASSERT_EQ(test,
			nr_tdra_prepare(f->set, &c->grant, &c->timeline, &c->conditions,
					c->least_margin, NULL, &timetable),
			0);
	/* A timetable needs no context. */
	KUNIT_EXPECT_EQ(test, nr_tdra_delete(f->set, 0), 0);
	return timetable;
}

static void decide(struct kunit *test)
{
	const struct decision_case *c = test->param_value;
	struct nr_tdra_timetable *timetable = prepare(test, c);
	struct nr_tdra_decision d;
	unsigned long flags;
	char got[64];
	int err;

	local_irq_save(flags);
	err = nr_tdra_decide(timetable, c->grant.sfn, c->grant.slot, ~c->banned_rows, ~c->banned_k1,
			     &d);
	local_irq_restore(flags);
	nr_tdra_timetable_free(timetable);
	KUNIT_ASSERT_EQ(test, err, c->due ? 0 : -ENODATA);
	if (err)
		return;
	snprintf(got, sizeof(got), "m%u %u.%u:%u+%u x%u d%x k%u %u.%u", d.m, d.occasion.sfn,
		 d.occasion.slot, d.occasion.start, d.occasion.length, d.count, d.occasion.dmrs,
		 d.k1_index, d.ack.sfn, d.ack.slot);
	KUNIT_EXPECT_STREQ(test, c->due, (const char *)got);
}

static void masks_and_bad_slots(struct kunit *test)
{
	struct nr_tdra_timetable *timetable = prepare(test, &decisions[0]);
	struct nr_tdra_decision d;

	KUNIT_EXPECT_EQ(test, nr_tdra_rows_with_k(timetable, 0), 3ULL);
	KUNIT_EXPECT_EQ(test, nr_tdra_rows_with_length(timetable, 12), 5ULL);
	KUNIT_EXPECT_EQ(test, nr_tdra_decide(timetable, 1024, 0, ALL, 0xff, &d), -EINVAL);
	KUNIT_EXPECT_EQ(test, nr_tdra_decide(timetable, 0, 20, ALL, 0xff, &d), -EINVAL);
	nr_tdra_timetable_free(timetable);
}

static const struct refusal_case {
	const char *name;
	unsigned int reason;
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit conditions;
} refusals[] = {
	/* clang-format off */
	{ "no context", NR_TDRA_ERR_NO_CONTEXT, { .context = 1 } },
	{ "a period", NR_TDRA_ERR_NO_TIMETABLE, { CG_TYPE1 }, { ASK(PERIOD) } },
	{ "slot formats", NR_TDRA_ERR_NO_TIMETABLE, { DCI(1_1) }, { ASK(SLOT_FORMATS) } },
	{ "a given slot", NR_TDRA_ERR_NO_TIMETABLE, .conditions.flags = NR_TDRA_FIT_TO },
	{ "a fit of K1", NR_TDRA_ERR_TIMETABLE_K1, .conditions.flags = NR_TDRA_FIT_K1 },
	{ "the ACK of a PUSCH", NR_TDRA_ERR_NO_ACK, { DCI(0_1) }, { ASK(ACK) } },
	{ "a length of 15", NR_TDRA_ERR_RANGE, .conditions.length = 15 },
	/* clang-format on */
};

NAMED_PARAMS(refusals);

static void refuse(struct kunit *test)
{
	const struct refusal_case *c = test->param_value;
	const struct fixture *f = test->priv;
	struct nr_tdra_timetable *timetable;
	struct nr_tdra_refusal why;
	int err;

	configure(test, &(struct nr_tdra_config){ RULES(REL17), DDDSU }, items, ARRAY_SIZE(items));
	err = nr_tdra_prepare(f->set, &c->grant, &c->timeline, &c->conditions, 0, &why, &timetable);
	KUNIT_EXPECT_EQ(test, err, c->grant.context ? -ENOENT : -EINVAL);
	KUNIT_EXPECT_EQ(test, why.reason, c->reason);
	KUNIT_EXPECT_TRUE(test, !timetable);
}

static struct kunit_case cases[] = { KUNIT_CASE_PARAM(decide, decisions_gen_params),
				     KUNIT_CASE(masks_and_bad_slots),
				     KUNIT_CASE_PARAM(refuse, refusals_gen_params),
				     {} };

FIXTURE_SUITE(nr_tdra_timetable, cases);

MODULE_DESCRIPTION("KUnit tests of nr_tdra's timetables");
MODULE_LICENSE("Dual MIT/GPL");
