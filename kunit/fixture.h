/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What every suite starts from: a set of contexts and room for an answer. */
#ifndef NR_TDRA_KUNIT_FIXTURE_H
#define NR_TDRA_KUNIT_FIXTURE_H

#ifdef __KERNEL__
#include <kunit/test.h>
#include <linux/module.h>
#include <nr_tdra/driver.h>
#else
#include "support/kunit.h"
#endif

#include "cases/scenario.h"

struct fixture {
	struct nr_tdra_contexts *set;
	struct nr_tdra_result result;
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
};

static inline int fixture_init(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;
	f->set = nr_tdra_create();
	if (IS_ERR(f->set))
		return PTR_ERR(f->set);
	test->priv = f;
	return 0;
}

static inline void fixture_exit(struct kunit *test)
{
	struct fixture *f = test->priv;

	if (f)
		nr_tdra_put(f->set);
}

/* As context 0. The configuration must be accepted. */
static inline void configure(struct kunit *test, const struct nr_tdra_config *config,
			     const struct nr_tdra_item *items, unsigned int n_items)
{
	struct fixture *f = test->priv;
	struct nr_tdra_refusal why;

	KUNIT_ASSERT_EQ_MSG(test, nr_tdra_configure(f->set, 0, config, items, n_items, &why), 0,
			    "reason %u", why.reason);
}

static inline int resolve(struct kunit *test, const struct nr_tdra_grant *grant)
{
	struct fixture *f = test->priv;

	return nr_tdra_resolve(f->set, grant, &f->result, f->occasions, ARRAY_SIZE(f->occasions));
}

/* Parameters from an array whose elements have a .name. */
#define NAMED_PARAMS(array)                                           \
	static void array##_name(typeof(&(array)[0]) row, char *text) \
	{                                                             \
		strscpy(text, row->name, KUNIT_PARAM_DESC_SIZE);      \
	}                                                             \
	KUNIT_ARRAY_PARAM(array, array, array##_name)

#define FIXTURE_SUITE(suite, cases)                                                               \
	static struct kunit_suite suite = {                                                       \
		.name = #suite, .init = fixture_init, .exit = fixture_exit, .test_cases = (cases) \
	};                                                                                        \
	kunit_test_suite(suite)

#endif
