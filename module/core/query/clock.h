/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A radio's clock. <linux/nr_tdra/clock.h> describes the three questions. */
#ifndef NR_TDRA_QUERY_CLOCK_H
#define NR_TDRA_QUERY_CLOCK_H

#include "core/tables.h"

/* @why is written only with an error, and may be NULL. */
int tdra_locate(const struct tdra_tables *t, const struct nr_tdra_clock *clock, s64 at,
		struct nr_tdra_span *span, struct nr_tdra_refusal *why);
int tdra_place(const struct tdra_tables *t, const struct nr_tdra_clock *clock,
	       const struct nr_tdra_occasion *occasion, s64 at, struct nr_tdra_span *span,
	       struct nr_tdra_refusal *why);
int tdra_window(const struct tdra_tables *t, const struct nr_tdra_clock *clock, s64 at,
		struct nr_tdra_span *span, struct nr_tdra_refusal *why);

#endif
