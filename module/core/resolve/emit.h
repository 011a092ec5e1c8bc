/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The row's symbols in @count consecutive slots, from the job's on. */
#ifndef NR_TDRA_RESOLVE_EMIT_H
#define NR_TDRA_RESOLVE_EMIT_H

#include "core/resolve/job.h"
#include "core/spec/rv.h"

struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp);
int tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns);

#endif
