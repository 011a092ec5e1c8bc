// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra FILE: the pattern, the tables and the findings. */

#include <stdio.h>

#include "tool.h"

/* What a connected UE is mostly granted; and Msg3, where it has another list. */
static void show_tables(const struct session *s)
{
	static const unsigned char formats[] = { NR_TDRA_DCI_1_1, NR_TDRA_DCI_0_1, NR_TDRA_RAR };
	static struct table table;
	unsigned int shown = 0, i;
	bool lacking = false;

	for (i = 0; i < ARRAY_SIZE(formats); i++) {
		const struct nr_tdra_grant kind = { .format = formats[i], .coreset = 1 };

		read_table(s, &kind, &table);
		if (table.head.refusal.reason || shown >> table.head.list & 1)
			continue;
		shown |= 1U << table.head.list;
		if (is_guess(s, &table.head)) {
			lacking = true;
			continue;
		}
		show_table(s, &kind, &table);
		printf("\n");
	}
	if (lacking) {
		paragraph("", "No tables: %s.", NO_LISTS);
		printf("\n");
	}
}

int run_summary(struct session *s)
{
	if (s->options->json) {
		fail("the summary has no JSON form; use --json with 'tdra tdd', 'table' or 'check'");
		return CANNOT_RUN;
	}
	if (!s->refusal.reason && !s->bad_setting) {
		run_tdd(s);
		printf("\n");
		show_tables(s);
	}
	return run_check(s);
}
