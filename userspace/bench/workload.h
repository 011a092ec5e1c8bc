/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The workload: a 30 kHz TDD cell, and shuffled grants of mapping type A. */
#ifndef NR_TDRA_BENCH_WORKLOAD_H
#define NR_TDRA_BENCH_WORKLOAD_H

#include <nrtdra.h>
#include <stdbool.h>

#define WORKLOAD_GRANTS 65536
/* Callgrind counts inside such a function, so it must stay one. */
#define MEASURED __attribute__((__noipa__))

struct cell {
	struct nr_tdra_config config;
	struct nr_tdra_item items[NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES];
	unsigned int n_items;
};

/* With lists: 8 dedicated and 4 common rows in each direction. Without: Default A. */
void workload_cell(struct cell *cell, bool lists);
struct nr_tdra_item *add_row(struct cell *cell, unsigned int list, unsigned int row, unsigned int k,
			     unsigned int sliv);

/* The grants on Default A name context 1, the cell without lists; the others context 0. */
void workload_grants(struct nr_tdra_grant *grants, unsigned int count, bool uplink);

double now_ns(void);

#endif
