// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Which table a grant uses: TS 38.214 5.1.2.1.1 and 6.1.2.1.1. */

#include "compile.h"
#include "select.h"

#define MAX_CORESET 15

/* clang-format off */
/* The search spaces of a format. Each has the kind off CORESET 0, then the kind on it. */
#define ONLY(space, kind)	{ [NR_TDRA_SS_##space] = { kind, kind } }
#define ANYWHERE(kind, css_on_coreset0) {					\
	[NR_TDRA_SS_UE] = { kind, kind },					\
	[NR_TDRA_SS_TYPE0 ... NR_TDRA_SS_TYPE3] = { kind, css_on_coreset0 },	\
}

#define UNICAST {							\
	[NR_TDRA_DCI_1_0] = ANYWHERE(TDRA_1_0, TDRA_1_0_CORESET0),	\
	[NR_TDRA_DCI_1_1] = ONLY(UE, TDRA_1_1),				\
	[NR_TDRA_DCI_1_2] = ONLY(UE, TDRA_1_2),				\
	[NR_TDRA_DCI_0_0] = ANYWHERE(TDRA_0_0, TDRA_0_0_CORESET0),	\
	[NR_TDRA_DCI_0_1] = ONLY(UE, TDRA_0_1),				\
	[NR_TDRA_DCI_0_2] = ONLY(UE, TDRA_0_2),				\
	[NR_TDRA_RAR]	  = ANYWHERE(TDRA_RAR, TDRA_RAR),		\
}

#define RANDOM_ACCESS {							\
	[NR_TDRA_DCI_1_0] = ONLY(TYPE1, TDRA_RANDOM_ACCESS),		\
	[NR_TDRA_RAR]	  = ANYWHERE(TDRA_RAR, TDRA_RAR),		\
}

/*
 * The first two columns of Tables 5.1.2.1.1-1, -1A and 6.1.2.1.1-1, -1A, -1B.
 * A RAR grant is no DCI: where its PDSCH was scheduled does not matter.
 */
const u8 tdra_kinds[NR_TDRA_RNTI_G_CS + 1][8][8][2] = {
	[NR_TDRA_RNTI_SI][NR_TDRA_DCI_1_0] = {
		[NR_TDRA_SS_TYPE0]  = { TDRA_SIB1_ELSEWHERE, TDRA_SIB1 },
		[NR_TDRA_SS_TYPE0A] = { TDRA_BROADCAST, TDRA_BROADCAST },
	},
	[NR_TDRA_RNTI_RA] = RANDOM_ACCESS,
	[NR_TDRA_RNTI_MSGB] = RANDOM_ACCESS,
	[NR_TDRA_RNTI_TC] = {
		[NR_TDRA_DCI_1_0] = ONLY(TYPE1, TDRA_RANDOM_ACCESS),
		[NR_TDRA_DCI_0_0] = ANYWHERE(TDRA_TC, TDRA_TC_CORESET0),
		[NR_TDRA_RAR]	  = ANYWHERE(TDRA_RAR, TDRA_RAR),
	},
	[NR_TDRA_RNTI_P][NR_TDRA_DCI_1_0] = ONLY(TYPE2, TDRA_BROADCAST),
	[NR_TDRA_RNTI_C] = UNICAST,
	[NR_TDRA_RNTI_MCS_C] = UNICAST,
	[NR_TDRA_RNTI_CS] = UNICAST,
	[NR_TDRA_RNTI_SP_CSI] = {
		[NR_TDRA_DCI_0_1] = ONLY(UE, TDRA_0_1),
		[NR_TDRA_DCI_0_2] = ONLY(UE, TDRA_0_2),
	},
};

#define PDSCH(list)	NR_TDRA_LIST_PDSCH_##list
#define PUSCH(list)	NR_TDRA_LIST_PUSCH_##list
#define BY_PATTERN	NR_TDRA_LIST_NONE

/* Their other columns: the first of these that is configured applies. */
static const u8 order[TDRA_KINDS][5] = {
	[TDRA_SIB1]		= { BY_PATTERN },
	[TDRA_SIB1_ELSEWHERE]	= { BY_PATTERN },
	[TDRA_BROADCAST]	= { PDSCH(COMMON), BY_PATTERN },
	[TDRA_RANDOM_ACCESS]	= { PDSCH(COMMON), PDSCH(DEFAULT_A) },
	[TDRA_1_0_CORESET0]	= { PDSCH(COMMON), PDSCH(DEFAULT_A) },
	[TDRA_1_0] = { PDSCH(DEDICATED), PDSCH(COMMON), PDSCH(DEFAULT_A) },
	[TDRA_1_1] = { PDSCH(MULTI), PDSCH(DEDICATED), PDSCH(COMMON), PDSCH(DEFAULT_A) },
	[TDRA_1_2] = { PDSCH(DCI_1_2), PDSCH(DEDICATED), PDSCH(COMMON), PDSCH(DEFAULT_A) },

	[TDRA_RAR]		= { PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_TC_CORESET0]	= { PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_0_0_CORESET0]	= { PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_TC]  = { PUSCH(DEDICATED), PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_0_0] = { PUSCH(DEDICATED), PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_0_1] = { PUSCH(DCI_0_1), PUSCH(MULTI), PUSCH(DEDICATED), PUSCH(COMMON),
		       PUSCH(DEFAULT_A) },
	[TDRA_0_2] = { PUSCH(DCI_0_2), PUSCH(DEDICATED), PUSCH(COMMON), PUSCH(DEFAULT_A) },
};

/* clang-format on */

/* Returns NR_TDRA_LIST_NONE for a kind that the rule set lacks. */
unsigned int tdra_choose_list(const struct tdra_source *src, enum tdra_kind kind)
{
	static const u8 by_pattern[] = { PDSCH(DEFAULT_A), PDSCH(DEFAULT_A), PDSCH(DEFAULT_B),
					 PDSCH(DEFAULT_C) };
	const struct nr_tdra_config *c = src->config;
	const u8 *list = order[kind];

	if ((kind == TDRA_1_2 || kind == TDRA_0_2) && c->rules < NR_TDRA_RULES_REL16)
		return NR_TDRA_LIST_NONE;
	if (kind == TDRA_SIB1_ELSEWHERE && c->rules == NR_TDRA_RULES_REL15_DRAFT)
		list = order[TDRA_BROADCAST];

	while (!tdra_list_is_default(*list) && !src->lists[*list].rows)
		list++;
	return *list == BY_PATTERN ? by_pattern[c->multiplexing_pattern] : *list;
}

static int check_kind_fields(const struct nr_tdra_grant *g, struct nr_tdra_refusal *why)
{
	if (g->format > NR_TDRA_MSGA)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(format), g->format, TDRA_A_SET);
	if (g->rnti > NR_TDRA_RNTI_G_CS)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(rnti), g->rnti, TDRA_A_SET);
	if (g->search_space > NR_TDRA_SS_TYPE0B)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(search_space), g->search_space,
				   TDRA_A_SET);
	if (g->coreset > MAX_CORESET)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_GRANT(coreset), g->coreset,
				   MAX_CORESET);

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

	if (!memchr_inv(tdra_kinds[g->rnti][g->format], TDRA_NO_KIND, sizeof(tdra_kinds[0][0])))
		return tdra_refuse(why, NR_TDRA_ERR_FORMAT_RNTI, IN_GRANT(rnti), g->rnti,
				   g->format);
	if (!fallback)
		return tdra_refuse(why, NR_TDRA_ERR_FORMAT_SEARCH_SPACE, IN_GRANT(search_space),
				   g->search_space, g->format);
	return tdra_refuse(why, NR_TDRA_ERR_NO_TABLE, IN_GRANT(search_space), g->search_space,
			   g->rnti);
}

/* TS 38.214 6.1.2.3: a Type 1 configured grant borrows the table of a DCI format. */
static enum tdra_kind type1_kind(const struct tdra_tables *t)
{
	if (!t->cg.type_b)
		return TDRA_0_0;
	return t->pusch.type_b[0] ? TDRA_0_1 : TDRA_0_2;
}

static int check_plan(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		      const struct tdra_plan *plan, struct nr_tdra_refusal *why)
{
	bool type_b = g->format == NR_TDRA_CG_TYPE1 ? t->cg.type_b : tdra_is_type_b(t, plan);

	if (plan->kind == TDRA_NO_KIND)
		return refuse_kind(g, why);
	if (!plan->rows)
		return tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, IN_GRANT(format), g->format,
				   NR_TDRA_RULES_REL16);
	if (g->rnti == NR_TDRA_RNTI_MSGB && t->rules < NR_TDRA_RULES_REL16)
		return tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, IN_GRANT(rnti), g->rnti,
				   NR_TDRA_RULES_REL16);
	/* Only the two lists made for it have startSymbol and length. */
	if (type_b && (!tdra_is_type_b(t, plan) ||
		       (plan->list != PUSCH(DCI_0_1) && plan->list != PUSCH(DCI_0_2))))
		return tdra_refuse(why, NR_TDRA_ERR_TYPE_B_NO_LIST, NO_FIELD, 0, 0);
	return 0;
}

const struct tdra_plan *tdra_select(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				    struct nr_tdra_refusal *why)
{
	const struct tdra_plan *plan;

	if (check_kind_fields(g, why))
		return NULL;
	plan = g->format == NR_TDRA_CG_TYPE1 ? &t->plan[type1_kind(t)] : tdra_plan_of(t, g);
	return check_plan(t, g, plan, why) ? NULL : plan;
}
