// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The rest of the driver API: times, queries, lifetime, and calls from a hard interrupt. */

#include <linux/completion.h>
#include <linux/hrtimer.h>
#include <nr_tdra/compat.h>

#include "abi.h"
#include "fixture.h"

/* By TS 38.211 5.3.1, in exact arithmetic. */
static const struct time_case {
	const char *name;
	struct nr_tdra_numerology numerology;
	struct nr_tdra_occasion occasion;
	u32 rate;
	struct nr_tdra_time time;
} times[] = {
	/* clang-format off */
	{ "the long first symbol", { 0, 14 }, { 0, 0, 0, 1 }, 30720000, { 0, 0, 141312, 2208 } },
	{ "the long symbol 7", { 0, 14 }, { 0, 1, 7, 1 }, 30720000,
	  { 2949120, 46080, 141312, 2208 } },
	{ "30 kHz, from symbol 1", { 1, 14 }, { 1, 1, 1, 13 }, 61440000,
	  { 20715008, 647344, 911872, 28496 } },
	{ "a slot with no long symbol", { 3, 14 }, { 0, 1, 0, 14 }, 122880000,
	  { 246528, 15408, 245504, 15344 } },
	{ "extended CP", { 2, 12 }, { 0, 3, 2, 10 }, 61440000,
	  { 1556480, 48640, 409600, 12800 } },
	{ "a rate that does not divide", { 0, 14 }, { 0, 0, 1, 1 }, 25000000,
	  { 141312, 1796, 140288, 1784 } },
	{ "the last symbol at 2 GHz", { 6, 14 }, { 1023, 639, 13, 1 }, 2000000000,
	  { 20132657008, 20479997770, 2192, 2230 } },
	/* clang-format on */
};

NAMED_PARAMS(times);

static void sample_times(struct kunit *test)
{
	const struct time_case *c = test->param_value;
	struct nr_tdra_time time;

	KUNIT_ASSERT_EQ(test, nr_tdra_time(c->numerology, &c->occasion, c->rate, &time), 0);
	KUNIT_EXPECT_EQ(test, time.tc, c->time.tc);
	KUNIT_EXPECT_EQ(test, time.sample, c->time.sample);
	KUNIT_EXPECT_EQ(test, time.tc_length, c->time.tc_length);
	KUNIT_EXPECT_EQ(test, time.samples, c->time.samples);
}

static void bad_times(struct kunit *test)
{
	static const struct time_case bad[] = {
		{ "no rate", { 0, 14 }, { 0, 0, 0, 1 }, 0 },
		{ "past 2 GHz", { 0, 14 }, { 0, 0, 0, 1 }, 2000000001 },
		{ "mu 7", { 7, 14 }, { 0, 0, 0, 1 }, 1 },
		{ "extended CP at 30 kHz", { 1, 12 }, { 0, 0, 0, 1 }, 1 },
		{ "SFN 1024", { 0, 14 }, { 1024, 0, 0, 1 }, 1 },
		{ "slot 10", { 0, 14 }, { 0, 10, 0, 1 }, 1 },
		{ "past the slot", { 0, 14 }, { 0, 0, 13, 2 }, 1 },
	};
	const struct time_case *c;
	struct nr_tdra_time time;

	for (c = bad; c < bad + ARRAY_SIZE(bad); c++)
		KUNIT_EXPECT_EQ_MSG(test, nr_tdra_time(c->numerology, &c->occasion, c->rate, &time),
				    -EINVAL, "%s", c->name);
}

static void symbol_directions(struct kunit *test)
{
	const struct nr_tdra_config config = { RULES(REL17), DDDSU, SSB(C, 0x40, .period_ms = 20) };
	struct nr_tdra_slot slot = { .sfn = 2, .slot = 3 };
	const struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, nr_tdra_read_slot(f->set, &slot), -ENOENT);
	configure(test, &config, NULL, 0);
	KUNIT_ASSERT_EQ(test, nr_tdra_read_slot(f->set, &slot), 0);
	KUNIT_EXPECT_EQ(test, slot.downlink, 0x03ff);
	KUNIT_EXPECT_EQ(test, slot.uplink, 0x3000);
	KUNIT_EXPECT_EQ(test, slot.ssb, 0x003c);
	KUNIT_EXPECT_EQ(test, slot.period, 5);
	slot = (struct nr_tdra_slot){ .flags = NR_TDRA_SLOT_NEXT_DL, .sfn = 1023, .slot = 19 };
	KUNIT_ASSERT_EQ(test, nr_tdra_read_slot(f->set, &slot), 0);
	KUNIT_EXPECT_TRUE(test, !slot.sfn && !slot.slot && slot.downlink == 0x3fff);
	slot.flags = NR_TDRA_SLOT_NEXT_UL;
	KUNIT_ASSERT_EQ(test, nr_tdra_read_slot(f->set, &slot), 0);
	KUNIT_EXPECT_EQ(test, slot.slot, 3);
	slot.slot = 20;
	KUNIT_EXPECT_EQ(test, nr_tdra_read_slot(f->set, &slot), -EINVAL);
}

/* TS 38.212 7.3.1.1.2: ceil(log2(rows)) bits, but always 4 in the fallback format. */
static void field_widths(struct kunit *test)
{
	static const u8 widths[][2] = { { 1, 0 },  { 2, 1 },  { 3, 2 },
					{ 16, 4 }, { 17, 5 }, { 64, 6 } };
	struct nr_tdra_item *items = kunit_kcalloc(test, 64, sizeof(*items), GFP_KERNEL);
	const struct fixture *f = test->priv;
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, items);
	for (i = 0; i < 64; i++)
		items[i] = (struct nr_tdra_item)ROW(PUSCH_DCI_0_1, i, A, 0, 0, 14);
	for (i = 0; i < ARRAY_SIZE(widths); i++) {
		struct nr_tdra_table table = { DCI(0_1) }, fallback = { DCI(0_0) };

		configure(test, &(struct nr_tdra_config){ RULES(REL16) }, items, widths[i][0]);
		KUNIT_EXPECT_EQ(test, nr_tdra_read_table(f->set, &table, NULL), -ENOSPC);
		KUNIT_EXPECT_EQ(test, table.needed, widths[i][0]);
		KUNIT_EXPECT_EQ(test, table.field_bits, widths[i][1]);
		KUNIT_EXPECT_EQ(test, nr_tdra_read_table(f->set, &fallback, NULL), -ENOSPC);
		KUNIT_EXPECT_EQ(test, fallback.field_bits, 4);
	}
}

static void lifetime(struct kunit *test)
{
	struct nr_tdra_config config = { RULES(REL17), .pdsch.aggregation = 4 };
	const struct nr_tdra_grant grant = { DCI(1_1) };
	struct fixture *f = test->priv;
	struct nr_tdra_refusal why;

	configure(test, &config, NULL, 0);
	config.pdsch.aggregation = 3;
	KUNIT_EXPECT_EQ(test, nr_tdra_configure(f->set, 0, &config, NULL, 0, &why), -EINVAL);
	KUNIT_EXPECT_EQ(test, why.field, offsetof(struct nr_tdra_config, pdsch.aggregation));
	config.pdsch.aggregation = 2;
	KUNIT_EXPECT_EQ(test,
			nr_tdra_configure(f->set, NR_TDRA_MAX_CONTEXTS, &config, NULL, 0, &why),
			-EINVAL);
	KUNIT_EXPECT_EQ(test,
			nr_tdra_configure(f->set, 0, &config, NULL, NR_TDRA_MAX_ITEMS + 1, &why),
			-E2BIG);

	KUNIT_EXPECT_EQ(test, nr_tdra_resolve(f->set, &grant, &f->result, f->occasions, 3),
			-ENOSPC);
	KUNIT_EXPECT_EQ(test, f->result.refusal.value, 4);
	KUNIT_EXPECT_EQ(test, nr_tdra_delete(f->set, 0), 0);
	KUNIT_EXPECT_EQ(test, nr_tdra_delete(f->set, 0), -ENOENT);
	KUNIT_EXPECT_EQ(test, resolve(test, &grant), -ENOENT);
	KUNIT_EXPECT_EQ(test, PTR_ERR(nr_tdra_fdget(-1)), -EBADF);
}

struct slot_clock {
	struct hrtimer timer;
	struct kunit *test;
	struct completion done;
	unsigned int ticks, right;
};

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct slot_clock *clock = container_of(timer, struct slot_clock, timer);
	const struct nr_tdra_grant grant = { DCI(1_1) };
	const struct fixture *f = clock->test->priv;

	/* Two slots from symbol 2, or four from symbol 3; never a mixture. */
	if (in_hardirq() && !resolve(clock->test, &grant))
		clock->right += f->result.count == 2 * (f->occasions[1].start - 1);
	if (++clock->ticks == 200) {
		complete(&clock->done);
		return HRTIMER_NORESTART;
	}
	hrtimer_forward_now(timer, NSEC_PER_MSEC);
	return HRTIMER_RESTART;
}

static void hard_irq_during_replacement(struct kunit *test)
{
	const struct nr_tdra_config configs[] = {
		{ RULES(REL17), .pdsch.aggregation = 2 },
		{ RULES(REL17), .pdsch.aggregation = 4, .dmrs_pos3 = 1 },
	};
	struct slot_clock *clock = kunit_kzalloc(test, sizeof(*clock), GFP_KERNEL);
	const struct fixture *f = test->priv;
	struct nr_tdra_refusal why;
	unsigned int n = 0;

	KUNIT_ASSERT_NOT_NULL(test, clock);
	configure(test, &configs[0], NULL, 0);
	clock->test = test;
	init_completion(&clock->done);
	hrtimer_setup(&clock->timer, tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	hrtimer_start(&clock->timer, NSEC_PER_MSEC, HRTIMER_MODE_REL_HARD);
	while (!completion_done(&clock->done)) {
		KUNIT_EXPECT_EQ(test,
				nr_tdra_configure(f->set, 0, &configs[++n % 2], NULL, 0, &why), 0);
		cond_resched();
	}
	hrtimer_cancel(&clock->timer);
	KUNIT_EXPECT_EQ(test, clock->right, 200);
}

static struct kunit_case cases[] = { KUNIT_CASE_PARAM(sample_times, times_gen_params),
				     KUNIT_CASE(bad_times),
				     KUNIT_CASE(symbol_directions),
				     KUNIT_CASE(field_widths),
				     KUNIT_CASE(lifetime),
				     KUNIT_CASE(hard_irq_during_replacement),
				     {} };

FIXTURE_SUITE(nr_tdra_driver, cases);

MODULE_DESCRIPTION("KUnit tests of nr_tdra's driver API");
MODULE_LICENSE("Dual MIT/GPL");
