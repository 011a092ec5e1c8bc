// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The test harness. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/harness.h"

#define SKIPPED 77

unsigned long test_seed = 38214, test_scale = 1;
enum nrtdra_engine test_engine = NRTDRA_BUILTIN;

void fail_test(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	printf(" (seed=%lu)\n", test_seed);
	fflush(stdout);
	_exit(1);
}

void skip_test(const char *why)
{
	printf("  %s\n", why);
	exit(SKIPPED);
}

void check_equal(long long got, long long due, const char *what, const char *file, int line)
{
	if (got != due)
		fail_test("%s:%d: %s is %lld, not %lld", file, line, what, got, due);
}

struct nrtdra *open_engine(enum nrtdra_engine engine)
{
	struct nrtdra *handle;

	CHECK_EQ(nrtdra_open(engine, &handle), 0);
	return handle;
}

void set_plain_context(struct nrtdra *engine, unsigned int id, unsigned int occasions)
{
	struct nr_tdra_config config = { .rules = NR_TDRA_RULES_REL17,
					 .pdsch.aggregation = occasions };

	CHECK_EQ(nrtdra_set_context(engine, id, &config, NULL, 0, NULL), 0);
}

int occasions_of(struct nrtdra *engine, unsigned int id)
{
	struct nr_tdra_grant grant = { .context = id, .format = NR_TDRA_DCI_1_1 };
	struct nr_tdra_occasion occasions[8];
	struct nr_tdra_result result;
	uint32_t room = ARRAY_SIZE(occasions);

	CHECK_EQ(nrtdra_resolve(engine, &grant, &result, 1, occasions, &room, NULL, 0), 0);
	return result.refusal.reason ? -result.refusal.reason : (int)result.count;
}

static bool is_wanted(const struct test *test, int argc, char **argv)
{
	bool named = false;

	while (--argc) {
		if (!strcmp(argv[argc], test->name))
			return true;
		named |= !strchr(argv[argc], '=');
	}
	return !named;
}

static int run_test(const struct test *test)
{
	int status = -1;

	fflush(stdout);
	if (!fork()) {
		test->run();
		exit(0);
	}
	wait(&status);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int run_tests(const struct test *const *suites, int argc, char **argv)
{
	unsigned int passed = 0, failed = 0, skipped = 0;
	const struct test *test;
	int i;

	for (i = 1; i < argc; i++) {
		if (!strncmp(argv[i], "seed=", 5))
			test_seed = strtoul(argv[i] + 5, NULL, 10);
		else if (!strncmp(argv[i], "scale=", 6))
			test_scale = strtoul(argv[i] + 6, NULL, 10);
		else if (!strcmp(argv[i], "engine=device"))
			test_engine = NRTDRA_DEVICE;
	}
	for (; *suites; suites++) {
		for (test = *suites; test->name; test++) {
			int status;

			if (!is_wanted(test, argc, argv))
				continue;
			status = run_test(test);
			passed += !status;
			skipped += status == SKIPPED;
			failed += status && status != SKIPPED;
			printf("%s %s\n",
			       !status		 ? "ok" :
			       status == SKIPPED ? "skipped" :
						   "FAILED",
			       test->name);
		}
	}
	printf("%u passed, %u failed, %u skipped\n", passed, failed, skipped);
	return failed || !passed;
}
