/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The multi-TRP schemes of PDSCH. */
#ifndef NR_TDRA_SCHEMES_MULTI_TRP_H
#define NR_TDRA_SCHEMES_MULTI_TRP_H

#include "core/resolve/job.h"

int tdra_inter_slot(struct tdra_job *job);
int tdra_tdm_scheme_a(struct tdra_job *job);
int tdra_fdm_scheme_a(struct tdra_job *job);
int tdra_fdm_scheme_b(struct tdra_job *job);

#endif
