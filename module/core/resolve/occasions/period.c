// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The periods of SPS and configured grants, TS 38.321 5.8, and their HARQ processes. */

#include "core/resolve/occasions/period.h"
#include "core/resolve/occasions/slot_formats.h"
#include "core/spec/periodicity.h"

static const struct nr_tdra_period *settings(const struct tdra_job *job)
{
	return job->uplink ? &tdra_cg_of(job->t, job->g)->period : &tdra_sps_of(job)->period;
}

/* Checks that the grant has periods, and notes their length. */
int tdra_start_periods(struct tdra_job *job)
{
	const struct nr_tdra_period *p = settings(job);
	const struct nr_tdra_grant *g = job->g;

	if (!job->configured || job->csi_only)
		return tdra_fail(job, NR_TDRA_ERR_NOT_PERIODIC, IN_GRANT(rnti), g->rnti, g->format);
	if (!p->length)
		return tdra_fail(job, NR_TDRA_ERR_NO_PERIODICITY, IN_TIMELINE(period), 0, 0);
	if (job->t->rules < tdra_period_rules(p, job->uplink)) {
		tdra_fail(job, NR_TDRA_ERR_LATER_RULES, NO_FIELD, 0,
			  tdra_period_rules(p, job->uplink));
		return tdra_refused_at(&job->result->refusal,
				       job->uplink ? NR_TDRA_LIST_CG_PERIOD : NR_TDRA_LIST_SPS, 0,
				       0);
	}
	if (g->format == NR_TDRA_CG_TYPE1 && !(p->flags & NR_TDRA_PERIOD_TYPE1))
		return tdra_fail(job, NR_TDRA_ERR_NO_TIME_OFFSET, IN_TIMELINE(period), 0, 0);
	job->period = tdra_period_symbols(p, job->uplink, job->link->numerology);
	if (!job->period)
		return tdra_fail(job, NR_TDRA_ERR_PERIODICITY, IN_TIMELINE(period), p->length,
				 job->link->numerology.mu);
	job->period_index = job->timeline->period;
	job->no_pdcch |= !!job->period_index;
	return 0;
}

/* Moves the job from the slot of period 0 to the period that is asked for. */
int tdra_enter_period(struct tdra_job *job)
{
	unsigned int symbols = job->link->numerology.symbols, slots = job->link->slots, start;
	const struct nr_tdra_period *p = settings(job);
	u32 first = job->at.sfn * slots + job->at.slot;
	struct tdra_setting in;

	if (job->g->format == NR_TDRA_CG_TYPE1)
		first = (p->flags & NR_TDRA_PERIOD_SFN512 ? 512 * slots : 0) + p->offset;
	div_u64_rem(first * symbols + job->row.start + (u64)job->period_index * job->period,
		    TDRA_FRAMES * slots * symbols, &job->position);
	job->at = tdra_slot_at(job->link, 0, job->position / symbols);

	if (job->omission_rules & TDRA_BY_SLOT_FORMAT)
		tdra_formats_start_at(job, job->at, job->link->numerology.mu, 0);

	/* A period shorter than a slot moves the first symbol too. */
	start = job->position % symbols;
	if (start == job->row.start)
		return 0;
	job->row.start = start;
	job->row.mask = tdra_mask(start, job->row.length);
	in = tdra_setting_of(job->t, job->plan);
	return tdra_check_row(&in, &job->row, 0, &job->result->refusal);
}

/* Whether a period is asked for, and has a HARQ process. With cg-RetransmissionTimer the UE picks. */
bool tdra_period_has_process(const struct tdra_job *job)
{
	return job->period && settings(job)->harq_processes &&
	       !(job->uplink && tdra_cg_of(job->t, job->g)->settings.config.retransmission_timer);
}

/* TS 38.321 5.3.1 and 5.4.1 */
unsigned int tdra_period_process(const struct tdra_job *job)
{
	const struct nr_tdra_period *p = settings(job);
	/* A period of a multi-PUSCH configured grant has a process for each slot. */
	unsigned int each = job->result->scheme == NR_TDRA_SCHEME_MULTI_CG ? job->count : 1;

	return job->position / job->period * each % p->harq_processes + p->harq_offset;
}
