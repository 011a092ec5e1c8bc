/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The suites of api-test. */
#ifndef NR_TDRA_API_SUITES_H
#define NR_TDRA_API_SUITES_H

#include "support/harness.h"

extern const struct test rule_tests[], call_tests[], context_tests[], word_tests[], output_tests[],
	timetable_tests[], clock_tests[], item_tests[], edge_tests[], cost_tests[];

/* The calloc() after this many fails; none does while it is negative. */
extern int callocs_to_failure;

/* This program is linked with --wrap, so the library's calls come to contexts.c. */
void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);
void __real_free(void *memory);
void __wrap_free(void *memory);

#endif
