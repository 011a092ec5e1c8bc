// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Holds a grant's fields to their ranges, its format and the rule set. */

#include "core/resolve/check_grant.h"
#include "core/resolve/schemes/mbs.h"
#include "core/resolve/pdcch.h"
#include "core/resolve/select.h"
#include "core/resolve/unified_tci.h"

#define KNOWN_FLAGS (2 * NR_TDRA_GRANT_SIB1_REPETITION - 1)

static int past(struct tdra_job *job, u32 field, unsigned int value, unsigned int max)
{
	return tdra_at_most(&job->result->refusal, field, value, max);
}

static int check_option_ranges(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;

	if (past(job, IN_GRANT(tci_states), g->tci_states, 2) ||
	    past(job, IN_GRANT(cdm_groups), g->cdm_groups, 3) ||
	    past(job, IN_GRANT(pdcch_length), g->pdcch_length, TDRA_PDCCH_SYMBOLS) ||
	    past(job, IN_GRANT(pdcch_start), g->pdcch_start, tdra_last_pdcch_start(job->plan, g)) ||
	    past(job, IN_GRANT(srs_resource_set), g->srs_resource_set, 3) ||
	    past(job, IN_GRANT(symbol_type), g->symbol_type, NR_TDRA_SYMBOLS_NON_SBFD) ||
	    past(job, IN_GRANT(rv_count), g->rv_count, NR_TDRA_MAX_ENTRIES) ||
	    past(job, IN_GRANT(rv_list), g->rv_list, (1U << 2 * g->rv_count) - 1))
		return -EINVAL;
	if (g->csi_reports >> NR_TDRA_MAX_REPORTS)
		return past(job, IN_GRANT(csi_reports), fls64(g->csi_reports) - 1,
			    NR_TDRA_MAX_REPORTS - 1);
	if (g->msg3_repetitions && !TDRA_ONE_OF(TDRA_PUSCH_REPETITIONS, g->msg3_repetitions))
		return tdra_fail(job, NR_TDRA_ERR_RANGE, IN_GRANT(msg3_repetitions),
				 g->msg3_repetitions, TDRA_A_SET);
	if (g->flags & ~KNOWN_FLAGS)
		return tdra_fail(job, NR_TDRA_ERR_RESERVED, IN_GRANT(flags), 0, 0);
	if (!TDRA_IS_ZERO(g->reserved))
		return tdra_fail(job, NR_TDRA_ERR_RESERVED, IN_GRANT(reserved), 0, 0);
	return 0;
}

/* For a field that is in use: whether this kind of grant and the rule set have it. */
static int lacks(struct tdra_job *job, u32 field, unsigned int value, bool applies,
		 enum nr_tdra_rules since)
{
	if (!applies)
		return tdra_not_applicable(job, field, value);
	return tdra_needs_rules(&job->result->refusal, field, value, job->t->rules, since);
}

static int lacks_flag(struct tdra_job *job, unsigned int flag, bool applies,
		      enum nr_tdra_rules since)
{
	return job->g->flags & flag ? lacks(job, IN_GRANT(flags), flag, applies, since) : 0;
}

static int check_indexes(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;

	if (g->mbs_index && tdra_check_mbs_index(job))
		return -EINVAL;
	if (!g->config_index || g->format == NR_TDRA_MSGA)
		return 0;
	if (!job->configured || g->rnti == NR_TDRA_RNTI_G_CS)
		return tdra_not_applicable(job, IN_GRANT(config_index), g->config_index);
	return tdra_check_config_index(job->uplink ? job->t->cg_ids : job->t->sps_ids, g,
				       &job->result->refusal);
}

/* Whether the cell has SBFD symbols is for sbfd.c. */
static int check_rel19_use(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int kind = job->plan->kind;

	if (g->symbol_type &&
	    lacks(job, IN_GRANT(symbol_type), g->symbol_type,
		  job->placed && g->format != NR_TDRA_CG_TYPE1, NR_TDRA_RULES_REL19))
		return -EINVAL;
	if (lacks_flag(job, NR_TDRA_GRANT_SECOND_PRACH, tdra_is_msg3(kind) || tdra_grant_is_msg4(g),
		       NR_TDRA_RULES_REL19) ||
	    lacks_flag(job, NR_TDRA_GRANT_MSG4_REPETITION,
		       g->format == NR_TDRA_DCI_1_0 && g->rnti == NR_TDRA_RNTI_TC,
		       NR_TDRA_RULES_REL19) ||
	    lacks_flag(job, NR_TDRA_GRANT_SIB1_REPETITION,
		       g->rnti == NR_TDRA_RNTI_SI && !job->uplink, NR_TDRA_RULES_REL19))
		return -EINVAL;
	/* TS 38.213 13 */
	if ((g->flags & NR_TDRA_GRANT_SIB1_REPETITION) &&
	    (kind != TDRA_SIB1 || !job->t->sib1_may_repeat))
		return tdra_fail(job, NR_TDRA_ERR_SIB1_REPETITION, NO_FIELD, 0, 0);
	return 0;
}

static int check_use(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	bool full_ul_dci = g->format == NR_TDRA_DCI_0_1 || g->format == NR_TDRA_DCI_0_2;
	bool type1 = g->format == NR_TDRA_CG_TYPE1;

	if (g->tci_states > 1 &&
	    lacks(job, IN_GRANT(tci_states), g->tci_states, !job->uplink, NR_TDRA_RULES_REL16))
		return -EINVAL;
	if (g->msg3_repetitions > 1 && lacks(job, IN_GRANT(msg3_repetitions), g->msg3_repetitions,
					     tdra_is_msg3(job->plan->kind), NR_TDRA_RULES_REL17))
		return -EINVAL;
	if (g->srs_resource_set && lacks(job, IN_GRANT(srs_resource_set), g->srs_resource_set,
					 full_ul_dci || type1, NR_TDRA_RULES_REL17))
		return -EINVAL;
	if (g->csi_reports &&
	    lacks(job, IN_GRANT(csi_reports), __ffs64(g->csi_reports),
		  full_ul_dci || g->format == NR_TDRA_DCI_0_3, NR_TDRA_RULES_REL15_DRAFT))
		return -EINVAL;
	if (g->tci_selection &&
	    lacks(job, IN_GRANT(tci_selection), g->tci_selection,
		  !job->uplink && !tdra_format_is_mbs(g->format), NR_TDRA_RULES_REL18))
		return -EINVAL;
	if (lacks_flag(job, NR_TDRA_GRANT_CSI_FIRST_ONLY, full_ul_dci, NR_TDRA_RULES_REL17))
		return -EINVAL;
	return check_indexes(job) ?: check_rel19_use(job);
}

static int check_flags(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;

	if (lacks_flag(job, NR_TDRA_GRANT_INVALID_SYMBOLS, job->uplink, NR_TDRA_RULES_REL16) ||
	    lacks_flag(job, NR_TDRA_GRANT_MIN_OFFSET, true, NR_TDRA_RULES_REL16))
		return -EINVAL;
	if (!job->placed || g->format == NR_TDRA_CG_TYPE1)
		return 0;
	if (g->format == NR_TDRA_RAR || g->format == NR_TDRA_MSGA)
		return tdra_not_applicable(job, IN_GRANT(flags), NR_TDRA_GRANT_NO_PDCCH);
	if (g->rnti != NR_TDRA_RNTI_CS && g->rnti != NR_TDRA_RNTI_G_CS &&
	    g->rnti != NR_TDRA_RNTI_SP_CSI)
		return tdra_fail(job, NR_TDRA_ERR_NO_PDCCH_RNTI, IN_GRANT(rnti), g->rnti, 0);
	return 0;
}

int tdra_check_grant(struct tdra_job *job)
{
	unsigned int slots = job->no_pdcch ? job->link->slots : job->plan->grant_slots;
	const struct nr_tdra_grant *g = job->g;

	if (past(job, IN_GRANT(sfn), g->sfn, TDRA_FRAMES - 1) ||
	    past(job, IN_GRANT(slot), g->slot, slots - 1) || past(job, IN_GRANT(rv), g->rv, 3) ||
	    past(job, IN_GRANT(layers), g->layers,
		 job->uplink ? TDRA_PUSCH_LAYERS : TDRA_PDSCH_LAYERS))
		return -EINVAL;
	if (check_option_ranges(job) || check_use(job) || check_flags(job))
		return -EINVAL;
	return job->uplink ? tdra_choose_srs_sets(job) : tdra_choose_tci_states(job);
}
