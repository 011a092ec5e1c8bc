/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a grant's format, RNTI and search space to its plan. */
#ifndef NR_TDRA_CORE_SELECT_H
#define NR_TDRA_CORE_SELECT_H

#include "tables.h"

/* By RNTI, format, search space, and 1 on CORESET 0. */
extern const u8 tdra_kinds[NR_TDRA_RNTI_G_CS + 1][8][8][2] TDRA_LOCAL;

/* For a grant whose fields are in range. */
static inline const struct tdra_plan *tdra_plan_of(const struct tdra_tables *t,
						   const struct nr_tdra_grant *g)
{
	return &t->plan[tdra_kinds[g->rnti][g->format][g->search_space][!g->coreset]];
}

/* Checks those fields and the CORESET. Returns NULL if it refuses. */
const struct tdra_plan *tdra_select(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				    struct nr_tdra_refusal *why);

#endif
