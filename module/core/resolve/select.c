// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From a grant's format, RNTI and search space to its plan. */

#include "core/refuse.h"
#include "core/resolve/job.h"
#include "core/resolve/schemes/msga.h"
#include "core/resolve/multi_cell.h"
#include "core/resolve/select.h"

static int check_kind_fields(const struct nr_tdra_grant *g, struct nr_tdra_refusal *why)
{
	if (g->format > NR_TDRA_MSGA)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(format), g->format, TDRA_A_SET);
	if (g->rnti > NR_TDRA_RNTI_MULTICAST_MCCH)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(rnti), g->rnti, TDRA_A_SET);
	if (g->search_space > NR_TDRA_SS_TYPE0B)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(search_space), g->search_space,
				   TDRA_A_SET);
	if (g->format == NR_TDRA_MSGA &&
	    tdra_at_most(why, IN_GRANT(config_index), g->config_index, 1))
		return -EINVAL;
	return tdra_at_most(why, IN_GRANT(coreset), g->coreset, TDRA_MAX_CORESET);
}

static int refuse_kind(const struct nr_tdra_grant *g, struct nr_tdra_refusal *why)
{
	struct nr_tdra_grant elsewhere = *g;
	unsigned int spaces = 0;

	for (elsewhere.search_space = 0; elsewhere.search_space <= NR_TDRA_SS_TYPE0B;
	     elsewhere.search_space++)
		spaces |= !!tdra_any_kind_of(&elsewhere) << elsewhere.search_space;
	if (!spaces)
		return tdra_refuse(why, NR_TDRA_ERR_FORMAT_RNTI, IN_GRANT(rnti), g->rnti,
				   g->format);
	if (spaces == BIT(NR_TDRA_SS_UE))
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

static const struct tdra_plan *plan_of(const struct tdra_tables *t, enum tdra_kind kind)
{
	if (kind < TDRA_KINDS)
		return &t->plan[kind];
	/*
	 * With no lists of their own, broadcast has the table of paging and
	 * multicast that of a RAR.
	 */
	if (t->extras == &tdra_no_extras && kind <= TDRA_MULTICAST)
		return &t->plan[kind == TDRA_MULTICAST ? TDRA_RANDOM_ACCESS : TDRA_BROADCAST];
	return &t->extras->plan[kind - TDRA_KINDS];
}

static int check_kind(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		      enum tdra_kind kind, struct nr_tdra_refusal *why)
{
	if (kind == TDRA_NO_KIND)
		return refuse_kind(g, why);
	if (tdra_needs_rules(why, IN_GRANT(format), g->format, t->rules, tdra_kind_rules(kind)))
		return -EINVAL;
	if (g->rnti == NR_TDRA_RNTI_MSGB &&
	    tdra_needs_rules(why, IN_GRANT(rnti), g->rnti, t->rules, NR_TDRA_RULES_REL16))
		return -EINVAL;
	if (tdra_is_msga(kind))
		return tdra_check_msga(t, kind - TDRA_MSGA_A, why);
	return kind == TDRA_1_3 || kind == TDRA_0_3 ? tdra_check_multi_cell(t, g, why) : 0;
}

static int check_plan(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		      const struct tdra_plan *plan, struct nr_tdra_refusal *why)
{
	bool type_b = g->format == NR_TDRA_CG_TYPE1 ? tdra_cg_of(t, g)->settings.config.type_b :
						      plan->type_b;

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
	enum tdra_kind kind;

	if (check_kind_fields(g, why) ||
	    (g->format == NR_TDRA_CG_TYPE1 && tdra_check_config_index(t->cg_ids, g, why)))
		return NULL;
	kind = g->format == NR_TDRA_CG_TYPE1 ? type1_kind(t, g) : tdra_any_kind_of(g);
	if (check_kind(t, g, kind, why))
		return NULL;
	plan = plan_of(t, kind);
	return check_plan(t, g, plan, why) ? NULL : plan;
}
