/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* How the tables of PRACH configurations are written. */
#ifndef NR_TDRA_PRACH_ROWS_H
#define NR_TDRA_PRACH_ROWS_H

#include "prach/tables.h"
#include "util/report.h"

/* A mask with up to 12 of the bits 0 to 39. The others are filled in with 40, which is cut off. */
#define AT(...) \
	(BITS_OF(__VA_ARGS__, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40, 40) % (1ULL << 40))
#define BITS_OF(a, b, c, d, e, f, g, h, i, j, k, l, ...)                                     \
	(1ULL << (a) | 1ULL << (b) | 1ULL << (c) | 1ULL << (d) | 1ULL << (e) | 1ULL << (f) | \
	 1ULL << (g) | 1ULL << (h) | 1ULL << (i) | 1ULL << (j) | 1ULL << (k) | 1ULL << (l))
/* A mask with every @step-th bit from @first to @last: the sum of a geometric series. */
#define EVERY(step, first, last) \
	(((1ULL << ((last) + (step))) - (1ULL << (first))) / ((1 << (step)) - 1))

#endif
