// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A search through every choice where those are few, and else greedy with exchanges. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "choose.h"
#include "util/report.h"

#define MAX_STEPS 50e6

struct search {
	const struct problem *p;
	unsigned int most, count;
	unsigned int *best, *trial;
	uint64_t score;
};

void problem_init(struct problem *p, unsigned int needs, unsigned int candidates)
{
	size_t size = (size_t)needs * candidates;

	*p = (struct problem){ needs, candidates, memset(must(malloc(size + 1)), UNFIT, size) };
}

int cheapest(const struct problem *p, unsigned int need, const unsigned int *chosen,
	     unsigned int count)
{
	unsigned int least = UNFIT, i;
	int place = -1;

	for (i = 0; i < count; i++) {
		unsigned int cost = costs_of(p, chosen ? chosen[i] : i)[need];

		place = cost < least ? (int)i : place;
		least = MIN(least, cost);
	}
	return place;
}

/* Lower is better. Of each need, takes the less of two costs. */
static uint64_t score_of(const struct problem *p, const unsigned char *a, const unsigned char *b)
{
	uint64_t missed = 0, worst = 0, sum = 0;
	unsigned int need;

	for (need = 0; need < p->needs; need++) {
		unsigned int cost = MIN(a[need], b[need]);

		missed += cost == UNFIT;
		worst = cost == UNFIT ? worst : MAX(worst, cost);
		sum += cost;
	}
	return missed << 48 | worst << 32 | sum;
}

/* The costs with all of @chosen but the one at @except. The caller frees them. */
static unsigned char *costs_with(const struct problem *p, const unsigned int *chosen,
				 unsigned int count, unsigned int except)
{
	unsigned char *costs = memset(must(malloc(p->needs + 1)), UNFIT, p->needs);
	unsigned int i, need;

	for (i = 0; i < count; i++)
		for (need = 0; i != except && need < p->needs; need++)
			costs[need] = MIN(costs[need], costs_of(p, chosen[i])[need]);
	return costs;
}

/* Puts the best candidate at @place, which may be one past the end. Returns whether that gains. */
static bool improve(struct search *s, unsigned int place)
{
	unsigned char *others = costs_with(s->p, s->best, s->count, place);
	uint64_t before = s->score;
	unsigned int c;

	for (c = 0; c < s->p->candidates; c++) {
		uint64_t score = score_of(s->p, others, costs_of(s->p, c));

		if (score < s->score) {
			s->score = score;
			s->best[place] = c;
		}
	}
	free(others);
	s->count += s->score < before && place == s->count;
	return s->score < before;
}

static void try_all(struct search *s, unsigned int count, unsigned int from)
{
	unsigned char *costs = costs_with(s->p, s->trial, count, count);

	for (; from < s->p->candidates; from++) {
		uint64_t score = score_of(s->p, costs, costs_of(s->p, from));

		s->trial[count] = from;
		if (score < s->score) {
			s->score = score;
			s->count = count + 1;
			memcpy(s->best, s->trial, s->count * sizeof(*s->best));
		}
		if (count + 1 < s->most)
			try_all(s, count + 1, from + 1);
	}
	free(costs);
}

static bool is_small(const struct problem *p, unsigned int most)
{
	double ways = 1, all = 0;
	unsigned int i;

	for (i = 0; i < most && i < p->candidates; i++) {
		ways = ways * (p->candidates - i) / (i + 1);
		all += ways;
	}
	return all * (p->needs + 1) <= MAX_STEPS;
}

/* Drops each candidate without which every need costs the same. */
static void drop_idle(struct search *s)
{
	unsigned int i;

	for (i = s->count; i--;) {
		unsigned char *others = costs_with(s->p, s->best, s->count, i);

		if (score_of(s->p, others, others) == s->score)
			s->best[i] = s->best[--s->count];
		free(others);
	}
}

static int by_value(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

unsigned int choose(const struct problem *p, unsigned int most, unsigned int *chosen)
{
	struct search s = { p, most, 0, chosen, must(calloc(most, sizeof(*s.trial))), UINT64_MAX };
	bool gained = true;
	unsigned int place;

	while (gained) {
		gained = false;
		for (place = 0; place < most && place <= s.count; place++)
			gained |= improve(&s, place);
		drop_idle(&s);
	}
	if (s.count == most && is_small(p, most))
		try_all(&s, 0, 0);
	drop_idle(&s);
	qsort(chosen, s.count, sizeof(*chosen), by_value);
	free(s.trial);
	return s.count;
}
