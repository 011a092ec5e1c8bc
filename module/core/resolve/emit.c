// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Adds occasions to a job's output. */

#include "core/resolve/emit.h"
#include "core/resolve/occasion.h"

/* One occasion in the job's slot. The scheme may amend it. */
struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp)
{
	struct nr_tdra_occasion *out = job->count < job->room ? &job->out[job->count] :
								&job->overflow;
	struct tdra_row part = job->row;

	job->count++;
	part.mask = tdra_mask(start, length);
	tdra_place(out, job->at, tdra_symbols_at(job->link, job->at), job->uplink, &part, rv);
	out->start = start;
	out->length = length;
	out->trp = trp;
	return out;
}

/* The row's symbols in @count consecutive slots, from the job's on. */
void tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns)
{
	unsigned int first = job->count;

	job->count += count;
	if (job->count > job->room)
		return;
	if (job->uplink)
		tdra_place_slots(&job->out[first], job->link, true, job->at, &job->row, count,
				 turns);
	else
		tdra_place_slots(&job->out[first], job->link, false, job->at, &job->row, count,
				 turns);
}
