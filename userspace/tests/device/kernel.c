// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The node, fdinfo, tracepoints, cgroups, signals and unloading. */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../../kunit/cases/scenario.h"
#include "device/suites.h"

#define TRACING "/sys/kernel/tracing/"
#define CGROUP "/sys/fs/cgroup/nr_tdra_test"

static char text[8192];

static void node_is_root_only(void)
{
	struct nrtdra *engine;
	struct stat st;

	CHECK_EQ(stat(NR_TDRA_DEVICE, &st), 0);
	CHECK_EQ(st.st_mode, S_IFCHR | 0600);
	CHECK_EQ(setuid(65534), 0);
	CHECK_EQ(nrtdra_open(NRTDRA_DEVICE, &engine), -EACCES);
}

static long long in_fdinfo(struct nrtdra *engine, const char *key)
{
	char path[64];

	sprintf(path, "/proc/self/fdinfo/%d", nrtdra_fd(engine));
	CHECK(read_file(path, text, sizeof(text)) && strstr(text, key));
	return atoll(strstr(text, key) + strlen(key));
}

static long contexts_in_fdinfo(struct nrtdra *engine)
{
	return in_fdinfo(engine, "nr_tdra-contexts:");
}

static void fdinfo(void)
{
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);

	CHECK_EQ(contexts_in_fdinfo(engine), 0);
	set_plain_context(engine, 1, 1);
	set_plain_context(engine, 1, 2);
	set_plain_context(engine, 70000, 2);
	CHECK_EQ(contexts_in_fdinfo(engine), 2);
	CHECK_EQ(nrtdra_delete_context(engine, 1), 0);
	CHECK_EQ(nrtdra_delete_context(engine, 1), -ENOENT);
	CHECK_EQ(contexts_in_fdinfo(engine), 1);
}

static void tracepoints(void)
{
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);
	struct nr_tdra_config bad = { 0 };

	CHECK(write_file(TRACING "trace", "") && write_file(TRACING "events/nr_tdra/enable", "1"));
	set_plain_context(engine, 5, 4);
	occasions_of(engine, 5);
	occasions_of(engine, 6);
	nrtdra_set_context(engine, 7, &bad, NULL, 0, NULL);
	nrtdra_delete_context(engine, 5);
	CHECK(write_file(TRACING "events/nr_tdra/enable", "0"));

	CHECK(read_file(TRACING "trace", text, sizeof(text)));
	CHECK(strstr(text, "nr_tdra_configure: ") && strstr(text, "context=5 bytes=0"));
	CHECK(strstr(text, "context=5 slot=0.0 format=1 m=0 list=1 scheme=4 occasions=4"));
	CHECK(strstr(text, "context=6 reason=4 ") && strstr(text, "context=7 reason=1 "));
}

static long charged(void)
{
	CHECK(read_file(CGROUP "/memory.current", text, sizeof(text)));
	return atol(text);
}

/* About 10 KiB compiled: two maps at 960 kHz. */
static const struct nr_tdra_config large = { RULES(REL17), MU(6),
					     .tdd_mu = 5,  .tdd = { { 10000 }, { 10000 } },
					     SSB(G, 1),	   .pusch.switching_symbols = 1 };

static void memory_is_charged(void)
{
	long before, most = 0, i;
	struct nrtdra *engine;

	CHECK(write_file("/sys/fs/cgroup/cgroup.subtree_control", "+memory"));
	CHECK(!mkdir(CGROUP, 0700) || errno == EEXIST);
	CHECK(write_file(CGROUP "/cgroup.procs", "0"));
	engine = open_engine(NRTDRA_DEVICE);

	before = charged();
	for (i = 1; i <= 500; i++)
		CHECK_EQ(nrtdra_set_context(engine, i, &large, NULL, 0, NULL), 0);
	CHECK(charged() - before > 500 * 8000);

	/*
	 * Replacing retires 160 MiB here, which stays charged until it is freed. For each of
	 * the two CPUs, kvfree_rcu() holds up to three batches of about 500 contexts.
	 */
	before = charged();
	for (i = 0; i < 10000; i++) {
		CHECK_EQ(nrtdra_set_context(engine, 0, &large, NULL, 0, NULL), 0);
		if (i % 50 == 0) {
			long now = charged() - before;

			most = max(most, now);
		}
	}
	printf("  at most %ld KiB waited to be freed\n", most >> 10);
	CHECK(most < 64 << 20);
}

#define MAX_BYTES "/sys/module/nr_tdra/parameters/max_bytes"

static void restore_the_limit(void)
{
	write_file(MAX_BYTES, "1073741824");
}

static void memory_is_limited(void)
{
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE), *other = open_engine(NRTDRA_DEVICE);
	struct nr_tdra_info info;
	unsigned int id;
	int err;

	set_plain_context(engine, 0, 2);
	CHECK_EQ(nrtdra_info(engine, &info), 0);
	CHECK(info.bytes && info.bytes * info.max_contexts <= info.max_bytes);
	atexit(restore_the_limit);
	CHECK(write_file(MAX_BYTES, "100000"));
	for (id = 1; !(err = nrtdra_set_context(engine, id, &large, NULL, 0, NULL)); id++)
		CHECK(id < 10);
	CHECK_EQ(err, -EDQUOT);
	CHECK_EQ(nrtdra_info(engine, &info), 0);
	CHECK(info.max_bytes == 100000 && info.bytes > 50000 && info.bytes <= 100000);
	CHECK_EQ(in_fdinfo(engine, "nr_tdra-bytes:"), info.bytes);
	CHECK_EQ(in_fdinfo(engine, "nr_tdra-max-bytes:"), 100000);
	CHECK_EQ(contexts_in_fdinfo(engine), id);
	CHECK_EQ(nrtdra_set_context(other, 0, &large, NULL, 0, NULL), 0);

	/* Over a lowered limit, a context cannot grow, but can change or go. */
	CHECK(write_file(MAX_BYTES, "1"));
	CHECK_EQ(nrtdra_set_context(engine, 0, &large, NULL, 0, NULL), -EDQUOT);
	CHECK_EQ(occasions_of(engine, 0), 2);
	set_plain_context(engine, 1, 4);
	while (id--)
		CHECK_EQ(nrtdra_delete_context(engine, id), 0);
	CHECK_EQ(in_fdinfo(engine, "nr_tdra-bytes:"), 0);
}

static void many_contexts(void)
{
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);
	unsigned int id;

	if (!access("/sys/kernel/debug/kmemleak", F_OK) && test_scale == 1)
		skip_test("slow on the debug kernel");
	for (id = 0; id < 65536; id++)
		set_plain_context(engine, id, 1 << id % 4);
	CHECK_EQ(contexts_in_fdinfo(engine), 65536);
	for (id = 0; id < 65536; id += 97)
		CHECK_EQ(occasions_of(engine, id), 1 << id % 4);
}

/* The child reports how far its batch came through shared memory. */
static void fatal_signal_ends_a_batch(void)
{
	const struct nr_tdra_config config = {
		RULES(REL17), MU(6), .tdd_mu = 5, .pusch.available_slots = 1,
		.tdd = { PATTERN(10000, 319, 1, 0, 0), PATTERN(10000, 320, 0, 0, 0) }
	};
	const struct nr_tdra_item row = ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .repetitions = 32);
	struct nr_tdra_grant *grants = guarded(NR_TDRA_MAX_GRANTS * sizeof(*grants));
	struct nr_tdra_result *results = mmap(NULL, NR_TDRA_MAX_GRANTS * sizeof(*results),
					      PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
					      -1, 0);
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);
	uint32_t room = 0, i;
	int status;
	pid_t child;

	CHECK_EQ(nrtdra_set_context(engine, 0, &config, &row, 1, NULL), 0);
	for (i = 0; i < NR_TDRA_MAX_GRANTS; i++)
		grants[i].format = NR_TDRA_DCI_0_1;
	child = fork();
	if (!child)
		_exit(nrtdra_resolve(engine, grants, results, i, NULL, &room, NULL, 0));
	while (!__atomic_load_n(&results->refusal.reason, __ATOMIC_RELAXED))
		usleep(100);
	CHECK_EQ(kill(child, SIGKILL), 0);
	CHECK_EQ(waitpid(child, &status, 0), child);
	CHECK(WIFSIGNALED(status) && !results[NR_TDRA_MAX_GRANTS - 1].refusal.reason);
}

static void in_use_cannot_be_unloaded(void)
{
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);

	CHECK(syscall(SYS_delete_module, "nr_tdra", O_NONBLOCK) && errno == EWOULDBLOCK);
	set_plain_context(engine, 0, 1);
}

const struct test kernel_tests[] = {
	/* clang-format off */
	TEST(node_is_root_only),
	TEST(fdinfo),
	TEST(tracepoints),
	TEST(memory_is_charged),
	TEST(memory_is_limited),
	TEST(many_contexts),
	TEST(fatal_signal_ends_a_batch),
	TEST(in_use_cannot_be_unloaded),
	{ 0 }
	/* clang-format on */
};
