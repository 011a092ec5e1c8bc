/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Whether the grant has a HARQ-ACK that can be computed, whatever its K1 index. */
#ifndef NR_TDRA_RESOLVE_CHECK_TIMELINE_H
#define NR_TDRA_RESOLVE_CHECK_TIMELINE_H

#include "core/resolve/job.h"

int tdra_check_ack(struct tdra_job *job);
int tdra_check_timeline(struct tdra_job *job);

#endif
