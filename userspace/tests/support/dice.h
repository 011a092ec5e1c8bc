/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Dice that follow a seed, or a fuzzer's bytes. */
#ifndef NR_TDRA_SUPPORT_DICE_H
#define NR_TDRA_SUPPORT_DICE_H

#include <stddef.h>
#include <stdint.h>

struct dice {
	const uint8_t *bytes; /* used first, if there are any */
	size_t left;
	unsigned short state[3];
};

struct dice seeded(unsigned long seed);
/* From 0 to @sides - 1. */
unsigned int roll(struct dice *dice, unsigned int sides);
/* @choices ends with -1. */
int pick(struct dice *dice, const int *choices);
/* Overwrites one byte. */
void mutate(struct dice *dice, void *data, size_t size);

/* These take the dice from a variable of that name. */
#define ONE_IN(n) (roll(dice, n) + 1 == (n))
#define PICK(...) pick(dice, (const int[]){ __VA_ARGS__, -1 })

#endif
