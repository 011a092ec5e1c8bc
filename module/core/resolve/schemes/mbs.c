// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PDSCH of broadcast and multicast, TS 38.214 5.1.2.1. No unicast setting applies to it. */

#include "core/resolve/occasions/emit.h"
#include "core/resolve/schemes/mbs.h"

/* For G-RNTI. The plan may be borrowed from another kind, so the grant must tell. */
static const struct tdra_factors *factors_of(const struct tdra_job *job)
{
	enum tdra_kind kind = tdra_any_kind_of(job->g);

	if (kind == TDRA_MULTICAST)
		return &job->t->extras->factors[TDRA_FACTORS_MULTICAST];
	return &job->t->extras->factors[kind == TDRA_MTCH ? TDRA_FACTORS_MTCH :
							    TDRA_FACTORS_MTCH_INACTIVE];
}

static bool is_traffic(const struct nr_tdra_grant *g)
{
	return tdra_format_is_mbs(g->format) &&
	       (g->rnti == NR_TDRA_RNTI_G || g->rnti == NR_TDRA_RNTI_G_CS);
}

/* For an index other than 0, which always exists. */
int tdra_check_mbs_index(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int count;

	if (!is_traffic(g))
		return tdra_not_applicable(job, IN_GRANT(mbs_index), g->mbs_index);
	count = g->rnti == NR_TDRA_RNTI_G ? factors_of(job)->count :
					    job->t->extras->multicast_sps_count;
	if (g->mbs_index >= count)
		return tdra_fail(job, NR_TDRA_ERR_MBS_INDEX, IN_GRANT(mbs_index), g->mbs_index,
				 count ?: 1);
	return 0;
}

/* No rule repeats an MCCH. With G-CS-RNTI a factor wins over repetitionNumber. */
int tdra_mbs(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int factor = 1, count;

	if (g->rnti == NR_TDRA_RNTI_G_CS)
		factor = tdra_sps_of(job)->aggregation;
	else if (g->rnti == NR_TDRA_RNTI_G)
		factor = TDRA_AT(factors_of(job)->factor, g->mbs_index);
	if (g->rnti == NR_TDRA_RNTI_G && factor && job->row.repetitions)
		return tdra_fail(job, NR_TDRA_ERR_AGGREGATION_CONFLICT,
				 IN_CONFIG(pdsch.aggregation), factor, 0);
	count = factor ?: max_t(unsigned int, job->row.repetitions, 1);
	if (count > 1)
		job->result->scheme = factor ? NR_TDRA_SCHEME_AGGREGATION :
					       NR_TDRA_SCHEME_INTER_SLOT;
	return tdra_emit_slots(job, count, tdra_one_trp(job->rvid, job->trp));
}
