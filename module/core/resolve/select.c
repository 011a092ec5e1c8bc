// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From a grant's format, RNTI and search space to its plan. */

#include "core/refuse.h"
#include "core/resolve/job.h"
#include "core/resolve/select.h"
#include "core/resolve/words.h"

static int check_kind_fields(const struct nr_tdra_grant *g, struct nr_tdra_refusal *why)
{
	if (g->format > NR_TDRA_MSGA)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(format), g->format, TDRA_A_SET);
	if (g->rnti > NR_TDRA_RNTI_G_CS)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(rnti), g->rnti, TDRA_A_SET);
	if (g->search_space > NR_TDRA_SS_TYPE0B)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(search_space), g->search_space,
				   TDRA_A_SET);
	if (g->coreset > TDRA_MAX_CORESET)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(coreset), g->coreset,
				   TDRA_MAX_CORESET);

	if (g->format == NR_TDRA_MSGA)
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_MSGA, IN_GRANT(format), g->format,
				   0);
	if (g->format >= NR_TDRA_DCI_0_3)
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_REL18, IN_GRANT(format), g->format,
				   0);
	if (g->format >= NR_TDRA_DCI_4_0)
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_MBS, IN_GRANT(format), g->format,
				   0);
	if (g->rnti == NR_TDRA_RNTI_MCCH || g->rnti == NR_TDRA_RNTI_G ||
	    g->rnti == NR_TDRA_RNTI_G_CS)
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_MBS, IN_GRANT(rnti), g->rnti, 0);
	if (g->search_space == NR_TDRA_SS_TYPE0B)
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_MBS, IN_GRANT(search_space),
				   g->search_space, 0);
	return 0;
}

static int refuse_kind(const struct nr_tdra_grant *g, struct nr_tdra_refusal *why)
{
	bool fallback = g->format == NR_TDRA_DCI_1_0 || g->format == NR_TDRA_DCI_0_0;

	if (!memchr_inv(TDRA_AT(TDRA_AT(tdra_kinds, g->rnti), g->format), TDRA_NO_KIND,
			sizeof(tdra_kinds[0][0])))
		return tdra_refuse(why, NR_TDRA_ERR_FORMAT_RNTI, IN_GRANT(rnti), g->rnti,
				   g->format);
	if (!fallback)
		return tdra_refuse(why, NR_TDRA_ERR_FORMAT_SEARCH_SPACE, IN_GRANT(search_space),
				   g->search_space, g->format);
	return tdra_refuse(why, NR_TDRA_ERR_NO_TABLE, IN_GRANT(search_space), g->search_space,
			   g->rnti);
}

/* TS 38.214 6.1.2.3: a Type 1 configured grant borrows the table of a DCI format. */
static enum tdra_kind type1_kind(const struct tdra_tables *t, const struct nr_tdra_grant *g)
{
	if (!tdra_cg_of(t, g)->settings.config.type_b)
		return TDRA_0_0;
	return t->pusch.type_b[0] ? TDRA_0_1 : TDRA_0_2;
}

static int check_plan(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		      const struct tdra_plan *plan, struct nr_tdra_refusal *why)
{
	bool type_b = g->format == NR_TDRA_CG_TYPE1 ? tdra_cg_of(t, g)->settings.config.type_b :
						      plan->type_b;

	if (plan->kind == TDRA_NO_KIND)
		return refuse_kind(g, why);
	if (!plan->rows)
		return tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, IN_GRANT(format), g->format,
				   NR_TDRA_RULES_REL16);
	if (g->rnti == NR_TDRA_RNTI_MSGB && t->rules < NR_TDRA_RULES_REL16)
		return tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, IN_GRANT(rnti), g->rnti,
				   NR_TDRA_RULES_REL16);
	/* Only the two lists made for it have startSymbol and length. */
	if (type_b && (!plan->type_b || (plan->list != NR_TDRA_LIST_PUSCH_DCI_0_1 &&
					 plan->list != NR_TDRA_LIST_PUSCH_DCI_0_2)))
		return tdra_refuse(why, NR_TDRA_ERR_TYPE_B_NO_LIST, NO_FIELD, 0, 0);
	return 0;
}

/* @ids has a bit for each configuration of SPS, or of configured grants, that there is. */
int tdra_check_config_index(u64 ids, const struct nr_tdra_grant *g, struct nr_tdra_refusal *why)
{
	if (TDRA_ONE_OF(ids, g->config_index))
		return 0;
	return tdra_refuse(why, NR_TDRA_ERR_NO_SUCH_CONFIG, IN_GRANT(config_index), g->config_index,
			   0);
}

/* Checks the fields that pick the plan. Returns NULL if it refuses. */
const struct tdra_plan *tdra_select(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				    struct nr_tdra_refusal *why)
{
	const struct tdra_plan *plan;

	/* Only a supported kind has a plan with rows. */
	if (tdra_kind_is_bounded(g)) {
		plan = t->plan + tdra_kind_of(g);
		if (likely(plan->rows && !plan->type_b && g->rnti != NR_TDRA_RNTI_MSGB))
			return plan;
	}
	if (check_kind_fields(g, why) ||
	    (g->format == NR_TDRA_CG_TYPE1 && tdra_check_config_index(t->cg_ids, g, why)))
		return NULL;
	plan = &t->plan[g->format == NR_TDRA_CG_TYPE1 ? type1_kind(t, g) : tdra_kind_of(g)];
	return check_plan(t, g, plan, why) ? NULL : plan;
}
