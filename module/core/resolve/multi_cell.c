// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The row that DCI 0_3 or 1_3 selects on one of its cells, TS 38.212 7.3.1.1.4 and
 * 7.3.1.2.4. From there on, the rules are those of DCI 0_1 and 1_1.
 */

#include "core/resolve/multi_cell.h"

int tdra_check_multi_cell(const struct tdra_tables *t, const struct nr_tdra_grant *g,
			  struct nr_tdra_refusal *why)
{
	bool uplink = g->format == NR_TDRA_DCI_0_3;
	const struct tdra_field_indexes *list = &t->extras->field_indexes[uplink];

	if (!list->count)
		return tdra_refuse(why, NR_TDRA_ERR_NO_FIELD_INDEXES, NO_FIELD, 0, g->format);
	if (!list->conflict)
		return 0;
	tdra_refuse(why, NR_TDRA_ERR_MULTI_CELL_CONFLICT, NO_FIELD, 0, g->format);
	return tdra_refused_at(why, uplink ? NR_TDRA_LIST_PUSCH_MULTI : NR_TDRA_LIST_PDSCH_MULTI, 0,
			       0);
}

int tdra_find_indexed_row(struct tdra_job *job)
{
	const struct tdra_field_indexes *list = &job->t->extras->field_indexes[job->uplink];
	unsigned int m = job->g->m;

	if (m >= list->count)
		return tdra_fail(job, NR_TDRA_ERR_FIELD_PAST_LIST, IN_GRANT(m), m, list->count);
	job->m = TDRA_AT(list->index, m);
	return 0;
}
