/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PUCCH that carries a HARQ-ACK. */
#ifndef NR_TDRA_RESOLVE_PUCCH_H
#define NR_TDRA_RESOLVE_PUCCH_H

#include "core/resolve/job.h"

int tdra_check_pucch(struct tdra_job *job);
void tdra_place_pucch(const struct tdra_job *job, struct nr_tdra_timeline *timeline);

#endif
