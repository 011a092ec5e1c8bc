// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The general path: plan, checks, row, first slot, then the channel's repetition scheme. */

#include "core/resolve/check_grant.h"
#include "core/resolve/check_timeline.h"
#include "core/resolve/csi.h"
#include "core/resolve/general.h"
#include "core/resolve/schemes/msga.h"
#include "core/resolve/multi_cell.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/occasions/omit.h"
#include "core/resolve/pdsch.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/pusch.h"
#include "core/resolve/occasions/sbfd.h"
#include "core/resolve/select.h"

static int run_scheme(struct tdra_job *job)
{
	if (job->g->format == NR_TDRA_MSGA)
		return tdra_msga(job);
	return job->uplink ? tdra_pusch(job) : tdra_pdsch(job);
}

static int run_entry(struct tdra_job *job, const struct tdra_row *row, unsigned int entry)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int least;

	job->row = *row;
	job->omissions = 0;
	if (unlikely(job->csi_only) && tdra_csi_k2(job))
		return -EINVAL;
	if (job->placed) {
		job->at = (struct tdra_slot){ g->sfn, g->slot };
	} else {
		least = tdra_least_k(job->t, job->plan, g->flags);
		if (job->row.k < least)
			return tdra_fail(job, NR_TDRA_ERR_MIN_OFFSET, IN_GRANT(m), job->row.k,
					 least);
		job->at = tdra_scheduled_slot(job->link, job->plan, g, job->row.k);
	}
	if (unlikely(job->period) && tdra_enter_period(job))
		return -EINVAL;
	/* TS 38.214 5.1.2.1 for SPS, TS 38.213 8.3 for Msg3 */
	if (job->no_pdcch || g->format == NR_TDRA_RAR)
		job->rvid = 0;
	else
		job->rvid = g->rv_count ? g->rv_list >> 2 * entry & 3 : g->rv;
	/* TS 38.213 10.2 */
	if (unlikely(job->configured) && job->rvid)
		job->result->warnings |= NR_TDRA_WARN_ACTIVATION_RV;
	if (run_scheme(job))
		return -EINVAL;
	/* An occasion that can have no DM-RS has left its refusal. */
	return unlikely(job->result->refusal.reason) ? -EINVAL : 0;
}

/*
 * TS 38.214 5.1 and 6.1: in a row of several, a skipped PDSCH or PUSCH takes no HARQ
 * process. TS 38.213 9.2.3: the entries need not be in the order of time.
 */
static void end_entry(struct tdra_job *job, unsigned int first, unsigned int entry)
{
	bool skipped = job->omissions & TDRA_TAKES_NO_PROCESS;
	unsigned int i;

	for (i = first; job->several && i < min(job->count, job->room); i++) {
		job->out[i].entry = entry;
		job->out[i].harq_offset = skipped ? NR_TDRA_NO_HARQ : job->processes;
	}
	job->processes += !skipped;
	if (job->count > first && job->row.k >= job->latest_k) {
		const struct nr_tdra_occasion *last =
			job->count <= job->room ? &job->out[job->count - 1] : &job->overflow;

		job->latest_k = job->row.k;
		job->latest = (struct tdra_slot){ last->sfn, last->slot };
	}
}

static int check_entries(struct tdra_job *job, const struct tdra_row *row)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int entries = 1;

	while ((row = tdra_next_entry(row, job->plan->rows)))
		entries++;
	if (entries > 1 && (g->rnti == NR_TDRA_RNTI_CS || job->csi_only))
		return tdra_fail(job, NR_TDRA_ERR_SINGLE_ENTRY, IN_GRANT(m), entries, 1);
	if (g->rv_count && g->rv_count != entries)
		return tdra_fail(job, NR_TDRA_ERR_RV_COUNT, IN_GRANT(rv_count), g->rv_count,
				 entries);
	return 0;
}

static int run_entries(struct tdra_job *job, const struct tdra_row *row)
{
	struct nr_tdra_refusal *why = &job->result->refusal;
	unsigned int list = job->plan->list, m = job->m, entry;

	job->count = 0;
	job->processes = 0;
	job->latest_k = 0;
	if (check_entries(job, row))
		return tdra_refused_at(why, list, m + 1, 0);
	for (entry = 0; row; row = tdra_next_entry(row, job->plan->rows), entry++) {
		unsigned int first = job->count;

		if (run_entry(job, row, entry))
			return tdra_refused_at(why, list, m + 1, job->several ? entry + 1 : 0);
		end_entry(job, first, entry);
	}
	return 0;
}

/* TS 38.214 5.1.2.1a and 6.1.2.1a: a later period keeps the symbol type of period 0. */
static int learn_type(struct tdra_job *job, const struct tdra_row *row)
{
	struct tdra_job first = *job;

	first.period_index = 0;
	first.no_pdcch = job->placed;
	first.timeline = NULL;
	first.room = 0;
	first.omission_rules = TDRA_BY_SBFD;
	if (run_entries(&first, row) || tdra_end_sbfd_row(&first))
		return -EINVAL;
	job->valid_types = first.valid_types;
	job->type_is_open = first.type_is_open;
	return 0;
}

static int run_sbfd_row(struct tdra_job *job, const struct tdra_row *row)
{
	tdra_start_sbfd_row(job);
	if (job->type_is_open && job->period_index && learn_type(job, row))
		return -EINVAL;
	if (job->type_is_open && job->no_pdcch)
		job->result->warnings |= NR_TDRA_WARN_SYMBOL_TYPE_ASSUMED;
	return run_entries(job, row) ?: tdra_end_sbfd_row(job);
}

/* In DCI 0_3 and 1_3, and for MsgA, the configuration names the row. */
static int find_row(struct tdra_job *job)
{
	if (job->g->format == NR_TDRA_MSGA ? tdra_find_msga_row(job) : tdra_find_indexed_row(job))
		return -EINVAL;
	job->result->row = job->m + 1;
	if (job->m < job->plan->rows)
		return 0;
	tdra_fail(job, NR_TDRA_ERR_ROW_PAST_LIST, NO_FIELD, job->m + 1, job->plan->rows);
	return tdra_refused_at(&job->result->refusal, job->plan->list, 0, 0);
}

/* Emits the occasions of the grant's row, for a job that has been started. */
int tdra_run_row(struct tdra_job *job)
{
	const struct tdra_plan *plan = job->plan;
	const struct tdra_row *row;

	job->m = job->g->m;
	if (unlikely(plan->kind >= TDRA_1_3) && find_row(job))
		return -EINVAL;
	if (job->m >= plan->rows) {
		tdra_fail(job, NR_TDRA_ERR_INDEX_PAST_LIST, IN_GRANT(m), job->m, plan->rows);
		return tdra_refused_at(&job->result->refusal, plan->list, 0, 0);
	}
	row = tdra_row_of(job->t, plan, job->m);
	if (!row->usable)
		return tdra_row_refusal(job->t, plan, job->m, &job->result->refusal);
	job->several = row->more;
	return job->omission_rules & TDRA_BY_SBFD ? run_sbfd_row(job, row) : run_entries(job, row);
}

static void classify(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;

	job->placed = tdra_is_placed(g);
	job->no_pdcch = job->placed || g->format == NR_TDRA_MSGA;
	job->configured = tdra_is_configured(g);
	job->csi_only = tdra_is_csi_only(g);
}

/*
 * Finds the plan, and checks all that does not depend on the row. The caller has
 * filled in the job's tables, grant, timeline and result.
 */
int tdra_start_job(struct tdra_job *job)
{
	if (job->t == &tdra_no_context) {
		tdra_fail(job, NR_TDRA_ERR_NO_CONTEXT, IN_GRANT(context), job->g->context, 0);
		return -ENOENT;
	}
	job->plan = tdra_select(job->t, job->g, &job->result->refusal);
	if (!job->plan)
		return -EINVAL;
	classify(job);
	job->link = &job->t->link[job->plan->link];
	job->uplink = job->plan->uplink;
	tdra_start_result(job->result, job->plan);
	if (tdra_check_grant(job) || (job->timeline && tdra_check_timeline(job)))
		return -EINVAL;
	return tdra_choose_omission_rules(job);
}

/* Runs a job that is ready to be started, and completes its result. */
int tdra_run_job(struct tdra_job *job)
{
	int err = tdra_start_job(job) ?: tdra_run_row(job);

	if (!err && job->count > job->room) {
		tdra_fail(job, NR_TDRA_ERR_NO_ROOM, NO_FIELD, job->count, 0);
		err = -ENOSPC;
	}
	job->result->count = job->count;
	if (err)
		memset(job->result, 0, offsetof(struct nr_tdra_result, refusal));
	return err;
}

int tdra_resolve_general(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			 struct nr_tdra_result *result, struct nr_tdra_occasion *out,
			 unsigned int room)
{
	struct tdra_job job = { .t = t, .g = g, .result = result, .out = out, .room = room };

	return tdra_run_job(&job);
}
