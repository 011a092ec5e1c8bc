// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A typical cell, and grants as a scheduler fills them. */

#include <stdlib.h>
#include <time.h>

#include "workload.h"

struct nr_tdra_item *add_row(struct cell *cell, unsigned int list, unsigned int row, unsigned int k,
			     unsigned int sliv)
{
	struct nr_tdra_item *item = &cell->items[cell->n_items++];

	*item = (struct nr_tdra_item){
		.list = list,
		.row = row,
		.alloc = { NR_TDRA_ALLOC_K | NR_TDRA_ALLOC_SLIV, k, NR_TDRA_MAPPING_A, sliv },
	};
	return item;
}

void workload_cell(struct cell *cell, bool lists)
{
	static const unsigned char pdsch[] = { 40, 53, 54, 57, 67, 68, 81, 96 };
	static const unsigned char pusch[] = { 27, 41, 55, 69 };
	unsigned int row;

	cell->n_items = 0;
	nrtdra_config_init(&cell->config, NR_TDRA_RULES_REL17, 1);
	cell->config.tdd[0] = (struct nr_tdra_tdd_pattern){ 5000, 7, 2, 6, 4 };
	cell->config.ssb = (struct nr_tdra_ssb_config){ 1, NR_TDRA_SSB_C, .period_ms = 20 };
	for (row = 0; row < NR_TDRA_MAX_K1; row++)
		cell->items[cell->n_items++] = (struct nr_tdra_item){
			.list = NR_TDRA_LIST_K1_DCI_1_1, .row = row, .k1.slots = 4 + row
		};
	for (row = 0; lists && row < 8; row++)
		add_row(cell, NR_TDRA_LIST_PDSCH_DEDICATED, row, 0, pdsch[row]);
	for (row = 0; lists && row < 4; row++)
		add_row(cell, NR_TDRA_LIST_PDSCH_COMMON, row, 0, pdsch[row]);
	for (row = 0; lists && row < 8; row++)
		add_row(cell, NR_TDRA_LIST_PUSCH_DEDICATED, row, 2 + row, pusch[row % 4]);
	for (row = 0; lists && row < 4; row++)
		add_row(cell, NR_TDRA_LIST_PUSCH_COMMON, row, 3 + row, pusch[row]);
}

static void fill(struct nr_tdra_grant *g, unsigned short *state)
{
	g->layers = 1 + nrand48(state) % 4;
	g->code_blocks = 1 + nrand48(state) % 40;
	g->flags = nrand48(state) % 2 ? NR_TDRA_GRANT_NDI : 0;
	g->rv = nrand48(state) % 4;
	g->tci_states = 1;
	g->cdm_groups = 1 + nrand48(state) % 2;
	/* Anywhere in symbols 0 to 2 */
	g->pdcch_length = 1 + nrand48(state) % 3;
	g->pdcch_start = nrand48(state) % (4 - g->pdcch_length);
}

void workload_grants(struct nr_tdra_grant *grants, unsigned int count, bool uplink)
{
	unsigned short state[3] = { 38, 214, uplink };
	struct nr_tdra_grant *g;

	for (g = grants; g < grants + count; g++) {
		unsigned int tenth = nrand48(state) % 10, rows = 8;

		*g = (struct nr_tdra_grant){
			.sfn = nrand48(state) % 1024,
			.slot = nrand48(state) % 20,
			.format = uplink ? NR_TDRA_DCI_0_1 : NR_TDRA_DCI_1_1,
			.coreset = 1,
		};
		fill(g, state);
		if (tenth == 7 || tenth == 8) {
			g->format = uplink ? NR_TDRA_DCI_0_0 : NR_TDRA_DCI_1_0;
			g->search_space = NR_TDRA_SS_TYPE1;
			g->coreset = 0;
			rows = 4;
		}
		if (tenth == 8) {
			g->format = uplink ? NR_TDRA_RAR : NR_TDRA_DCI_1_0;
			g->rnti = NR_TDRA_RNTI_RA;
		}
		if (tenth == 9) {
			g->context = 1;
			rows = 16;
		}
		g->m = nrand48(state) % rows;
	}
}

double now_ns(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1e9 + t.tv_nsec;
}
