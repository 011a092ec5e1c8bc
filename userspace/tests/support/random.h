/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Configurations and grants that are mostly valid, from a seed or from a fuzzer's bytes. */
#ifndef NR_TDRA_SUPPORT_RANDOM_H
#define NR_TDRA_SUPPORT_RANDOM_H

#include <linux/nr_tdra.h>
#include <stddef.h>
#include <stdint.h>

struct dice {
	const uint8_t *bytes; /* used first, if there are any */
	size_t left;
	unsigned short state[3];
};

struct cell {
	struct nr_tdra_config config;
	struct nr_tdra_item items[1024];
	unsigned int n_items;
	struct nrtdra_context *context; /* once set_cell() has compiled it */
};

struct dice seeded(unsigned long seed);
/* From 0 to @sides - 1. */
unsigned int roll(struct dice *dice, unsigned int sides);

void random_cell(struct dice *dice, struct cell *cell);
struct nr_tdra_grant random_grant(struct dice *dice, const struct nr_tdra_config *config);
struct nr_tdra_timeline random_timeline(struct dice *dice, const struct nr_tdra_grant *g);
struct nr_tdra_fit random_fit(struct dice *dice, const struct nr_tdra_grant *g);
/* Overwrites one byte. */
void mutate(struct dice *dice, void *data, size_t size);

#endif
