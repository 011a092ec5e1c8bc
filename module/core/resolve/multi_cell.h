/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The row that DCI 0_3 or 1_3 selects on one of its cells. */
#ifndef NR_TDRA_RESOLVE_MULTI_CELL_H
#define NR_TDRA_RESOLVE_MULTI_CELL_H

#include "core/resolve/job.h"

int tdra_check_multi_cell(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  struct nr_tdra_refusal *why);
int tdra_find_indexed_row(struct tdra_job *job);

#endif
