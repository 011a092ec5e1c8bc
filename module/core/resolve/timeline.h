/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A grant's occasions together with the answers to a timeline. */
#ifndef NR_TDRA_RESOLVE_TIMELINE_H
#define NR_TDRA_RESOLVE_TIMELINE_H

#include "core/tables.h"

int tdra_resolve_timeline_general(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				  struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
				  struct nr_tdra_occasion *out, unsigned int room);
int tdra_resolve_timeline(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
			  struct nr_tdra_occasion *out, unsigned int room);

#endif
