// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Makes each allocation and user copy of a call fail in turn. kmemleak looks for leaks later. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../../../kunit/cases/scenario.h"
#include "device/suites.h"

#define DEBUGFS "/sys/kernel/debug/"

static struct nrtdra *engine;
static int fail_nth;

static void start(void)
{
	fail_nth = open("/proc/self/fail-nth", O_RDWR);
	if (fail_nth < 0)
		skip_test("this kernel has no fault injection");
	CHECK(write_file(DEBUGFS "failslab/ignore-gfp-wait", "N") &&
	      write_file(DEBUGFS "failslab/verbose", "0") &&
	      write_file(DEBUGFS "fail_page_alloc/ignore-gfp-wait", "N") &&
	      write_file(DEBUGFS "fail_page_alloc/verbose", "0") &&
	      write_file(DEBUGFS "fail_usercopy/verbose", "0"));
	engine = open_engine(NRTDRA_DEVICE);
	set_plain_context(engine, 0, 2);
}

/* Returns whether the fault was injected during the call. */
static bool inject(unsigned int nth, int (*call)(void), int *err)
{
	char text[16];
	bool injected;

	CHECK(pwrite(fail_nth, text, sprintf(text, "%u", nth), 0) > 0);
	*err = call();
	/* If it is still to come, it may hit these two. */
	injected = pread(fail_nth, text, sizeof(text), 0) > 0 && *text == '0';
	while (pwrite(fail_nth, "0", 1, 0) < 0)
		;
	return injected;
}

/* @check runs after each try. Each of the call's @allocations and @copies must have failed once. */
static void fail_each(int (*call)(void), void (*check)(int err), int status,
		      unsigned int allocations, unsigned int copies)
{
	unsigned int sweep, nth, no_memory, faults;
	bool injected;
	int err;

	/* A first run brings in the pages, whose faults would otherwise be the ones to fail. */
	check(call());
	/* When a slab grows, the count shifts, and that sweep can step over an allocation. */
	for (sweep = 0; sweep < 5; sweep++) {
		nth = no_memory = faults = 0;
		do {
			injected = inject(++nth, call, &err);
			no_memory += err == -ENOMEM;
			faults += err == -EFAULT;
			CHECK(err == status || (injected && (err == -ENOMEM || err == -EFAULT)));
			check(err);
		} while (injected);
		if (no_memory >= allocations && faults >= copies)
			return;
	}
	fail_test("only %u of %u allocations and %u of %u copies failed", no_memory, allocations,
		  faults, copies);
}

static void unchanged(int err)
{
	(void)err;
	CHECK_EQ(occasions_of(engine, 0), 2);
}

static int fd;

static int open_file(void)
{
	fd = open(NR_TDRA_DEVICE, O_RDWR);
	return fd < 0 ? -errno : 0;
}

static void close_file(int err)
{
	if (!err)
		close(fd);
}

static void faults_in_open(void)
{
	start();
	fail_each(open_file, close_file, 0, 3, 0);
}

static struct nr_tdra_config config = { RULES(REL17), .pdsch.aggregation = 4 };
static unsigned int id;

static int set_context(void)
{
	static const struct nr_tdra_item row = ROW(PDSCH_DEDICATED, 0, A, 0, 1, 13);

	return nrtdra_set_context(engine, id, &config, &row, 1, NULL);
}

static void old_or_new(int err)
{
	CHECK_EQ(occasions_of(engine, 0), err ? 2 : 4);
	set_plain_context(engine, 0, 2);
}

/* Each id that is far from the last needs a new leaf. */
static void absent_or_new(int err)
{
	CHECK_EQ(occasions_of(engine, id), err ? -NR_TDRA_ERR_NO_CONTEXT : 4);
	id += 1024;
}

static void faults_in_set_context(void)
{
	start();
	fail_each(set_context, old_or_new, 0, 2, 3);
	id = 1024;
	fail_each(set_context, absent_or_new, 0, 3, 3);

	/* Past a page, the memory of a context has a second source. */
	id = 0;
	config = (struct nr_tdra_config){ RULES(REL17), MU(6), .tdd_mu = 5,
					  .tdd = { { 10000 }, { 10000 } }, .pdsch.aggregation = 4 };
	fail_each(set_context, old_or_new, 0, 1, 3);
	config.rules = 0;
	fail_each(set_context, unchanged, -EINVAL, 1, 4);
}

/* The last grant outgrows the buffer on the kernel's stack. */
static int resolve_batch(void)
{
	static struct nr_tdra_grant grants[10] = { [9] = { .context = 1, DCI(0_1) } };
	static struct nr_tdra_occasion occasions[48];
	static struct nr_tdra_result results[10];
	static struct nr_tdra_time times[48];
	uint32_t room = 48;

	return nrtdra_resolve(engine, grants, results, 10, occasions, &room, times, 1000);
}

static int read_table(void)
{
	static struct nr_tdra_entry entries[16];
	struct nr_tdra_table table = { 0 };

	return nrtdra_read_table(engine, &table, entries, 16);
}

static int ask_the_rest(void)
{
	struct nr_tdra_split split = { .prg = 2, .prbs = { 1 } };
	struct nr_tdra_slot slot = { 0 };
	struct nr_tdra_info info;

	return nrtdra_info(engine, &info)		 ?:
		       nrtdra_read_slot(engine, &slot)	 ?:
		       nrtdra_split_prbs(engine, &split) ?:
							   nrtdra_delete_context(engine, 9);
}

static void faults_in_queries(void)
{
	const struct nr_tdra_item row = ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .repetitions = 32);

	start();
	CHECK_EQ(nrtdra_set_context(engine, 1, &config, &row, 1, NULL), 0);
	fail_each(resolve_batch, unchanged, 0, 1, 6 + 41);
	fail_each(read_table, unchanged, 0, 1, 3);
	fail_each(ask_the_rest, unchanged, -ENOENT, 0, 6);
}

const struct test fault_tests[] = {
	TEST(faults_in_open), TEST(faults_in_set_context), TEST(faults_in_queries), { 0 }
};
