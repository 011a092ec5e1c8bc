/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* How a PUSCH repeats, whatever its repetition type. */
#ifndef NR_TDRA_SCHEMES_REPETITIONS_H
#define NR_TDRA_SCHEMES_REPETITIONS_H

#include "core/spec/rv.h"

/* The SRS resource set indicator: bit 0 picks the set that leads, bit 1 brings in both. */
#define TDRA_SRS_SET_2_LEADS 1
#define TDRA_SRS_BOTH_SETS 2

struct tdra_repetitions {
	unsigned int count;
	u8 sequence; /* of RVs */
	u8 leader; /* the SRS resource set of the first repetition; both, with two panels */
	u8 mapping; /* enum nr_tdra_trp_mapping with two sets, else 0 */
	u8 rv_s;
};

/* For repetition type A. */
static inline struct tdra_turns tdra_turns_of(const struct tdra_repetitions *reps)
{
	if (reps->mapping)
		return tdra_two_trps(reps->sequence, reps->mapping, reps->rv_s, reps->leader);
	return tdra_one_trp(reps->sequence, reps->leader);
}

#endif
