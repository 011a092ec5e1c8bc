/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Which rows, or which K1 indexes, work for a grant. */
#ifndef NR_TDRA_QUERY_FIT_H
#define NR_TDRA_QUERY_FIT_H

#include "core/resolve/job.h"

int tdra_check_conditions(const struct nr_tdra_fit *fit, const struct tdra_link *link,
			  struct nr_tdra_refusal *why);
unsigned int tdra_rows_to_try(const struct tdra_job *job, const struct nr_tdra_fit *fit);
bool tdra_row_fits(struct tdra_job *job, const struct nr_tdra_fit *fit);
int tdra_fit(const struct tdra_tables *t, const struct nr_tdra_grant *grant,
	     const struct nr_tdra_timeline *timeline, const u16 *formats, struct nr_tdra_fit *fit);

#endif
