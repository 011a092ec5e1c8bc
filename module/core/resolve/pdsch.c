// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* One PDSCH: its place against the PDCCH, and the scheme that repeats it. TS 38.214 5.1.2.1. */

#include "core/resolve/occasions/emit.h"
#include "core/resolve/schemes/mbs.h"
#include "core/resolve/schemes/multi_trp.h"
#include "core/resolve/pdcch.h"
#include "core/resolve/pdsch.h"

/* With referenceOfSLIVDCI-1-2, S counts from the first symbol of the PDCCH. */
static int apply_s0(struct tdra_job *job)
{
	unsigned int symbols = job->link->numerology.symbols, s0 = job->g->pdcch_start;
	struct tdra_row *row = &job->row;

	if (!job->t->pdsch.sliv_reference || job->plan->kind != TDRA_1_2 ||
	    !tdra_counts_from_pdcch(row))
		return 0;
	if (!job->g->pdcch_length)
		job->result->warnings |= NR_TDRA_WARN_S0_ASSUMED;
	if (s0 + row->start + row->length > symbols)
		return tdra_fail(job, NR_TDRA_ERR_PAST_SLOT, IN_GRANT(pdcch_start),
				 s0 + row->start + row->length, symbols);
	row->start += s0;
	row->mask <<= s0;
	return 0;
}

static int check_pdcch(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	struct tdra_pdcch_span span = { .end = g->pdcch_start + g->pdcch_length, .symbol = 1 };

	if (tdra_pdcch_suits(job->plan, g, &job->row))
		return 0;
	if (job->row.mapping == NR_TDRA_MAPPING_B)
		return tdra_fail(job, NR_TDRA_ERR_PDCCH_TYPE_B, IN_GRANT(pdcch_start),
				 g->pdcch_start, job->row.start);
	if (job->plan->scale != TDRA_SAME_SPACING)
		span = tdra_pdcch_span(job->plan, g, &job->row);
	return tdra_fail(job, NR_TDRA_ERR_PDCCH_TYPE_A, IN_GRANT(pdcch_start),
			 (span.end - 1) / span.symbol, TDRA_PDCCH_SYMBOLS - 1);
}

/* TS 38.214 5.1: the scheme, from the TCI states, the CDM groups and the row. */
static enum nr_tdra_scheme multi_trp_scheme(const struct tdra_job *job)
{
	if (job->plan->kind < TDRA_1_1 || job->g->cdm_groups > 1)
		return NR_TDRA_SCHEME_SINGLE;
	if (job->row.repetitions)
		return NR_TDRA_SCHEME_INTER_SLOT;
	return job->trp == NR_TDRA_TRP_BOTH ? job->t->pdsch.scheme : NR_TDRA_SCHEME_SINGLE;
}

static unsigned int aggregation_factor(const struct tdra_job *job)
{
	if (unlikely(job->g->flags & NR_TDRA_GRANT_MSG4_REPETITION))
		return job->t->pdsch.msg4_aggregation ?: 1;
	if (job->configured && job->plan->kind >= TDRA_1_1 && tdra_sps_of(job)->aggregation)
		return tdra_sps_of(job)->aggregation;
	return job->plan->aggregation;
}

/* The same symbols in @factor consecutive slots; a factor of 1 is an ordinary PDSCH. */
static int aggregate(struct tdra_job *job, unsigned int factor)
{
	if (factor > 1) {
		if (tdra_limit_layers(job, 1))
			return -EINVAL;
		job->result->scheme = NR_TDRA_SCHEME_AGGREGATION;
	}
	return tdra_emit_slots(job, factor, tdra_one_trp(job->rvid, job->trp));
}

/* TS 38.214 5.1: the PDSCH is in both slots of its PDCCH, with one RV. */
static int repeat_sib1(struct tdra_job *job)
{
	job->result->scheme = NR_TDRA_SCHEME_SIB1;
	return tdra_emit_slots(
		job, 2, (struct tdra_turns){ TDRA_EACH_BYTE(job->rvid), TDRA_EACH_BYTE(job->trp) });
}

int tdra_pdsch(struct tdra_job *job)
{
	enum nr_tdra_scheme scheme;
	unsigned int factor;

	if (apply_s0(job) || (job->g->pdcch_length && !job->no_pdcch && check_pdcch(job)))
		return -EINVAL;
	if (unlikely(tdra_format_is_mbs(job->g->format)))
		return tdra_mbs(job);
	if (unlikely(job->g->flags & NR_TDRA_GRANT_SIB1_REPETITION))
		return repeat_sib1(job);
	scheme = multi_trp_scheme(job);
	factor = aggregation_factor(job);
	if (job->row.starred && tdra_is_sib1(job->plan->kind))
		job->result->warnings |= NR_TDRA_WARN_SIB1_ROW;
	if (factor > 1 && (scheme || job->row.repetitions))
		return tdra_fail(job, NR_TDRA_ERR_AGGREGATION_CONFLICT,
				 IN_CONFIG(pdsch.aggregation), factor, 0);
	if (!scheme)
		return aggregate(job, factor);

	if (tdra_limit_layers(job, 2))
		return -EINVAL;
	job->result->scheme = scheme;
	switch (scheme) {
	case NR_TDRA_SCHEME_FDM_A:
		return tdra_fdm_scheme_a(job);
	case NR_TDRA_SCHEME_FDM_B:
		return tdra_fdm_scheme_b(job);
	case NR_TDRA_SCHEME_TDM_A:
		return tdra_tdm_scheme_a(job);
	default:
		return tdra_inter_slot(job);
	}
}
