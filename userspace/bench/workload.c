// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The peers' workload. */

#include <stdlib.h>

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

	*cell = (struct cell){ .config = {
				       .rules = NR_TDRA_RULES_REL17,
				       .dl_mu = 1,
				       .ul_mu = 1,
				       .pdcch_mu = 1,
				       .tdd_mu = 1,
				       .tdd[0] = { 5000, 7, 2, 6, 4 },
				       .ssb = { 1, NR_TDRA_SSB_C, 20 },
			       } };
	for (row = 0; lists && row < 8; row++)
		add_row(cell, NR_TDRA_LIST_PDSCH_DEDICATED, row, 0, pdsch[row]);
	for (row = 0; lists && row < 4; row++)
		add_row(cell, NR_TDRA_LIST_PDSCH_COMMON, row, 0, pdsch[row]);
	for (row = 0; lists && row < 8; row++)
		add_row(cell, NR_TDRA_LIST_PUSCH_DEDICATED, row, 2 + row, pusch[row % 4]);
	for (row = 0; lists && row < 4; row++)
		add_row(cell, NR_TDRA_LIST_PUSCH_COMMON, row, 3 + row, pusch[row]);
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
			.rv = nrand48(state) % 4,
		};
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
