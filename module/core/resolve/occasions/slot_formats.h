/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The occasions that the slot formats of DCI 2_0 omit. */
#ifndef NR_TDRA_OCCASIONS_SLOT_FORMATS_H
#define NR_TDRA_OCCASIONS_SLOT_FORMATS_H

#include "core/resolve/job.h"

/* The first format is that of the reference slot in which @at, a slot at spacing @mu, begins. */
static inline void tdra_formats_start_at(struct tdra_job *job, struct tdra_slot at, unsigned int mu)
{
	job->first_format = (at.sfn * tdra_frame_slots(mu) + at.slot) << job->format_mu >> mu;
	job->judged_slot = 0;
}

int tdra_start_slot_formats(struct tdra_job *job);
u16 tdra_against_format(const struct tdra_job *job);

#endif
