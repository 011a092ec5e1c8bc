// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Adds occasions to a job's output. */

#include "core/resolve/occasions/annotate.h"
#include "core/resolve/occasions/emit.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/occasions/omit.h"
#include "core/resolve/occasions/period.h"

static struct nr_tdra_occasion *emit(struct tdra_job *job, unsigned int start, unsigned int length,
				     u8 rv, u8 trp, enum nr_tdra_omission why)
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
	job->omissions |= BIT(out->omitted);
	if (unlikely(job->timeline))
		tdra_annotate(job, out, slot, symbols);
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

/* The row's symbols in @count consecutive slots. One that is omitted still takes its turn. */
int tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns)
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
