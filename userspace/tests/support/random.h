/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Configurations and grants that are mostly valid, from a seed or from a fuzzer's bytes. */
#ifndef NR_TDRA_SUPPORT_RANDOM_H
#define NR_TDRA_SUPPORT_RANDOM_H

#include <linux/nr_tdra.h>
#include <stdbool.h>

#include "support/dice.h"

struct cell {
	struct nr_tdra_config config;
	struct nr_tdra_item items[2048];
	unsigned int n_items;
	struct nrtdra_context *context; /* once set_cell() has compiled it */
};

void random_cell(struct dice *dice, struct cell *cell);
struct nr_tdra_grant random_grant(struct dice *dice, const struct cell *cell);
struct nr_tdra_timeline random_timeline(struct dice *dice, const struct nr_tdra_grant *g);
struct nr_tdra_fit random_fit(struct dice *dice, const struct nr_tdra_grant *g);

bool is_uplink(const struct nr_tdra_grant *g);
/* Returns NULL if there is none. */
const struct nr_tdra_item *find_item(const struct cell *cell, unsigned int list, unsigned int row);

/* The parts of random_cell(). */
struct nr_tdra_item *add_item(struct cell *cell, unsigned int list, unsigned int row);
void random_list(struct dice *dice, struct cell *cell, unsigned int list, bool several);
struct nr_tdra_dmrs random_dmrs(struct dice *dice);
struct nr_tdra_period random_period(struct dice *dice, bool uplink);
void random_extras(struct dice *dice, struct cell *cell);

#endif
