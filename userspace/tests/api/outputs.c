// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* No byte of an answer is left unwritten: over 0x00 and over 0xff, it comes out the same. */

#include "api/suites.h"
#include "support/properties.h"

#define GRANTS 20
#define ROOM (GRANTS * NR_TDRA_MAX_OCCASIONS)

/* Fills a structure from member @first up to member @end, or to its own end. */
#define FILL(s, first, end, byte) memset(&(s).first, byte, (char *)&(s).end - (char *)&(s).first)
#define FILL_REST(s, first, byte) memset(&(s).first, byte, (char *)(&(s) + 1) - (char *)&(s).first)

static struct outputs {
	struct nr_tdra_info info;
	struct nr_tdra_refusal why;
	struct nr_tdra_result results[GRANTS];
	struct nr_tdra_timeline timelines[GRANTS];
	struct nr_tdra_fit fit;
	struct nr_tdra_table table;
	struct nr_tdra_slot slot;
	struct nr_tdra_split split;
	struct nr_tdra_occasion occasions[ROOM];
	struct nr_tdra_time times[ROOM];
	struct nr_tdra_entry entries[NR_TDRA_MAX_ROWS * 8];
	uint32_t n_occasions;
} zeros, ones;

static void resolve(struct nrtdra *engine, const struct nr_tdra_grant *grants, struct dice *dice,
		    struct outputs *out, int byte)
{
	bool asks = roll(dice, 2);
	unsigned int i;

	for (i = 0; asks && i < GRANTS; i++) {
		out->timelines[i] = random_timeline(dice, &grants[i]);
		FILL(out->timelines[i], has, pucch_repetitions, byte);
		FILL_REST(out->timelines[i], n_pucch, byte);
	}
	if (!asks)
		memset(out->timelines, 0, sizeof(out->timelines));
	out->n_occasions = ROOM;
	CHECK_EQ(nrtdra_resolve_timelines(engine, grants, asks ? out->timelines : NULL,
					  out->results, GRANTS, out->occasions, &out->n_occasions,
					  out->times, 30720000),
		 0);
}

static void query(struct nrtdra *engine, const struct nr_tdra_grant *g, struct dice *dice,
		  struct outputs *out, int byte)
{
	out->fit = random_fit(dice, g);
	FILL_REST(out->fit, choices, byte);
	nrtdra_fit(engine, g, NULL, &out->fit);
	out->fit.grant = 0;

	out->table = (struct nr_tdra_table){ 0, g->format, g->rnti, g->search_space, g->coreset };
	FILL(out->table, needed, reserved, byte);
	FILL_REST(out->table, refusal, byte);
	nrtdra_read_table(engine, &out->table, out->entries, ARRAY_SIZE(out->entries));
	out->table.entries = 0;

	out->slot = (struct nr_tdra_slot){ .sfn = roll(dice, 1024), .slot = roll(dice, 10) };
	FILL(out->slot, downlink, reserved, byte);
	CHECK_EQ(nrtdra_read_slot(engine, &out->slot), 0);

	out->split = (struct nr_tdra_split){ .prg = 2, .prbs = { roll(dice, 256) } };
	FILL_REST(out->split, first, byte);
	nrtdra_split_prbs(engine, &out->split);
}

/* Returns whether the cell was taken. */
static bool ask_everything(struct nrtdra *engine, unsigned long seed, struct outputs *out, int byte)
{
	struct nr_tdra_grant grants[GRANTS];
	struct dice dice = seeded(seed);
	static struct cell cell;
	unsigned int i;

	memset(out, byte, sizeof(*out));
	random_cell(&dice, &cell);
	if (nrtdra_set_context(engine, 0, &cell.config, cell.items, cell.n_items, &out->why))
		return false;
	CHECK_EQ(nrtdra_info(engine, &out->info), 0);
	for (i = 0; i < GRANTS; i++)
		grants[i] = random_grant(&dice, &cell);
	resolve(engine, grants, &dice, out, byte);
	query(engine, grants, &dice, out, byte);
	return true;
}

#define CHECK_SAME(member, size) CHECK(!memcmp(&zeros.member, &ones.member, size))

static void every_byte_is_written(void)
{
	struct nrtdra *engine = open_engine(test_engine);
	unsigned long seed, occasions = 0, entries = 0;

	for (seed = test_seed; seed < test_seed + 100 * test_scale; seed++) {
		bool taken = ask_everything(engine, seed, &zeros, 0x00);

		CHECK_EQ(ask_everything(engine, seed, &ones, 0xff), taken);
		CHECK_SAME(why, sizeof(zeros.why));
		if (!taken)
			continue;
		CHECK_SAME(info, sizeof(zeros.info));
		CHECK_SAME(results, sizeof(zeros.results));
		CHECK_SAME(timelines, sizeof(zeros.timelines));
		CHECK_SAME(fit, sizeof(zeros.fit));
		CHECK_SAME(table, sizeof(zeros.table));
		CHECK_SAME(slot, sizeof(zeros.slot));
		CHECK_SAME(split, sizeof(zeros.split));
		CHECK_SAME(occasions, zeros.n_occasions * sizeof(*zeros.occasions));
		CHECK_SAME(times, zeros.n_occasions * sizeof(*zeros.times));
		CHECK_SAME(entries, zeros.table.needed * sizeof(*zeros.entries));
		occasions += zeros.n_occasions;
		entries += zeros.table.needed;
	}
	CHECK(occasions > 500 && entries > 200);
}

const struct test output_tests[] = { TEST(every_byte_is_written), { 0 } };
