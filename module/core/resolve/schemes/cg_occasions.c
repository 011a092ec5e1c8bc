// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Configured grants with several PUSCH allocations in a period, TS 38.214 6.1.2.3. */

#include "core/resolve/schemes/available.h"
#include "core/resolve/schemes/cg_occasions.h"
#include "core/resolve/occasions/emit.h"
#include "core/resolve/occasions/omit.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/schemes/pusch_type_a.h"

/*
 * nrofSlotsInCG-Period: a transport block of its own in each slot. By TS 38.321 5.4.1 the
 * first has HARQ offset 0 even if it is not valid, and each valid one after it the next.
 */
static int multi_pusch(struct tdra_job *job, const struct tdra_repetitions *reps,
		       unsigned int slots)
{
	unsigned int n, harq = 0;

	if (reps->count > 1)
		return tdra_fail(job, NR_TDRA_ERR_MULTI_CG_REPETITION, NO_FIELD, reps->count, 0);
	if (tdra_check_slots_fit_period(job, slots))
		return -EINVAL;
	job->result->scheme = NR_TDRA_SCHEME_MULTI_CG;
	for (n = 0; n < slots; n++, tdra_next_slot(job->link, &job->at)) {
		struct nr_tdra_occasion *o =
			tdra_emit(job, job->row.start, job->row.length, 0, reps->leader);
		bool valid = !(BIT(o->omitted) & TDRA_TAKES_NO_PROCESS);

		harq += n && valid;
		o->entry = n;
		o->harq_offset = valid ? harq : NR_TDRA_NO_HARQ;
	}
	return 0;
}

/* cg-nrofSlots and cg-nrofPUSCH-InSlot, 6.1.2.3.1: the repK earliest candidates of the period. */
static int candidates(struct tdra_job *job, const struct tdra_repetitions *reps, unsigned int slots,
		      unsigned int per_slot)
{
	unsigned int count = min(reps->count, slots * per_slot), last = count - 1;

	if (reps->count > 1 && tdra_counts_slots(job))
		return tdra_type_a(job, reps);
	if ((reps->count > 1 && tdra_limit_layers(job, 1)) ||
	    tdra_check_fits_period(job, last / per_slot * job->link->numerology.symbols +
						(last % per_slot + 1) * job->row.length))
		return -EINVAL;
	if (count < slots * per_slot)
		job->result->warnings |= NR_TDRA_WARN_MORE_CANDIDATES;
	job->result->scheme = NR_TDRA_SCHEME_CG_CANDIDATES;
	return tdra_emit_in_slots(job, count, per_slot, job->row.length, tdra_turns_of(reps));
}

int tdra_cg_occasions(struct tdra_job *job, const struct tdra_repetitions *reps)
{
	const struct nr_tdra_cg_options *o = &tdra_cg_of(job->t, job->g)->options;

	if (o->multi_slots && (o->candidate_slots || o->candidates_in_slot))
		return tdra_fail(job, NR_TDRA_ERR_MULTI_CG_CANDIDATES, NO_FIELD, 0, 0);
	if (job->row.form == TDRA_FORM_SYMBOLS || job->row.tboms_shift)
		return tdra_fail(job, NR_TDRA_ERR_CG_NEEDS_TYPE_A, NO_FIELD, 0, 0);
	if (o->multi_slots)
		return multi_pusch(job, reps, o->multi_slots);
	return candidates(job, reps, o->candidate_slots ?: 1, o->candidates_in_slot ?: 1);
}
