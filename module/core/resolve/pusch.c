// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* One PUSCH: how often it repeats, with which RVs and SRS resource sets. TS 38.214 6.1.2. */

#include "core/resolve/schemes/cg_occasions.h"
#include "core/resolve/schemes/occ.h"
#include "core/resolve/pusch.h"
#include "core/resolve/schemes/pusch_type_a.h"
#include "core/resolve/schemes/pusch_type_b.h"

/* TS 38.214 6.1.2.1: two SRS resource sets take turns, unless two panels send on both at once. */
static bool sets_alternate(const struct tdra_job *job)
{
	return (job->srs_resource_set & TDRA_SRS_BOTH_SETS) && !job->t->pusch.multi_panel;
}

static unsigned int repetitions(const struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;

	if (tdra_is_msg3(job->plan->kind))
		return g->msg3_repetitions ?: 1;
	if (job->csi_only)
		return sets_alternate(job) ? 2 : 1;
	if (job->row.repetitions)
		return job->row.repetitions;
	if (job->configured)
		return tdra_cg_of(job->t, g)->settings.config.rep_k ?: 1;

	/* pusch-AggregationFactor is for repetition type A of a TB in one slot. */
	if (job->row.tboms_shift || job->row.form == TDRA_FORM_SYMBOLS)
		return 1;
	if (g->rnti == NR_TDRA_RNTI_CS && job->t->rules == NR_TDRA_RULES_REL15_DRAFT)
		return 1;
	return job->plan->aggregation;
}

static struct tdra_repetitions plan_repetitions(const struct tdra_job *job)
{
	static const u8 rep_k_rv[] = {
		[0] = TDRA_SEQUENCE_0000,
		[NR_TDRA_RV_0231] = 0,
		[NR_TDRA_RV_0303] = TDRA_SEQUENCE_0303,
		[NR_TDRA_RV_0000] = TDRA_SEQUENCE_0000,
	};
	const struct nr_tdra_pusch_config *pusch = &job->t->pusch;
	const struct nr_tdra_cg_config *cg = &tdra_cg_of(job->t, job->g)->settings.config;
	unsigned int mapping = job->configured ? cg->trp_mapping : pusch->trp_mapping;
	struct tdra_repetitions reps = {
		.count = repetitions(job),
		.sequence = job->configured ? TDRA_AT(rep_k_rv, cg->rv_sequence) : job->rvid,
		.leader = job->srs_resource_set & TDRA_SRS_SET_2_LEADS,
		.rv_s = job->configured ? cg->rv_offset : pusch->rv_offset,
	};

	/* TS 38.214 6.1.2.3.1: without repK-RV, every RV is 0. */
	if (job->configured && !cg->rv_sequence)
		reps.rv_s = 0;
	if (sets_alternate(job))
		reps.mapping = tdra_trp_mapping(mapping, reps.count);
	else if (job->srs_resource_set & TDRA_SRS_BOTH_SETS)
		reps.leader = NR_TDRA_TRP_BOTH;
	return reps;
}

int tdra_pusch(struct tdra_job *job)
{
	struct tdra_repetitions reps = plan_repetitions(job);

	/* TS 38.212 Table 7.3.1.1.2-34: in DCI 0_1, each of several PUSCHs has one bit of RV. */
	if (job->rvid % 2 && job->several && job->plan->kind != TDRA_0_3)
		return tdra_fail(job, NR_TDRA_ERR_MULTI_RV, IN_GRANT(rv), job->rvid, 0);
	if (job->configured && tdra_cg_of(job->t, job->g)->settings.config.retransmission_timer)
		job->result->warnings |= NR_TDRA_WARN_UE_PICKS_RV;
	if (job->plan->banned_aggregation)
		job->result->warnings |= NR_TDRA_WARN_MULTI_AGGREGATION;

	if (unlikely(tdra_occ_length(job)))
		return tdra_occ(job, &reps);
	if (unlikely(tdra_has_cg_occasions(job)))
		return tdra_cg_occasions(job, &reps);
	if (job->row.form == TDRA_FORM_SYMBOLS)
		return tdra_type_b(job, &reps);
	if (job->row.tboms_shift && !job->csi_only)
		return tdra_tboms(job, &reps);
	return tdra_type_a(job, &reps);
}
