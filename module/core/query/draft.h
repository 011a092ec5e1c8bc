/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A timetable that is being filled. */
#ifndef NR_TDRA_QUERY_DRAFT_H
#define NR_TDRA_QUERY_DRAFT_H

#include "core/query/timetable.h"
#include "core/resolve/job.h"

struct tdra_draft {
	/* The question, which the caller fills in. All else starts as zeros. */
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit conditions;
	s64 least_margin;

	struct nr_tdra_result result; /* has the refusal, if there is one */
	unsigned int slots; /* that are to be filled */
	unsigned int rows; /* that are tried in each */
	struct nr_tdra_timetable *tt;
	unsigned int n_answers, n_placements; /* in .tt so far */
	struct tdra_job job;
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
};

/*
 * The core does not allocate or sleep, so its caller takes these steps in order. Each
 * size is that of the zeroed memory which the next function needs.
 */
int tdra_start_draft(struct tdra_draft *d, const struct tdra_tables *t);
size_t tdra_draft_size(const struct tdra_draft *d);
void tdra_lay_draft(struct tdra_draft *d, struct nr_tdra_timetable *tt);
void tdra_fill_slot(struct tdra_draft *d, unsigned int index);
size_t tdra_timetable_size(const struct tdra_draft *d);
void tdra_copy_draft(const struct tdra_draft *d, struct nr_tdra_timetable *tt);

#endif
