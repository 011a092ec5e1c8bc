// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads back the table of a kind of grant. */

#include "core/query/table.h"
#include "core/refuse.h"
#include "core/resolve/select.h"
#include "core/spec/defaults.h"

/* TS 38.212 7.3.1.1, 7.3.1.2 and 7.3.1.5, TS 38.213 Table 8.2-1 */
static unsigned int field_bits(unsigned int format, unsigned int values)
{
	switch (format) {
	case NR_TDRA_DCI_1_0:
	case NR_TDRA_DCI_0_0:
	case NR_TDRA_DCI_4_0:
	case NR_TDRA_DCI_4_1:
	case NR_TDRA_RAR:
		return 4;
	case NR_TDRA_CG_TYPE1:
		return 0;
	default:
		return fls64(values - 1);
	}
}

/* Takes the plan's slot offset apart again. */
static void read_offsets(const struct tdra_tables *t, const struct tdra_plan *plan,
			 struct nr_tdra_table *table)
{
	const struct tdra_link *link = &t->link[plan->link];

	if (plan->kind == TDRA_RAR)
		table->delta = tdra_delta(link->numerology.mu);
	else if (tdra_is_msga(plan->kind))
		table->delta = plan->offset;
	else
		table->ca_offset = t->ca_offset[plan->uplink];
	if (!table->ca_offset)
		table->k_offset = plan->offset - table->delta;
}

static void read_row(const struct tdra_tables *t, const struct tdra_plan *plan, unsigned int m,
		     struct nr_tdra_table *table, struct nr_tdra_entry *entries)
{
	const struct tdra_row *row = tdra_row_of(t, plan, m);
	struct nr_tdra_entry entry = { .row = m + 1 };

	if (!row->usable)
		tdra_row_refusal(t, plan, m, &entry.refusal);
	if (row->starred && tdra_is_sib1(plan->kind))
		entry.warnings = NR_TDRA_WARN_SIB1_ROW;
	for (; row; row = tdra_next_entry(row, plan->rows), entry.entry++, table->needed++) {
		entry.mapping = row->mapping;
		entry.k = row->k;
		entry.start = row->length ? row->start : 0;
		entry.length = row->length;
		entry.repetitions = row->repetitions;
		entry.occ_length = 2 * row->occ_shift;
		entry.tboms_slots = 1 << row->tboms_shift;
		if (table->needed < table->room)
			entries[table->needed] = entry;
	}
}

int tdra_read_table(const struct tdra_tables *t, struct nr_tdra_table *table,
		    struct nr_tdra_entry *entries)
{
	const size_t inputs = offsetof(struct nr_tdra_table, needed);
	bool malformed = table->flags || !TDRA_IS_ZERO(table->reserved) ||
			 (table->config_index && table->format != NR_TDRA_CG_TYPE1 &&
			  table->format != NR_TDRA_MSGA);
	const struct nr_tdra_grant kind = {
		.format = table->format,
		.rnti = table->rnti,
		.search_space = table->search_space,
		.coreset = table->coreset,
		.config_index = table->config_index,
	};
	const struct tdra_plan *plan;
	unsigned int m;

	memset((u8 *)table + inputs, 0, sizeof(*table) - inputs);
	table->config_index = kind.config_index;
	if (malformed)
		return -EINVAL;
	if (t == &tdra_no_context)
		return -ENOENT;
	plan = tdra_select(t, &kind, &table->refusal);
	if (!plan)
		return -EINVAL;

	table->list = plan->list;
	table->rows = plan->rows;
	table->field_bits = field_bits(table->format, tdra_field_values(t, plan));
	table->numerology = plan->numerology;
	table->grant_mu = table->numerology.mu;
	if (table->format != NR_TDRA_CG_TYPE1) {
		table->grant_mu = tdra_grant_mu(plan);
		read_offsets(t, plan, table);
	}
	for (m = 0; m < plan->rows; m++)
		read_row(t, plan, m, table, entries);
	return table->needed > table->room ? -ENOSPC : 0;
}
