// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The time that a grant leaves the UE beyond its processing time. Both directions
 * share one time axis, as with no timing advance.
 */

#include "core/resolve/margins.h"
#include "core/resolve/occasions/occasion.h"
#include "core/spec/pdcch.h"
#include "core/spec/processing.h"
#include "core/spec/times.h"

#define TC_PER_EIGHTH ((s32)TDRA_TC_PER_SUBFRAME / 8)

static struct nr_tdra_numerology grid_of(const struct tdra_tables *t, unsigned int link)
{
	return t->link[link].numerology;
}

/* When a symbol of the PDCCH's slot starts, in this cell's time. On its spacing, it has its CP. */
static u64 pdcch_tc(const struct tdra_tables *t, const struct nr_tdra_grant *g, unsigned int symbol)
{
	struct nr_tdra_numerology grid = grid_of(t, TDRA_LINK_DL);

	if (grid.mu != t->pdcch_mu)
		grid = (struct nr_tdra_numerology){ t->pdcch_mu, TDRA_SYMBOLS };
	return tdra_symbol_tc(grid, g->sfn, g->slot, symbol) + t->pdcch_eighths * TC_PER_EIGHTH;
}

static const struct tdra_row *row_of(const struct tdra_job *job)
{
	return tdra_row_of(job->t, job->plan, job->m);
}

/* From @since to a symbol of slot Ks, the first that the grant's row names. */
static s64 time_to_row(const struct tdra_job *job, u64 since, unsigned int symbol)
{
	struct tdra_slot at = tdra_scheduled_slot(&job->t->link[job->plan->link], job->plan, job->g,
						  row_of(job)->k);

	return tdra_tc_between(since,
			       tdra_symbol_tc(job->plan->numerology, at.sfn, at.slot, symbol));
}

/* TS 38.213 8.3 */
s64 tdra_msg3_margin(const struct tdra_job *job, unsigned int rar_end)
{
	u64 end = tdra_symbol_tc(job->plan->numerology, job->g->sfn, job->g->slot, rar_end + 1);

	return time_to_row(job, end, row_of(job)->start) -
	       tdra_msg3_time(min(job->plan->numerology.mu, grid_of(job->t, TDRA_LINK_DL).mu));
}

/* TS 38.214 6.4. It runs to symbol S of slot Ks, even if that is not used. */
s64 tdra_pusch_margin(const struct tdra_job *job, bool dmrs_only)
{
	const struct tdra_row *row = row_of(job);
	unsigned int mu = job->plan->numerology.mu;

	return time_to_row(job,
			   pdcch_tc(job->t, job->g, job->g->pdcch_start + job->g->pdcch_length),
			   row->start) -
	       tdra_pusch_time(min_t(u8, mu, job->t->pdcch_mu),
			       dmrs_only && row->mapping == NR_TDRA_MAPPING_B,
			       job->t->pusch.processing_type2 && mu <= TDRA_CAPABILITY2_MU);
}

/* TS 38.214 5.5. After a PDCCH of a lower spacing, the PDSCH's whole slot must be late enough. */
s64 tdra_cross_carrier_margin(const struct tdra_job *job)
{
	unsigned int end = job->g->pdcch_start + job->g->pdcch_length +
			   tdra_cross_carrier_symbols(job->t->pdcch_mu);

	return time_to_row(job, pdcch_tc(job->t, job->g, end),
			   job->t->pdcch_mu < job->plan->numerology.mu ? 0 : row_of(job)->start);
}

static u64 pdsch_tc(const struct tdra_tables *t, const struct nr_tdra_occasion *o,
		    unsigned int symbol)
{
	return tdra_symbol_tc(grid_of(t, TDRA_LINK_DL), o->sfn, o->slot, o->start + symbol);
}

/* @g is NULL if no PDCCH is placed. Its overlap counts only for a short PDSCH of type B. */
static struct tdra_pdsch_shape shape_of(const struct tdra_tables *t, const struct nr_tdra_grant *g,
					const struct nr_tdra_occasion *o)
{
	struct tdra_pdsch_shape shape = { .type_a = o->mapping == NR_TDRA_MAPPING_A,
					  .length = o->length,
					  .end = o->start + o->length };
	u64 start, end;
	unsigned int i;

	if (!g || shape.type_a)
		return shape;
	start = pdcch_tc(t, g, g->pdcch_start);
	end = pdcch_tc(t, g, g->pdcch_start + g->pdcch_length);
	for (i = 0; i < o->length && tdra_tc_between(pdsch_tc(t, o, i), end) > 0; i++)
		shape.overlap += tdra_tc_between(start, pdsch_tc(t, o, i + 1)) > 0;
	shape.starts_with_long_pdcch = g->pdcch_length == TDRA_PDCCH_SYMBOLS &&
				       !tdra_tc_between(start, pdsch_tc(t, o, 0));
	return shape;
}

/* The latest occasion that is not omitted; if all are, the latest. */
static const struct nr_tdra_occasion *latest_occasion(const struct tdra_job *job)
{
	const struct nr_tdra_occasion *latest = job->out, *o;

	for (o = latest + 1; o < job->out + job->count; o++) {
		/* Only the entries of a row can be out of order. */
		bool later = o->k > latest->k || (o->k == latest->k && o->start >= latest->start) ||
			     o->entry == latest->entry;

		if (!o->omitted == !latest->omitted ? later : !o->omitted)
			latest = o;
	}
	return latest;
}

/* TS 38.214 5.3, up to the first repetition of the PUCCH. */
s64 tdra_ack_margin(const struct tdra_job *job, const struct nr_tdra_timeline *timeline)
{
	const struct nr_tdra_ack *first = timeline->n_pucch ? timeline->pucch : &timeline->ack;
	const struct nr_tdra_occasion *o = latest_occasion(job);
	const struct nr_tdra_grant *g = job->g;
	const struct tdra_tables *t = job->t;
	struct nr_tdra_numerology ul = grid_of(t, TDRA_LINK_PUCCH);
	unsigned int dl_mu = job->plan->numerology.mu, mu = min_t(u8, dl_mu, ul.mu);
	struct tdra_pdsch_shape shape;
	s64 time;

	time = tdra_tc_between(pdsch_tc(t, o, o->length),
			       tdra_symbol_tc(ul, first->sfn, first->slot, timeline->pucch_start)) +
	       t->pucch_eighths * TC_PER_EIGHTH;
	if (job->plan->kind == TDRA_RANDOM_ACCESS)
		return time - tdra_msg4_time(mu);

	/* tdmSchemeA ends with its second occasion, but takes d1,1 from the first. */
	shape = shape_of(t, g->pdcch_length && !job->no_pdcch ? g : NULL,
			 job->result->scheme == NR_TDRA_SCHEME_TDM_A ? o - 1 : o);
	return time - tdra_pdsch_time(&shape, min_t(u8, mu, t->pdcch_mu), t->front_loaded,
				      t->pdsch.processing_type2 && dl_mu <= TDRA_CAPABILITY2_MU);
}
