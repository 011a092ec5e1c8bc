/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The slots that are available to a PUSCH. */
#ifndef NR_TDRA_SCHEMES_AVAILABLE_H
#define NR_TDRA_SCHEMES_AVAILABLE_H

#include "core/resolve/job.h"

/* Whether repetition type A passes over slots that are not available. Msg3 always does. */
static inline bool tdra_counts_slots(const struct tdra_job *job)
{
	return job->link->period &&
	       (tdra_is_msg3(job->plan->kind) || job->t->pusch.available_slots);
}

int tdra_available_slots(struct tdra_job *job, unsigned int count, u32 *slots);

#endif
