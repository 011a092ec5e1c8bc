// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PUSCH on the same symbols of several slots, TS 38.214 6.1.2.1. */

#include "core/resolve/schemes/available.h"
#include "core/resolve/occasions/emit.h"
#include "core/resolve/schemes/pusch_type_a.h"

/* @count available slots, of which 1 << @shift in a row share a turn. */
static int emit_available_slots(struct tdra_job *job, unsigned int count, unsigned int shift,
				struct tdra_turns turns)
{
	unsigned int sfn = job->at.sfn;
	u32 slots[TDRA_MAX_SLOTS];
	int found = tdra_available_slots(job, count, slots), n;

	for (n = 1; n <= found; n++) {
		job->at = tdra_slot_at(job->link, sfn, slots[n - 1]);
		tdra_emit(job, job->row.start, job->row.length, turns.rv, turns.trp);
		if (!(n & ((1U << shift) - 1)))
			tdra_next_turn(&turns);
	}
	return min(found, 0);
}

/* Repetition type A; one repetition is an ordinary PUSCH. */
int tdra_type_a(struct tdra_job *job, const struct tdra_repetitions *reps)
{
	struct tdra_turns turns = tdra_turns_of(reps);

	if (reps->count > 1) {
		if (tdra_limit_layers(job, 1))
			return -EINVAL;
		if (tdra_counts_slots(job)) {
			job->result->scheme = NR_TDRA_SCHEME_AVAILABLE_SLOTS;
			return emit_available_slots(job, reps->count, 0, turns);
		}
		job->result->scheme = NR_TDRA_SCHEME_REPETITION_A;
	}
	return tdra_emit_slots(job, reps->count, turns);
}

/* A transport block over N slots, K times. In paired spectrum every slot is available. */
int tdra_tboms(struct tdra_job *job, const struct tdra_repetitions *reps)
{
	unsigned int slots = reps->count << job->row.tboms_shift;

	if (slots > TDRA_MAX_SLOTS)
		return tdra_fail(job, NR_TDRA_ERR_TBOMS_SLOTS, IN_CONFIG(cg.rep_k), slots,
				 TDRA_MAX_SLOTS);
	if (reps->mapping)
		return tdra_fail(job, NR_TDRA_ERR_TBOMS_TWO_SETS, IN_GRANT(srs_resource_set),
				 job->srs_resource_set, 0);
	if (tdra_limit_layers(job, 1))
		return -EINVAL;
	job->result->scheme = NR_TDRA_SCHEME_TBOMS;
	return emit_available_slots(job, slots, job->row.tboms_shift, tdra_turns_of(reps));
}
