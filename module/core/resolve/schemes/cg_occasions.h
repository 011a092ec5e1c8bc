/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Configured grants with several PUSCH allocations in a period. */
#ifndef NR_TDRA_SCHEMES_CG_OCCASIONS_H
#define NR_TDRA_SCHEMES_CG_OCCASIONS_H

#include "core/resolve/job.h"
#include "core/resolve/schemes/repetitions.h"

static inline bool tdra_has_cg_occasions(const struct tdra_job *job)
{
	const struct nr_tdra_cg_options *o;

	if (!job->configured || job->csi_only)
		return false;
	o = &tdra_cg_of(job->t, job->g)->options;
	return o->multi_slots || o->candidate_slots || o->candidates_in_slot;
}

int tdra_cg_occasions(struct tdra_job *job, const struct tdra_repetitions *reps);

#endif
