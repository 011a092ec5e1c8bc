/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The occasions that the slot formats of DCI 2_0 omit. */
#ifndef NR_TDRA_OCCASIONS_SLOT_FORMATS_H
#define NR_TDRA_OCCASIONS_SLOT_FORMATS_H

#include "core/resolve/job.h"

void tdra_formats_start_at(struct tdra_job *job, struct tdra_slot at, unsigned int mu, int eighths);
int tdra_start_slot_formats(struct tdra_job *job);
u16 tdra_against_format(const struct tdra_job *job);
u16 tdra_pucch_against_format(const struct tdra_job *job, struct tdra_slot at);

#endif
