// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The start and length indicator value, TS 38.214 5.1.2.1 and 6.1.2.1. */

#include "core/spec/sliv.h"

int tdra_sliv_encode(unsigned int start, unsigned int length)
{
	int sliv = nr_tdra_sliv_of(start, length);

	return sliv < 0 ? -EINVAL : sliv;
}

int tdra_sliv_decode(unsigned int sliv, u8 *start, u8 *length)
{
	unsigned int a = sliv / 14, b = sliv % 14;

	if (sliv > TDRA_MAX_SLIV)
		return -EINVAL;
	*start = a + b < 14 ? b : 13 - b;
	*length = a + b < 14 ? a + 1 : 15 - a;
	return 0;
}
