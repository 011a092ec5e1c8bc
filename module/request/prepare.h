/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Preparing a timetable, for the driver API and the library. */
#ifndef NR_TDRA_REQUEST_PREPARE_H
#define NR_TDRA_REQUEST_PREPARE_H

#include "core/query/timetable.h"
#include "request/engine.h"

int tdra_prepare(const struct tdra_tables *t, const struct nr_tdra_grant *kind,
		 const struct nr_tdra_timeline *timeline, const struct nr_tdra_fit *conditions,
		 s64 least_margin, struct nr_tdra_refusal *why,
		 struct nr_tdra_timetable **timetable);

#endif
