// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PUSCH on the same symbols of several slots, TS 38.214 6.1.2.1. */

#include "job.h"

/*
 * The TDD pattern repeats within 20 ms, and a burst either does so too or spares
 * one of any two such periods. So a slot not found in four frames is never found.
 */
#define SEARCH_FRAMES 4

/* Moves on to the first slot whose allocated symbols are neither DL in @tdd nor SSB. */
static bool find_available_slot(struct tdra_job *job, const struct tdra_directions *tdd)
{
	const struct tdra_link *link = job->link;
	struct tdra_slot at = job->at;
	u16 symbols = job->row.mask;
	unsigned int frames;

	for (frames = 0; frames <= SEARCH_FRAMES; frames++) {
		struct tdra_frame frame = tdra_frame(link, at.sfn);

		frame.tdd = &tdd[tdra_frame_index(link, at.sfn)];
		for (; at.slot < link->slots; at.slot++) {
			if (tdra_judge(frame, true, at.slot, symbols))
				continue;
			job->at = at;
			return true;
		}
		at = (struct tdra_slot){ (at.sfn + 1) % TDRA_FRAMES, 0 };
	}
	return false;
}

/* @count available slots, of which 1 << @shift in a row share a turn. */
static int emit_available_slots(struct tdra_job *job, const struct tdra_directions *tdd,
				unsigned int count, unsigned int shift, struct tdra_turns turns)
{
	unsigned int n;

	for (n = 1; n <= count; n++) {
		if (!find_available_slot(job, tdd))
			return tdra_fail(job, NR_TDRA_ERR_NO_AVAILABLE_SLOT, IN_GRANT(m), n - 1,
					 count);
		tdra_emit(job, job->row.start, job->row.length, turns.rv, turns.trp);
		tdra_next_slot(job->link, &job->at);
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
	bool msg3 = tdra_is_msg3(job->plan);

	if (reps->mapping)
		turns = tdra_two_trps(reps->sequence, reps->mapping, reps->rv_s, reps->leader);
	if (reps->count > 1) {
		if (tdra_limit_layers(job, 1))
			return -EINVAL;
		/* Msg3 always counts available slots, and by the common pattern alone. */
		if (t->tdd_us && (msg3 || t->pusch.available_slots)) {
			job->result->scheme = NR_TDRA_SCHEME_AVAILABLE_SLOTS;
			return emit_available_slots(job, msg3 ? t->common_tdd : job->link->tdd,
						    reps->count, 0, turns);
		}
		job->result->scheme = NR_TDRA_SCHEME_REPETITION_A;
	}
	tdra_emit_slots(job, reps->count, turns);
	return 0;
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
	return emit_available_slots(job, job->link->tdd, slots, job->row.tboms_shift,
				    tdra_one_trp(reps->sequence, reps->leader));
}
