/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Which rows, or which K1 indexes, work for a grant. */
#ifndef NR_TDRA_QUERY_FIT_H
#define NR_TDRA_QUERY_FIT_H

#include "core/tables.h"

int tdra_fit(const struct tdra_tables *t, const struct nr_tdra_grant *g,
	     const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit);

#endif
