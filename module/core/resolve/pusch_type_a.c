// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PUSCH on the same symbols of several slots, TS 38.214 6.1.2.1. */

#include "core/resolve/available.h"
#include "core/resolve/emit.h"
#include "core/resolve/period.h"
#include "core/resolve/pusch_type_a.h"

/*
 * @count available slots, of which 1 << @shift in a row share a turn. Those of a
 * period stop where the next one starts.
 */
static int emit_available_slots(struct tdra_job *job, const struct tdra_symbols *map,
				unsigned int count, unsigned int shift, struct tdra_turns turns)
{
	u32 slots[TDRA_MAX_SLOTS], end = job->at.slot + job->period / job->link->numerology.symbols;
	unsigned int sfn = job->at.sfn, found, n;

	if (tdra_check_slots_fit_period(job, count))
		return -EINVAL;
	found = tdra_find_available(job->link, map, job->at, job->row.mask, count, slots);
	if (found < count)
		return tdra_fail(job, NR_TDRA_ERR_NO_AVAILABLE_SLOT, IN_GRANT(m), found, count);
	for (n = 1; n <= count && (!job->period || slots[n - 1] < end); n++) {
		job->at = tdra_slot_at(job->link, sfn, slots[n - 1]);
		tdra_emit(job, job->row.start, job->row.length, turns.rv, turns.trp);
		if (!(n & ((1U << shift) - 1)))
			tdra_next_turn(&turns);
	}
	return 0;
}

/* Repetition type A; one repetition is an ordinary PUSCH. */
int tdra_type_a(struct tdra_job *job, const struct tdra_repetitions *reps)
{
	struct tdra_turns turns = tdra_one_trp(reps->sequence, reps->leader);
	const struct tdra_tables *t = job->t;
	bool msg3 = tdra_is_msg3(job->plan->kind);

	if (reps->mapping)
		turns = tdra_two_trps(reps->sequence, reps->mapping, reps->rv_s, reps->leader);
	if (reps->count > 1) {
		if (tdra_limit_layers(job, 1))
			return -EINVAL;
		/* Msg3 always counts available slots, and by the common pattern alone. */
		if (job->link->period && (msg3 || t->pusch.available_slots)) {
			job->result->scheme = NR_TDRA_SCHEME_AVAILABLE_SLOTS;
			return emit_available_slots(job, msg3 ? t->common_map : job->link->map,
						    reps->count, 0, turns);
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
				 job->g->srs_resource_set, 0);
	if (tdra_limit_layers(job, 1))
		return -EINVAL;
	job->result->scheme = NR_TDRA_SCHEME_TBOMS;
	return emit_available_slots(job, job->link->map, slots, job->row.tboms_shift,
				    tdra_one_trp(reps->sequence, reps->leader));
}
