/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The general path, which has every rule. */
#ifndef NR_TDRA_RESOLVE_GENERAL_H
#define NR_TDRA_RESOLVE_GENERAL_H

#include "core/resolve/job.h"

int tdra_run_row(struct tdra_job *job);
int tdra_start_job(struct tdra_job *job);
int tdra_run_job(struct tdra_job *job);
int tdra_resolve_general(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			 struct nr_tdra_result *result, struct nr_tdra_occasion *out,
			 unsigned int room);

#endif
