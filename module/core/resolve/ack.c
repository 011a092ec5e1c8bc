// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The HARQ-ACK of a PDSCH, TS 38.213 9.2.3 and 8.2A. */

#include "core/resolve/ack.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/pucch.h"
#include "core/spec/defaults.h"

/* TS 38.213 9.1.2 and 9.2.3. Random access is always acknowledged. */
static bool feedback_may_be_disabled(const struct tdra_job *job)
{
	const struct nr_tdra_feedback_config *c = &job->t->feedback;

	return c->disabled && !tdra_grant_is_msg4(job->g) &&
	       !(c->sps_activation && job->configured && !job->no_pdcch);
}

static int check_feedback(struct tdra_job *job)
{
	if (!feedback_may_be_disabled(job))
		return 0;
	if (tdra_needs_rules(&job->result->refusal, IN_CONFIG(feedback.disabled), 1, job->t->rules,
			     NR_TDRA_RULES_REL17))
		return -EINVAL;
	if (!(job->timeline->ask & NR_TDRA_ASK_FEEDBACK) && !tdra_period_has_process(job))
		return tdra_fail(job, NR_TDRA_ERR_NO_HARQ_PROCESS, IN_TIMELINE(pdsch_process), 0,
				 0);
	return 0;
}

/* Whether the grant has a HARQ-ACK that can be computed, whatever its K1 index. */
int tdra_check_ack(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int unsupported = job->t->pdsch.ack_unsupported;
	const struct tdra_k1_list *list;

	if (job->uplink || g->rnti == NR_TDRA_RNTI_SI || g->rnti == NR_TDRA_RNTI_P ||
	    g->rnti == NR_TDRA_RNTI_RA || g->format == NR_TDRA_DCI_4_0)
		return tdra_fail(job, NR_TDRA_ERR_NO_ACK, IN_GRANT(rnti), g->rnti, g->format);
	/*
	 * That of DCI 1_3 follows the last PDSCH of any cell; multicast has its
	 * own PUCCH-Config.
	 */
	if (g->format > NR_TDRA_DCI_1_2)
		unsupported = g->format == NR_TDRA_DCI_1_3 ? NR_TDRA_ACK_MULTI_CELL :
							     NR_TDRA_ACK_MULTICAST;
	else if (job->configured && tdra_sps_of(job)->harq_deferral)
		unsupported |= NR_TDRA_ACK_DEFERRAL;
	if (job->timeline->pucch_repetitions)
		unsupported &= ~NR_TDRA_ACK_REPETITION;
	if (unsupported)
		return tdra_fail(job, NR_TDRA_ERR_UNSUPPORTED_ACK, IN_CONFIG(pdsch.ack_unsupported),
				 unsupported & -unsupported, 0);

	list = tdra_k1_list(job);
	if (!list->count)
		return tdra_fail(job, NR_TDRA_ERR_NO_K1_LIST, IN_TIMELINE(k1_index), 0, g->format);
	if (job->t->rules >= list->rules)
		return check_feedback(job) ?: tdra_check_pucch(job);
	tdra_fail(job, NR_TDRA_ERR_LATER_RULES, NO_FIELD, 0, list->rules);
	return tdra_refused_at(&job->result->refusal,
			       NR_TDRA_LIST_K1_DCI_1_1 + g->format - NR_TDRA_DCI_1_1, 0, 0);
}

int tdra_check_k1_index(struct tdra_job *job)
{
	const struct tdra_k1_list *list = tdra_k1_list(job);
	unsigned int index = job->timeline->k1_index;

	if (index >= list->count)
		return tdra_fail(job, NR_TDRA_ERR_K1_PAST_LIST, IN_TIMELINE(k1_index), index,
				 list->count);
	/* TS 38.213 10.2 */
	if (job->configured && TDRA_AT(list->slots, index) == NR_TDRA_NO_K1)
		return tdra_fail(job, NR_TDRA_ERR_SPS_K1, IN_TIMELINE(k1_index), index, 0);
	return 0;
}

/* The slots on top of K1. In random access the UE has only the cell's K_offset. */
static unsigned int extra_slots(const struct tdra_tables *t, const struct nr_tdra_grant *g)
{
	unsigned int mu = t->link[TDRA_LINK_PUCCH].numerology.mu;

	if (g->rnti == NR_TDRA_RNTI_MSGB)
		return (t->cell_k_offset << mu) + tdra_delta(mu);
	return (g->rnti == NR_TDRA_RNTI_TC ? t->cell_k_offset : t->ue_k_offset) << mu;
}

/*
 * TS 38.213 9.2.3: the last slot of the PUCCH's cell that overlaps the one in which the PDSCH
 * ends. It counts from the start of the frame before, so that it is never negative.
 */
static unsigned int last_overlapping_slot(const struct tdra_job *job)
{
	unsigned int dl_mu = job->link->numerology.mu;
	/* In slots of the highest spacing */
	unsigned int end = ((job->link->slots + job->latest.slot + 1) << (TDRA_MAX_MU - dl_mu)) -
			   job->t->pucch_eighths * (1 << TDRA_MAX_MU) / 8;

	return (end - 1) >> (TDRA_MAX_MU - job->t->link[TDRA_LINK_PUCCH].numerology.mu);
}

/* TS 38.213 9.1.2: an SPS PDSCH that UL symbols or cell DTX take in all its slots has no bit. */
static bool pdsch_is_lost(const struct tdra_job *job)
{
	const u32 lost = BIT(NR_TDRA_OMIT_UPLINK_SYMBOL) | BIT(NR_TDRA_OMIT_CELL_DTX);

	if (job->result->scheme == NR_TDRA_SCHEME_TDM_A)
		return job->no_pdcch && (job->omissions & lost);
	return job->no_pdcch && !(job->omissions & ~lost);
}

/* Several PDSCHs cause a PUCCH if any of their processes has feedback. */
static bool feedback_is_disabled(const struct tdra_job *job)
{
	const struct nr_tdra_feedback_config *c = &job->t->feedback;
	unsigned int first, i;
	u32 processes;

	if (!feedback_may_be_disabled(job))
		return false;
	first = tdra_period_has_process(job) ? tdra_period_process(job) :
					       job->timeline->pdsch_process;
	processes = BIT_ULL(first);
	for (i = 1; i < job->processes; i++)
		processes |= BIT((first + i) % (c->harq_processes ?: 8));
	return processes && !(processes & ~c->disabled);
}

/*
 * For a job that has all its occasions. Fills in the .ack of @timeline, and its .pucch if it
 * asks for that. Returns false if its index selects the inapplicable K1.
 */
bool tdra_find_ack(const struct tdra_job *job, struct nr_tdra_timeline *timeline)
{
	int k1 = TDRA_AT(tdra_k1_list(job)->slots, timeline->k1_index);
	struct tdra_slot at;

	if (k1 == NR_TDRA_NO_K1)
		return false;
	at = tdra_slot_at(&job->t->link[TDRA_LINK_PUCCH], job->latest.sfn + TDRA_FRAMES - 1,
			  last_overlapping_slot(job) + k1 + extra_slots(job->t, job->g));
	at.sfn %= TDRA_FRAMES;
	timeline->ack = (struct nr_tdra_ack){ .sfn = at.sfn, .slot = at.slot, .k1 = k1 };
	if (pdsch_is_lost(job))
		timeline->ack.omitted = NR_TDRA_OMIT_NO_PDSCH;
	else if (feedback_is_disabled(job))
		timeline->ack.omitted = NR_TDRA_OMIT_FEEDBACK_DISABLED;
	else
		tdra_place_pucch(job, timeline);
	return true;
}
