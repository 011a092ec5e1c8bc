/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The kinds of grant, and the table that each uses. */
#ifndef NR_TDRA_SPEC_CHOICE_H
#define NR_TDRA_SPEC_CHOICE_H

#include "core/spec/grant.h"

#define TDRA_MAX_CORESET 15

/* The kinds of grant that differ in their table or their slot offset. */
enum tdra_kind {
	TDRA_NO_KIND,
	TDRA_SIB1, /* SI-RNTI in Type0 on CORESET 0 */
	TDRA_SIB1_ELSEWHERE,
	TDRA_BROADCAST, /* other system information, paging */
	TDRA_RANDOM_ACCESS,
	TDRA_1_0_CORESET0,
	TDRA_1_0,
	TDRA_1_1,
	TDRA_1_2,
	TDRA_RAR,
	TDRA_TC_CORESET0,
	TDRA_TC,
	TDRA_0_0_CORESET0,
	TDRA_0_0,
	TDRA_0_1,
	TDRA_0_2,
	TDRA_KINDS,
	/* Few cells have these. They are not in tdra_kinds, and never take the short path. */
	TDRA_MCCH = TDRA_KINDS,
	TDRA_MTCH,
	TDRA_MCCH_INACTIVE,
	TDRA_MTCH_INACTIVE,
	TDRA_MULTICAST,
	TDRA_1_3,
	TDRA_0_3,
	TDRA_MSGA_A,
	TDRA_MSGA_B,
	TDRA_ALL_KINDS
};

/* By RNTI, format, search space, and 1 on CORESET 0. */
extern const u8 tdra_kinds[16][8][8][2] TDRA_LOCAL;

/* For a grant whose fields lie within that table. */
static inline size_t tdra_kind_of(const struct nr_tdra_grant *g)
{
	size_t rnti = array_index_nospec(g->rnti, ARRAY_SIZE(tdra_kinds));
	size_t format = array_index_nospec(g->format, ARRAY_SIZE(tdra_kinds[0]));
	size_t space = array_index_nospec(g->search_space, ARRAY_SIZE(tdra_kinds[0][0]));

	return tdra_kinds[rnti][format][space][!g->coreset];
}

static inline bool tdra_is_sib1(enum tdra_kind kind)
{
	return kind <= TDRA_SIB1_ELSEWHERE;
}

static inline bool tdra_is_msg3(enum tdra_kind kind)
{
	return kind >= TDRA_RAR && kind <= TDRA_TC;
}

static inline bool tdra_is_uplink(enum tdra_kind kind)
{
	return (kind >= TDRA_RAR && kind <= TDRA_0_2) || kind >= TDRA_0_3;
}

static inline bool tdra_is_msga(enum tdra_kind kind)
{
	return kind >= TDRA_MSGA_A;
}

enum tdra_kind tdra_any_kind_of(const struct nr_tdra_grant *g);
enum nr_tdra_rules tdra_kind_rules(enum tdra_kind kind);
unsigned int tdra_choose_list(const struct nr_tdra_config *c, u64 configured, enum tdra_kind kind);

#endif
