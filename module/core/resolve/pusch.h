/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The SRS resource set indicator: bit 0 picks the set that leads, bit 1 has both take turns. */
#ifndef NR_TDRA_RESOLVE_PUSCH_H
#define NR_TDRA_RESOLVE_PUSCH_H

#include "core/resolve/job.h"

int tdra_pusch(struct tdra_job *job);

#endif
