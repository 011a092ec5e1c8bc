/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Picks a few candidates that serve many needs, each as cheaply as can be. */
#ifndef NR_TDRA_TOOL_CHOOSE_H
#define NR_TDRA_TOOL_CHOOSE_H

#define UNFIT 0xff

struct problem {
	unsigned int needs, candidates;
	unsigned char *cost; /* for each candidate, of each need; or UNFIT */
};

static inline unsigned char *costs_of(const struct problem *p, unsigned int candidate)
{
	return p->cost + candidate * p->needs;
}

void problem_init(struct problem *p, unsigned int needs, unsigned int candidates);

/*
 * Fills in up to @most candidates, rising, and returns how many. It serves the most
 * needs; then makes the worst cost least, and then their sum.
 */
unsigned int choose(const struct problem *p, unsigned int most, unsigned int *chosen);

/* The place in @chosen of the one that serves this need best, or -1. NULL stands for all. */
int cheapest(const struct problem *p, unsigned int need, const unsigned int *chosen,
	     unsigned int count);

#endif
