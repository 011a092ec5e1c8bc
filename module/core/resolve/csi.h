/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* K2 of CSI without a transport block. */
#ifndef NR_TDRA_RESOLVE_CSI_H
#define NR_TDRA_RESOLVE_CSI_H

#include "core/resolve/job.h"

int tdra_csi_k2(struct tdra_job *job);

#endif
