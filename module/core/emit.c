// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Adds occasions to a job's output. */

#include "job.h"

/* One occasion in the job's slot. The scheme may amend it. */
struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp)
{
	struct nr_tdra_occasion *out = job->count < job->room ? &job->out[job->count] :
								&job->overflow;
	struct tdra_row part = {
		.start = start,
		.length = length,
		.mapping = job->row.mapping,
		.mask = tdra_mask(start, length),
	};

	job->count++;
	tdra_write(out, job->link, job->link->uplink, job->at, &part, rv, trp);
	return out;
}

static __always_inline void write_slots(const struct tdra_job *job, bool uplink,
					struct nr_tdra_occasion *out, unsigned int count,
					struct tdra_turns turns)
{
	/* Copies, which the stores to @out cannot alias. */
	const struct tdra_link link = *job->link;
	const struct tdra_row row = job->row;
	struct nr_tdra_occasion *end = out + count;
	struct tdra_slot at = job->at;

	for (; out != end; out++) {
		tdra_write(out, &link, uplink, at, &row, turns.rv, turns.trp);
		tdra_next_turn(&turns);
		tdra_next_slot(&link, &at);
	}
}

/* The row's symbols in @count consecutive slots. An omitted slot still takes its turn. */
void tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns)
{
	unsigned int first = job->count;

	job->count += count;
	if (job->count > job->room)
		return;
	if (job->link->uplink)
		write_slots(job, true, &job->out[first], count, turns);
	else
		write_slots(job, false, &job->out[first], count, turns);
}
