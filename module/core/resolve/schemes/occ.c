// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * PUSCH repetitions under an orthogonal cover code (OCC), TS 38.214 6.1.2.1. They lie
 * where those of type A do, in groups that share an RV.
 */

#include "core/resolve/schemes/available.h"
#include "core/resolve/schemes/cg_occasions.h"
#include "core/resolve/occasions/emit.h"
#include "core/resolve/schemes/occ.h"
#include "core/resolve/occasions/omit.h"
#include "core/resolve/occasions/period.h"

#define MAX_LENGTH 4

/* The specification has no OCC rule for any of these. */
static bool has_conflict(const struct tdra_job *job)
{
	return job->plan->kind == TDRA_0_3 || job->row.form == TDRA_FORM_SYMBOLS ||
	       job->row.tboms_shift || job->several || tdra_has_cg_occasions(job) ||
	       (job->srs_resource_set & TDRA_SRS_BOTH_SETS);
}

/* As tdra_available_slots(), for either way of counting. */
static int find_slots(struct tdra_job *job, unsigned int count, u32 *slots)
{
	unsigned int n;

	if (tdra_counts_slots(job))
		return tdra_available_slots(job, count, slots);
	for (n = 0; n < count; n++)
		slots[n] = job->at.slot + n;
	return tdra_check_slots_fit_period(job, count) ?: (int)count;
}

/* A repetition that is lost to cell DRX or to half duplex takes its whole group with it. */
static void emit_group(struct tdra_job *job, unsigned int sfn, const u32 *slots, unsigned int count,
		       struct tdra_turns turns)
{
	struct nr_tdra_occasion *group[MAX_LENGTH];
	bool lost = false;
	unsigned int n;

	for (n = 0; n < count; n++) {
		job->at = tdra_slot_at(job->link, sfn, slots[n]);
		group[n] = tdra_emit(job, job->row.start, job->row.length, turns.rv, turns.trp);
		lost |= tdra_is_inactive(job, job->row.mask) ||
			group[n]->omitted == NR_TDRA_OMIT_HALF_DUPLEX;
	}
	for (n = 0; lost && n < count; n++)
		tdra_omit_too(group[n], NR_TDRA_OMIT_OCC_GROUP);
}

int tdra_occ(struct tdra_job *job, const struct tdra_repetitions *reps)
{
	struct tdra_turns turns = tdra_turns_of(reps);
	int length = tdra_occ_length(job), found, n;
	unsigned int sfn = job->at.sfn;
	u32 slots[TDRA_MAX_SLOTS];

	if (has_conflict(job))
		return tdra_fail(job, NR_TDRA_ERR_OCC_CONFLICT, NO_FIELD, length, 0);
	/* TS 38.214 6.3.1 */
	if (job->timeline && job->timeline->hopping)
		return tdra_fail(job, NR_TDRA_ERR_OCC_HOPPING, IN_TIMELINE(hopping), length, 0);
	if (reps->count % length)
		return tdra_fail(job, NR_TDRA_ERR_OCC_REPETITIONS, NO_FIELD, reps->count, length);
	if (tdra_limit_layers(job, 1))
		return -EINVAL;
	job->result->scheme = NR_TDRA_SCHEME_OCC;
	found = find_slots(job, reps->count, slots);
	for (n = 0; n < found; n += length, tdra_next_turn(&turns))
		emit_group(job, sfn, slots + n, min(length, found - n), turns);
	return min(found, 0);
}
