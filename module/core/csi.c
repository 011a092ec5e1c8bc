// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* K2 of a PUSCH that carries CSI and no transport block, TS 38.214 6.1.2.1. */

#include "compile.h"
#include "job.h"

static unsigned int report_index(u64 ids, unsigned int id)
{
	return hweight64(ids & (BIT_ULL(id) - 1));
}

void tdra_lay_reports(const struct tdra_source *src, struct tdra_tables *t,
		      struct tdra_arena *arena)
{
	struct tdra_report *reports = tdra_take(arena, hweight64(src->reports) * sizeof(*reports));
	unsigned int i;

	t->reports = reports;
	t->report_ids = src->reports;
	for (i = 0; reports && src->reports && i < src->n_items; i++) {
		const struct nr_tdra_item *item = &src->items[i];
		struct tdra_report *report;

		if (item->list < NR_TDRA_LIST_REPORT)
			continue;
		report = &reports[report_index(src->reports, item->report.id)];
		report->offset[item->list - NR_TDRA_LIST_REPORT][item->row] = item->report.offset;
		report->rows[item->list - NR_TDRA_LIST_REPORT]++;
	}
}

/* Replaces the row's K2 by the largest entry m + 1 among the triggered reports. */
int tdra_csi_k2(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	const struct tdra_tables *t = job->t;
	unsigned int own_list = g->format == NR_TDRA_DCI_0_1 ? 1 : 2;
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
		report = &t->reports[report_index(t->report_ids, id)];
		list = report->rows[own_list] ? own_list : 0;
		if (g->m >= report->rows[list])
			return tdra_fail(job, NR_TDRA_ERR_CSI_OFFSET, IN_GRANT(csi_reports), id,
					 report->rows[list]);
		job->row.k = max(job->row.k, report->offset[list][g->m]);
	}
	return 0;
}
