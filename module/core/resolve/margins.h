/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The time that a grant leaves the UE. */
#ifndef NR_TDRA_RESOLVE_MARGINS_H
#define NR_TDRA_RESOLVE_MARGINS_H

#include "core/resolve/job.h"

s64 tdra_msg3_margin(const struct tdra_job *job, unsigned int rar_end);
s64 tdra_pusch_margin(const struct tdra_job *job, bool dmrs_only);
s64 tdra_cross_carrier_margin(const struct tdra_job *job);
s64 tdra_ack_margin(const struct tdra_job *job, const struct nr_tdra_timeline *timeline);

#endif
