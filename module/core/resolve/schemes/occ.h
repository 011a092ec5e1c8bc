/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* PUSCH repetitions under an orthogonal cover code. */
#ifndef NR_TDRA_SCHEMES_OCC_H
#define NR_TDRA_SCHEMES_OCC_H

#include "core/resolve/job.h"
#include "core/resolve/schemes/repetitions.h"

/* 2, 4, or 0 for none. CSI without a transport block has none. */
static inline unsigned int tdra_occ_length(const struct tdra_job *job)
{
	if (job->row.occ_shift)
		return job->csi_only ? 0 : 1 << job->row.occ_shift;
	return job->g->format == NR_TDRA_CG_TYPE1 ? tdra_cg_of(job->t, job->g)->options.occ_length :
						    0;
}

int tdra_occ(struct tdra_job *job, const struct tdra_repetitions *reps);

#endif
