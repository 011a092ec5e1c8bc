// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A program of release 1.1. It is built against that release's headers, which 1.1/ keeps as
 * they were, and runs on today's shared library; with the argument "engine=device", on today's
 * module too. It uses every function and request that the release added. Neither it nor the
 * headers change.
 */

#include <errno.h>
#include <nrtdra.h>
#include <stdio.h>

#if !defined(NR_TDRA_IOC_FIT) || defined(NR_TDRA_IOC_LOCATE)
#error "these are not the headers of release 1.1"
#endif

#define EXPECT(condition) expect(condition, #condition)
#define ROW(n, value)                                                        \
	{                                                                    \
		.list = NR_TDRA_LIST_PDSCH_DEDICATED, .row = (n), .alloc = { \
			.flags = NR_TDRA_ALLOC_SLIV,                         \
			.mapping = NR_TDRA_MAPPING_A,                        \
			.sliv = (value)                                      \
		}                                                            \
	}

static const struct nr_tdra_item items[] = {
	ROW(0, 53),
	ROW(1, 100),
	{ .list = NR_TDRA_LIST_K1_DCI_1_1, .row = 0, .k1.slots = 1 },
	{ .list = NR_TDRA_LIST_K1_DCI_1_1, .row = 1, .k1.slots = 3 },
};

static const struct nr_tdra_grant grant = { .sfn = 100, .slot = 1, .format = NR_TDRA_DCI_1_1 };
static unsigned int passed, failed;

static void expect(int holds, const char *what)
{
	passed += !!holds;
	failed += !holds;
	if (!holds)
		printf("FAILED %s\n", what);
}

/* The structures have grown since. What follows each of these in memory is none of it. */
static struct nr_tdra_config configs[2];
static struct nr_tdra_timeline timelines[3];

static void ask_for_acks(void)
{
	memset(timelines, 0xff, sizeof(timelines));
	timelines[0] = (struct nr_tdra_timeline){ .ask = NR_TDRA_ASK_ACK,
						  .k1_index = 1,
						  .dmrs_length = 1 };
	timelines[1] = (struct nr_tdra_timeline){ .ask = NR_TDRA_ASK_ACK };
}

static void use_a_context(void)
{
	struct nr_tdra_split split = { .prg = 2, .prbs = { 0xff } };
	struct nr_tdra_table table = { .format = NR_TDRA_DCI_1_1 };
	struct nr_tdra_fit fit = { .flags = NR_TDRA_FIT_K1 };
	struct nr_tdra_slot slot = { .slot = 3 };
	struct nrtdra_directions directions;
	struct nr_tdra_occasion occasion;
	struct nrtdra_context *context;
	struct nr_tdra_entry entries[2];
	struct nr_tdra_result result;
	uint16_t sfn = 7, number = 0;

	EXPECT(!nrtdra_compile(configs, items, 4, NULL, &context));
	EXPECT(!nrtdra_resolve_one(context, &grant, &result, &occasion, 1) &&
	       occasion.length == 12);
	ask_for_acks();
	EXPECT(!nrtdra_resolve_timeline(context, &grant, timelines, &result, &occasion, 1));
	EXPECT(occasion.dmrs == 0x884 && timelines[0].ack.slot == 4 && !timelines[0].ack.omitted);
	EXPECT(timelines[1].ask == NR_TDRA_ASK_ACK && !timelines[1].has);
	EXPECT(!nrtdra_context_fit(context, &grant, &timelines[1], &fit) && fit.choices == 2);
	EXPECT(!nrtdra_context_slot(context, &slot) && slot.downlink == 0x3ff);
	EXPECT(!nrtdra_context_table(context, &table, entries, 2) && entries[1].length == 8);
	EXPECT(!nrtdra_context_split(context, &split) && *split.first == 0x33);
	EXPECT(!nrtdra_slot_directions(context, 0, 7, 3, &directions) &&
	       directions.uplink == 0x3000);
	EXPECT(!nrtdra_next_slot(context, NR_TDRA_SLOT_NEXT_UL, &sfn, &number) && number == 3);
	nrtdra_free(context);
}

static void use_a_handle(enum nrtdra_engine engine)
{
	struct nr_tdra_grant grants[] = { grant, grant };
	struct nr_tdra_occasion occasions[2];
	struct nr_tdra_result results[2];
	struct nr_tdra_fit fit = { 0 };
	struct nrtdra *tdra;
	uint32_t room = 2;

	EXPECT(!nrtdra_open(engine, &tdra) &&
	       !nrtdra_set_context(tdra, 0, configs, items, 4, NULL));
	ask_for_acks();
	EXPECT(!nrtdra_resolve_timelines(tdra, grants, timelines, results, 2, occasions, &room,
					 NULL, 0));
	EXPECT(timelines[0].ack.k1 == 3 &&
	       timelines[1].ack.omitted == NR_TDRA_OMIT_DOWNLINK_SYMBOL);
	EXPECT(timelines[2].ask == (__typeof__(timelines->ask))~0U);
	grants->slot = 3;
	EXPECT(!nrtdra_fit(tdra, grants, NULL, &fit) && fit.choices == 2);
	nrtdra_close(tdra);
}

/* The cell is DDDSU at 30 kHz. */
int main(int argc, char **argv)
{
	memset(configs, 0xff, sizeof(configs));
	nrtdra_config_init(configs, NR_TDRA_RULES_REL19, 1);
	configs->tdd[0] = (struct nr_tdra_tdd_pattern){ 2500, 3, 1, 10, 2 };
	use_a_context();
	use_a_handle(argc > 1 && !strcmp(argv[1], "engine=device") ? NRTDRA_DEVICE :
								     NRTDRA_BUILTIN);
	printf("%u passed, %u failed\n", passed, failed);
	return !!failed;
}
