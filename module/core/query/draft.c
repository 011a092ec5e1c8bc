// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Fills a timetable, by trying each row and K1 in each slot on the general path. */

#include "core/query/draft.h"
#include "core/query/fit.h"
#include "core/resolve/ack.h"
#include "core/resolve/general.h"
#include "core/resolve/timeline.h"

static_assert(TDRA_MAP_FRAMES * (10 << TDRA_MAX_MU) <= 1 << 16); /* .answers_of */

static int refuse(struct tdra_draft *d, u32 field)
{
	return tdra_fail(&d->job, NR_TDRA_ERR_NO_TIMETABLE, field, 0, 0);
}

static bool has_ack(const struct tdra_draft *d)
{
	return d->timeline.ask & NR_TDRA_ASK_ACK;
}

static unsigned int grant_mu(const struct tdra_job *job)
{
	return job->placed ? job->link->numerology.mu : tdra_grant_mu(job->plan);
}

/*
 * The frames after which every answer repeats; a power of two. A TDD pattern does so within
 * 20 ms, an invalidSymbolPattern within 40 ms, and the SSBs with their own period.
 */
static unsigned int frames(const struct tdra_job *job)
{
	if (job->omission_rules & TDRA_BY_CELL_DTX)
		return TDRA_MAP_FRAMES;
	return max((job->link->burst_mask | job->t->link[TDRA_LINK_PUCCH].burst_mask) + 1,
		   job->plan->type_b ? 4 : 2);
}

/* Checks the question. Returns 0; or, with the reason in @d->result, -EINVAL or -ENOENT. */
int tdra_start_draft(struct tdra_draft *d, const struct tdra_tables *t)
{
	struct tdra_job *job = &d->job;
	int err;

	*job = (struct tdra_job){
		.t = t,
		.g = &d->grant,
		.timeline = &d->timeline,
		.result = &d->result,
		.out = d->occasions,
		.room = ARRAY_SIZE(d->occasions),
		.any_k1 = true,
	};
	d->grant.sfn = 0;
	d->grant.slot = 0;
	d->timeline.k1_index = 0;
	if (d->timeline.ask & NR_TDRA_ASK_PERIOD)
		return refuse(d, IN_TIMELINE(period));
	if (d->timeline.ask & NR_TDRA_ASK_SLOT_FORMATS)
		return refuse(d, IN_TIMELINE(slot_formats));
	if (d->conditions.flags & NR_TDRA_FIT_TO)
		return refuse(d, IN_FIT(to_slot));
	if (d->conditions.flags & NR_TDRA_FIT_K1)
		return tdra_fail(job, NR_TDRA_ERR_TIMETABLE_K1, IN_FIT(flags), NR_TDRA_FIT_K1, 0);

	err = tdra_start_job(job);
	if (err)
		return err;
	if (tdra_check_conditions(&d->conditions, job->link, &d->result.refusal) ||
	    (has_ack(d) && tdra_check_ack(job)))
		return -EINVAL;
	if ((job->omission_rules & TDRA_BY_CELL_DTX) &&
	    10 * frames(job) % t->extras->cell_dtx.cycle_ms) {
		refuse(d, IN_ITEM(cell_dtx.cycle_ms));
		return tdra_refused_at(&d->result.refusal, NR_TDRA_LIST_CELL_DTX, 0, 0);
	}
	d->slots = frames(job) * tdra_frame_slots(grant_mu(job));
	d->rows = tdra_rows_to_try(job, &d->conditions);
	return 0;
}

static size_t answers_size(const struct tdra_draft *d)
{
	return round_up(sizeof(struct tdra_slot_answers) + d->rows * sizeof(struct tdra_row_answer),
			sizeof(u64));
}

static size_t head_size(const struct tdra_draft *d)
{
	return round_up(offsetof(struct nr_tdra_timetable, answers_of) + d->slots * sizeof(u16),
			sizeof(u64));
}

static size_t size_with(const struct tdra_draft *d, size_t answers, size_t placements)
{
	return head_size(d) + answers * answers_size(d) +
	       placements * sizeof(struct tdra_placement);
}

static void point_to_parts(const struct tdra_draft *d, struct nr_tdra_timetable *tt, size_t answers)
{
	tt->answers = (void *)tt + head_size(d);
	tt->placements = (void *)tt + size_with(d, answers, 0);
}

/* A draft has room for the case that no two slots are alike. */
size_t tdra_draft_size(const struct tdra_draft *d)
{
	return size_with(d, d->slots, (size_t)d->slots * d->rows);
}

void tdra_lay_draft(struct tdra_draft *d, struct nr_tdra_timetable *tt)
{
	const struct tdra_job *job = &d->job;

	tt->rows = d->rows;
	tt->has_ack = has_ack(d);
	tt->grant_mu = grant_mu(job);
	tt->channel_mu = job->link->numerology.mu;
	tt->ack_mu = job->t->link[TDRA_LINK_PUCCH].numerology.mu;
	tt->frame_mask = frames(job) - 1;
	tt->answers_size = answers_size(d);
	if (tt->has_ack)
		memcpy(tt->k1, tdra_k1_list(job)->slots, sizeof(tt->k1));
	point_to_parts(d, tt, d->slots);
	d->tt = tt;
}

static bool is_strict(const struct tdra_draft *d, const struct tdra_link *link)
{
	return (d->conditions.flags & NR_TDRA_FIT_STRICT) && link->has_pattern;
}

/* A PDCCH of another cell is held to the symbols of this one that it overlaps in time. */
static bool pdcch_is_downlink(const struct tdra_job *job)
{
	const struct tdra_tables *t = job->t;
	const struct nr_tdra_grant *g = job->g;
	unsigned int mu = t->link[TDRA_LINK_DL].numerology.mu, symbols, s;
	bool normal_cp = mu != t->pdcch_mu || job->plan->link == TDRA_LINK_SIB1;
	const struct tdra_link *dl = &t->link[normal_cp ? TDRA_LINK_SIB1 : TDRA_LINK_DL];
	unsigned int shift = TDRA_FRAMES * dl->slots + t->ca_offset[TDRA_LINK_DL];
	struct tdra_span span;

	if (!g->pdcch_length || job->no_pdcch || g->format == NR_TDRA_RAR)
		return true;
	symbols = dl->numerology.symbols;
	span = tdra_overlap(g->slot * symbols + g->pdcch_start, g->pdcch_length, t->pdcch_mu, mu);
	for (s = span.first; s <= span.last; s++)
		if (!(tdra_symbols_at(dl, tdra_slot_at(dl, g->sfn, shift + s / symbols))->downlink &
		      BIT(s % symbols)))
			return false;
	return true;
}

static bool pucch_is_uplink(const struct tdra_draft *d, const struct nr_tdra_ack *pucch)
{
	const struct tdra_link *link = &d->job.t->link[TDRA_LINK_PUCCH];
	u16 uplink = tdra_symbols_at(link, (struct tdra_slot){ pucch->sfn, pucch->slot })->uplink;

	return uplink && !(tdra_mask(d->timeline.pucch_start, d->timeline.pucch_length) & ~uplink);
}

/* For a timeline that has its answers. */
static bool ack_works(const struct tdra_draft *d)
{
	const struct nr_tdra_timeline *tl = &d->timeline;
	unsigned int n;

	if (!(tl->has & NR_TDRA_HAS_ACK) || tl->ack.omitted)
		return false;
	if (!is_strict(d, &d->job.t->link[TDRA_LINK_PUCCH]))
		return true;
	for (n = 0; n < tl->n_pucch; n++)
		if (!pucch_is_uplink(d, &tl->pucch[n]))
			return false;
	return tl->n_pucch || pucch_is_uplink(d, &tl->ack);
}

static bool has_time(const struct tdra_draft *d)
{
	const struct nr_tdra_timeline *tl = &d->timeline;

	return (!(tl->has & NR_TDRA_HAS_MARGIN) || tl->margin >= d->least_margin) &&
	       (!(tl->has & NR_TDRA_HAS_ACK_MARGIN) || tl->ack_margin >= d->least_margin);
}

/* From the grant's slot to slot @to of frame @sfn, less @k1, in slots of spacing @mu. */
static u32 offset_to(const struct tdra_draft *d, unsigned int mu, unsigned int sfn, unsigned int to,
		     unsigned int k1)
{
	unsigned int slots = tdra_frame_slots(mu);

	return ((2 * TDRA_FRAMES + sfn - d->grant.sfn) * slots + to - k1 -
		tdra_slot_under(d->tt, d->grant.slot, mu)) %
	       (TDRA_FRAMES * slots);
}

/* For a row that fits. Returns the K1 indexes that work with it, and fills in @placement. */
static unsigned int try_k1(struct tdra_draft *d, struct tdra_placement *placement)
{
	unsigned int count = has_ack(d) ? tdra_k1_list(&d->job)->count : 1, working = 0;
	const struct nr_tdra_occasion *o = d->occasions;
	struct nr_tdra_timeline *tl = &d->timeline;

	*placement = (struct tdra_placement){
		.decision = { .occasion = *o, .count = d->job.count, .m = d->grant.m },
		.occasion_offset = offset_to(d, d->tt->channel_mu, o->sfn, o->slot, 0),
	};
	placement->decision.occasion.sfn = 0;
	placement->decision.occasion.slot = 0;
	for (tl->k1_index = 0; tl->k1_index < count; tl->k1_index++) {
		tdra_answer_timeline(&d->job, tl);
		if (!has_time(d) || (has_ack(d) && !ack_works(d)))
			continue;
		if (has_ack(d) && !working)
			placement->ack_offset =
				offset_to(d, d->tt->ack_mu, tl->ack.sfn, tl->ack.slot, tl->ack.k1);
		working |= BIT(tl->k1_index);
	}
	return working;
}

/* Returns the index of a placement, which the same row of an earlier slot may have added. */
static unsigned int add_placement(struct tdra_draft *d, unsigned int row,
				  const struct tdra_placement *placement)
{
	unsigned int i;

	for (i = 0; i < d->n_answers; i++) {
		unsigned int known = tdra_answers(d->tt, i)->row[row].placement;

		if (!memcmp(&d->tt->placements[known], placement, sizeof(*placement)))
			return known;
	}
	d->tt->placements[d->n_placements] = *placement;
	return d->n_placements++;
}

static void try_row(struct tdra_draft *d, unsigned int row, struct tdra_slot_answers *answers)
{
	struct tdra_job *job = &d->job;
	struct tdra_placement placement;

	d->grant.m = d->conditions.first_m + row;
	if (!tdra_row_fits(job, &d->conditions))
		return;
	answers->row[row].k1_indexes = try_k1(d, &placement);
	if (!answers->row[row].k1_indexes)
		return;
	answers->row[row].placement = add_placement(d, row, &placement);
	answers->rows |= BIT_ULL(row);
	d->tt->k[row] = job->out->k;
	d->tt->length[row] = tdra_row_of(job->t, job->plan, job->m)->length;
}

/* @index counts the slots from SFN 0, up to @d->slots. */
void tdra_fill_slot(struct tdra_draft *d, unsigned int index)
{
	struct tdra_slot_answers *answers = tdra_answers(d->tt, d->n_answers);
	unsigned int slots = tdra_frame_slots(d->tt->grant_mu), row, same = 0;

	d->grant.sfn = index / slots;
	d->grant.slot = index % slots;
	memset(answers, 0, d->tt->answers_size);
	if (!is_strict(d, d->job.link) || pdcch_is_downlink(&d->job))
		for (row = 0; row < d->rows; row++)
			try_row(d, row, answers);

	while (memcmp(tdra_answers(d->tt, same), answers, d->tt->answers_size))
		same++;
	d->tt->answers_of[index] = same;
	d->n_answers += same == d->n_answers;
}

size_t tdra_timetable_size(const struct tdra_draft *d)
{
	return size_with(d, d->n_answers, d->n_placements);
}

void tdra_copy_draft(const struct tdra_draft *d, struct nr_tdra_timetable *tt)
{
	*tt = *d->tt;
	point_to_parts(d, tt, d->n_answers);
	memcpy(tt->answers_of, d->tt->answers_of, d->slots * sizeof(*tt->answers_of));
	memcpy(tt->answers, d->tt->answers, d->n_answers * answers_size(d));
	memcpy(tt->placements, d->tt->placements, d->n_placements * sizeof(*tt->placements));
}
