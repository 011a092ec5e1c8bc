// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A grant's occasions together with the answers to a timeline. */

#include "core/resolve/ack.h"
#include "core/resolve/general.h"
#include "core/resolve/margins.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/timeline.h"

static void clear_answers(struct nr_tdra_timeline *timeline)
{
	timeline->has = 0;
	timeline->harq_process = 0;
	timeline->ack = (struct nr_tdra_ack){ 0 };
	timeline->margin = 0;
	timeline->ack_margin = 0;
	timeline->n_pucch = 0;
	memset(timeline->pucch, 0, sizeof(timeline->pucch));
}

/*
 * CSI has processing times of its own (TS 38.214 5.4), and unaligned frames have
 * no common time axis. Neither is computed.
 */
static bool follows_pdcch(const struct tdra_job *job)
{
	return job->g->pdcch_length && !job->no_pdcch && job->g->format != NR_TDRA_RAR &&
	       !job->csi_only && !job->t->pdcch_eighths;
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

/* For a job that has all its occasions. @timeline is the job's own. */
void tdra_answer_timeline(const struct tdra_job *job, struct nr_tdra_timeline *timeline)
{
	clear_answers(timeline);
	if ((timeline->ask & NR_TDRA_ASK_ACK) && tdra_find_ack(job, timeline))
		timeline->has |= NR_TDRA_HAS_ACK;
	if (tdra_period_has_process(job)) {
		timeline->harq_process = tdra_period_process(job);
		timeline->has |= NR_TDRA_HAS_HARQ_PROCESS;
	}
	find_margins(job, timeline);
}

/* @formats stands for the timeline's pointer to slot formats. Returns as tdra_resolve() does. */
int tdra_resolve_timeline(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  struct nr_tdra_timeline *timeline, const u16 *formats,
			  struct nr_tdra_result *result, struct nr_tdra_occasion *out,
			  unsigned int room)
{
	struct tdra_job job = {
		.t = t,
		.g = g,
		.timeline = timeline,
		.formats = formats,
		.result = result,
		.out = out,
		.room = room,
	};
	int err = tdra_run_job(&job);

	if (err)
		clear_answers(timeline);
	else
		tdra_answer_timeline(&job, timeline);
	return err;
}
