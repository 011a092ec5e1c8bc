// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Which table a grant uses: TS 38.214 5.1.2.1.1 and 6.1.2.1.1. */

#include "core/spec/choice.h"
#include "core/spec/row.h"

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
const u8 tdra_kinds[16][8][8][2] = {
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

#define SPACE(name)	BIT(NR_TDRA_SS_##name)
#define TYPE0_OR_0B	(SPACE(TYPE0) | SPACE(TYPE0B))

/* The same columns for the other formats, and of Tables 5.1.2.1.1-1B and 6.1.2.1.1-1C. */
static const struct rare_kind {
	u8 format;
	u8 rnti;
	u8 spaces;
	u8 kind;
} rare_kinds[] = {
	{ NR_TDRA_DCI_4_0, NR_TDRA_RNTI_MCCH,		TYPE0_OR_0B | SPACE(TYPE3), TDRA_MCCH },
	{ NR_TDRA_DCI_4_0, NR_TDRA_RNTI_G,		TYPE0_OR_0B | SPACE(TYPE3), TDRA_MTCH },
	{ NR_TDRA_DCI_4_0, NR_TDRA_RNTI_MULTICAST_MCCH,	TYPE0_OR_0B,	TDRA_MCCH_INACTIVE },
	{ NR_TDRA_DCI_4_1, NR_TDRA_RNTI_G,		TYPE0_OR_0B,	TDRA_MTCH_INACTIVE },
	{ NR_TDRA_DCI_4_1, NR_TDRA_RNTI_G,		SPACE(TYPE3),	TDRA_MULTICAST },
	{ NR_TDRA_DCI_4_1, NR_TDRA_RNTI_G_CS,		SPACE(TYPE3),	TDRA_MULTICAST },
	{ NR_TDRA_DCI_4_2, NR_TDRA_RNTI_G,		SPACE(TYPE3),	TDRA_MULTICAST },
	{ NR_TDRA_DCI_4_2, NR_TDRA_RNTI_G_CS,		SPACE(TYPE3),	TDRA_MULTICAST },
	{ NR_TDRA_DCI_1_3, NR_TDRA_RNTI_C,		SPACE(UE),	TDRA_1_3 },
	{ NR_TDRA_DCI_1_3, NR_TDRA_RNTI_MCS_C,		SPACE(UE),	TDRA_1_3 },
	{ NR_TDRA_DCI_0_3, NR_TDRA_RNTI_C,		SPACE(UE),	TDRA_0_3 },
	{ NR_TDRA_DCI_0_3, NR_TDRA_RNTI_MCS_C,		SPACE(UE),	TDRA_0_3 },
	/* MsgA is no DCI either. */
	{ NR_TDRA_MSGA,	   NR_TDRA_RNTI_C,		0xff,		TDRA_MSGA_A },
	{ NR_TDRA_MSGA,	   NR_TDRA_RNTI_RA,		0xff,		TDRA_MSGA_A },
	{ NR_TDRA_MSGA,	   NR_TDRA_RNTI_MSGB,		0xff,		TDRA_MSGA_A },
};

#define PDSCH(list)	NR_TDRA_LIST_PDSCH_##list
#define PUSCH(list)	NR_TDRA_LIST_PUSCH_##list
#define BY_PATTERN	NR_TDRA_LIST_NONE

/* Their other columns: the first of these that is configured applies. */
static const u8 order[TDRA_ALL_KINDS][5] = {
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
	[TDRA_MCCH]		= { PDSCH(MCCH), PDSCH(COMMON), BY_PATTERN },
	[TDRA_MTCH]		= { PDSCH(MTCH), PDSCH(MCCH), PDSCH(COMMON), BY_PATTERN },
	[TDRA_MCCH_INACTIVE]	= { PDSCH(MCCH_INACTIVE), PDSCH(COMMON), BY_PATTERN },
	[TDRA_MTCH_INACTIVE]	= { PDSCH(MTCH_INACTIVE), PDSCH(MCCH_INACTIVE), PDSCH(COMMON),
				    BY_PATTERN },
	[TDRA_MULTICAST]	= { PDSCH(MULTICAST), PDSCH(COMMON), PDSCH(DEFAULT_A) },
	[TDRA_1_3]		= { PDSCH(MULTI_DCI_1_3), PDSCH(DEDICATED), PDSCH(COMMON),
				    PDSCH(DEFAULT_A) },
	[TDRA_0_3]		= { PUSCH(MULTI_DCI_0_3), PUSCH(DCI_0_1), PUSCH(DEDICATED),
				    PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_MSGA_A]		= { PUSCH(COMMON), PUSCH(DEFAULT_A) },
	[TDRA_MSGA_B]		= { PUSCH(COMMON), PUSCH(DEFAULT_A) },
};

/* clang-format on */

/* For a grant whose format, RNTI and search space have names. A Type 1 grant has no kind. */
enum tdra_kind tdra_any_kind_of(const struct nr_tdra_grant *g)
{
	const struct rare_kind *r;

	if (g->format < NR_TDRA_DCI_4_0)
		return tdra_kind_of(g);
	for (r = rare_kinds; r < rare_kinds + ARRAY_SIZE(rare_kinds); r++)
		if (r->format == g->format && r->rnti == g->rnti &&
		    (r->spaces & BIT(g->search_space)))
			return r->kind == TDRA_MSGA_A && g->config_index ? TDRA_MSGA_B : r->kind;
	return TDRA_NO_KIND;
}

/* The first rule set that has a kind. */
enum nr_tdra_rules tdra_kind_rules(enum tdra_kind kind)
{
	static const u8 rules[TDRA_ALL_KINDS] = {
		[TDRA_1_2] = NR_TDRA_RULES_REL16,
		[TDRA_0_2] = NR_TDRA_RULES_REL16,
		[TDRA_MSGA_A] = NR_TDRA_RULES_REL16,
		[TDRA_MSGA_B] = NR_TDRA_RULES_REL16,
		[TDRA_MCCH] = NR_TDRA_RULES_REL17,
		[TDRA_MTCH] = NR_TDRA_RULES_REL17,
		[TDRA_MULTICAST] = NR_TDRA_RULES_REL17,
		[TDRA_MCCH_INACTIVE] = NR_TDRA_RULES_REL18,
		[TDRA_MTCH_INACTIVE] = NR_TDRA_RULES_REL18,
		[TDRA_1_3] = NR_TDRA_RULES_REL18,
		[TDRA_0_3] = NR_TDRA_RULES_REL18,
	};

	return rules[kind];
}

/*
 * @configured has a bit for each list that the configuration holds. Returns
 * NR_TDRA_LIST_NONE for a kind that the rule set lacks.
 */
unsigned int tdra_choose_list(const struct nr_tdra_config *c, u64 configured, enum tdra_kind kind)
{
	static const u8 by_pattern[] = { PDSCH(DEFAULT_A), PDSCH(DEFAULT_A), PDSCH(DEFAULT_B),
					 PDSCH(DEFAULT_C) };
	const u8 *list = order[kind];

	if (c->rules < tdra_kind_rules(kind))
		return NR_TDRA_LIST_NONE;
	if (kind == TDRA_SIB1_ELSEWHERE && c->rules == NR_TDRA_RULES_REL15_DRAFT)
		list = order[TDRA_BROADCAST];

	while (!tdra_list_is_default(*list) && !(configured & BIT_ULL(*list)))
		list++;
	return *list == BY_PATTERN ? TDRA_AT(by_pattern, c->multiplexing_pattern) : *list;
}
