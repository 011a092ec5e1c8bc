/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Replaces the row's K2 by the largest entry m + 1 among the triggered reports. */
#ifndef NR_TDRA_RESOLVE_CSI_H
#define NR_TDRA_RESOLVE_CSI_H

#include "core/resolve/job.h"

int tdra_csi_k2(struct tdra_job *job);

#endif
