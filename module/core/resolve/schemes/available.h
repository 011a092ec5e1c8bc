/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The slots that are available to a PUSCH. */
#ifndef NR_TDRA_SCHEMES_AVAILABLE_H
#define NR_TDRA_SCHEMES_AVAILABLE_H

#include "core/resolve/job.h"

/* Whether repetition type A passes over slots that are not available. In TDD, Msg3 does. */
static inline bool tdra_counts_slots(const struct tdra_job *job)
{
	if (tdra_is_msg3(job->plan->kind))
		return job->link->period;
	return job->t->pusch.available_slots && (job->link->period || job->t->half_duplex);
}

/* A search for slots in which no DL symbol or SSB lies on some symbols. */
struct tdra_search {
	const struct tdra_link *link;
	const struct tdra_symbols *map; /* the link's, or one laid out as that is */
	struct tdra_slot from;
	u16 symbols;
	u8 types; /* of enum nr_tdra_symbol_type, those that serve; 0 if SBFD is ignored */
};

unsigned int tdra_find_slots(const struct tdra_search *search, unsigned int count, u32 *found);
int tdra_available_slots(struct tdra_job *job, unsigned int count, u32 *slots);

#endif
