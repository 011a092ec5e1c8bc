// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The memory for a timetable, and the loop that has the core fill it. */

#include "core/query/draft.h"
#include "request/prepare.h"

static int fill(struct tdra_draft *d, struct nr_tdra_timetable **timetable)
{
	unsigned int i;

	for (i = 0; i < d->slots; i++) {
		tdra_fill_slot(d, i);
		cond_resched();
		if (fatal_signal_pending(current))
			return -EINTR;
	}
	*timetable = kvzalloc(tdra_timetable_size(d), GFP_CALLER);
	if (!*timetable)
		return -ENOMEM;
	tdra_copy_draft(d, *timetable);
	return 0;
}

static int lay_and_fill(struct tdra_draft *d, struct nr_tdra_timetable **timetable)
{
	struct nr_tdra_timetable *roomy = kvzalloc(tdra_draft_size(d), GFP_CALLER);
	int err;

	if (!roomy)
		return -ENOMEM;
	tdra_lay_draft(d, roomy);
	err = fill(d, timetable);
	kvfree(roomy);
	return err;
}

/* Sleeps. @timeline, @conditions and @why may be NULL. kvfree() frees the timetable. */
int tdra_prepare(const struct tdra_tables *t, const struct nr_tdra_grant *kind,
		 const struct nr_tdra_timeline *timeline, const struct nr_tdra_fit *conditions,
		 s64 least_margin, struct nr_tdra_refusal *why,
		 struct nr_tdra_timetable **timetable)
{
	struct tdra_draft *d = kvzalloc(sizeof(*d), GFP_CALLER);
	int err;

	*timetable = NULL;
	if (why)
		memset(why, 0, sizeof(*why));
	if (!d)
		return -ENOMEM;
	d->grant = *kind;
	if (timeline)
		d->timeline = *timeline;
	if (conditions)
		d->conditions = *conditions;
	d->least_margin = least_margin;
	err = tdra_start_draft(d, t);
	if (!err)
		err = lay_and_fill(d, timetable);
	else if (why)
		*why = d->result.refusal;
	kvfree(d);
	return err;
}
