/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PUSCH occasions of MsgA. */
#ifndef NR_TDRA_SCHEMES_MSGA_H
#define NR_TDRA_SCHEMES_MSGA_H

#include "core/resolve/job.h"

int tdra_check_msga(const struct tdra_tables *t, unsigned int group, struct nr_tdra_refusal *why);
int tdra_find_msga_row(struct tdra_job *job);
int tdra_msga(struct tdra_job *job);
bool tdra_msga_is_valid(const struct tdra_job *job, const struct nr_tdra_occasion *o);

#endif
