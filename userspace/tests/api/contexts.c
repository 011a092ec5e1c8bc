// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Contexts without a handle, and what a resolving thread never waits for. */

#include <linux/seccomp.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../../kunit/cases/scenario.h"
#include "api/suites.h"

static const struct nr_tdra_item rows[] = { ROW(PDSCH_DEDICATED, 0, A, 1, 1, 13),
					    ROW(PDSCH_DEDICATED, 1, B, 0, 4, 7) };
static const struct nr_tdra_config cell = { RULES(REL17), DDDSU, .pdsch.aggregation = 2 };
static const struct nr_tdra_grant grant = { .context = 99, DCI(1_1), AT(7, 19) };
static struct nr_tdra_occasion occasions[2];
static struct nr_tdra_result result;
static struct nrtdra_context *context;

static void compile_and_resolve(void)
{
	struct nr_tdra_config config;
	struct nr_tdra_refusal why;

	memset(&config, 0xff, sizeof(config));
	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, 1);
	config.pdsch.aggregation = 2;
	memset(&why, 0xff, sizeof(why));
	CHECK_EQ(nrtdra_compile(&config, rows, 2, &why, &context), 0);
	CHECK(!memchr_inv(&why, 0, sizeof(why)));
	memset(&config, 0xff, sizeof(config));

	/* With a pdcch_mu of 0, slot 19 would not exist. */
	CHECK_EQ(nrtdra_resolve_one(context, &grant, &result, occasions, 2), 0);
	CHECK(result.count == 2 && occasions[0].sfn == 8 && occasions[1].slot == 1);
	CHECK_EQ(nrtdra_resolve_one(context, &grant, &result, NULL, 0), -ENOSPC);
	CHECK(result.refusal.reason == NR_TDRA_ERR_NO_ROOM && result.refusal.value == 2);
	CHECK_EQ(nrtdra_resolve_one(NULL, &grant, &result, occasions, 2), -ENOENT);
	nrtdra_free(context);

	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, 256);
	CHECK_EQ(nrtdra_compile(&config, NULL, 0, &why, &context), -EINVAL);
	CHECK(!context && why.field == offsetof(struct nr_tdra_config, dl_mu));
	CHECK_EQ(nrtdra_compile(&config, NULL, 0, NULL, &context), -EINVAL);
	CHECK_EQ(nrtdra_compile(&cell, NULL, 1, NULL, &context), -EFAULT);
	CHECK_EQ(nrtdra_compile(&cell, rows, NR_TDRA_MAX_ITEMS + 1, NULL, &context), -E2BIG);
	nrtdra_free(context);
}

static void queries_without_a_handle(void)
{
	struct nr_tdra_split split = { .context = 99, .prg = 2, .prbs = { 0xff } };
	struct nr_tdra_table table = { .context = 99, DCI(1_1) };
	struct nr_tdra_slot slot = { .context = 99, AT(0, 3) };
	struct nr_tdra_entry entries[2] = { 0 };

	CHECK_EQ(nrtdra_compile(&cell, rows, 2, NULL, &context), 0);
	CHECK_EQ(nrtdra_context_slot(context, &slot), 0);
	CHECK(slot.downlink == 0x3ff && slot.uplink == 0x3000 && slot.period == 5);
	CHECK_EQ(nrtdra_context_split(context, &split), 0);
	CHECK_EQ(split.first[0], 0x33);
	CHECK_EQ(nrtdra_context_table(context, &table, entries, 1), -ENOSPC);
	CHECK(table.needed == 2 && entries[0].length == 13 && !entries[1].length);
	CHECK_EQ(nrtdra_context_table(context, &table, entries, 2), 0);
	CHECK_EQ(entries[1].length, 7);
	CHECK_EQ(nrtdra_context_table(context, &table, NULL, 2), -EFAULT);
	CHECK_EQ(nrtdra_context_slot(NULL, &slot), -ENOENT);
	nrtdra_free(context);
}

#define LONGER(type)                         \
	struct {                             \
		struct nr_tdra_##type known; \
		uint64_t more;               \
	}

/* As a program does that was built against a later release. */
static void longer_structures(void)
{
	LONGER(config) config = { cell };
	LONGER(grant) g = { grant };
	LONGER(slot) slot = { { AT(0, 4) } };
	LONGER(table) table = { { DCI(1_1) } };
	LONGER(timeline) timeline = { { .dmrs_length = 1 } };
	LONGER(fit) fit = { { 0 } };
	const uint64_t sizes = sizeof(g) | sizeof(timeline) << 16;
	struct nrtdra_context *none;

	CHECK_EQ(nrtdra_compile_sized(&config.known, rows, 2, NULL, &context, sizeof(config)), 0);
	CHECK_EQ(nrtdra_resolve_one_sized(context, &g.known, &result, occasions, 2, sizeof(g)), 0);
	CHECK_EQ(nrtdra_context_slot_sized(context, &slot.known, sizeof(slot)), 0);
	CHECK_EQ(nrtdra_context_table_sized(context, &table.known, NULL, sizeof(table)), -ENOSPC);
	CHECK(result.count == 2 && slot.known.uplink == 0x3fff && table.known.needed == 2);
	CHECK_EQ(nrtdra_resolve_timeline_sized(context, &g.known, &timeline.known, &result,
					       occasions, sizes | 2ULL << 32),
		 0);
	CHECK_EQ(nrtdra_context_fit_sized(context, &g.known, &timeline.known, &fit.known,
					  sizes | (uint64_t)sizeof(fit) << 32),
		 0);
	CHECK(occasions[1].dmrs == 0x884 && fit.known.choices == 1);
	timeline.more = 1;
	CHECK_EQ(nrtdra_resolve_timeline_sized(context, &g.known, &timeline.known, &result,
					       occasions, sizes | 2ULL << 32),
		 -E2BIG);

	config.more = 1;
	g.more = 1;
	slot.more = 1;
	CHECK_EQ(nrtdra_compile_sized(&config.known, rows, 2, NULL, &none, sizeof(config)), -E2BIG);
	CHECK_EQ(nrtdra_resolve_one_sized(context, &g.known, &result, occasions, 2, sizeof(g)),
		 -E2BIG);
	CHECK(!result.count && result.refusal.reason);
	CHECK_EQ(nrtdra_context_slot_sized(context, &slot.known, sizeof(slot)), -E2BIG);
	CHECK_EQ(nrtdra_context_table_sized(context, &table.known, NULL, 8), -EINVAL);
	nrtdra_free(context);
}

static _Thread_local bool stalls;
static atomic_ulong resolved, stalled;
static atomic_bool done;

/* Stops the thread until another has resolved 1,000 grants. If that one waits, the alarm rings. */
static void stall(void)
{
	unsigned long before = resolved;

	if (!stalls)
		return;
	while (resolved < before + 1000)
		usleep(100);
	stalled++;
}

int callocs_to_failure = -1;

void *__wrap_calloc(size_t count, size_t size)
{
	stall();
	if (callocs_to_failure >= 0 && !callocs_to_failure--)
		return NULL;
	return __real_calloc(count, size);
}

void __wrap_free(void *memory)
{
	stall();
	__real_free(memory);
}

static void *reconfigure(void *engine)
{
	struct nrtdra_context *own;
	unsigned int round;

	stalls = true;
	for (round = 0; round < 10; round++) {
		CHECK_EQ(nrtdra_compile(&cell, rows, 2, NULL, &own), 0);
		nrtdra_free(own);
		set_plain_context(engine, 0, 2);
		set_plain_context(engine, 1000 * round + 1, 2);
		CHECK_EQ(nrtdra_delete_context(engine, 1000 * round + 1), 0);
	}
	stalls = false;
	done = true;
	return NULL;
}

static long waits_of_this_thread(void)
{
	struct rusage usage;

	CHECK_EQ(getrusage(RUSAGE_THREAD, &usage), 0);
	return usage.ru_nvcsw;
}

static struct nrtdra *engine;

static void resolve_on_the_context(void)
{
	CHECK_EQ(nrtdra_resolve_one(context, &grant, &result, occasions, 2), 0);
}

static void resolve_on_the_handle(void)
{
	CHECK_EQ(occasions_of(engine, 0), 2);
}

/* Returns how often this thread slept, once its pages were in, while the other stalled 40 times. */
static long resolve_while_another_compiles(void (*resolve)(void))
{
	pthread_t writer;
	long waits;

	alarm(120);
	engine = open_engine(NRTDRA_BUILTIN);
	set_plain_context(engine, 0, 2);
	CHECK_EQ(nrtdra_compile(&cell, rows, 2, NULL, &context), 0);
	CHECK_EQ(pthread_create(&writer, NULL, reconfigure, engine), 0);
	for (waits_of_this_thread(); stalled < 10; resolved++)
		resolve();
	for (waits = -waits_of_this_thread(); stalled < 50; resolved++)
		resolve();
	for (waits += waits_of_this_thread(); !done; resolved++)
		resolve();
	pthread_join(writer, NULL);
	return waits;
}

static void a_context_never_waits(void)
{
	CHECK_EQ(resolve_while_another_compiles(resolve_on_the_context), 0);
}

/* A handle has a lock, but no thread holds it while it compiles, allocates or frees. */
static void a_handle_does_not_wait_for_compiling(void)
{
	resolve_while_another_compiles(resolve_on_the_handle);
	CHECK(stalled >= 60);
}

/* Under strict seccomp, any system call but exit() kills. */
static void a_context_makes_no_system_call(void)
{
	const struct nr_tdra_grant sps = { DCI(1_1), RNTI(CS) };
	struct nr_tdra_slot slot = { 0 };
	int status;

	CHECK_EQ(nrtdra_compile(&cell, rows, 2, NULL, &context), 0);
	if (!fork()) {
		if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_STRICT))
			_exit(2);
		syscall(SYS_exit,
			nrtdra_resolve_one(context, &grant, &result, occasions, 2) ||
				nrtdra_resolve_one(context, &sps, &result, occasions, 2) ||
				nrtdra_context_slot(context, &slot));
	}
	wait(&status);
	if (WIFEXITED(status) && WEXITSTATUS(status) == 2)
		skip_test("strict seccomp is not to be had here");
	CHECK_EQ(status, 0);
}

const struct test context_tests[] = {
	/* clang-format off */
	TEST(compile_and_resolve),
	TEST(queries_without_a_handle),
	TEST(longer_structures),
	TEST(a_context_never_waits),
	TEST(a_handle_does_not_wait_for_compiling),
	TEST(a_context_makes_no_system_call),
	{ 0 }
	/* clang-format on */
};
