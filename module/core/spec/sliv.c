// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The start and length indicator value, TS 38.214 5.1.2.1 and 6.1.2.1. */

#include "core/spec/sliv.h"

int tdra_sliv_encode(unsigned int start, unsigned int length)
{
	if (start >= 14 || !length || length > 14 - start)
		return -EINVAL;
	if (length - 1 <= 7)
		return 14 * (length - 1) + start;
	return 14 * (14 - length + 1) + (14 - 1 - start);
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
