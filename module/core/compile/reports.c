// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Lays out the slot offset lists of the CSI reports. */

#include "core/compile/reports.h"

void tdra_lay_reports(const struct tdra_source *src, struct tdra_tables *t,
		      struct tdra_arena *arena)
{
	struct tdra_report *reports = tdra_take(arena, hweight64(src->reports) * sizeof(*reports));
	unsigned int list, i;

	t->reports = reports;
	t->report_ids = src->reports;
	for (list = 0; reports && list < ARRAY_SIZE(reports->rows); list++) {
		const struct nr_tdra_item *item = tdra_items(src, NR_TDRA_LIST_REPORT + list);

		for (i = 0; i < src->lists[NR_TDRA_LIST_REPORT + list].items; i++, item++) {
			struct tdra_report *report =
				&reports[tdra_report_index(t, item->report.id)];

			TDRA_AT(report->offset[list], item->row) = item->report.offset;
			report->rows[list]++;
		}
	}
}
