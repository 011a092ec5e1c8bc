// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * library-bench CASE [N], linked with libnrtdra.so. Most cases call a measured_*()
 * function for callgrind to count, and print how many grants or calls that was.
 * "ns", "threads", "bytes" and "stack" print their own figure instead.
 */

#include <err.h>
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include "costly.h"

#define STACK 4096
#define BATCH 64
#define PASSES 200
#define for_each_grant(g) for (g = grants; g < grants + WORKLOAD_GRANTS; g++)

static struct nr_tdra_grant grants[WORKLOAD_GRANTS];
static struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
static struct nr_tdra_result results[BATCH];
static struct nrtdra_context *contexts[2];
static struct cell cells[2];

static MEASURED int measured_resolve(const struct nrtdra_context *context,
				     const struct nr_tdra_grant *g, struct nr_tdra_result *result,
				     struct nr_tdra_occasion *out)
{
	return nrtdra_resolve_one(context, g, result, out, NR_TDRA_MAX_OCCASIONS);
}

static MEASURED int measured_timeline(const struct nrtdra_context *context,
				      const struct nr_tdra_grant *g,
				      struct nr_tdra_timeline *timeline,
				      struct nr_tdra_result *result, struct nr_tdra_occasion *out)
{
	return nrtdra_resolve_timeline(context, g, timeline, result, out, NR_TDRA_MAX_OCCASIONS);
}

static MEASURED int measured_fit(const struct nrtdra_context *context,
				 const struct nr_tdra_grant *g,
				 const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit)
{
	return nrtdra_context_fit(context, g, timeline, fit);
}

static MEASURED int measured_directions(const struct nrtdra_context *context, unsigned int sfn,
					unsigned int slot, struct nrtdra_directions *directions)
{
	return nrtdra_slot_directions(context, 0, sfn, slot, directions);
}

static MEASURED int measured_next(const struct nrtdra_context *context, uint16_t *sfn,
				  uint16_t *slot)
{
	return nrtdra_next_slot(context, NR_TDRA_SLOT_UL_BWP | NR_TDRA_SLOT_NEXT_UL, sfn, slot);
}

static MEASURED int measured_batch(struct nrtdra *engine, const struct nr_tdra_grant *g,
				   uint32_t count, uint32_t *room)
{
	return nrtdra_resolve(engine, g, results, count, occasions, room, NULL, 0);
}

static MEASURED int measured_compile(const struct cell *cell, struct nrtdra_context **context)
{
	return nrtdra_compile(&cell->config, cell->items, cell->n_items, NULL, context);
}

static void compile_cells(void)
{
	unsigned int i;

	for (i = 0; i < 2; i++) {
		nrtdra_free(contexts[i]);
		if (nrtdra_compile(&cells[i].config, cells[i].items, cells[i].n_items, NULL,
				   &contexts[i]))
			errx(1, "cell %u is refused", i);
	}
}

/* The figure would mean nothing if a grant were refused, or gave other than @count occasions. */
static double resolve(unsigned int n, unsigned int count)
{
	const struct nr_tdra_grant *g;

	compile_cells();
	for (g = grants; g < grants + n; g++)
		if (measured_resolve(contexts[g->context], g, results, occasions) ||
		    results->count != count)
			errx(1, "grant %td: reason %d, %d occasions", g - grants,
			     results->refusal.reason, results->count);
	return n;
}

static double one_occasion(unsigned int uplink)
{
	workload_grants(grants, WORKLOAD_GRANTS, uplink);
	return resolve(WORKLOAD_GRANTS, 1);
}

/* The workload's slots and fields, all for the dedicated list. */
static void dedicated_grants(bool uplink, unsigned int layers)
{
	struct nr_tdra_grant *g;

	workload_grants(grants, WORKLOAD_GRANTS, uplink);
	for_each_grant(g) {
		g->context = 0;
		g->format = uplink ? NR_TDRA_DCI_0_1 : NR_TDRA_DCI_1_1;
		g->rnti = NR_TDRA_RNTI_C;
		g->search_space = NR_TDRA_SS_UE;
		g->m %= 8;
		g->layers = MIN(g->layers, layers);
	}
}

static double aggregated(unsigned int uplink)
{
	dedicated_grants(uplink, 1);
	cells->config.pdsch.aggregation = 4;
	cells->config.pusch.aggregation = 4;
	return resolve(WORKLOAD_GRANTS, 4);
}

/* One occasion by the general path: it activates SPS or a configured grant. */
static double activation(unsigned int uplink)
{
	struct nr_tdra_grant *g;

	dedicated_grants(uplink, 4);
	for_each_grant(g) {
		g->rnti = NR_TDRA_RNTI_CS;
		g->flags = 0;
		g->rv = 0;
	}
	return resolve(WORKLOAD_GRANTS, 1);
}

/* With 1, also the marks, the PUCCH's symbols and the margin. A RAR has no HARQ-ACK. */
static double pdsch_timeline(unsigned int all)
{
	struct nr_tdra_grant *g;

	compile_cells();
	workload_grants(grants, WORKLOAD_GRANTS, false);
	for_each_grant(g) {
		struct nr_tdra_timeline t = { .ask = all ? NR_TDRA_ASK_MARKS : 0,
					      .dmrs_length = 1 };

		if (g->rnti != NR_TDRA_RNTI_RA) {
			t.ask |= NR_TDRA_ASK_ACK;
			t.k1_index = g->code_blocks % NR_TDRA_MAX_K1;
			t.pucch_start = all ? 12 : 0;
			t.pucch_length = all ? 2 : 0;
		}
		if (measured_timeline(contexts[g->context], g, &t, results, occasions) ||
		    !occasions->dmrs || !t.has != (g->rnti == NR_TDRA_RNTI_RA))
			errx(1, "grant %td: reason %d", g - grants, results->refusal.reason);
	}
	return WORKLOAD_GRANTS;
}

/* Among the 8 dedicated rows: 0 for PDSCH, 1 for PUSCH, 2 for K1. */
static double fit(unsigned int question)
{
	struct nr_tdra_grant *g;
	__u64 seen = 0;

	compile_cells();
	dedicated_grants(question % 2, 4);
	for_each_grant(g) {
		struct nr_tdra_fit fit = { .flags = question == 2 ? NR_TDRA_FIT_K1 : 0 };

		if (measured_fit(*contexts, g, NULL, &fit))
			errx(1, "grant %td: reason %d", g - grants, fit.refusal.reason);
		seen |= fit.choices;
	}
	if (!seen)
		errx(1, "nothing ever fits");
	return WORKLOAD_GRANTS;
}

/* With 1, the next UL slot. */
static double slots(unsigned int next)
{
	struct nrtdra_directions directions;
	struct nr_tdra_grant *g;

	compile_cells();
	workload_grants(grants, WORKLOAD_GRANTS, false);
	for_each_grant(g)
		if (next ? measured_next(*contexts, &g->sfn, &g->slot) || g->slot % 10 < 7 :
			   measured_directions(*contexts, g->sfn, g->slot, &directions) ||
				    !(directions.downlink | directions.uplink))
			errx(1, "slot %u.%u is not as the pattern has it", g->sfn, g->slot);
	return WORKLOAD_GRANTS;
}

/* Bit 0 of @n is for SBFD, bit 1 for the most occasions, and bit 2 for a fit of 64 such rows. */
static double costliest(unsigned int n)
{
	struct nr_tdra_fit fit = { 0 };
	struct nr_tdra_timeline t;

	(n & 2 ? costly_type_b : costly_type_b_under_rules)(cells, grants);
	add_costly_rules(cells, grants, n & 1);
	t = costly_timeline(cells, n & 1);
	fill_list(cells);
	compile_cells();
	if (n & 4 ? measured_fit(*contexts, grants, &t, &fit) :
		    measured_timeline(*contexts, grants, &t, results, occasions) ||
			    results->count < 160)
		errx(1, "reason %d", results->refusal.reason ?: fit.refusal.reason);
	return 1;
}

/* With 0, a table of 64 rows of 8 PUSCHs that are refused late; with 1, a split of all PRBs. */
static MEASURED int measured_query(unsigned int split)
{
	static struct nr_tdra_entry entries[NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES];
	struct nr_tdra_split prbs = { .prg = 2, .prbs = { ~0ULL, ~0ULL, ~0ULL, ~0ULL, 0x7ffff } };
	struct nr_tdra_table table = { .format = NR_TDRA_DCI_0_1 };

	if (split)
		return nrtdra_context_split(*contexts, &prbs);
	return nrtdra_context_table(*contexts, &table, entries, sizeof(entries) / sizeof(*entries));
}

static double query(unsigned int split)
{
	unsigned int i;

	cells->n_items = 0;
	for (i = 0; i < NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES; i++)
		add_row(cells, NR_TDRA_LIST_PUSCH_MULTI, i / 8, MIN(i % 8, 6), 27)->alloc.flags =
			NR_TDRA_ALLOC_EXTENDED_K2 | NR_TDRA_ALLOC_SLIV;
	compile_cells();
	if (measured_query(split))
		errx(1, "the question is refused");
	return 1;
}

static double type_b(unsigned int unused)
{
	(void)unused;
	return resolve(1, costly_type_b(cells, grants));
}

static double search(unsigned int mu)
{
	return resolve(1, costly_search(cells, grants, mu));
}

/* Type B, or with a @mu the search at that spacing. */
static double restricted(unsigned int mu)
{
	unsigned int count = mu ? costly_search(cells, grants, mu) :
				  costly_type_b_under_rules(cells, grants);

	add_costly_rules(cells, grants, true);
	return resolve(1, count);
}

/* Half the grants are PUSCH. */
static double builtin(unsigned int size)
{
	struct nrtdra *engine;
	unsigned int i;
	int err = nrtdra_open(NRTDRA_BUILTIN, &engine);

	for (i = 0; i < 2 && !err; i++)
		err = nrtdra_set_context(engine, i, &cells[i].config, cells[i].items,
					 cells[i].n_items, NULL);
	workload_grants(grants, WORKLOAD_GRANTS / 2, false);
	workload_grants(grants + WORKLOAD_GRANTS / 2, WORKLOAD_GRANTS / 2, true);
	for (i = 0; i < WORKLOAD_GRANTS && !err; i += size) {
		uint32_t room = size;

		err = measured_batch(engine, &grants[i], size, &room) || room != size;
	}
	if (err)
		errx(1, "a batch failed");
	nrtdra_close(engine);
	return WORKLOAD_GRANTS;
}

static double compile(unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (measured_compile(cells, contexts))
			errx(1, "the cell is refused");
		nrtdra_free(*contexts);
	}
	return count;
}

static double bytes(unsigned int unused)
{
	(void)unused;
	compile_cells();
	return malloc_usable_size(*contexts);
}

/* Bytes below this function's frame that resolving the first grant writes to. */
static MEASURED size_t stack_used(void)
{
	unsigned char *bottom = (unsigned char *)__builtin_frame_address(0) - STACK;
	size_t i;

	/* No call is made, so nothing lies this far down. The last 64 bytes hold this frame. */
	for (i = 0; i < STACK - 64; i++)
		__atomic_store_n(&bottom[i], 0xa5, __ATOMIC_RELAXED);
	measured_resolve(*contexts, grants, results, occasions);
	for (i = 0; __atomic_load_n(&bottom[i], __ATOMIC_RELAXED) == 0xa5;)
		i++;
	return STACK - i;
}

static double stack(unsigned int unused)
{
	size_t first, second;

	type_b(unused);
	first = stack_used();
	search(1);
	second = stack_used();
	return MAX(first, second);
}

static void *resolve_passes(void *unused)
{
	struct nr_tdra_occasion occasion;
	const struct nr_tdra_grant *g;
	struct nr_tdra_result result;
	unsigned int pass;

	for (pass = 0; pass < PASSES; pass++)
		for_each_grant(g)
			if (nrtdra_resolve_one(*contexts, g, &result, &occasion, 1))
				errx(1, "a grant is refused");
	return unused;
}

/* Wall time a grant, of @count threads together on one context; the best of 15 runs. */
static double ns(unsigned int count)
{
	double best = 1e18, took;
	pthread_t threads[2];
	unsigned int run, i;

	compile_cells();
	dedicated_grants(false, 4);
	for (run = 0; run < 15; run++) {
		took = -now_ns();
		for (i = 0; i < count; i++)
			if (pthread_create(&threads[i], NULL, resolve_passes, NULL))
				errx(1, "cannot start a thread");
		for (i = 0; i < count; i++)
			pthread_join(threads[i], NULL);
		took += now_ns();
		best = MIN(best, took);
	}
	return best / count / PASSES / WORKLOAD_GRANTS;
}

static double threads(unsigned int unused)
{
	(void)unused;
	return ns(1) / ns(2);
}

static const struct {
	const char *name;
	double (*run)(unsigned int n);
} cases[] = {
	{ "one", one_occasion },
	{ "aggregated", aggregated },
	{ "activation", activation },
	{ "timeline", pdsch_timeline },
	{ "fit", fit },
	{ "slots", slots },
	{ "costliest", costliest },
	{ "query", query },
	{ "type-b", type_b },
	{ "search", search },
	{ "restricted", restricted },
	{ "builtin", builtin },
	{ "compile", compile },
	{ "bytes", bytes },
	{ "stack", stack },
	{ "ns", ns },
	{ "threads", threads },
};

int main(int argc, char **argv)
{
	int n = argc > 2 ? atoi(argv[2]) : 0;
	size_t i;

	workload_cell(&cells[0], true);
	workload_cell(&cells[1], false);
	for (i = 0; argc > 1 && i < sizeof(cases) / sizeof(*cases); i++) {
		if (strcmp(argv[1], cases[i].name))
			continue;
		printf("%.2f\n", cases[i].run(n));
		return 0;
	}
	errx(2, "usage: library-bench CASE [N]; 'make bench' runs them all");
}
