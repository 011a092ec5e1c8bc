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

/*
 * @configured has a bit for each list that the configuration holds. Returns
 * NR_TDRA_LIST_NONE for a kind that the rule set lacks.
 */
unsigned int tdra_choose_list(const struct nr_tdra_config *c, u32 configured, enum tdra_kind kind)
{
	static const u8 by_pattern[] = { PDSCH(DEFAULT_A), PDSCH(DEFAULT_A), PDSCH(DEFAULT_B),
					 PDSCH(DEFAULT_C) };
	const u8 *list = order[kind];

	if ((kind == TDRA_1_2 || kind == TDRA_0_2) && c->rules < NR_TDRA_RULES_REL16)
		return NR_TDRA_LIST_NONE;
	if (kind == TDRA_SIB1_ELSEWHERE && c->rules == NR_TDRA_RULES_REL15_DRAFT)
		list = order[TDRA_BROADCAST];

	while (!tdra_list_is_default(*list) && !(configured & BIT(*list)))
		list++;
	return *list == BY_PATTERN ? TDRA_AT(by_pattern, c->multiplexing_pattern) : *list;
}
