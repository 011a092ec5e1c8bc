/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The occasions of one PUSCH. */
#ifndef NR_TDRA_RESOLVE_PUSCH_H
#define NR_TDRA_RESOLVE_PUSCH_H

#include "core/resolve/job.h"

int tdra_pusch(struct tdra_job *job);

#endif
