/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The occasions of one PDSCH. */
#ifndef NR_TDRA_RESOLVE_PDSCH_H
#define NR_TDRA_RESOLVE_PDSCH_H

#include "core/resolve/job.h"

int tdra_pdsch(struct tdra_job *job);

#endif
