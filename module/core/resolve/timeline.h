/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A grant's occasions together with the answers to a timeline. */
#ifndef NR_TDRA_RESOLVE_TIMELINE_H
#define NR_TDRA_RESOLVE_TIMELINE_H

#include "core/resolve/job.h"

/* The slot formats of a timeline, or of NULL, whose caller shares the core's address space. */
static inline const u16 *tdra_own_formats(const struct nr_tdra_timeline *timeline)
{
	return timeline ? (const u16 *)(unsigned long)timeline->slot_formats : NULL;
}

void tdra_answer_timeline(const struct tdra_job *job, struct nr_tdra_timeline *timeline);
int tdra_resolve_timeline(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  struct nr_tdra_timeline *timeline, const u16 *formats,
			  struct nr_tdra_result *result, struct nr_tdra_occasion *out,
			  unsigned int room);

#endif
