// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* K2 of a PUSCH that carries CSI and no transport block, TS 38.214 6.1.2.1. */

#include "core/resolve/csi.h"

/* Replaces the row's K2 by the largest entry m + 1 among the triggered reports. */
int tdra_csi_k2(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	const struct tdra_tables *t = job->t;
	unsigned int own_list = g->format == NR_TDRA_DCI_0_2 ? 2 : 1;
	u64 ids = g->csi_reports;

	if (!ids) {
		if (!job->no_pdcch)
			job->result->warnings |= NR_TDRA_WARN_K2_ASSUMED;
		return 0;
	}
	if (t->rules < NR_TDRA_RULES_REL16 && job->plan->list != NR_TDRA_LIST_PUSCH_DEDICATED)
		return tdra_fail(job, NR_TDRA_ERR_CSI_NO_LIST, IN_GRANT(csi_reports), 0, 0);

	for (job->row.k = 0; ids; ids &= ids - 1) {
		const struct tdra_report *report;
		unsigned int id = __ffs64(ids), list;

		if (!(t->report_ids & BIT_ULL(id)))
			return tdra_fail(job, NR_TDRA_ERR_CSI_REPORT, IN_GRANT(csi_reports), id, 0);
		report = &t->reports[tdra_report_index(t, id)];
		list = report->rows[own_list] ? own_list : 0;
		if (job->m >= report->rows[list])
			return tdra_fail(job, NR_TDRA_ERR_CSI_OFFSET, IN_GRANT(csi_reports), id,
					 report->rows[list]);
		job->row.k = max(job->row.k, TDRA_AT(report->offset[list], job->m));
	}
	return 0;
}
