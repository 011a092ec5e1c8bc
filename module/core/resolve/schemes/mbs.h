/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PDSCH of broadcast and multicast. */
#ifndef NR_TDRA_SCHEMES_MBS_H
#define NR_TDRA_SCHEMES_MBS_H

#include "core/resolve/job.h"

int tdra_check_mbs_index(struct tdra_job *job);
int tdra_mbs(struct tdra_job *job);

#endif
