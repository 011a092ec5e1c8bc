// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * timetable-bench CASE [N], linked with libnrtdra.so. As in library.c, a case calls a
 * measured_*() function for callgrind and prints how often; "bytes" and "ns" print their figure.
 */

#include <err.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include "workload.h"

#define UES 10000
#define DECISIONS (1 << 20)

static struct cell cell;

static MEASURED int measured_prepare(const struct nrtdra_context *context, bool uplink,
				     struct nrtdra_timetable **timetable)
{
	static const struct nr_tdra_grant kinds[] = {
		{ .format = NR_TDRA_DCI_1_1, .coreset = 1, .pdcch_length = 2 },
		{ .format = NR_TDRA_DCI_0_1, .coreset = 1, .pdcch_length = 2 },
	};
	static const struct nr_tdra_timeline timelines[] = {
		{ .ask = NR_TDRA_ASK_ACK, .pucch_start = 12, .pucch_length = 2, .dmrs_length = 1 },
		{ .ask = NR_TDRA_ASK_MARGIN, .dmrs_length = 1 },
	};
	static const struct nr_tdra_fit strict = { .flags = NR_TDRA_FIT_STRICT };

	return nrtdra_prepare(context, &kinds[uplink], &timelines[uplink], &strict, 0, NULL,
			      timetable);
}

static MEASURED int measured_decide(const struct nrtdra_timetable *timetable, unsigned int sfn,
				    unsigned int slot, unsigned int k1_indexes,
				    struct nr_tdra_decision *decision)
{
	return nrtdra_decide(timetable, sfn, slot, ~0ULL, k1_indexes, decision);
}

static struct nrtdra_timetable *prepared(bool uplink)
{
	struct nrtdra_timetable *timetable;
	struct nrtdra_context *context;

	if (nrtdra_compile(&cell.config, cell.items, cell.n_items, NULL, &context) ||
	    measured_prepare(context, uplink, &timetable))
		errx(1, "the cell has no timetable");
	nrtdra_free(context);
	return timetable;
}

/* Only slots that have a decision count, since the others cost less. */
static double decide(bool uplink)
{
	struct nrtdra_timetable *timetable = prepared(uplink);
	unsigned int sfn, slot, count = 0;
	struct nr_tdra_decision d;

	for (sfn = 0; sfn < 1024; sfn++)
		for (slot = 0; slot < 20; slot++)
			if (!nrtdra_decide(timetable, sfn, slot, ~0ULL, ~0U, &d))
				count += !measured_decide(timetable, sfn, slot, ~0U, &d);
	nrtdra_timetable_free(timetable);
	return count;
}

/* All 64 rows of a multi-PDSCH list work, but only the last with the one K1 that is allowed. */
static double costliest(void)
{
	struct nrtdra_timetable *timetable;
	struct nr_tdra_decision d;
	unsigned int row;

	workload_cell(&cell, false);
	for (row = 0; row < NR_TDRA_MAX_ROWS; row++)
		add_row(&cell, NR_TDRA_LIST_PDSCH_MULTI, row, row < 63 ? 0 : 4, 53);
	timetable = prepared(false);
	if (measured_decide(timetable, 0, 0, 1, &d) || d.m != 63)
		errx(1, "the last row is not chosen");
	nrtdra_timetable_free(timetable);
	return 1;
}

/* Wall time of a DL decision for a random UE, among @count timetables; the best of 15 runs. */
static double ns(unsigned int count)
{
	static struct nrtdra_timetable *of_ue[UES];
	static uint16_t order[DECISIONS];
	struct nr_tdra_decision d;
	double best = 1e18, took;
	unsigned int run, i;

	for (i = 0; i < UES; i++)
		of_ue[i] = i < count ? prepared(false) : of_ue[i % count];
	for (i = 0; i < DECISIONS; i++)
		order[i] = lrand48() % UES;
	for (run = 0; run < 15; run++) {
		took = -now_ns();
		/* 16 UEs in each DL slot */
		for (i = 0; i < DECISIONS; i++)
			if (nrtdra_decide(of_ue[order[i]], i / 16 / 14 % 1024,
					  i / 16 % 7 + i / 16 / 7 % 2 * 10, ~0ULL, ~0U, &d))
				errx(1, "a DL slot has no decision");
		took += now_ns();
		best = MIN(best, took);
	}
	return best / DECISIONS;
}

static double run(const char *name, unsigned int n)
{
	if (!strcmp(name, "decide"))
		return decide(n);
	if (!strcmp(name, "costliest"))
		return costliest();
	if (!strcmp(name, "ns") && n)
		return ns(n);
	if (!strcmp(name, "bytes"))
		return malloc_usable_size(prepared(n));
	if (strcmp(name, "prepare"))
		errx(2, "usage: timetable-bench CASE [N]; 'make bench' runs them all");
	nrtdra_timetable_free(prepared(n));
	return 1;
}

int main(int argc, char **argv)
{
	workload_cell(&cell, true);
	printf("%.2f\n", run(argc > 1 ? argv[1] : "", argc > 2 ? atoi(argv[2]) : 0));
	return 0;
}
