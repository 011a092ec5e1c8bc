/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The redundancy version and the TRP of each repetition. */
#ifndef NR_TDRA_SPEC_RV_H
#define NR_TDRA_SPEC_RV_H

#include "core/port.h"

/*
 * Both repeat after eight occasions. Each word has a byte for each of them, the
 * next occasion's lowest.
 */
struct tdra_turns {
	u64 rv;
	u64 trp;
};

/* Sequences 0 to 3 are the rows of Table 5.1.2.1-2, by rvid. These follow them. */
enum { TDRA_SEQUENCE_0303 = 4, TDRA_SEQUENCE_0000, TDRA_SEQUENCES };

#define TDRA_EACH_BYTE(value) (0x0101010101010101ULL * (value))

/* By sequence, then for one TRP or by enum nr_tdra_trp_mapping. */
extern const u64 tdra_rv_turns[TDRA_SEQUENCES][3] TDRA_LOCAL;
/* By enum nr_tdra_trp_mapping: 1 where it is the other TRP's turn. */
extern const u64 tdra_other_trp[3];

static inline unsigned int tdra_rv(unsigned int sequence, unsigned int n)
{
	return (u32)TDRA_AT(tdra_rv_turns, sequence)[0] >> (n % 4 * 8) & 3;
}

/* A sequence with rv_s added to each RV. */
static inline u64 tdra_rvs(unsigned int sequence, unsigned int rv_s)
{
	return (TDRA_AT(tdra_rv_turns, sequence)[0] + TDRA_EACH_BYTE(rv_s)) & TDRA_EACH_BYTE(3);
}

static inline struct tdra_turns tdra_one_trp(unsigned int sequence, enum nr_tdra_trp trp)
{
	return (struct tdra_turns){ TDRA_AT(tdra_rv_turns, sequence)[0], TDRA_EACH_BYTE(trp) };
}

/* TS 38.214 5.1.2.1 and 6.1.2.1: two repetitions alternate whatever the mapping says. */
static inline unsigned int tdra_trp_mapping(unsigned int configured, unsigned int repetitions)
{
	return configured && repetitions > 2 ? configured : NR_TDRA_TRP_CYCLIC;
}

/* Tables 5.1.2.1-3 and 6.1.2.1-3: the TRP that does not lead adds rv_s to its RVs. */
static inline struct tdra_turns tdra_two_trps(unsigned int sequence, unsigned int mapping,
					      unsigned int rv_s, enum nr_tdra_trp leader)
{
	u64 other = TDRA_AT(tdra_other_trp, mapping);

	return (struct tdra_turns){
		(TDRA_AT(TDRA_AT(tdra_rv_turns, sequence), mapping) + other * rv_s) &
			TDRA_EACH_BYTE(3),
		other ^ TDRA_EACH_BYTE(leader),
	};
}

static inline void tdra_next_turn(struct tdra_turns *turns)
{
	turns->rv = ror64(turns->rv, 8);
	turns->trp = ror64(turns->trp, 8);
}

#endif
