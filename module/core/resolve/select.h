/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a grant to its plan. */
#ifndef NR_TDRA_RESOLVE_SELECT_H
#define NR_TDRA_RESOLVE_SELECT_H

#include "core/tables.h"

/* How many values of m select a row. */
static inline unsigned int tdra_field_values(const struct tdra_tables *t,
					     const struct tdra_plan *plan)
{
	if (plan->kind == TDRA_1_3 || plan->kind == TDRA_0_3)
		return t->extras->field_indexes[plan->uplink].count;
	return tdra_is_msga(plan->kind) ? 1 : plan->rows;
}

int tdra_check_config_index(u64 ids, const struct nr_tdra_grant *g, struct nr_tdra_refusal *why);
const struct tdra_plan *tdra_select(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				    struct nr_tdra_refusal *why);

#endif
