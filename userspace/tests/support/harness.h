/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Runs a program's tests, each in a process of its own, and counts them. */
#ifndef NR_TDRA_SUPPORT_HARNESS_H
#define NR_TDRA_SUPPORT_HARNESS_H

#include <nrtdra.h>
#include <stdbool.h>

#include "kernel_compat.h"

struct test {
	const char *name;
	void (*run)(void);
};

/* clang-format off */
#define TEST(function) { #function, function }
/* clang-format on */

/* From the command line: "seed=N", "scale=N" times the rounds, and "engine=device". */
extern unsigned long test_seed, test_scale;
extern enum nrtdra_engine test_engine;

/* Other arguments name the tests to run. @suites ends with NULL, each suite with no name. */
int run_tests(const struct test *const *suites, int argc, char **argv);

__noreturn __printf(1, 2) void fail_test(const char *fmt, ...);
__noreturn void skip_test(const char *why);
void check_equal(long long got, long long due, const char *what, const char *file, int line);

#define CHECK_EQ(got, due) check_equal(got, due, #got, __FILE__, __LINE__)
#define CHECK(condition) CHECK_EQ(!!(condition), 1)

struct nrtdra *open_engine(enum nrtdra_engine engine);
/* A Rel-17 cell with no lists, whose DCI 1_1 gives @occasions: 1, 2, 4 or 8. */
void set_plain_context(struct nrtdra *engine, unsigned int id, unsigned int occasions);
/* The occasions of that grant, or minus the reason for which it is refused. */
int occasions_of(struct nrtdra *engine, unsigned int id);

#endif
