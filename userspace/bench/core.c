// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * core-bench CASE [N] calls measured_*() for callgrind to count, and prints how
 * many calls it made. "ns" and "stack" print their own figure instead.
 */

#include <err.h>
#include <nrtdra.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "core/core.h"
#include "workload.h"

#define STACK 4096
#define MEASURED __attribute__((__noipa__))

static struct nr_tdra_grant grants[WORKLOAD_GRANTS];
static struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
static struct nr_tdra_result results[64];
static bool measure_stack;
static size_t deepest;

static MEASURED int measured_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				     struct nr_tdra_result *result, struct nr_tdra_occasion *out)
{
	return tdra_resolve(t, g, result, out, NR_TDRA_MAX_OCCASIONS);
}

static MEASURED struct tdra_tables *measured_compile(const struct cell *cell)
{
	struct tdra_source src = { .config = &cell->config,
				   .items = cell->items,
				   .n_items = cell->n_items };
	struct nr_tdra_refusal why;
	struct tdra_tables *t;

	if (tdra_check(&src, &why))
		errx(1, "the configuration is refused for reason %d", why.reason);
	t = calloc(1, src.size);
	tdra_compile(&src, t);
	return t;
}

/* Bytes below this function's frame that resolving a grant writes to. */
static MEASURED size_t stack_used(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				  size_t at_least)
{
	unsigned char *bottom = (unsigned char *)__builtin_frame_address(0) - STACK;
	size_t i;

	/* No call is made, so nothing lies this far down. The last 64 bytes hold this frame. */
	for (i = 0; i < STACK - 64; i++)
		__atomic_store_n(&bottom[i], 0xa5, __ATOMIC_RELAXED);
	tdra_resolve(t, g, results, occasions, NR_TDRA_MAX_OCCASIONS);
	for (i = 0; __atomic_load_n(&bottom[i], __ATOMIC_RELAXED) == 0xa5;)
		i++;
	return max(STACK - i, at_least);
}

/* The figure would mean nothing if a grant were refused, or gave other than @count occasions. */
static unsigned int run(const struct cell *cell, unsigned int n, unsigned int count)
{
	struct tdra_tables *tables[2];
	struct cell plain;
	unsigned int i;

	workload_cell(&plain, false);
	tables[0] = measured_compile(cell);
	tables[1] = measured_compile(&plain);
	for (i = 0; i < n; i++)
		if (measured_resolve(tables[grants[i].context], &grants[i], results, occasions) ||
		    results->count != count)
			errx(1, "grant %u: reason %d, %d occasions", i, results->refusal.reason,
			     results->count);
	if (measure_stack)
		deepest = stack_used(tables[grants->context], grants, deepest);
	free(tables[0]);
	free(tables[1]);
	return n;
}

/* The workload's slots and rows, all for the dedicated list. */
static unsigned int run_repeated(const char *name, unsigned int count)
{
	bool uplink = !strcmp(name, "pusch-aggregation"), two_trps = !strcmp(name, "inter-slot");
	struct cell cell;
	unsigned int i;

	workload_cell(&cell, true);
	workload_grants(grants, WORKLOAD_GRANTS, uplink);
	for (i = 0; i < WORKLOAD_GRANTS; i++)
		grants[i] = (struct nr_tdra_grant){
			.sfn = grants[i].sfn,
			.slot = grants[i].slot,
			.format = uplink ? NR_TDRA_DCI_0_1 : NR_TDRA_DCI_1_1,
			.m = grants[i].m % 8,
			.rv = grants[i].rv,
			.tci_states = two_trps ? 2 : 0,
		};
	for (i = 0; two_trps && i < 8; i++)
		cell.items[i].alloc.repetitions = count;
	cell.config.pdsch.aggregation = two_trps ? 0 : count;
	cell.config.pusch.aggregation = two_trps ? 0 : count;
	return run(&cell, WORKLOAD_GRANTS, count);
}

/* 32 nominal repetitions, each cut into 8 by the invalid symbols and a slot's end. */
static unsigned int run_type_b(void)
{
	struct nr_tdra_config *c;
	struct cell cell;

	workload_cell(&cell, false);
	c = &cell.config;
	c->tdd[0] = (struct nr_tdra_tdd_pattern){ .period_us = 5000, .ul_slots = 10 };
	c->ssb.period_ms = 160;
	c->pusch = (struct nr_tdra_pusch_config){ .invalid_symbols = { 0x152a },
						  .invalid_slots = 1,
						  .type_b = { 1 },
						  .switching_symbols = 1 };
	c->cg = (struct nr_tdra_cg_config){ .rep_k = 32, .rv_offset = 1 };
	add_row(&cell, NR_TDRA_LIST_PUSCH_DCI_0_1, 0, 0, 0)->alloc =
		(struct nr_tdra_alloc){ .start = 7, .length = 14 };
	grants[0] = (struct nr_tdra_grant){
		.sfn = 1, .format = NR_TDRA_DCI_0_1, .rnti = NR_TDRA_RNTI_CS, .srs_resource_set = 2
	};
	return run(&cell, 1, NR_TDRA_MAX_OCCASIONS);
}

/* 32 repetitions, with a usable slot every 20 ms, of which an SSB takes every other. */
static unsigned int run_search(unsigned int mu)
{
	unsigned int reference = min(mu, 5), slots = 10 << reference;
	struct nr_tdra_config *c;
	struct cell cell;

	workload_cell(&cell, false);
	c = &cell.config;
	c->dl_mu = mu;
	c->ul_mu = mu;
	c->pdcch_mu = mu;
	c->tdd_mu = reference;
	/* No DL in pattern1, whose slots the dedicated list can reach; then only DL. */
	c->tdd[0] = (struct nr_tdra_tdd_pattern){ .period_us = 10000, .dl_slots = slots / 2 };
	c->tdd[1] = (struct nr_tdra_tdd_pattern){ .period_us = 10000, .dl_slots = slots };
	c->ssb = (struct nr_tdra_ssb_config){ .positions = 1, .period_ms = 40, .half_frame = 1 };
	c->ssb.ssb_case = mu == 6 ? NR_TDRA_SSB_F : NR_TDRA_SSB_C;
	c->pusch.available_slots = 1;
	add_row(&cell, NR_TDRA_LIST_PUSCH_DCI_0_1, 0, 0, 27)->alloc.repetitions = 32;
	while (cell.n_items < slots / 2) {
		cell.items[cell.n_items] = (struct nr_tdra_item){ .list = NR_TDRA_LIST_TDD_SLOTS,
								  .row = slots / 2 + cell.n_items,
								  .slot.dl_symbols = 14 };
		cell.n_items++;
	}
	/* At 960 kHz that reference slot is two slots; its DL symbols close the first. */
	if (mu == 6) {
		c->tdd[0].dl_symbols = 1;
		c->ssb.positions = 2;
	}
	grants[0] = (struct nr_tdra_grant){ .format = NR_TDRA_DCI_0_1, .srs_resource_set = 2 };
	return run(&cell, 1, 32);
}

static double now_ns(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1e9 + t.tv_nsec;
}

/* The best of 20 passes over the workload. */
static double builtin_ns(unsigned int batch)
{
	struct nrtdra *engine;
	double best = 1e18;
	unsigned int i, pass;
	struct cell cell;
	int err = nrtdra_open(NRTDRA_BUILTIN, &engine);

	for (i = 0; i < 2 && !err; i++) {
		workload_cell(&cell, !i);
		err = nrtdra_set_context(engine, i, &cell.config, cell.items, cell.n_items, NULL);
	}
	workload_grants(grants, WORKLOAD_GRANTS, false);
	for (pass = 0; pass < 20; pass++) {
		double took = -now_ns();

		for (i = 0; i < WORKLOAD_GRANTS && !err; i += batch) {
			uint32_t room = batch;

			err = nrtdra_resolve(engine, &grants[i], results, batch, occasions, &room,
					     NULL, 0) ||
			      room != batch;
		}
		took += now_ns();
		best = min(best, took);
	}
	if (err)
		errx(1, "the builtin engine failed");
	nrtdra_close(engine);
	return best / WORKLOAD_GRANTS;
}

static unsigned int run_case(const char *name, unsigned int n)
{
	struct cell cell;
	unsigned int i;

	workload_cell(&cell, true);
	if (!strcmp(name, "pdsch") || !strcmp(name, "pusch")) {
		workload_grants(grants, WORKLOAD_GRANTS, !strcmp(name, "pusch"));
		/* With N, each grant also places its PDCCH, which takes the general path. */
		for (i = 0; n && i < WORKLOAD_GRANTS; i++)
			grants[i].pdcch_length = 1;
		return run(&cell, WORKLOAD_GRANTS, 1);
	}
	if (!strcmp(name, "compile")) {
		for (i = 0; i < 1000; i++)
			free(measured_compile(&cell));
		return i;
	}
	if (!strcmp(name, "stack")) {
		measure_stack = true;
		run_type_b();
		run_search(1);
		run_repeated("inter-slot", 2);
		return deepest;
	}
	if (!strcmp(name, "type-b"))
		return run_type_b();
	return strcmp(name, "search") ? run_repeated(name, n) : run_search(n);
}

int main(int argc, char **argv)
{
	unsigned int n = argc > 2 ? atoi(argv[2]) : 0;

	if (argc < 2)
		errx(2, "usage: core-bench CASE [N]; 'make bench' runs them all");
	if (!strcmp(argv[1], "ns"))
		printf("%.1f\n", builtin_ns(n));
	else
		printf("%u\n", run_case(argv[1], n));
	return 0;
}
