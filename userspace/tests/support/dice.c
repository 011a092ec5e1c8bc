// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Dice that follow a seed, or a fuzzer's bytes. */

#include <stdlib.h>

#include "support/dice.h"

struct dice seeded(unsigned long seed)
{
	return (struct dice){ .state = { 0x330e, seed, seed >> 16 } };
}

unsigned int roll(struct dice *dice, unsigned int sides)
{
	if (!dice->left || sides > 256)
		return (nrand48(dice->state) >> 4) % sides;
	dice->left--;
	return *dice->bytes++ % sides;
}

int pick(struct dice *dice, const int *choices)
{
	unsigned int count = 0;

	while (choices[count] >= 0)
		count++;
	return choices[roll(dice, count)];
}

void mutate(struct dice *dice, void *data, size_t size)
{
	if (size)
		((uint8_t *)data)[roll(dice, size)] = ONE_IN(2) ? roll(dice, 256) : roll(dice, 18);
}
