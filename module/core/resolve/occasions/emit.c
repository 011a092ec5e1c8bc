// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Adds occasions to a job's output. */

#include "core/resolve/occasions/annotate.h"
#include "core/resolve/occasions/emit.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/occasions/omit.h"
#include "core/resolve/occasions/period.h"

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

static __always_inline struct nr_tdra_occasion *emit(struct tdra_job *job, unsigned int start,
						     unsigned int length, u8 rv, u8 trp,
						     enum nr_tdra_omission why)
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
	out->omitted = why ?: tdra_omission(job, slot, out, symbols);
	if (unlikely(job->timeline))
		annotate(job, out, slot, symbols);
	return out;
}

/* One occasion in the job's slot. */
struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp)
{
	return emit(job, start, length, rv, trp, NR_TDRA_KEPT);
}

/* One that the scheme's own rule drops, whatever lies on its symbols. */
void tdra_emit_dropped(struct tdra_job *job, unsigned int start, unsigned int length, u8 rv, u8 trp,
		       enum nr_tdra_omission why)
{
	emit(job, start, length, rv, trp, why);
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

	if (unlikely(job->timeline || job->judges || job->count + count > job->room))
		return emit_one_by_one(job, count, turns);
	out = &job->out[job->count];
	job->count += count;
	if (job->uplink)
		tdra_place_slots(out, job->link, true, job->at, &job->row, count, turns);
	else
		tdra_place_slots(out, job->link, false, job->at, &job->row, count, turns);
	return 0;
}

/*
 * @count occasions from the job's slot on, of which each slot has @per_slot that
 * start @stride symbols apart.
 */
int tdra_emit_in_slots(struct tdra_job *job, unsigned int count, unsigned int per_slot,
		       unsigned int stride, struct tdra_turns turns)
{
	unsigned int start = job->row.start, length = job->row.length;
	unsigned int end = start + (per_slot - 1) * stride + length, n;

	if (end > job->link->numerology.symbols)
		return tdra_fail(job, NR_TDRA_ERR_OCCASIONS_PAST_SLOT, NO_FIELD, end,
				 job->link->numerology.symbols);
	/* TS 38.211 6.4.1.1.3 places the DM-RS of mapping type A from the start of the slot. */
	if (job->timeline && job->timeline->dmrs_length && job->row.mapping == NR_TDRA_MAPPING_A &&
	    min(count, per_slot) > 1)
		return tdra_fail(job, NR_TDRA_ERR_DMRS_LATER_TYPE_A, IN_TIMELINE(dmrs_length),
				 per_slot, 0);
	for (n = 0; n < count; n++) {
		if (n && n % per_slot == 0)
			tdra_next_slot(job->link, &job->at);
		tdra_emit(job, start + n % per_slot * stride, length, turns.rv, turns.trp);
		tdra_next_turn(&turns);
	}
	return 0;
}
