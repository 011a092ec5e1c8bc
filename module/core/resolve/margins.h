/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* TS 38.214 5.3, from the last occasion that is not omitted; if all are, from the last. */
#ifndef NR_TDRA_RESOLVE_MARGINS_H
#define NR_TDRA_RESOLVE_MARGINS_H

#include "core/resolve/job.h"

s64 tdra_msg3_margin(const struct tdra_tables *t, const struct tdra_plan *plan,
		     const struct nr_tdra_grant *g, unsigned int rar_end);
s64 tdra_pusch_margin(const struct tdra_tables *t, const struct tdra_plan *plan,
		      const struct nr_tdra_grant *g, bool dmrs_only);
s64 tdra_cross_carrier_margin(const struct tdra_tables *t, const struct tdra_plan *plan,
			      const struct nr_tdra_grant *g);
s64 tdra_ack_margin(const struct tdra_job *job, const struct nr_tdra_timeline *timeline);

#endif
