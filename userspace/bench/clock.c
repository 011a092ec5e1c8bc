// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * clock-bench QUESTION N, linked with libnrtdra.so. It calls measured_*() for callgrind to
 * count, and prints how many calls that was. N = 0 is the workload's cell; 1 is the costliest.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "workload.h"

#define CALLS 20000
#define RATE 122880000

static struct nrtdra_context *context;
static struct nr_tdra_span span;

static MEASURED int measured_locate(const struct nr_tdra_clock *clock, int64_t at)
{
	return nrtdra_context_locate(context, clock, at, &span, NULL);
}

static MEASURED int measured_place(const struct nr_tdra_clock *clock,
				   const struct nr_tdra_occasion *occasion, int64_t at)
{
	return nrtdra_context_place(context, clock, occasion, at, &span, NULL);
}

static MEASURED int measured_window(const struct nr_tdra_clock *clock, int64_t at)
{
	return nrtdra_context_window(context, clock, at, &span, NULL);
}

/* 20 ms at 960 kHz, all DL but the last symbol. A search for its DL window crosses all of it. */
static void costliest_cell(struct cell *cell)
{
	nrtdra_config_init(&cell->config, NR_TDRA_RULES_REL17, 6);
	cell->config.tdd_mu = 0;
	cell->config.tdd[0] = (struct nr_tdra_tdd_pattern){ 10000, 10, 0, 0, 0 };
	cell->config.tdd[1] = (struct nr_tdra_tdd_pattern){ 10000, 9, 0, 13, 1 };
	cell->n_items = 0;
}

int main(int argc, char **argv)
{
	struct nr_tdra_clock clock = { .rate = RATE, .origin = NR_TDRA_TAI_EPOCH * RATE };
	struct nr_tdra_occasion occasion = { .start = 2, .length = 12 };
	static struct cell cell;
	int costliest, i, err = 0;

	if (argc != 3)
		errx(2, "usage: clock-bench locate|place|window N; 'make bench' runs them all");
	costliest = atoi(argv[2]);
	workload_cell(&cell, true);
	if (costliest)
		costliest_cell(&cell);
	if (nrtdra_compile(&cell.config, cell.items, cell.n_items, NULL, &context))
		errx(1, "the cell is refused");
	/* Counts of today's TAI, anywhere in the pattern; or the last of a period. */
	for (i = 0; i < CALLS && !err; i++) {
		int64_t at = 1800000000LL * RATE + (costliest ? -1 : random());

		clock.flags = !costliest && i % 2 ? NR_TDRA_CLOCK_UPLINK : 0;
		occasion.sfn = random() % 1024;
		occasion.slot = random() % 20;
		if (!strcmp(argv[1], "locate"))
			err = measured_locate(&clock, at);
		else if (!strcmp(argv[1], "place"))
			err = measured_place(&clock, &occasion, at);
		else
			err = measured_window(&clock, at);
	}
	if (err)
		errx(1, "a question is refused");
	printf("%d\n", CALLS);
	return 0;
}
