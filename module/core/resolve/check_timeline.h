/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The checks of a timeline's questions. */
#ifndef NR_TDRA_RESOLVE_CHECK_TIMELINE_H
#define NR_TDRA_RESOLVE_CHECK_TIMELINE_H

#include "core/resolve/job.h"

int tdra_check_timeline(struct tdra_job *job);

#endif
