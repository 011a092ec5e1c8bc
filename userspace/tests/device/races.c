// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Resolving while contexts are replaced and deleted, files closed, and arguments changed. */

#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../../kunit/cases/scenario.h"
#include "device/suites.h"
#include "support/properties.h"

#define CONTEXTS 8
#define BATCH 50

static struct nrtdra *engine;
static atomic_ulong grants_left, answers[3], changes;
static atomic_bool done;

static void pin(long cpu)
{
	cpu_set_t set;

	CPU_ZERO(&set);
	CPU_SET(cpu, &set);
	CHECK_EQ(sched_setaffinity(0, sizeof(set), &set), 0);
}

/* The two differ in the spacing, the row, the count and the pattern. */
static const struct version {
	struct nr_tdra_config config;
	struct nr_tdra_item row;
	struct nr_tdra_occasion last;
} versions[] = {
	{ { RULES(REL17), .pdsch.aggregation = 2 },
	  ROW(PDSCH_DEDICATED, 0, A, 0, 1, 13),
	  { .slot = 1, .start = 1, .length = 13, .mapping = 1, .rv = 2 } },
	{ { RULES(REL17), DDDSU, .pdsch.aggregation = 4 },
	  ROW(PDSCH_DEDICATED, 0, B, 1, 4, 7),
	  { .slot = 4, .start = 4, .length = 7, .mapping = 2, .k = 1, .rv = 1, .omitted = 1 } },
};

static void check_answer(const struct nr_tdra_result *r, const struct nr_tdra_occasion *occasions)
{
	const struct version *v = &versions[r->numerology.mu % 2];

	if (r->refusal.reason) {
		CHECK_EQ(r->refusal.reason, NR_TDRA_ERR_NO_CONTEXT);
		answers[2]++;
		return;
	}
	CHECK_EQ(r->count, v->config.pdsch.aggregation);
	CHECK_EQ(occasions[r->first].start, v->last.start);
	CHECK(!memcmp(&occasions[r->first + r->count - 1], &v->last, sizeof(v->last)));
	answers[v - versions]++;
}

static void *resolver(void *cpu)
{
	struct nr_tdra_occasion occasions[4 * BATCH];
	struct nr_tdra_result results[BATCH];
	struct nr_tdra_grant grants[BATCH];
	unsigned int i;

	pin((long)cpu);
	for (i = 0; i < BATCH; i++)
		grants[i] = (struct nr_tdra_grant){ .context = i % CONTEXTS, DCI(1_1) };
	while ((long)atomic_fetch_sub(&grants_left, BATCH) > 0) {
		uint32_t room = ARRAY_SIZE(occasions);

		CHECK_EQ(nrtdra_resolve(engine, grants, results, BATCH, occasions, &room, NULL, 0),
			 0);
		for (i = 0; i < BATCH; i++)
			check_answer(&results[i], occasions);
	}
	return NULL;
}

static void *writer(void *cpu)
{
	struct dice dice = seeded(test_seed + (long)cpu);

	pin((long)cpu);
	for (; !done; changes++) {
		const struct version *v = &versions[roll(&dice, 2)];
		unsigned int id = roll(&dice, CONTEXTS), what = roll(&dice, 100);

		if (what < 20) {
			nrtdra_delete_context(engine, id);
		} else if (what < 99) {
			CHECK_EQ(nrtdra_set_context(engine, id, &v->config, &v->row, 1, NULL), 0);
		} else {
			/* Closes the file under the other threads' calls, and puts in a new one. */
			int fd = open(NR_TDRA_DEVICE, O_RDWR);

			CHECK(dup2(fd, nrtdra_fd(engine)) >= 0);
			close(fd);
		}
	}
	return NULL;
}

static void answers_are_old_or_new(void)
{
	pthread_t resolvers[2], writers[2];
	long cpu;

	engine = open_engine(NRTDRA_DEVICE);
	grants_left = 200000 * test_scale;
	for (cpu = 0; cpu < 2; cpu++) {
		CHECK_EQ(pthread_create(&writers[cpu], NULL, writer, (void *)cpu), 0);
		CHECK_EQ(pthread_create(&resolvers[cpu], NULL, resolver, (void *)cpu), 0);
	}
	for (cpu = 0; cpu < 2; cpu++)
		pthread_join(resolvers[cpu], NULL);
	done = true;
	for (cpu = 0; cpu < 2; cpu++)
		pthread_join(writers[cpu], NULL);
	printf("  %lu grants (%lu, %lu and %lu with no context) during %lu changes\n",
	       answers[0] + answers[1] + answers[2], answers[0], answers[1], answers[2], changes);
	CHECK(answers[0] && answers[1] && answers[2]);
}

#define CELLS 24

static struct cell cells[CELLS];

static bool some_cell_gives(const struct nr_tdra_grant *g, const struct nr_tdra_timeline *asked,
			    const struct nr_tdra_result *r,
			    const struct nr_tdra_occasion *occasions)
{
	struct nr_tdra_occasion due[NR_TDRA_MAX_OCCASIONS];
	const struct cell *cell;

	for (cell = cells; cell < cells + CELLS; cell++) {
		struct nr_tdra_timeline timeline = *asked;
		struct nr_tdra_result result;

		nrtdra_resolve_timeline(cell->context, g, &timeline, &result, due, ARRAY_SIZE(due));
		if (!memcmp(&result, r, sizeof(*r)) &&
		    !memcmp(due, occasions, r->count * sizeof(*due)))
			return true;
	}
	return false;
}

static void *cell_writer(void *cpu)
{
	pin((long)cpu);
	for (; !done; changes++) {
		const struct cell *cell = &cells[changes % CELLS];

		CHECK_EQ(nrtdra_set_context(engine, 0, &cell->config, cell->items, cell->n_items,
					    NULL),
			 0);
	}
	return NULL;
}

/* While one random cell replaces another, each answer is wholly that of one of them. */
static void answers_come_from_one_cell(void)
{
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
	struct dice dice = seeded(test_seed);
	unsigned long calls, resolved = 0;
	pthread_t thread;
	struct cell *cell;

	engine = open_engine(NRTDRA_DEVICE);
	for (cell = cells; cell < cells + CELLS; cell++) {
		do
			random_cell(&dice, cell);
		while (set_cell(engine, cell, NULL));
	}
	CHECK_EQ(pthread_create(&thread, NULL, cell_writer, (void *)1), 0);
	pin(0);
	for (calls = 0; calls < 5000 * test_scale; calls++) {
		struct nr_tdra_grant g = random_grant(&dice, &cells[changes % CELLS]);
		struct nr_tdra_timeline timeline = random_timeline(&dice, &g);
		uint32_t room = ARRAY_SIZE(occasions);
		struct nr_tdra_result result;

		CHECK_EQ(nrtdra_resolve_timelines(engine, &g, &timeline, &result, 1, occasions,
						  &room, NULL, 0),
			 0);
		CHECK(some_cell_gives(&g, &timeline, &result, occasions));
		resolved += !result.refusal.reason;
	}
	done = true;
	pthread_join(thread, NULL);
	printf("  %lu grants, of which %lu resolved, during %lu changes\n", calls, resolved,
	       changes);
	CHECK(resolved > 100 && changes > CELLS);
}

static struct nr_tdra_batch batch;
static struct nr_tdra_grant grant = { DCI(1_1) };
static struct nr_tdra_set_context set;
static struct nr_tdra_item item = ROW(PDSCH_DEDICATED, 0, A, 0, 1, 13);

#define FLIP(field, value) __atomic_store_n(&(field), value, __ATOMIC_RELAXED)

static void *flipper(void *cpu)
{
	unsigned int turn;

	pin((long)cpu);
	for (turn = 0; !done; turn++) {
		FLIP(batch.n_grants, turn & 1 ? 1 : ~0U);
		FLIP(grant.m, turn & 2 ? 0 : 255);
		FLIP(set.n_items, turn & 1 ? 1 : ~0U);
		FLIP(item.row, turn & 2 ? 0 : 60000);
	}
	return NULL;
}

/* A value that was checked and then read again would give an answer that neither has. */
static void each_value_is_read_once(void)
{
	struct nr_tdra_result *result = guarded(sizeof(*result));
	struct nr_tdra_occasion *occasions = guarded(2 * sizeof(*occasions));
	unsigned long i, seen = 0;
	pthread_t thread;

	engine = open_engine(NRTDRA_DEVICE);
	CHECK_EQ(nrtdra_set_context(engine, 0, &versions[0].config, &item, 1, NULL), 0);
	batch = (struct nr_tdra_batch){
		(uintptr_t)&grant,	     (uintptr_t)result, (uintptr_t)occasions,
		.grant_size = sizeof(grant), .room = 2,		.n_grants = 1
	};
	set = (struct nr_tdra_set_context){ .config = (uintptr_t)&versions[0].config,
					    .config_size = sizeof(versions[0].config),
					    .items = (uintptr_t)&item,
					    .n_items = 1 };
	CHECK_EQ(pthread_create(&thread, NULL, flipper, (void *)1), 0);
	pin(0);
	for (i = 0; i < 3000 || (seen != 7 && i < 300000); i++) {
		int err = nrtdra_call(engine, NR_TDRA_IOC_SET_CONTEXT, &set);

		CHECK(!err || err == -E2BIG || (err == -EINVAL && set.refusal.value == 60000));
		err = nrtdra_call(engine, NR_TDRA_IOC_RESOLVE, &batch);
		if (err)
			CHECK_EQ(err, -E2BIG);
		else if (result->refusal.reason)
			CHECK_EQ(result->refusal.value, 255);
		else
			check_answer(result, occasions);
		seen |= err ? 1 : result->refusal.reason ? 2 : 4;
	}
	done = true;
	pthread_join(thread, NULL);
	CHECK_EQ(seen, 7);
}

const struct test race_tests[] = { TEST(answers_are_old_or_new),
				   TEST(answers_come_from_one_cell),
				   TEST(each_value_is_read_once),
				   { 0 } };
