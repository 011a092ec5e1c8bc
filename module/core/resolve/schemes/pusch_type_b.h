/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* PUSCH repetition type B. */
#ifndef NR_TDRA_SCHEMES_PUSCH_TYPE_B_H
#define NR_TDRA_SCHEMES_PUSCH_TYPE_B_H

#include "core/resolve/job.h"
#include "core/resolve/schemes/repetitions.h"

int tdra_type_b(struct tdra_job *job, const struct tdra_repetitions *reps);

#endif
