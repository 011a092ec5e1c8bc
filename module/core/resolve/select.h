/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Checks the fields that pick the plan. */
#ifndef NR_TDRA_RESOLVE_SELECT_H
#define NR_TDRA_RESOLVE_SELECT_H

#include "core/tables.h"

int tdra_check_config_index(u64 ids, const struct nr_tdra_grant *g, struct nr_tdra_refusal *why);
const struct tdra_plan *tdra_select(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				    struct nr_tdra_refusal *why);

#endif
