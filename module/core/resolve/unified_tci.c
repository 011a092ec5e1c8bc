// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Which TCI states serve a PDSCH, and which SRS resource sets a PUSCH, where the unified
 * TCI framework or two panels have a say. TS 38.214 5.1.5, 6.1 and 6.1.2.1.
 */

#include "core/resolve/schemes/repetitions.h"
#include "core/resolve/unified_tci.h"

static_assert(NR_TDRA_TCI_BOTH - 1 == NR_TDRA_TRP_BOTH &&
	      NR_TDRA_TCI_BOTH - 1 == TDRA_SRS_BOTH_SETS);

/* TS 38.212 Table 7.3.1.2.2-11 */
int tdra_choose_tci_states(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	const u32 field = IN_GRANT(tci_selection);

	if (g->tci_selection > NR_TDRA_TCI_BOTH)
		return tdra_fail(job, NR_TDRA_ERR_TCI_RESERVED, field, g->tci_selection, 0);
	if (g->tci_states == 2)
		job->trp = (g->tci_selection ?: NR_TDRA_TCI_BOTH) - 1;
	else if (g->tci_selection)
		return tdra_fail(job, NR_TDRA_ERR_TCI_SELECTION, field, 0, 0);
	return 0;
}

/* A Type 1 grant has no indicator, and applyIndicatedTCI-State plays that part. */
static int choose_for_type1(struct tdra_job *job)
{
	unsigned int selection = tdra_cg_of(job->t, job->g)->options.tci_selection;
	unsigned int indicator = job->srs_resource_set;

	if (selection && indicator && indicator != selection - 1)
		return tdra_not_applicable(job, IN_GRANT(srs_resource_set), indicator);
	if (selection)
		job->srs_resource_set = selection - 1;
	else if (indicator & TDRA_SRS_SET_2_LEADS)
		job->result->warnings |= NR_TDRA_WARN_TYPE1_SET2;
	return 0;
}

int tdra_choose_srs_sets(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	bool panels = job->t->pusch.multi_panel;

	job->srs_resource_set = g->srs_resource_set;
	if (panels && g->srs_resource_set == (TDRA_SRS_BOTH_SETS | TDRA_SRS_SET_2_LEADS))
		return tdra_fail(job, NR_TDRA_ERR_PANELS_INDICATOR, IN_GRANT(srs_resource_set),
				 g->srs_resource_set, 0);
	if (g->flags & NR_TDRA_GRANT_CSI_FIRST_ONLY) {
		if (!job->csi_only || panels || !(g->srs_resource_set & TDRA_SRS_BOTH_SETS))
			return tdra_fail(job, NR_TDRA_ERR_CSI_FIRST_ONLY, NO_FIELD, 0, 0);
		job->omission_rules |= TDRA_BY_NO_CSI;
	}
	return g->format == NR_TDRA_CG_TYPE1 ? choose_for_type1(job) : 0;
}
