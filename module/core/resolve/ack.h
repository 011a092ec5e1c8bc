/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The HARQ-ACK of a PDSCH. */
#ifndef NR_TDRA_RESOLVE_ACK_H
#define NR_TDRA_RESOLVE_ACK_H

#include "core/resolve/job.h"

/* For a job that passed tdra_check_ack(). */
static inline const struct tdra_k1_list *tdra_k1_list(const struct tdra_job *job)
{
	return job->t->k1 + array_index_nospec(job->g->format, ARRAY_SIZE(job->t->k1));
}

int tdra_check_ack(struct tdra_job *job);
int tdra_check_k1_index(struct tdra_job *job);
bool tdra_find_ack(const struct tdra_job *job, struct nr_tdra_timeline *timeline);

#endif
