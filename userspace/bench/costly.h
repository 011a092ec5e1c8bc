/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* 32 repetitions, with a usable slot every 20 ms, of which an SSB takes every other. */
#ifndef NR_TDRA_BENCH_COSTLY_H
#define NR_TDRA_BENCH_COSTLY_H

#include "workload.h"

unsigned int costly_type_b(struct cell *cell, struct nr_tdra_grant *grant);
unsigned int costly_search(struct cell *cell, struct nr_tdra_grant *grant, unsigned int mu);

#endif
