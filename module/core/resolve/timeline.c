// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A grant's occasions together with the answers to a timeline. */

#include "core/resolve/ack.h"
#include "core/resolve/occasions/annotate.h"
#include "core/resolve/general.h"
#include "core/resolve/margins.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/short.h"
#include "core/resolve/timeline.h"

static __always_inline void clear_answers(struct nr_tdra_timeline *timeline)
{
	const size_t questions = offsetof(struct nr_tdra_timeline, has);

	memset((u8 *)timeline + questions, 0, sizeof(*timeline) - questions);
}

/*
 * CSI has processing times of its own (TS 38.214 5.4), and unaligned frames have
 * no common time axis. Neither is computed.
 */
static bool follows_pdcch(const struct tdra_job *job)
{
	return job->g->pdcch_length && !job->no_pdcch && job->g->format != NR_TDRA_RAR &&
	       !job->csi_only && !job->t->unaligned;
}

/* For a job that has all its occasions, and a timeline that has its HARQ-ACK. */
static void find_margins(const struct tdra_job *job, struct nr_tdra_timeline *timeline)
{
	const struct tdra_plan *plan = job->plan;

	if (timeline->pucch_length && (timeline->has & NR_TDRA_HAS_ACK)) {
		timeline->ack_margin = tdra_ack_margin(job, timeline);
		timeline->has |= NR_TDRA_HAS_ACK_MARGIN;
	}
	if (timeline->ask & NR_TDRA_ASK_RAR_MARGIN)
		timeline->margin = tdra_msg3_margin(job, timeline->rar_end);
	else if (!(timeline->ask & NR_TDRA_ASK_MARGIN) || !follows_pdcch(job))
		return;
	else if (plan->uplink)
		timeline->margin = tdra_pusch_margin(job, timeline->dmrs_only);
	else if (plan->scale != TDRA_SAME_SPACING)
		timeline->margin = tdra_cross_carrier_margin(job);
	else
		return;
	timeline->has |= NR_TDRA_HAS_MARGIN;
}

/* It follows the last occasion, even one that is omitted. */
static void find_ack(const struct tdra_job *job, struct nr_tdra_timeline *timeline)
{
	const struct nr_tdra_occasion *last = tdra_last_occasion(job);
	int k1 = TDRA_AT(tdra_k1_list(job->t, job->g)->slots, timeline->k1_index);
	struct tdra_slot at;

	if (k1 == NR_TDRA_NO_K1)
		return;
	at = tdra_place_ack(job->t, timeline, (struct tdra_slot){ last->sfn, last->slot }, k1,
			    tdra_ack_offset(job->t, job->g));
	timeline->ack.omitted =
		tdra_judge_ack(job->t, at, timeline->pucch_start, timeline->pucch_length);
}

int tdra_resolve_timeline_general(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				  struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
				  struct nr_tdra_occasion *out, unsigned int room)
{
	struct tdra_job job = {
		.t = t, .g = g, .timeline = timeline, .result = result, .out = out, .room = room
	};
	int err = tdra_run_job(&job);

	clear_answers(timeline);
	if (err)
		return err;
	if (timeline->ask & NR_TDRA_ASK_ACK)
		find_ack(&job, timeline);
	if (timeline->ask & NR_TDRA_ASK_PERIOD)
		tdra_find_harq_process(&job, timeline);
	find_margins(&job, timeline);
	return 0;
}

/*
 * The short path takes single-symbol DM-RS with no hopping, and a HARQ-ACK. With
 * @more, it also takes marks, margins and the PUCCH's symbols.
 */
static __always_inline bool has_short_questions(const struct nr_tdra_timeline *timeline,
						bool uplink, bool more)
{
	const struct nr_tdra_timeline allowed = {
		.ask = (uplink ? 0 : NR_TDRA_ASK_ACK) |
		       (more ? NR_TDRA_ASK_MARKS | NR_TDRA_ASK_MARGIN : 0),
		.k1_index = uplink ? 0 : NR_TDRA_MAX_K1 - 1,
		.pucch_start = more && !uplink ? 15 : 0,
		.pucch_length = more && !uplink ? 15 : 0,
		.dmrs_length = 1,
		.dmrs_only = uplink,
	};

	BUILD_BUG_ON(offsetof(struct nr_tdra_timeline, slot_formats) != 2 * sizeof(u64));
	return !(TDRA_BITS_BEYOND(timeline, &allowed, ask) |
		 TDRA_BITS_BEYOND(timeline, &allowed, k1_index));
}

/* For TDRA_ROUTE_PDSCH: whether the PDCCH is early enough, and a K1 index names a slot. */
static __always_inline bool pdsch_is_short(const struct tdra_tables *t,
					   const struct nr_tdra_grant *g,
					   const struct nr_tdra_timeline *timeline,
					   const struct tdra_plan *plan)
{
	if (!tdra_short_pdcch_suits(t, plan, g))
		return false;
	if (!(timeline->ask & NR_TDRA_ASK_ACK))
		return !timeline->k1_index;
	return plan->kind >= TDRA_1_0_CORESET0 &&
	       (tdra_k1_list(t, g)->usable >> timeline->k1_index & 1);
}

static __always_inline void add_dmrs(const struct tdra_tables *t, struct nr_tdra_timeline *timeline,
				     struct nr_tdra_occasion *out, const struct tdra_plan *plan)
{
	clear_answers(timeline);
	if (timeline->dmrs_length)
		out->dmrs = tdra_single_dmrs(
			t->dmrs[(size_t)plan->dmrs + out->mapping - NR_TDRA_MAPPING_A], out);
}

static __always_inline void answer_pdsch(const struct tdra_tables *t, const struct nr_tdra_grant *g,
					 struct nr_tdra_timeline *timeline,
					 struct nr_tdra_result *result,
					 struct nr_tdra_occasion *out, const struct tdra_plan *plan)
{
	struct tdra_slot at = tdra_place_short(t, g, result, out, plan, false);
	const struct tdra_link *ul = &t->link[TDRA_LINK_UL];

	add_dmrs(t, timeline, out, plan);
	if (!(timeline->ask & NR_TDRA_ASK_ACK))
		return;
	at = tdra_place_ack(t, timeline, at,
			    (u8)TDRA_AT(tdra_k1_list(t, g)->slots, timeline->k1_index),
			    t->ack_offset);
	timeline->ack.omitted = tdra_judge_pucch(ul, tdra_symbols_at(ul, at), 0, 0);
}

static bool pucch_is_valid(const struct tdra_tables *t, const struct nr_tdra_timeline *timeline)
{
	if (!timeline->pucch_length)
		return !timeline->pucch_start;
	return (timeline->ask & NR_TDRA_ASK_ACK) &&
	       timeline->pucch_start + timeline->pucch_length <=
		       t->link[TDRA_LINK_UL].numerology.symbols;
}

/* A PUSCH, or a PDSCH with more questions. There is room for its one occasion. */
static noinline int short_with_more(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				    struct nr_tdra_timeline *timeline,
				    struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				    const struct tdra_plan *plan)
{
	if (plan->uplink && has_short_questions(timeline, true, true)) {
		tdra_place_short(t, g, result, out, plan, true);
		add_dmrs(t, timeline, out, plan);
	} else if (!plan->uplink && has_short_questions(timeline, false, true) && !t->ssb_unknown &&
		   pdsch_is_short(t, g, timeline, plan) && pucch_is_valid(t, timeline)) {
		answer_pdsch(t, g, timeline, result, out, plan);
	} else {
		return tdra_resolve_timeline_general(t, g, timeline, result, out, 1);
	}

	if (timeline->ask & NR_TDRA_ASK_MARKS)
		out->marks = tdra_marks(t, plan, out);
	if (timeline->pucch_length)
		timeline->ack.omitted = tdra_judge_ack(
			t, (struct tdra_slot){ timeline->ack.sfn, timeline->ack.slot },
			timeline->pucch_start, timeline->pucch_length);
	if (timeline->pucch_length || (timeline->ask & NR_TDRA_ASK_MARGIN))
		find_margins(&(struct tdra_job){ .t = t,
						 .g = g,
						 .plan = plan,
						 .result = result,
						 .out = out,
						 .count = 1,
						 .m = g->m },
			     timeline);
	return 0;
}

/* Returns as tdra_resolve() does. */
int tdra_resolve_timeline(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
			  struct nr_tdra_occasion *out, unsigned int room)
{
	const struct tdra_plan *plan = tdra_short_plan(t, g);

	if (unlikely(!tdra_has_short_row(plan, g) || !plan->has_dmrs || !room))
		return tdra_resolve_timeline_general(t, g, timeline, result, out, room);
	if (plan->route == TDRA_ROUTE_PDSCH && has_short_questions(timeline, false, false) &&
	    pdsch_is_short(t, g, timeline, plan)) {
		answer_pdsch(t, g, timeline, result, out, plan);
		return 0;
	}
	if (plan->route == TDRA_ROUTE_OTHER)
		return tdra_resolve_timeline_general(t, g, timeline, result, out, room);
	return short_with_more(t, g, timeline, result, out, plan);
}
