/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The costliest grants that we could construct. */
#ifndef NR_TDRA_BENCH_COSTLY_H
#define NR_TDRA_BENCH_COSTLY_H

#include "workload.h"

unsigned int costly_type_b(struct cell *cell, struct nr_tdra_grant *grant);
unsigned int costly_search(struct cell *cell, struct nr_tdra_grant *grant, unsigned int mu);
unsigned int costly_type_b_under_rules(struct cell *cell, struct nr_tdra_grant *grant);
void add_costly_rules(struct cell *cell, struct nr_tdra_grant *grant, bool sbfd);
struct nr_tdra_timeline costly_timeline(struct cell *cell, bool sbfd);
void fill_list(struct cell *cell);

#endif
