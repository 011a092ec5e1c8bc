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
		.k = job->row.k,
		.mask = tdra_mask(start, length),
	};

	job->count++;
	tdra_place(out, job->at, &part);
	out->omitted = tdra_judge(tdra_frame(job->link, job->at.sfn), job->link->uplink,
				  job->at.slot, part.mask);
	out->rv = rv;
	out->trp = trp;
	return out;
}

static __always_inline void write_slots(const struct tdra_job *job, bool uplink,
					struct nr_tdra_occasion *out, unsigned int count,
					struct tdra_turns turns)
{
	const struct tdra_row row = job->row; /* a copy, which the stores cannot alias */
	struct tdra_slot at = job->at;

	for (; count; at = (struct tdra_slot){ (at.sfn + 1) % TDRA_FRAMES, 0 }) {
		struct tdra_frame frame = tdra_frame(job->link, at.sfn);
		size_t end = min_t(size_t, at.slot + count, job->link->slots);

		for (count -= end - at.slot; at.slot != end; at.slot++, out++) {
			tdra_place(out, at, &row);
			out->omitted = tdra_judge(frame, uplink, at.slot, row.mask);
			out->rv = turns.rv;
			out->trp = turns.trp;
			tdra_next_turn(&turns);
		}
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
