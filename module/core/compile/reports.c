// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Lays out the slot offset lists of the CSI reports. */

#include "core/compile/reports.h"

void tdra_lay_reports(const struct tdra_source *src, struct tdra_tables *t,
		      struct tdra_arena *arena)
{
	struct tdra_report *reports = tdra_take(arena, hweight64(src->reports) * sizeof(*reports));
	const struct nr_tdra_item *item;
	unsigned int list;

	t->reports = reports;
	t->report_ids = src->reports;
	for (list = 0; reports && list < ARRAY_SIZE(reports->rows); list++) {
		tdra_for_each_item(item, src, NR_TDRA_LIST_REPORT + list) {
			struct tdra_report *report =
				&reports[tdra_report_index(t, item->report.id)];

			TDRA_AT(report->offset[list], item->row) = item->report.offset;
			report->rows[list]++;
		}
	}
}
