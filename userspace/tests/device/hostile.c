// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Random and mutated requests. Where the builtin engine can take one too, the
 * device must write the same bytes; that also finds any that is uninitialised.
 */

#include <stdio.h>

#include "device/suites.h"
#include "support/random.h"

#define GRANTS 24
#define ROOM 300
#define TAIL 16
#define CONTEXTS 4

/* All that a request writes to. */
struct memory {
	union {
		struct nr_tdra_info info;
		struct nr_tdra_set_context set;
		struct nr_tdra_delete_context delete;
		struct nr_tdra_batch batch;
		struct nr_tdra_table table;
		struct nr_tdra_slot slot;
		struct nr_tdra_split split;
		struct nr_tdra_fit fit;
		unsigned char bytes[sizeof(struct nr_tdra_split) + TAIL];
	} arg;
	struct nr_tdra_timeline timelines[GRANTS];
	struct nr_tdra_result results[GRANTS];
	struct nr_tdra_occasion occasions[ROOM];
	union {
		struct nr_tdra_time times[ROOM];
		struct nr_tdra_entry entries[ROOM / 2];
	};
};

static struct memory *memory, before, after;
static struct nr_tdra_grant *grants;
static struct cell *cell;
static struct dice dice;

static const unsigned long requests[] = {
	NR_TDRA_IOC_INFO,  NR_TDRA_IOC_SET_CONTEXT, NR_TDRA_IOC_DELETE_CONTEXT, NR_TDRA_IOC_RESOLVE,
	NR_TDRA_IOC_TABLE, NR_TDRA_IOC_SLOT,	    NR_TDRA_IOC_SPLIT,		NR_TDRA_IOC_FIT,
};

static void make_set(void)
{
	random_cell(&dice, cell);
	if (!roll(&dice, 4))
		mutate(&dice, &cell->config, sizeof(cell->config));
	if (!roll(&dice, 4))
		mutate(&dice, cell->items, cell->n_items * sizeof(*cell->items));
	memory->arg.set = (struct nr_tdra_set_context){ .context = roll(&dice, CONTEXTS),
							.config = (uintptr_t)&cell->config,
							.items = (uintptr_t)cell->items,
							.config_size = sizeof(cell->config),
							.n_items = cell->n_items };
}

static void make_batch(void)
{
	unsigned int i, n = roll(&dice, GRANTS + 1);

	for (i = 0; i < n; i++) {
		grants[i] = random_grant(&dice, cell);
		grants[i].context = roll(&dice, CONTEXTS);
		memory->timelines[i] = random_timeline(&dice, &grants[i]);
		if (!roll(&dice, 4))
			mutate(&dice, &grants[i], sizeof(*grants));
	}
	memory->arg.batch = (struct nr_tdra_batch){
		.grants = (uintptr_t)grants,
		.results = (uintptr_t)memory->results,
		.occasions = (uintptr_t)memory->occasions,
		.times = (uintptr_t)memory->times,
		.n_grants = n,
		.grant_size = sizeof(*grants),
		.room = roll(&dice, 2) ? ROOM : roll(&dice, 40),
		.sample_rate = roll(&dice, 2) * (1 + roll(&dice, 1 << 27)),
		.timelines = (uintptr_t)memory->timelines,
		.timeline_size = roll(&dice, 2) * sizeof(*memory->timelines),
	};
}

static void make_request(unsigned long request)
{
	struct nr_tdra_grant g = random_grant(&dice, cell);

	memset(memory, roll(&dice, 256), sizeof(*memory));
	memset(&memory->arg, 0, sizeof(memory->arg));
	memory->arg.delete.context = roll(&dice, CONTEXTS);
	if (request == NR_TDRA_IOC_SET_CONTEXT) {
		make_set();
	} else if (request == NR_TDRA_IOC_RESOLVE) {
		make_batch();
	} else if (request == NR_TDRA_IOC_TABLE) {
		memory->arg.table.format = g.format;
		memory->arg.table.entries = (uintptr_t)memory->entries;
		memory->arg.table.room = roll(&dice, 2) ? ARRAY_SIZE(memory->entries) :
							  roll(&dice, 20);
	} else if (request == NR_TDRA_IOC_SLOT) {
		memory->arg.slot.flags = roll(&dice, 14);
		memory->arg.slot.sfn = g.sfn;
		memory->arg.slot.slot = g.slot;
	} else if (request == NR_TDRA_IOC_FIT) {
		*grants = g;
		grants->context = roll(&dice, CONTEXTS);
		*memory->timelines = random_timeline(&dice, &g);
		memory->arg.fit = random_fit(&dice, &g);
		memory->arg.fit.grant = (uintptr_t)grants;
		memory->arg.fit.grant_size = sizeof(g);
		memory->arg.fit.timeline = (uintptr_t)memory->timelines;
		memory->arg.fit.timeline_size = roll(&dice, 2) * sizeof(*memory->timelines);
	} else if (request == NR_TDRA_IOC_SPLIT) {
		memory->arg.split.prg = 2 * roll(&dice, 3);
		memory->arg.split.prbs[roll(&dice, 5)] = roll(&dice, 1 << 20);
	}
}

/* A pointer that cannot be followed, or not far. */
static uint64_t bad_pointer(void)
{
	uint64_t end = (uintptr_t)(memory + 1);
	const uint64_t choices[] = { 0,	    8,	   end - 1 - roll(&dice, 200), end,
				     ~0ULL, ~7ULL, 0xffffffff81000000,	       1ULL << 63 };

	return choices[roll(&dice, ARRAY_SIZE(choices))];
}

/* Changes a byte of the argument. Returns false if it now reaches past the buffers. */
static bool mutate_argument(unsigned long request)
{
	const typeof(memory->arg) old = memory->arg;
	const typeof(memory->arg) *now = &memory->arg;
	size_t first = request != NR_TDRA_IOC_RESOLVE && request != NR_TDRA_IOC_FIT;
	size_t pointers = request == NR_TDRA_IOC_TABLE;

	if (request == NR_TDRA_IOC_RESOLVE)
		pointers = 4;
	else if (request == NR_TDRA_IOC_SET_CONTEXT || request == NR_TDRA_IOC_FIT)
		pointers = 2;
	mutate(&dice, &memory->arg, _IOC_SIZE(request) + TAIL);
	/* A mutated pointer could aim the kernel's writes at this program's own data. */
	memcpy(memory->arg.bytes + 8 * first, old.bytes + 8 * first, 8 * pointers);
	if (request == NR_TDRA_IOC_RESOLVE)
		memory->arg.batch.timelines = old.batch.timelines;
	if (pointers && !roll(&dice, 2)) {
		uint64_t bad = bad_pointer();

		memcpy(memory->arg.bytes + 8 * (first + roll(&dice, pointers)), &bad, 8);
		return false;
	}
	if (request == NR_TDRA_IOC_SET_CONTEXT)
		return now->set.n_items <= old.set.n_items && now->set.config_size <= 4096;
	if (request == NR_TDRA_IOC_RESOLVE)
		return now->batch.n_grants <= GRANTS && now->batch.room <= ROOM &&
		       now->batch.grant_size <= sizeof(*grants) &&
		       now->batch.timeline_size <= sizeof(*memory->timelines);
	if (request == NR_TDRA_IOC_FIT)
		return now->fit.grant_size <= sizeof(*grants) &&
		       now->fit.timeline_size <= sizeof(*memory->timelines);
	return request != NR_TDRA_IOC_TABLE || now->table.room <= old.table.room;
}

static void compare(struct nrtdra *twin, unsigned long request, int err)
{
	after = *memory;
	*memory = before;
	CHECK_EQ(err, nrtdra_call(twin, request, &memory->arg));

	/* The builtin engine works in the caller's buffers, so their unused rest may differ. */
	if (_IOC_NR(request) == _IOC_NR(NR_TDRA_IOC_RESOLVE) && (!err || err == -ENOSPC)) {
		const struct nr_tdra_result *last = &after.results[after.arg.batch.n_grants];
		size_t used = last == after.results ? 0 : last[-1].first + last[-1].count;

		memcpy(&memory->occasions[used], &before.occasions[used],
		       (ROOM - used) * sizeof(*memory->occasions));
	}
	/* Only the device limits memory. */
	if (_IOC_NR(request) == _IOC_NR(NR_TDRA_IOC_INFO) && !err)
		memcpy(&memory->arg.info.max_bytes, &after.arg.info.max_bytes,
		       sizeof(after.arg.info) - offsetof(struct nr_tdra_info, max_bytes));
	if (memcmp(memory, &after, sizeof(after)))
		fail_test("the engines differ on request %#lx, which gave %d", request, err);
}

static int try_request(struct nrtdra *device, struct nrtdra *twin)
{
	unsigned long request = requests[roll(&dice, ARRAY_SIZE(requests))];
	bool comparable = true;
	unsigned int id;
	int err;

	make_request(request);
	if (!roll(&dice, 3))
		comparable = mutate_argument(request);
	if (!roll(&dice, 8))
		request += (roll(&dice, 2 * TAIL + 1) - TAIL) << _IOC_SIZESHIFT;
	if (!roll(&dice, 50))
		request ^= 1UL << (roll(&dice, 2) ? 3 + roll(&dice, 5) : 30 + roll(&dice, 2));
	request &= 0xffffffff;
	before = *memory;
	id = memory->arg.set.context;

	if (!roll(&dice, 20)) {
		err = nrtdra_call(device, request, (void *)(uintptr_t)bad_pointer());
		/* The end of the memory is readable, and might have made a request that works. */
		for (id = 0; !err && id < CONTEXTS; id++) {
			nrtdra_delete_context(device, id);
			nrtdra_delete_context(twin, id);
		}
		return err;
	}
	err = nrtdra_call(device, request, &memory->arg);
	if (comparable) {
		compare(twin, request, err);
	} else if (!err && _IOC_NR(request) == _IOC_NR(NR_TDRA_IOC_SET_CONTEXT)) {
		nrtdra_delete_context(device, id);
		nrtdra_delete_context(twin, id);
	}
	return err;
}

static void random_requests(void)
{
	static const int errors[] = { 0, EINVAL, E2BIG, EFAULT, ENOENT, ENOSPC, ENOTTY, ENODATA };
	struct nrtdra *device = open_engine(NRTDRA_DEVICE), *twin = open_engine(NRTDRA_BUILTIN);
	unsigned long counts[ARRAY_SIZE(errors)] = { 0 }, calls;
	size_t i;

	dice = seeded(test_seed);
	memory = guarded(sizeof(*memory));
	grants = guarded(GRANTS * sizeof(*grants));
	cell = guarded(sizeof(*cell));
	for (calls = 0; calls < 20000 * test_scale; calls++) {
		int err = try_request(device, twin);

		for (i = 0; err != -errors[i];)
			if (++i == ARRAY_SIZE(errors))
				fail_test("call %lu gave %d", calls, err);
		counts[i]++;
	}
	printf("  %lu calls, of which %lu succeeded\n", calls, counts[0]);
	for (i = 0; i < ARRAY_SIZE(errors); i++)
		CHECK(counts[i]);
}

/* Each buffer is exactly as long as it must be; then each, in turn, a byte too short. */
static void buffers_end_at_an_unmapped_page(void)
{
	const size_t sizes[] = { sizeof(struct nr_tdra_grant), sizeof(struct nr_tdra_result),
				 sizeof(struct nr_tdra_occasion), sizeof(struct nr_tdra_time) };
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);
	unsigned int n, i, cut;

	set_plain_context(engine, 0, 1);
	for (n = 1; n <= 20; n++) {
		for (cut = 0; cut <= ARRAY_SIZE(sizes); cut++) {
			void *buffers[ARRAY_SIZE(sizes)];
			uint32_t room = n;

			for (i = 0; i < ARRAY_SIZE(sizes); i++)
				buffers[i] = guarded(n * sizes[i] - (i == cut));
			CHECK_EQ(nrtdra_resolve(engine, buffers[0], buffers[1], n, buffers[2],
						&room, buffers[3], 1000),
				 cut < ARRAY_SIZE(sizes) ? -EFAULT : 0);
		}
	}
}

static void slot_formats_end_at_an_unmapped_page(void)
{
	const uint64_t kernel_text = 0xffffffff81000000;
	struct nrtdra *engine = open_engine(NRTDRA_DEVICE);
	const struct nr_tdra_grant grant = { 0 };
	struct nr_tdra_occasion occasion;
	struct nr_tdra_result result;
	unsigned int n, cut;

	set_plain_context(engine, 0, 1);
	for (n = 1; n <= NR_TDRA_MAX_SLOT_FORMATS; n *= 4) {
		for (cut = 0; cut < 3; cut++) {
			uint64_t formats = cut == 2 ? kernel_text : (uintptr_t)guarded(2 * n - cut);
			struct nr_tdra_timeline timeline = { NR_TDRA_ASK_SLOT_FORMATS, n,
							     .slot_formats = formats };
			struct nr_tdra_fit fit = { 0 };
			uint32_t room = 1;

			CHECK_EQ(nrtdra_resolve_timelines(engine, &grant, &timeline, &result, 1,
							  &occasion, &room, NULL, 0),
				 cut ? -EFAULT : 0);
			CHECK_EQ(nrtdra_fit(engine, &grant, &timeline, &fit), cut ? -EFAULT : 0);
			/* The address of the kernel's copy does not come back. */
			CHECK(timeline.slot_formats == formats);
		}
	}
}

/* Where the count or the question decides, neither engine follows the pointer. */
static void slot_formats_are_checked_before_they_are_copied(void)
{
	static const struct {
		uint16_t ask, count, reason;
	} cases[] = {
		{ NR_TDRA_ASK_SLOT_FORMATS, 0, NR_TDRA_OK },
		{ NR_TDRA_ASK_SLOT_FORMATS, NR_TDRA_MAX_SLOT_FORMATS + 1, NR_TDRA_ERR_RANGE },
		{ 0, 1, NR_TDRA_ERR_NOT_ASKED },
	};
	const struct nr_tdra_grant grant = { 0 };
	struct nr_tdra_occasion occasion;
	struct nr_tdra_result result;
	unsigned int kind, i;

	for (kind = NRTDRA_DEVICE; kind <= NRTDRA_BUILTIN; kind++) {
		struct nrtdra *engine = open_engine(kind);

		set_plain_context(engine, 0, 1);
		for (i = 0; i < ARRAY_SIZE(cases); i++) {
			struct nr_tdra_timeline timeline = { cases[i].ask, cases[i].count,
							     .slot_formats = 8 };
			struct nr_tdra_fit fit = { 0 };
			uint32_t room = 1;

			CHECK_EQ(nrtdra_resolve_timelines(engine, &grant, &timeline, &result, 1,
							  &occasion, &room, NULL, 0),
				 0);
			CHECK_EQ(result.refusal.reason, cases[i].reason);
			CHECK(nrtdra_fit(engine, &grant, &timeline, &fit) != -EFAULT);
			CHECK_EQ(fit.refusal.reason, cases[i].reason);
		}
	}
}

const struct test hostile_tests[] = { TEST(random_requests),
				      TEST(buffers_end_at_an_unmapped_page),
				      TEST(slot_formats_end_at_an_unmapped_page),
				      TEST(slot_formats_are_checked_before_they_are_copied),
				      { 0 } };
