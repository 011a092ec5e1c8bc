// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The valid symbol type of a grant in a cell with subband full duplex (SBFD), TS 38.214
 * 5.1.2.1a and 6.1.2.1a. Under Configuration 1 only one type serves; under 2, both do.
 */

#include "core/resolve/occasions/sbfd.h"
#include "core/spec/sbfd_rule.h"

static enum tdra_sbfd_rule rule_of(const struct tdra_job *job)
{
	return tdra_sbfd_rule(&job->t->pdsch, &job->t->pusch, job->g);
}

/* For a cell with SBFD symbols, or a grant with a field that is about them. */
int tdra_start_sbfd(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	bool second_prach = g->flags & NR_TDRA_GRANT_SECOND_PRACH;

	if (!job->t->sbfd && second_prach)
		return tdra_fail(job, NR_TDRA_ERR_NO_SBFD, IN_GRANT(flags),
				 NR_TDRA_GRANT_SECOND_PRACH, 0);
	if (!job->t->sbfd && g->symbol_type == NR_TDRA_SYMBOLS_SBFD)
		return tdra_fail(job, NR_TDRA_ERR_NO_SBFD, IN_GRANT(symbol_type), g->symbol_type,
				 0);
	if (!job->t->sbfd || rule_of(job) == TDRA_SBFD_IGNORED)
		return 0;
	/* TS 38.213 11.1 */
	if (job->trp == NR_TDRA_TRP_BOTH)
		return tdra_fail(job, NR_TDRA_ERR_SBFD_TWO_TCI, IN_GRANT(tci_states), 0, 0);
	job->omission_rules |= TDRA_BY_SBFD;
	return 0;
}

void tdra_start_sbfd_row(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	enum tdra_sbfd_rule rule = rule_of(job);
	unsigned int types = g->symbol_type;

	if (rule == TDRA_SBFD_EACH_SLOT || rule == TDRA_SBFD_EITHER_TYPE)
		types = TDRA_BOTH_TYPES;
	else if (rule == TDRA_SBFD_CONFIGURED_TYPE)
		types = tdra_cg_of(job->t, g)->options.symbol_type ?: NR_TDRA_SYMBOLS_NON_SBFD;
	job->valid_types = types ?: TDRA_BOTH_TYPES;
	job->type_is_open = !types;
	job->first_is_mixed = false;
}

/* A DCI names the valid type of several occasions by the first, which must then have one. */
int tdra_end_sbfd_row(struct tdra_job *job)
{
	if (!job->first_is_mixed || job->count < 2 || job->no_pdcch)
		return 0;
	tdra_fail(job, NR_TDRA_ERR_SBFD_FIRST_MIXED, IN_GRANT(m), 0, 0);
	return tdra_refused_at(&job->result->refusal, job->plan->list, job->m + 1, 0);
}
