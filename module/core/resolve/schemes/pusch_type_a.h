/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* PUSCH on the same symbols of several slots. */
#ifndef NR_TDRA_SCHEMES_PUSCH_TYPE_A_H
#define NR_TDRA_SCHEMES_PUSCH_TYPE_A_H

#include "core/resolve/job.h"
#include "core/resolve/schemes/repetitions.h"

int tdra_type_a(struct tdra_job *job, const struct tdra_repetitions *reps);
int tdra_tboms(struct tdra_job *job, const struct tdra_repetitions *reps);

#endif
