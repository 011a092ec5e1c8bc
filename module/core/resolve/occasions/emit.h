/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Adding occasions to a job's output. */
#ifndef NR_TDRA_OCCASIONS_EMIT_H
#define NR_TDRA_OCCASIONS_EMIT_H

#include "core/resolve/job.h"
#include "core/spec/rv.h"

struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp);
void tdra_emit_dropped(struct tdra_job *job, unsigned int start, unsigned int length, u8 rv, u8 trp,
		       enum nr_tdra_omission why);
int tdra_emit_in_slots(struct tdra_job *job, unsigned int count, unsigned int per_slot,
		       unsigned int stride, struct tdra_turns turns);
int tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns);

#endif
