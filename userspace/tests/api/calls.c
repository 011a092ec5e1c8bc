// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The contract of each request. */

#include <stdlib.h>

#include "../../../kunit/cases/scenario.h"
#include "api/suites.h"
#include "core/compile/compile.h"
#include "core/spec/times.h"

#define SIZED(request, size) (((request) & ~IOCSIZE_MASK) | (size) << _IOC_SIZESHIFT)

static struct nrtdra *engine;
static struct nr_tdra_grant grants[4096];
static struct nr_tdra_result results[4096];
static struct nr_tdra_occasion occasions[4096 * 8];

static void info(void)
{
	struct nr_tdra_info info;

	engine = open_engine(test_engine);
	memset(&info, 0xff, sizeof(info));
	CHECK_EQ(nrtdra_info(engine, &info), 0);
	CHECK_EQ(info.features, 0x7ffff);
	CHECK(info.max_contexts >= 65536 && info.max_grants >= 4096);
	CHECK_EQ(info.grant_size, sizeof(struct nr_tdra_grant));
	CHECK_EQ(info.config_size, sizeof(struct nr_tdra_config));
	CHECK_EQ(info.reserved, 0);
	CHECK_EQ(nrtdra_call(engine, _IO(NR_TDRA_IOC_TYPE, 99), NULL), -ENOTTY);
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_INFO | IOC_IN, &info), -ENOTTY);
	CHECK_EQ(nrtdra_fd(engine) >= 0, test_engine == NRTDRA_DEVICE);
}

static void contexts(void)
{
	struct nr_tdra_config bad = { RULES(REL17), .pdsch.aggregation = 3 };
	struct nrtdra *other = open_engine(test_engine);
	struct nr_tdra_refusal why;

	engine = open_engine(test_engine);
	set_plain_context(engine, 7, 2);
	set_plain_context(engine, NR_TDRA_MAX_CONTEXTS - 1, 8);
	CHECK_EQ(occasions_of(other, 7), -NR_TDRA_ERR_NO_CONTEXT);
	CHECK_EQ(nrtdra_delete_context(other, 7), -ENOENT);
	nrtdra_close(other);

	CHECK_EQ(nrtdra_set_context(engine, 7, &bad, NULL, 0, &why), -EINVAL);
	CHECK_EQ(why.source, NR_TDRA_IN_CONFIG);
	CHECK_EQ(why.field, offsetof(struct nr_tdra_config, pdsch.aggregation));
	CHECK_EQ(occasions_of(engine, 7), 2);
	set_plain_context(engine, 7, 4);
	CHECK_EQ(occasions_of(engine, 7), 4);
	CHECK_EQ(nrtdra_delete_context(engine, 7), 0);
	CHECK_EQ(nrtdra_delete_context(engine, 7), -ENOENT);
	CHECK_EQ(occasions_of(engine, 7), -NR_TDRA_ERR_NO_CONTEXT);
	CHECK_EQ(occasions_of(engine, NR_TDRA_MAX_CONTEXTS - 1), 8);
}

static void limits(void)
{
	struct nr_tdra_config config = { RULES(REL17) };
	uint32_t room = 0;

	engine = open_engine(test_engine);
	CHECK_EQ(nrtdra_set_context(engine, NR_TDRA_MAX_CONTEXTS, &config, NULL, 0, NULL), -EINVAL);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, NULL, NR_TDRA_MAX_ITEMS + 1, NULL), -E2BIG);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, NULL, 1, NULL), -EFAULT);
	CHECK_EQ(nrtdra_set_context(engine, 0, NULL, NULL, 0, NULL), -EFAULT);
	CHECK_EQ(nrtdra_delete_context(engine, ~0U), -ENOENT);
	CHECK_EQ(occasions_of(engine, ~0U), -NR_TDRA_ERR_NO_CONTEXT);
	CHECK_EQ(nrtdra_resolve(engine, grants, results, NR_TDRA_MAX_GRANTS + 1, NULL, &room, NULL,
				0),
		 -E2BIG);
	CHECK_EQ(nrtdra_resolve(engine, grants, results, 1, NULL, &room, NULL, 2000000001),
		 -EINVAL);
	CHECK_EQ(nrtdra_resolve(engine, NULL, NULL, 0, NULL, &room, NULL, 0), 0);
}

static void list_lengths(void)
{
	static const unsigned int longest[][3] = {
		{ NR_TDRA_LIST_PDSCH_COMMON, NR_TDRA_RULES_REL17, 16 },
		{ NR_TDRA_LIST_PDSCH_MULTI, NR_TDRA_RULES_REL17, 64 },
		{ NR_TDRA_LIST_PUSCH_MULTI, NR_TDRA_RULES_REL16, 16 },
		{ NR_TDRA_LIST_PUSCH_DCI_0_2, NR_TDRA_RULES_REL16, 64 },
		{ NR_TDRA_LIST_REPORT, NR_TDRA_RULES_REL16, 16 },
		{ NR_TDRA_LIST_REPORT, NR_TDRA_RULES_REL17, 64 },
	};
	struct nr_tdra_item items[65];
	struct nr_tdra_refusal why;
	unsigned int i, row;

	engine = open_engine(test_engine);
	for (i = 0; i < ARRAY_SIZE(longest); i++) {
		struct nr_tdra_config config = { .rules = longest[i][1] };

		for (row = 0; row < ARRAY_SIZE(items); row++) {
			items[row] = (struct nr_tdra_item)ROW(NONE, row, A, 0, 0, 14);
			items[row].list = longest[i][0];
			if (longest[i][0] == NR_TDRA_LIST_REPORT)
				items[row].report = (struct nr_tdra_report_offset){ 0 };
		}
		CHECK_EQ(nrtdra_set_context(engine, 0, &config, items, longest[i][2], &why), 0);
		CHECK_EQ(nrtdra_set_context(engine, 0, &config, items, longest[i][2] + 1, &why),
			 -EINVAL);
		CHECK_EQ(why.row, longest[i][2] + 1);
		CHECK_EQ(why.value, longest[i][2] + 1);
	}
}

/* Context n gives 1 << n occasions, and there is no context 4. */
static void batch_across_contexts(void)
{
	uint32_t room = ARRAY_SIZE(occasions), i, first = 0;

	engine = open_engine(test_engine);
	for (i = 0; i < 4; i++)
		set_plain_context(engine, i, 1 << i);
	for (i = 0; i < ARRAY_SIZE(grants); i++)
		grants[i] = (struct nr_tdra_grant){ .context = i % 5, DCI(1_1), AT(i % 1024, 0) };
	CHECK_EQ(nrtdra_resolve(engine, grants, results, i, occasions, &room, NULL, 0), 0);
	for (i = 0; i < ARRAY_SIZE(grants); first += results[i++].count) {
		CHECK_EQ(results[i].first, first);
		CHECK_EQ(results[i].count, i % 5 < 4 ? 1 << i % 5 : 0);
		CHECK_EQ(results[i].refusal.reason, i % 5 < 4 ? 0 : NR_TDRA_ERR_NO_CONTEXT);
		if (results[i].count)
			CHECK_EQ(occasions[first + results[i].count - 1].sfn, i % 1024);
	}
	CHECK_EQ(room, first);

	/* Room for 1 + 2 + 4 and, after the 8 that do not fit, 1 more. */
	room = 8;
	occasions[8].length = 99;
	CHECK_EQ(nrtdra_resolve(engine, grants, results, 6, occasions, &room, NULL, 0), -ENOSPC);
	CHECK_EQ(room, 16);
	CHECK_EQ(results[3].refusal.reason, NR_TDRA_ERR_NO_ROOM);
	CHECK_EQ(results[3].refusal.value, 8);
	CHECK_EQ(results[5].first, 7);
	CHECK_EQ(results[5].count, 1);
	CHECK_EQ(occasions[8].length, 99);
}

/* Symbols 0, 2, ... 12 and 13 are valid: each of 32 nominal repetitions has eight runs. */
static void the_most_occasions(void)
{
	const struct nr_tdra_config config = {
		RULES(REL17), .cg.rep_k = 32,
		.pusch = { .type_b = { 1 }, .invalid_slots = 1, .invalid_symbols = { 0x0aaa } }
	};
	const struct nr_tdra_item rows[] = { ROW(PDSCH_MULTI, 0, B, 0, 0, 2),
					     ROW(PDSCH_MULTI, 0, B, 1, 0, 2),
					     SYMBOLS(PUSCH_DCI_0_1, 0, 13, 14) };
	uint32_t room = 0;

	engine = open_engine(test_engine);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, rows, ARRAY_SIZE(rows), NULL), 0);
	grants[0] = (struct nr_tdra_grant){ DCI(1_1) };
	grants[1] = (struct nr_tdra_grant){ DCI(0_1), RNTI(CS) };
	grants[2] = grants[0];
	CHECK_EQ(nrtdra_resolve(engine, grants, results, 3, NULL, &room, NULL, 0), -ENOSPC);
	CHECK_EQ(room, 2 + NR_TDRA_MAX_OCCASIONS + 2);
	CHECK_EQ(nrtdra_resolve(engine, grants, results, 3, occasions, &room, NULL, 0), 0);
	CHECK_EQ(results[2].first, 2 + NR_TDRA_MAX_OCCASIONS);
	CHECK_EQ(occasions[results[2].first - 1].slot, 32 % 10);
}

static void tables(void)
{
	const struct nr_tdra_config config = { RULES(REL17), MU(1), .k_offset = 3,
					       .multiplexing_pattern = 3 };
	const struct nr_tdra_item rows[] = {
		ROW(PUSCH_COMMON, 0, A, 4, 0, 14), ROW(PUSCH_COMMON, 1, A, 5, 3, 11),
		ROW(PUSCH_DCI_0_2, 0, A, 0, 0, 14, .tboms_slots = 4),
		ITEM(MSGA, 1, .msga = { .offset = 9, .allocation = 1 })
	};
	struct nr_tdra_table table = { RAR };
	struct nr_tdra_entry entries[2], default_c[16];

	engine = open_engine(test_engine);
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), -ENOENT);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, rows, ARRAY_SIZE(rows), NULL), 0);
	memset(entries, 0, sizeof(entries));
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 1), -ENOSPC);
	CHECK(entries[0].k == 4 && !entries[1].row);
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, table.needed), 0);
	CHECK(table.list == NR_TDRA_LIST_PUSCH_COMMON && table.rows == 2 && table.field_bits == 4);
	CHECK(table.delta == 3 && table.k_offset == 6 && table.ca_offset == 0);
	CHECK(entries[0].k == 4 && entries[0].length == 14 && !entries[0].refusal.reason);
	CHECK(entries[1].row == 2 && entries[1].refusal.reason == NR_TDRA_ERR_START);

	table = (struct nr_tdra_table){ DCI(1_0), RNTI(SI), IN(TYPE0) };
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), -ENOSPC);
	CHECK_EQ(nrtdra_read_table(engine, &table, default_c, 16), 0);
	CHECK(default_c[0].warnings == NR_TDRA_WARN_SIB1_ROW && !default_c[1].warnings);

	table.format = NR_TDRA_CG_TYPE1;
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), 0);
	CHECK(table.field_bits == 0 && table.k_offset == 0);
	table.reserved[0] = 1;
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), -EINVAL);
	table.reserved[0] = 0;
	table.format = NR_TDRA_DCI_4_0;
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), -EINVAL);
	CHECK_EQ(table.refusal.reason, NR_TDRA_ERR_FORMAT_RNTI);

	table = (struct nr_tdra_table){ .format = NR_TDRA_MSGA, .config_index = 1 };
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), 0);
	CHECK(table.list == NR_TDRA_LIST_PUSCH_COMMON && table.delta == 9 && !table.k_offset);
	table.format = NR_TDRA_DCI_0_2;
	CHECK_EQ(nrtdra_read_table(engine, &table, entries, 2), -EINVAL);
	table.config_index = 0;
	CHECK(!nrtdra_read_table(engine, &table, entries, 2) && entries[0].tboms_slots == 4);
}

static void slots_and_splits(void)
{
	struct nr_tdra_split split = { .prg = 4, .prbs[4] = 0xfULL << 15 };
	struct nr_tdra_slot slot = { .slot = 10 };

	engine = open_engine(test_engine);
	CHECK_EQ(nrtdra_read_slot(engine, &slot), -ENOENT);
	CHECK_EQ(nrtdra_split_prbs(engine, &split), -ENOENT);
	set_plain_context(engine, 0, 1);
	CHECK_EQ(nrtdra_read_slot(engine, &slot), -EINVAL);
	slot.slot = 9;
	CHECK_EQ(nrtdra_read_slot(engine, &slot), 0);
	CHECK(!slot.period && !slot.downlink && !slot.uplink && slot.numerology.symbols == 14);
	slot.flags = NR_TDRA_SLOT_UL_BWP;
	CHECK_EQ(nrtdra_read_slot(engine, &slot), 0);
	slot.reserved = 1;
	CHECK_EQ(nrtdra_read_slot(engine, &slot), -EINVAL);
	split.reserved = 1;
	CHECK_EQ(nrtdra_split_prbs(engine, &split), -EINVAL);
	split.reserved = 0;

	/* PRB 271 ends one PRG; 272 to 274 are the next. */
	CHECK_EQ(nrtdra_split_prbs(engine, &split), 0);
	CHECK(split.first[4] == 1 << 15 && split.second[4] == 7 << 16);
	split.prbs[4] <<= 1;
	CHECK_EQ(nrtdra_split_prbs(engine, &split), -EINVAL);
	CHECK(split.refusal.value == 275 && split.refusal.limit == 274);
	split.prg = 3;
	CHECK_EQ(nrtdra_split_prbs(engine, &split), -EINVAL);
	split = (struct nr_tdra_split){ .prg = NR_TDRA_PRG_WIDEBAND };
	CHECK_EQ(nrtdra_split_prbs(engine, &split), -EINVAL);
	CHECK_EQ(split.refusal.reason, NR_TDRA_ERR_NO_PRBS);
}

/* Only a driver can get these past the checks of a request. */
static void arguments_of_the_core(void)
{
	const struct nr_tdra_config config = { RULES(REL17) };
	struct tdra_source src = { .config = &config, .n_items = NR_TDRA_MAX_ITEMS + 1 };
	struct nr_tdra_refusal why;
	struct nr_tdra_time time;

	CHECK_EQ(tdra_check(&src, &why), -E2BIG);
	/* The most items get as far as being read. */
	src.items = calloc(--src.n_items, sizeof(*src.items));
	CHECK_EQ(tdra_check(&src, &why), -EINVAL);
	CHECK_EQ(tdra_time((struct nr_tdra_numerology){ 0, 13 }, occasions, 1, &time), -EINVAL);
}

/* Runs a request that works: with a flag set, shorter, longer, and longer with data there. */
static void check_growth(unsigned long request, const void *arg, size_t flags_at)
{
	size_t size = _IOC_SIZE(request), first_size = size;
	unsigned char bytes[NR_TDRA_MAX_STRUCT_SIZE + 8] __aligned(8) = { 0 };

	if (request == NR_TDRA_IOC_RESOLVE)
		first_size = offsetofend(struct nr_tdra_batch, needed);
	if (request == NR_TDRA_IOC_INFO)
		first_size = offsetofend(struct nr_tdra_info, reserved);
	memcpy(bytes, arg, size);
	CHECK_EQ(nrtdra_call(engine, SIZED(request, first_size - 4), bytes), -EINVAL);
	CHECK_EQ(nrtdra_call(engine, SIZED(request, sizeof(bytes)), bytes), -E2BIG);
	CHECK_EQ(nrtdra_call(engine, request, NULL), -EFAULT);
	bytes[size + 23] = 1;
	CHECK_EQ(nrtdra_call(engine, SIZED(request, size + 24), bytes),
		 request == NR_TDRA_IOC_INFO ? 0 : -E2BIG);
	if (request == NR_TDRA_IOC_INFO) {
		CHECK_EQ(bytes[size + 23], 0);
		return;
	}
	bytes[size + 23] = 0;
	bytes[flags_at + 1] = 1;
	CHECK_EQ(nrtdra_call(engine, request, bytes), -EINVAL);
	memcpy(bytes, arg, size);
	CHECK_EQ(nrtdra_call(engine, SIZED(request, size + 24), bytes), 0);
}

#define CHECK_GROWTH(request, arg) check_growth(request, &(arg), offsetof(typeof(arg), flags))

static void structures_grow(void)
{
	struct {
		struct nr_tdra_config config;
		uint64_t more;
	} config = { { RULES(REL17) }, 0 };
	struct {
		struct nr_tdra_grant grant;
		uint64_t more;
	} two[2] = { { { AT(1, 0) }, 0 }, { { AT(2, 0) }, 0 } };
	struct nr_tdra_entry entries[16];
	struct nr_tdra_set_context set = { .config = (uintptr_t)&config,
					   .config_size = sizeof(config) };
	struct nr_tdra_batch batch = {
		(uintptr_t)two, (uintptr_t)results,	    (uintptr_t)occasions,
		.n_grants = 2,	.grant_size = sizeof(*two), .room = 2
	};
	struct nr_tdra_table table = { .entries = (uintptr_t)entries, .room = 16 };
	struct nr_tdra_split split = { .prg = 2, .prbs = { 1 } };
	struct nr_tdra_fit fit = { (uintptr_t)two, .grant_size = sizeof(*two) };
	struct nr_tdra_delete_context delete = { 0 };
	struct nr_tdra_info info = { 0 };
	struct nr_tdra_slot slot = { 0 };

	engine = open_engine(test_engine);
	check_growth(NR_TDRA_IOC_INFO, &info, 0);
	CHECK_GROWTH(NR_TDRA_IOC_SET_CONTEXT, set);
	CHECK_GROWTH(NR_TDRA_IOC_RESOLVE, batch);
	CHECK_EQ(occasions[1].sfn, 2);
	CHECK_GROWTH(NR_TDRA_IOC_FIT, fit);
	CHECK_GROWTH(NR_TDRA_IOC_TABLE, table);
	CHECK_GROWTH(NR_TDRA_IOC_SLOT, slot);
	CHECK_GROWTH(NR_TDRA_IOC_SPLIT, split);
	CHECK_GROWTH(NR_TDRA_IOC_DELETE_CONTEXT, delete);

	config.more = 1;
	two[1].more = 1;
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_SET_CONTEXT, &set), -E2BIG);
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_RESOLVE, &batch), -E2BIG);
	set.config_size = offsetof(struct nr_tdra_config, carrier) - 8;
	batch.grant_size = sizeof(two->grant) - 8;
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_SET_CONTEXT, &set), -EINVAL);
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_RESOLVE, &batch), -EINVAL);
}

/* More than a chunk of them, each longer than this release knows. */
static void timelines_of_a_batch(void)
{
	struct {
		struct nr_tdra_timeline known;
		uint64_t more;
	} longer[40] = { 0 };
	struct nr_tdra_batch batch = { (uintptr_t)grants,
				       (uintptr_t)results,
				       (uintptr_t)occasions,
				       .n_grants = ARRAY_SIZE(longer),
				       .grant_size = sizeof(*grants),
				       .room = ARRAY_SIZE(longer),
				       .timelines = (uintptr_t)longer,
				       .timeline_size = sizeof(*longer) };
	unsigned int i;

	engine = open_engine(test_engine);
	set_plain_context(engine, 0, 1);
	for (i = 0; i < ARRAY_SIZE(longer); i++) {
		grants[i].sfn = i;
		longer[i].known = (struct nr_tdra_timeline){ NR_TDRA_ASK_ACK, .k1_index = i % 8 };
	}
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_RESOLVE, &batch), 0);
	for (i = 0; i < ARRAY_SIZE(longer); i++)
		CHECK(longer[i].known.ack.sfn == i && longer[i].known.ack.slot == 1 + i % 8);
	longer[39].more = 1;
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_RESOLVE, &batch), -E2BIG);
	batch.timeline_size = 8;
	CHECK_EQ(nrtdra_call(engine, NR_TDRA_IOC_RESOLVE, &batch), -EINVAL);
}

static void slot_formats_of_a_batch(void)
{
	static uint16_t formats[NR_TDRA_MAX_SLOT_FORMATS] = { [NR_TDRA_MAX_SLOT_FORMATS - 1] = 1 };
	const uint64_t last = (uintptr_t)&formats[NR_TDRA_MAX_SLOT_FORMATS - 1];
	struct nr_tdra_timeline timelines[] = {
		{ NR_TDRA_ASK_SLOT_FORMATS, 1, .slot_formats = last },
		{ NR_TDRA_ASK_SLOT_FORMATS, ARRAY_SIZE(formats),
		  .slot_formats = (uintptr_t)formats },
		{ NR_TDRA_ASK_SLOT_FORMATS, ARRAY_SIZE(formats) + 1,
		  .slot_formats = (uintptr_t)formats },
		{ NR_TDRA_ASK_SLOT_FORMATS, 1 },
		{ 0 },
	};
	uint32_t room = ARRAY_SIZE(timelines);

	engine = open_engine(test_engine);
	set_plain_context(engine, 0, 1);
	CHECK_EQ(nrtdra_resolve_timelines(engine, grants, timelines, results, ARRAY_SIZE(timelines),
					  occasions, &room, NULL, 0),
		 0);
	CHECK_EQ(room, 3);
	CHECK(occasions[0].omitted == NR_TDRA_OMIT_SLOT_FORMAT && !occasions[1].omitted &&
	      !occasions[2].omitted);
	CHECK_EQ(results[2].refusal.reason, NR_TDRA_ERR_RANGE);
	CHECK_EQ(results[3].refusal.reason, NR_TDRA_ERR_MISSING);
	CHECK(timelines[0].slot_formats == last && !timelines[3].slot_formats);
}

/* A program of release 1.0 does not ask, and finds its reserved field zero. */
static void sbfd_symbols_of_a_slot(void)
{
	const struct nr_tdra_config config = { RULES(REL19), DDDSU };
	const struct nr_tdra_item run = ITEM(SBFD, 0, .sbfd = { 1, 3, 7, 10 });
	const uint16_t masks[] = { 0, 0x3f80, 0x3fff, 0x7ff, 0 };
	unsigned int i;

	engine = open_engine(test_engine);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, &run, 1, NULL), 0);
	for (i = 0; i < 10; i++) {
		struct nr_tdra_slot asked = { .flags = NR_TDRA_SLOT_SBFD, .slot = i },
				    plain = { .slot = i };

		CHECK(!nrtdra_read_slot(engine, &asked) && !nrtdra_read_slot(engine, &plain));
		CHECK(asked.sbfd == masks[i % 5] && !plain.reserved &&
		      asked.downlink == plain.downlink);
	}
}

static void the_longest_field_index_list(void)
{
	static struct nr_tdra_item items[NR_TDRA_MAX_FIELD_INDEXES + 1];
	struct nr_tdra_config config = { RULES(REL19), DDDSU };
	const struct nr_tdra_grant grant = { DCI(0_3), AT(0, 2) };
	struct nr_tdra_table table = { DCI(0_3) };
	struct nr_tdra_fit fit = { .first_m = 64 };
	struct nr_tdra_entry entries[16];
	struct nr_tdra_refusal why;
	unsigned int i;

	/* Of the two rows of Default A, only row 8 has the K2 that reaches the UL slot. */
	for (i = 0; i < ARRAY_SIZE(items); i++)
		items[i] = (struct nr_tdra_item)ITEM(FIELD_INDEX_DCI_0_3, i,
						     .field_index.index = i == 127 ? 7 : 0);
	engine = open_engine(test_engine);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, items, 129, &why), -EINVAL);
	CHECK_EQ(why.reason, NR_TDRA_ERR_LIST_LENGTH);
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, items, 128, &why), 0);
	CHECK(!nrtdra_fit(engine, &grant, NULL, &fit) && fit.choices == 1ULL << 63);
	CHECK(!nrtdra_read_table(engine, &table, entries, 16) && table.field_bits == 7);
	config.rules = NR_TDRA_RULES_REL18;
	CHECK_EQ(nrtdra_set_context(engine, 0, &config, items, 65, &why), -EINVAL);
	CHECK_EQ(why.value, 65);
	CHECK_EQ(why.reason, NR_TDRA_ERR_LATER_RULES);
}

/* Whatever the compiler does with the rest of a union, each of these is a valid item. */
static noinline int set_items_from_the_stack(unsigned int one)
{
	const struct nr_tdra_config config = { RULES(REL19), DDDSU };
	const struct nr_tdra_item items[] = {
		ITEM(DMRS, 0, .dmrs = { one }),
		ITEM(CG_PERIOD, 0, .period = { .harq_processes = one }),
		ITEM(CG_OPTIONS, 0, .cg_options = { .candidate_slots = one }),
		ITEM(G_RNTI, 0, .ptm = { 2 * one }),
		ITEM(MSGA, 0, .msga = { .offset = one }),
		ITEM(FIELD_INDEX_DCI_1_3, 0, .field_index = { one }),
		ITEM(SBFD, 0, .sbfd = { .end_slot = one }),
		ITEM(CELL_DTX, 0, .cell_dtx = { .slot_offset = one }),
		ITEM(SFI, 0, .sfi = { one }),
		ITEM(CORESET0, 0, .coreset0 = { .symbols = one }),
	};

	return nrtdra_set_context(engine, 0, &config, items, ARRAY_SIZE(items), NULL);
}

static noinline void soil_the_stack(void)
{
	unsigned char bytes[4096];
	size_t i;

	for (i = 0; i < sizeof(bytes); i++)
		__atomic_store_n(&bytes[i], 0xff, __ATOMIC_RELAXED);
}

static void initializers_fill_an_item(void)
{
	engine = open_engine(test_engine);
	soil_the_stack();
	CHECK_EQ(set_items_from_the_stack(!!engine), 0);
}

const struct test call_tests[] = {
	/* clang-format off */
	TEST(info),
	TEST(contexts),
	TEST(limits),
	TEST(list_lengths),
	TEST(batch_across_contexts),
	TEST(the_most_occasions),
	TEST(tables),
	TEST(slots_and_splits),
	TEST(arguments_of_the_core),
	TEST(structures_grow),
	TEST(timelines_of_a_batch),
	TEST(initializers_fill_an_item),
	TEST(slot_formats_of_a_batch),
	TEST(sbfd_symbols_of_a_slot),
	TEST(the_longest_field_index_list),
	{ 0 }
	/* clang-format on */
};
