/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* How a PUSCH repeats, whatever its repetition type. */
#ifndef NR_TDRA_RESOLVE_REPETITIONS_H
#define NR_TDRA_RESOLVE_REPETITIONS_H

#include "core/spec/rv.h"

struct tdra_repetitions {
	unsigned int count;
	u8 sequence; /* of RVs */
	u8 leader; /* the SRS resource set of the first repetition */
	u8 mapping; /* enum nr_tdra_trp_mapping with two sets, else 0 */
	u8 rv_s;
};

#endif
