// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* libFuzzer on compile and resolve: the input picks a cell and grants, and damages them. */

#include <stdlib.h>

#include "support/properties.h"
#include "support/questions.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void query(struct nrtdra *engine, struct dice *dice, const struct nr_tdra_grant *g)
{
	static struct nr_tdra_entry entries[NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES];
	struct nr_tdra_table table = { .format = g->format,
				       .rnti = g->rnti,
				       .search_space = g->search_space,
				       .config_index = g->config_index };
	struct nr_tdra_slot slot = { .flags = roll(dice, 17), .sfn = g->sfn, .slot = g->slot };
	struct nr_tdra_split split = { .prg = roll(dice, 5) };

	split.prbs[roll(dice, NR_TDRA_PRB_WORDS)] = (uint64_t)roll(dice, 256) << roll(dice, 57);
	nrtdra_read_table(engine, &table, entries, roll(dice, 4) ? 512 : 2);
	nrtdra_read_slot(engine, &slot);
	nrtdra_split_prbs(engine, &split);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct dice dice = { .bytes = data, .left = size };
	unsigned int damage = roll(&dice, 4), i;
	static struct answer answer;
	static struct cell cell;
	struct nr_tdra_refusal why;
	struct nrtdra *engine;

	random_cell(&dice, &cell);
	for (i = 0; i < damage; i++) {
		if (roll(&dice, 2))
			mutate(&dice, &cell.config, sizeof(cell.config));
		else if (cell.n_items)
			mutate(&dice, &cell.items[roll(&dice, cell.n_items)], sizeof(*cell.items));
	}
	if (nrtdra_open(NRTDRA_BUILTIN, &engine))
		abort();
	if (set_cell(engine, &cell, &why))
		check_refusal(&why);

	for (i = 0; i < 16 && !why.reason; i++) {
		struct nr_tdra_grant grant = random_grant(&dice, &cell);

		if (roll(&dice, 4) == 3)
			mutate(&dice, &grant, sizeof(grant));
		check_grant(engine, &cell, &grant, &answer);
		if (i < 4)
			check_questions(engine, &cell, &grant, &dice);
		if (!i)
			query(engine, &dice, &grant);
	}
	nrtdra_close(engine);
	return 0;
}
