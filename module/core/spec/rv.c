// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The RV sequences and TRP mappings of TS 38.214 5.1.2.1, 6.1.2.1 and 6.1.2.3.1. */

#include "core/spec/rv.h"

/* clang-format off */
#define FOUR(a, b, c, d)		((a) | (b) << 8 | (c) << 16 | (d) << 24)
#define EIGHT(a, b, c, d, e, f, g, h)	(FOUR(a, b, c, d) | (u64)FOUR(e, f, g, h) << 32)

/* Each TRP counts its own occasions through the sequence. */
#define SEQUENCE(a, b, c, d) {						\
	[0]			 = EIGHT(a, b, c, d, a, b, c, d),	\
	[NR_TDRA_TRP_CYCLIC]	 = EIGHT(a, a, b, b, c, c, d, d),	\
	[NR_TDRA_TRP_SEQUENTIAL] = EIGHT(a, b, a, b, c, d, c, d),	\
}

const u64 tdra_rv_turns[TDRA_SEQUENCES][3] = {
	/* Tables 5.1.2.1-2 and 6.1.2.1-2 */
	[0] = SEQUENCE(0, 2, 3, 1),
	[2] = SEQUENCE(2, 3, 1, 0),
	[3] = SEQUENCE(3, 1, 0, 2),
	[1] = SEQUENCE(1, 0, 2, 3),
	/* repK-RV */
	[TDRA_SEQUENCE_0303] = SEQUENCE(0, 3, 0, 3),
	[TDRA_SEQUENCE_0000] = SEQUENCE(0, 0, 0, 0),
};

const u64 tdra_other_trp[3] = {
	[NR_TDRA_TRP_CYCLIC]	 = EIGHT(0, 1, 0, 1, 0, 1, 0, 1),
	[NR_TDRA_TRP_SEQUENTIAL] = EIGHT(0, 0, 1, 1, 0, 0, 1, 1),
};

/* clang-format on */
