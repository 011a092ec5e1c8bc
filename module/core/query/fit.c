// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Which rows, or which K1 indexes, work for a grant. The compiled sets decide for
 * the short rows of a short grant; any other row is tried by the general path.
 */

#include "core/query/fit.h"
#include "core/resolve/ack.h"
#include "core/resolve/occasions/annotate.h"
#include "core/resolve/check_timeline.h"
#include "core/resolve/general.h"
#include "core/resolve/select.h"
#include "core/resolve/short.h"

#define KNOWN_FLAGS (NR_TDRA_FIT_K1 | NR_TDRA_FIT_TO | NR_TDRA_FIT_STRICT)

static int check_conditions(const struct nr_tdra_fit *fit, const struct tdra_link *link,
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

static bool is_in_slot(const struct nr_tdra_fit *fit, struct tdra_slot at)
{
	return !(fit->flags & NR_TDRA_FIT_TO) || (at.sfn == fit->to_sfn && at.slot == fit->to_slot);
}

static bool meets(const struct tdra_job *job, const struct nr_tdra_fit *fit,
		  const struct nr_tdra_occasion *o)
{
	if (o->omitted || !is_in_slot(fit, (struct tdra_slot){ o->sfn, o->slot }) ||
	    (fit->length && o->length != fit->length))
		return false;
	if (fit->within_length && (o->start < fit->within_start ||
				   o->start + o->length > fit->within_start + fit->within_length))
		return false;
	return !(fit->flags & NR_TDRA_FIT_STRICT) ||
	       !(tdra_marks(job->t, job->plan, o) & NR_TDRA_MARK_FLEXIBLE);
}

/* Those of @rows that fit. @g is the job's grant. */
static u64 try_rows(struct tdra_job *job, struct nr_tdra_grant *g, const struct nr_tdra_fit *fit,
		    u64 rows)
{
	u64 fitting = 0;

	for (; rows; rows &= rows - 1) {
		g->m = fit->first_m + __ffs64(rows);
		job->result->refusal.reason = NR_TDRA_OK;
		if (!tdra_run_row(job) && job->count && meets(job, fit, job->out))
			fitting |= rows & -rows;
	}
	return fitting;
}

static u64 try_k1(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		  const struct nr_tdra_timeline *timeline, const struct nr_tdra_fit *fit,
		  struct tdra_slot last)
{
	unsigned int start = timeline ? timeline->pucch_start : 0,
		     length = timeline ? timeline->pucch_length : 0;
	const struct tdra_k1_list *list = tdra_k1_list(t, g);
	unsigned int n = tdra_last_ul_slot(t, last.slot) + tdra_ack_offset(t, g), left;
	u64 fitting = 0;

	for (left = list->usable; left; left &= left - 1) {
		struct tdra_slot at = tdra_slot_at(&t->link[TDRA_LINK_UL], last.sfn,
						   n + list->slots[__ffs(left)]);

		if (is_in_slot(fit, at) && !tdra_judge_ack(t, at, start, length))
			fitting |= left & -left;
	}
	return fitting;
}

static __always_inline bool pdcch_is_in_sets(const struct tdra_plan *plan,
					     const struct nr_tdra_grant *g)
{
	return plan->scale == TDRA_SAME_SPACING &&
	       g->pdcch_start + g->pdcch_length <= TDRA_PDCCH_SYMBOLS;
}

static __always_inline u64 by_slot(const struct tdra_link *link, const struct tdra_plan *plan,
				   const struct nr_tdra_grant *g, bool strict)
{
	size_t phase = tdra_phase(link, g->sfn, tdra_slot_before_k(plan, g));

	return tdra_row_set(link, plan, TDRA_SET_SLOTS + 2 * phase + strict) & plan->short_rows;
}

static __always_inline u64 by_pdcch(const struct tdra_link *link, const struct tdra_plan *plan,
				    const struct nr_tdra_grant *g)
{
	return g->pdcch_start ? tdra_row_set(link, plan, TDRA_SET_PDCCH + (g->pdcch_start > 1)) :
				~0ULL;
}

/* The rows that the sets let through; of use for those that are short and TDRA_SET_DECIDED. */
static __always_inline u64 by_sets(const struct tdra_link *link, const struct tdra_plan *plan,
				   const struct nr_tdra_grant *g, const struct nr_tdra_fit *fit)
{
	u64 rows = by_slot(link, plan, g, fit->flags & NR_TDRA_FIT_STRICT);

	if (fit->within_length) {
		size_t first = array_index_nospec(fit->within_start, TDRA_SYMBOLS);
		size_t last = array_index_nospec(first + fit->within_length - 1, TDRA_SYMBOLS);

		rows &= tdra_row_set(link, plan, TDRA_SET_FROM + first) &
			tdra_row_set(link, plan, TDRA_SET_UNTIL + last);
	}
	return !plan->uplink && pdcch_is_in_sets(plan, g) ? rows & by_pdcch(link, plan, g) : rows;
}

/* Whether the sets leave a condition open. */
static __always_inline bool needs_sieve(const struct tdra_plan *plan, const struct nr_tdra_grant *g,
					const struct nr_tdra_fit *fit)
{
	return fit->length || (!plan->uplink && !pdcch_is_in_sets(plan, g));
}

/* Takes out of the choices the rows whose K does not reach the slot that is asked for. */
static noinline int sieve_by_k(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			       const struct tdra_plan *plan, struct nr_tdra_fit *fit)
{
	const struct tdra_row *rows = tdra_row_of(t, plan, 0);
	unsigned int slots = t->link[plan->link].slots;
	u32 k = ((3 * TDRA_FRAMES + fit->to_sfn - g->sfn) * slots + fit->to_slot -
		 tdra_slot_before_k(plan, g)) %
		(TDRA_FRAMES * slots);
	u64 left;

	for (left = fit->choices; left; left &= left - 1)
		if (rows[__ffs64(left)].k != k)
			fit->choices ^= left & -left;
	return 0;
}

/* The same by L and by the PDCCH, and then by K. */
static noinline int sieve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  const struct tdra_plan *plan, struct nr_tdra_fit *fit)
{
	u64 left;

	for (left = fit->choices; left; left &= left - 1) {
		const struct tdra_row *row = tdra_row_of(t, plan, __ffs64(left));

		if ((fit->length && row->length != fit->length) ||
		    (!plan->uplink && g->pdcch_length && !tdra_pdcch_suits(plan, g, row)))
			fit->choices ^= left & -left;
	}
	return fit->flags & NR_TDRA_FIT_TO ? sieve_by_k(t, g, plan, fit) : 0;
}

static int fit_job(struct tdra_job *job, struct nr_tdra_grant *g, struct nr_tdra_fit *fit)
{
	struct nr_tdra_refusal *why = &job->result->refusal;
	bool is_short = job->plan && !job->timeline;
	const struct nr_tdra_occasion *last;
	unsigned int values;
	u64 open;
	int err = tdra_start_job(job);

	if (err)
		return err;
	if (fit->flags & NR_TDRA_FIT_K1) {
		if (check_conditions(fit, &job->t->link[TDRA_LINK_UL], why) ||
		    tdra_check_ack(job) || tdra_run_row(job))
			return -EINVAL;
		last = tdra_last_occasion(job);
		fit->choices = try_k1(job->t, g, job->timeline, fit,
				      (struct tdra_slot){ last->sfn, last->slot });
		return 0;
	}
	if (check_conditions(fit, job->link, why))
		return -EINVAL;
	values = tdra_field_values(job->t, job->plan);
	if (values <= fit->first_m)
		return 0;
	open = GENMASK_ULL(min_t(unsigned int, values - fit->first_m, NR_TDRA_MAX_ROWS) - 1, 0);
	if (is_short) {
		u64 decided = job->plan->short_rows &
			      tdra_row_set(job->link, job->plan, TDRA_SET_DECIDED);

		fit->choices = by_sets(job->link, job->plan, g, fit) & decided;
		sieve(job->t, g, job->plan, fit);
		open &= ~decided;
	}
	fit->choices |= try_rows(job, g, fit, open);
	return 0;
}

static noinline int fit_general(const struct tdra_tables *t, const struct nr_tdra_grant *grant,
				const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit,
				const struct tdra_plan *short_plan)
{
	struct nr_tdra_timeline questions;
	struct nr_tdra_grant g = *grant;
	struct nr_tdra_occasion first;
	struct nr_tdra_result result;
	struct tdra_job job = { .t = t,
				.g = &g,
				.timeline = timeline,
				.plan = short_plan,
				.result = &result,
				.out = &first,
				.room = 1,
				.any_k1 = fit->flags & NR_TDRA_FIT_K1 };
	int err;

	if (timeline && job.any_k1) {
		questions = *timeline;
		questions.ask |= NR_TDRA_ASK_ACK;
		questions.k1_index = 0;
		job.timeline = &questions;
	}
	fit->choices = 0;
	err = fit_job(&job, &g, fit);
	fit->refusal = err ? result.refusal : (struct nr_tdra_refusal){ 0 };
	return err;
}

/* Whether the conditions are valid ones for rows. */
static __always_inline bool are_short(const struct nr_tdra_fit *fit, const struct tdra_link *link)
{
	const struct nr_tdra_fit anywhere = { .flags = NR_TDRA_FIT_STRICT };
	const struct nr_tdra_fit allowed = {
		.flags = NR_TDRA_FIT_TO | NR_TDRA_FIT_STRICT,
		.to_sfn = TDRA_FRAMES - 1,
		.to_slot = 0xffff,
		.within_start = 15,
		.within_length = 15,
		.length = 15,
	};

	if (TDRA_BITS_BEYOND(fit, &anywhere, flags) &&
	    (TDRA_BITS_BEYOND(fit, &allowed, flags) || !(fit->flags & NR_TDRA_FIT_TO) ||
	     fit->to_slot >= link->slots))
		return false;
	return !TDRA_WORD(fit, within_start) ||
	       (!TDRA_BITS_BEYOND(fit, &allowed, within_start) && fit->length <= TDRA_SYMBOLS &&
		fit->within_start + fit->within_length <= (fit->within_length ? TDRA_SYMBOLS : 0));
}

static noinline int fit_with_conditions(const struct tdra_tables *t, const struct nr_tdra_grant *g,
					const struct tdra_plan *plan, struct nr_tdra_fit *fit)
{
	const struct tdra_link *link = t->link + plan->link;

	if (unlikely(!are_short(fit, link)))
		return fit_general(t, g, NULL, fit, plan);
	memset(&fit->refusal, 0, sizeof(fit->refusal));
	fit->choices = by_sets(link, plan, g, fit);
	if (unlikely(needs_sieve(plan, g, fit)))
		return sieve(t, g, plan, fit);
	return fit->flags & NR_TDRA_FIT_TO ? sieve_by_k(t, g, plan, fit) : 0;
}

/* @timeline may be NULL; the pointers in @fit are not used. Returns 0, -EINVAL or -ENOENT. */
int tdra_fit(const struct tdra_tables *t, const struct nr_tdra_grant *g,
	     const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit)
{
	const struct tdra_plan *plan = tdra_short_plan(t, g);

	if (unlikely(!plan || timeline || !plan->sets_decide))
		return fit_general(t, g, timeline, fit, plan);
	if (TDRA_WORD(fit, flags) | TDRA_WORD(fit, within_start))
		return fit_with_conditions(t, g, plan, fit);
	memset(&fit->refusal, 0, sizeof(fit->refusal));
	if (plan->uplink)
		fit->choices = by_slot(&t->link[TDRA_LINK_UL], plan, g, false);
	else if (likely(pdcch_is_in_sets(plan, g)))
		fit->choices = by_slot(&t->link[TDRA_LINK_DL], plan, g, false) &
			       by_pdcch(&t->link[TDRA_LINK_DL], plan, g);
	else
		return fit_with_conditions(t, g, plan, fit);
	return 0;
}
