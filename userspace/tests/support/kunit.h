/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What kunit/tables_test.c takes from KUnit and the driver API, so that it runs on the host too. */
#ifndef NR_TDRA_SUPPORT_KUNIT_H
#define NR_TDRA_SUPPORT_KUNIT_H

#include <stdio.h>
#include <stdlib.h>

#include "support/harness.h"

struct kunit {
	void *priv;
	const void *param_value;
};

struct kunit_case {
	void (*run)(struct kunit *test);
	const void *(*next_param)(const void *previous, char *name);
};

struct kunit_suite {
	const char *name;
	int (*init)(struct kunit *test);
	void (*exit)(struct kunit *test);
	const struct kunit_case *test_cases;
};

#define KUNIT_PARAM_DESC_SIZE 128

/* clang-format off */
#define KUNIT_CASE(function)			{ function, NULL }
#define KUNIT_CASE_PARAM(function, next)	{ function, next }
#define KUNIT_EXPECT_EQ(test, got, due)		((void)(test), CHECK_EQ(got, due))
#define KUNIT_EXPECT_EQ_MSG(test, got, due, ...) KUNIT_EXPECT_EQ(test, got, due)
#define KUNIT_ASSERT_EQ				KUNIT_EXPECT_EQ
#define KUNIT_ASSERT_EQ_MSG			KUNIT_EXPECT_EQ_MSG
#define KUNIT_EXPECT_STREQ(test, got, due)	KUNIT_EXPECT_EQ(test, strcmp(got, due), 0)
#define kunit_test_suite(suite)			const struct kunit_suite *const host_suite = &(suite)
#define kunit_kzalloc(test, size, ...)		calloc(1, size)
#define strscpy(to, from, size)			snprintf(to, size, "%s", from)
#define DECLARE_BITMAP(name, bits)		bool name[bits]
#define __set_bit(n, bitmap)			((bitmap)[n] = true)
#define test_bit(n, bitmap)			((bitmap)[n])
#define MODULE_DESCRIPTION(text)		_Static_assert(1, text)
#define MODULE_LICENSE				MODULE_DESCRIPTION

#define KUNIT_ARRAY_PARAM(name, array, describe)				\
	static const void *name##_gen_params(const void *previous, char *text)	\
	{									\
		typeof(&(array)[0]) next = previous;				\
										\
		next = next ? next + 1 : (array);				\
		if (next == (array) + ARRAY_SIZE(array))			\
			return NULL;						\
		describe(next, text);						\
		return next;							\
	}

/* A handle stands in for a set of contexts. */
#define nr_tdra_contexts	nrtdra
#define nr_tdra_create()	open_engine(test_engine)
#define nr_tdra_put		nrtdra_close
#define nr_tdra_configure	nrtdra_set_context
#define nr_tdra_sliv_encode	nrtdra_sliv_encode
#define nr_tdra_sliv_decode	nrtdra_sliv_decode
#define nr_tdra_dmrs_mask	nrtdra_dmrs_mask
#define nr_tdra_split_prbs	nrtdra_split_prbs
#define IS_ERR(pointer)		(!(pointer))
#define PTR_ERR(pointer)	(-ENOMEM)
/* clang-format on */

static inline int nr_tdra_resolve(struct nrtdra *engine, const struct nr_tdra_grant *grant,
				  struct nr_tdra_result *result, struct nr_tdra_occasion *occasions,
				  uint32_t room)
{
	return nrtdra_resolve(engine, grant, result, 1, occasions, &room, NULL, 0) ?:
		       result->refusal.reason					   ? -EINVAL :
										     0;
}

extern const struct kunit_suite *const host_suite;

#endif
