// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A program of release 1.0. It is built against that release's headers, which 1.0/
 * keeps as they were, and runs on today's shared library: on the builtin engine,
 * or with the argument "engine=device" on today's module. It uses every function
 * and request of the release. Neither it nor the headers change.
 */

#include <errno.h>
#include <nrtdra.h>
#include <stdio.h>

#ifdef NR_TDRA_IOC_FIT
#error "these are not the headers of release 1.0"
#endif

#define EXPECT(condition) expect(condition, #condition)
#define ROW(which, offset, value)                             \
	{                                                     \
		.list = NR_TDRA_LIST_##which, .alloc = {      \
			NR_TDRA_ALLOC_K | NR_TDRA_ALLOC_SLIV, \
			offset,                               \
			NR_TDRA_MAPPING_A,                    \
			value                                 \
		}                                             \
	}

static unsigned int passed, failed;
static struct nrtdra *tdra;

static void expect(int holds, const char *what)
{
	passed += !!holds;
	failed += !holds;
	if (!holds)
		printf("FAILED %s\n", what);
}

/* DDDSU at 30 kHz. What follows the configuration in memory is none of it. */
static void configure(void)
{
	static const struct nr_tdra_item rows[] = { ROW(PDSCH_DEDICATED, 0, 40),
						    ROW(PUSCH_COMMON, 4, 27) };
	struct nr_tdra_config configs[2] = { { NR_TDRA_RULES_REL17, 1, 1, 1, .tdd_mu = 1,
					       .tdd[0] = { 2500, 3, 1, 10, 2 },
					       .pdsch.aggregation = 4 } };
	struct nr_tdra_refusal why;

	memset(&configs[1], 0xff, sizeof(*configs));
	EXPECT(!nrtdra_set_context(tdra, 3, configs, rows, 2, &why));
	configs->pdsch.aggregation = 3;
	EXPECT(nrtdra_set_context(tdra, 3, configs, rows, 2, &why) == -EINVAL);
	EXPECT(why.field == offsetof(struct nr_tdra_config, pdsch.aggregation) && why.value == 3);
}

static void resolve(void)
{
	static const struct nr_tdra_grant grants[] = {
		{ 3, 100, 2, NR_TDRA_DCI_1_1, .coreset = 1 },
		{ 3, 100, 2, NR_TDRA_DCI_1_1, .m = 1 },
		{ 3, 100, 0, NR_TDRA_DCI_0_1, .rv = 3, .pdcch_length = 2 },
	};
	static const struct nr_tdra_occasion due[] = {
		{ 100, 2, 1, 13, NR_TDRA_MAPPING_A, 0, 0 },
		{ 100, 3, 1, 13, NR_TDRA_MAPPING_A, 0, 2, .omitted = NR_TDRA_OMIT_UPLINK_SYMBOL },
		{ 100, 4, 1, 13, NR_TDRA_MAPPING_A, 0, 3, .omitted = NR_TDRA_OMIT_UPLINK_SYMBOL },
		{ 100, 5, 1, 13, NR_TDRA_MAPPING_A, 0, 1 },
		{ 100, 4, 0, 14, NR_TDRA_MAPPING_A, 4, 3 },
	};
	struct nr_tdra_occasion occasions[6];
	struct nr_tdra_result results[4];
	struct nr_tdra_time times[6];
	uint32_t room = 4;
	char text[100];

	memset(results, 0xff, sizeof(results));
	EXPECT(nrtdra_resolve(tdra, grants, results, 3, occasions, &room, NULL, 0) == -ENOSPC);
	EXPECT(room == 5 && results[2].refusal.reason == NR_TDRA_ERR_NO_ROOM);
	EXPECT(!nrtdra_resolve(tdra, grants, results, 3, occasions, &room, times, 30720000));
	EXPECT(!memcmp(occasions, due, sizeof(due)));
	EXPECT(results[0].count == 4 && results[0].scheme == NR_TDRA_SCHEME_AGGREGATION);
	EXPECT(results[2].first == 4 && results[2].uplink && !results[2].reserved);
	EXPECT(results[3].first == ~0U);
	EXPECT(times[4].sample == 30781440 && times[4].samples == 15360);
	EXPECT(nrtdra_describe(&results[1].refusal, text, sizeof(text)) > 0);
	EXPECT(!strcmp(nrtdra_name(NRTDRA_REASON, results[1].refusal.reason), "index-past-list"));
}

static void ask(void)
{
	struct nr_tdra_table table = { 3, NR_TDRA_RAR };
	struct nr_tdra_split split = { 3, .prg = 2, .prbs = { 0xff } };
	struct nr_tdra_slot slot = { 3, .slot = 3 };
	struct nr_tdra_info infos[2];
	struct nr_tdra_entry entry;
	uint8_t start, length;

	memset(infos, 0xff, sizeof(infos));
	EXPECT(!nrtdra_info(tdra, infos) && (infos->features & 0xf) == 0xf && !~infos[1].features);
	EXPECT(infos->max_occasions == NR_TDRA_MAX_OCCASIONS && !infos->reserved);
	EXPECT(!nrtdra_read_table(tdra, &table, &entry, 1) && table.delta == 3 && entry.k == 4);
	EXPECT(!nrtdra_read_slot(tdra, &slot) && slot.downlink == 0x3ff && slot.uplink == 0x3000);
	EXPECT(slot.period == 5 && !slot.reserved);
	EXPECT(!nrtdra_split_prbs(tdra, &split) && *split.first == 0x33 && *split.second == 0xcc);
	EXPECT(nrtdra_sliv_encode(1, 13) == 40);
	EXPECT(!nrtdra_sliv_decode(53, &start, &length) && start == 2 && length == 12);
}

int main(int argc, char **argv)
{
	int device = argc > 1 && !strcmp(argv[1], "engine=device");

	if (nrtdra_open(device ? NRTDRA_DEVICE : NRTDRA_BUILTIN, &tdra))
		return 1;
	EXPECT((nrtdra_fd(tdra) >= 0) == device && !strncmp(nrtdra_version(), "1.", 2));
	configure();
	resolve();
	ask();
	EXPECT(!nrtdra_delete_context(tdra, 3) && nrtdra_delete_context(tdra, 3) == -ENOENT);
	nrtdra_close(tdra);
	printf("%u passed, %u failed\n", passed, failed);
	return !!failed;
}
