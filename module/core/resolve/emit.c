// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Adds occasions to a job's output. */

#include "core/resolve/annotate.h"
#include "core/resolve/emit.h"
#include "core/resolve/occasion.h"
#include "core/resolve/period.h"

static __always_inline void annotate(struct tdra_job *job, struct nr_tdra_occasion *o,
				     const struct tdra_symbols *slot, u16 symbols)
{
	if (job->timeline->ask & NR_TDRA_ASK_MARKS)
		o->marks = tdra_marks_in(job->t, job->plan, job->link, job->at, slot, symbols);
	if (!job->timeline->dmrs_length)
		return;
	if (job->timeline->dmrs_length == 1 && !job->hopping)
		o->dmrs = tdra_single_dmrs(job->dmrs[o->mapping != NR_TDRA_MAPPING_A], o);
	if (!o->dmrs)
		tdra_place_other_dmrs(job, o);
}

/* One occasion in the job's slot. The scheme may amend it. */
struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp)
{
	struct nr_tdra_occasion *out = job->count < job->room ? &job->out[job->count] :
								&job->overflow;
	const struct tdra_symbols *slot = tdra_symbols_at(job->link, job->at);
	u16 symbols = tdra_mask(start, length);

	job->count++;
	tdra_start_occasion(out, job->at, &job->row);
	out->start = start;
	out->length = length;
	out->rv = rv;
	out->trp = trp;
	out->omitted = tdra_judge(slot, job->uplink, symbols);
	if (unlikely(job->timeline))
		annotate(job, out, slot, symbols);
	return out;
}

static noinline int emit_one_by_one(struct tdra_job *job, unsigned int count,
				    struct tdra_turns turns)
{
	if (tdra_check_slots_fit_period(job, count))
		return -EINVAL;
	for (; count; count--) {
		tdra_emit(job, job->row.start, job->row.length, turns.rv, turns.trp);
		tdra_next_turn(&turns);
		tdra_next_slot(job->link, &job->at);
	}
	return 0;
}

/* The row's symbols in @count consecutive slots, from the job's on. */
int tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns)
{
	struct nr_tdra_occasion *out;

	if (unlikely(job->timeline || job->count + count > job->room))
		return emit_one_by_one(job, count, turns);
	out = &job->out[job->count];
	job->count += count;
	if (job->uplink)
		tdra_place_slots(out, job->link, true, job->at, &job->row, count, turns);
	else
		tdra_place_slots(out, job->link, false, job->at, &job->row, count, turns);
	return 0;
}
