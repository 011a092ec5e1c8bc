// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Which rows, or which K1 indexes, work for a grant. The general path tries each. */

#include "core/query/fit.h"
#include "core/resolve/ack.h"
#include "core/resolve/general.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/select.h"

#define KNOWN_FLAGS (NR_TDRA_FIT_K1 | NR_TDRA_FIT_TO | NR_TDRA_FIT_STRICT)

/* @link is that of the slot which NR_TDRA_FIT_TO names. */
int tdra_check_conditions(const struct nr_tdra_fit *fit, const struct tdra_link *link,
			  struct nr_tdra_refusal *why)
{
	bool to = fit->flags & NR_TDRA_FIT_TO;

	if (fit->flags & ~KNOWN_FLAGS)
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_FIT(flags), 0, 0);
	if (!TDRA_IS_ZERO(fit->reserved))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_FIT(reserved), 0, 0);
	if (tdra_at_most(why, IN_FIT(to_sfn), fit->to_sfn, to ? TDRA_FRAMES - 1 : 0) ||
	    tdra_at_most(why, IN_FIT(to_slot), fit->to_slot, to ? link->slots - 1 : 0) ||
	    tdra_at_most(why, IN_FIT(within_length), fit->within_length, TDRA_SYMBOLS) ||
	    tdra_at_most(why, IN_FIT(within_start), fit->within_start,
			 fit->within_length ? TDRA_SYMBOLS - fit->within_length : 0) ||
	    tdra_at_most(why, IN_FIT(length), fit->length, TDRA_SYMBOLS))
		return -EINVAL;
	if (fit->first_m && fit->first_m != NR_TDRA_MAX_ROWS)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_FIT(first_m), fit->first_m,
				   TDRA_A_SET);
	if ((fit->flags & NR_TDRA_FIT_K1) && ((fit->flags & NR_TDRA_FIT_STRICT) || fit->first_m ||
					      fit->within_length || fit->length))
		return tdra_refuse(why, NR_TDRA_ERR_FIT_K1, NO_FIELD, 0, 0);
	return 0;
}

static bool is_in_slot(const struct nr_tdra_fit *fit, unsigned int sfn, unsigned int slot)
{
	return !(fit->flags & NR_TDRA_FIT_TO) || (sfn == fit->to_sfn && slot == fit->to_slot);
}

/* How many values of m, from the conditions' first on, there are to try. */
unsigned int tdra_rows_to_try(const struct tdra_job *job, const struct nr_tdra_fit *fit)
{
	unsigned int values = tdra_field_values(job->t, job->plan);

	return min_t(unsigned int, values, fit->first_m + NR_TDRA_MAX_ROWS) -
	       min_t(unsigned int, values, fit->first_m);
}

/* Runs the row of a started job's grant. Returns whether its first occasion is as @fit asks. */
bool tdra_row_fits(struct tdra_job *job, const struct nr_tdra_fit *fit)
{
	const struct nr_tdra_occasion *o = job->out;
	u16 symbols;

	tdra_start_result(job->result, job->plan);
	if (tdra_run_row(job) || !job->count || o->omitted || !is_in_slot(fit, o->sfn, o->slot) ||
	    (fit->length && o->length != fit->length))
		return false;
	symbols = tdra_mask(o->start, o->length);
	if (fit->within_length && (symbols & ~tdra_mask(fit->within_start, fit->within_length)))
		return false;
	return !(fit->flags & NR_TDRA_FIT_STRICT) ||
	       !tdra_is_flexible(job->link,
				 tdra_symbols_at(job->link, (struct tdra_slot){ o->sfn, o->slot }),
				 symbols);
}

/* @g is the job's grant. */
static int fit_rows(struct tdra_job *job, struct nr_tdra_grant *g, struct nr_tdra_fit *fit)
{
	unsigned int rows, i;

	if (tdra_check_conditions(fit, job->link, &job->result->refusal))
		return -EINVAL;
	rows = tdra_rows_to_try(job, fit);
	for (i = 0; i < rows; i++) {
		g->m = fit->first_m + i;
		if (tdra_row_fits(job, fit))
			fit->choices |= BIT_ULL(i);
	}
	return 0;
}

/* @timeline is the job's. */
static int fit_k1(struct tdra_job *job, struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit)
{
	const struct nr_tdra_ack *ack = &timeline->ack;

	if (tdra_check_conditions(fit, &job->t->link[TDRA_LINK_PUCCH], &job->result->refusal) ||
	    tdra_check_ack(job) || tdra_run_row(job))
		return -EINVAL;
	for (; timeline->k1_index < tdra_k1_list(job)->count; timeline->k1_index++)
		if (tdra_find_ack(job, timeline) && !ack->omitted &&
		    is_in_slot(fit, ack->sfn, ack->slot))
			fit->choices |= BIT_ULL(timeline->k1_index);
	return 0;
}

/*
 * @timeline may be NULL, and @formats stands for its pointer. The pointers in @fit are not
 * used. Returns 0, -EINVAL or -ENOENT.
 */
int tdra_fit(const struct tdra_tables *t, const struct nr_tdra_grant *grant,
	     const struct nr_tdra_timeline *timeline, const u16 *formats, struct nr_tdra_fit *fit)
{
	struct nr_tdra_timeline questions = {};
	struct nr_tdra_grant g = *grant;
	struct nr_tdra_occasion first;
	struct nr_tdra_result result;
	struct tdra_job job = {
		.t = t,
		.g = &g,
		.timeline = timeline,
		.formats = formats,
		.result = &result,
		.out = &first,
		.room = 1,
		.any_k1 = fit->flags & NR_TDRA_FIT_K1,
	};
	int err;

	if (job.any_k1) {
		if (timeline)
			questions = *timeline;
		questions.ask |= NR_TDRA_ASK_ACK;
		questions.k1_index = 0;
		job.timeline = &questions;
	}
	fit->choices = 0;
	err = tdra_start_job(&job) ?:
		      job.any_k1   ? fit_k1(&job, &questions, fit) :
				     fit_rows(&job, &g, fit);
	fit->refusal = err ? result.refusal : (struct nr_tdra_refusal){ 0 };
	return err;
}
