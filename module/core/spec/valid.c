// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Whether a row can be used, TS 38.214 5.1.2.1 and 6.1.2.1. Compiling notes the
 * result in the row; a grant that selects a bad one comes here for the reason.
 */

#include "core/refuse.h"
#include "core/spec/sliv.h"
#include "core/spec/valid.h"

struct valid_symbols {
	u8 max_start;
	u16 lengths; /* bit n allows L = n */
};

/* By direction, mapping type and CP: normal, extended. */
static const struct valid_symbols valid[2][2][2] = {
	/* clang-format off */
	{	/* PDSCH, TS 38.214 Table 5.1.2.1-1 */
		/* A */ { {  3, GENMASK(14, 3) }, {  3, GENMASK(12, 3) } },
		/* B */ { { 12, GENMASK(13, 2) }, { 10, BIT(2) | BIT(4) | BIT(6) } },
	},
	{	/* PUSCH, TS 38.214 Table 6.1.2.1-1 */
		/* A */ { {  0, GENMASK(14, 4) }, {  0, GENMASK(12, 4) } },
		/* B */ { { 13, GENMASK(14, 1) }, { 11, GENMASK(12, 1) } },
	},
	/* clang-format on */
};

static const struct valid_symbols rel15_pdsch_b = { 12, BIT(2) | BIT(4) | BIT(7) };

static int check_symbols(const struct tdra_setting *in, const struct tdra_row *row,
			 struct nr_tdra_refusal *why)
{
	unsigned int symbols = in->numerology.symbols, end = row->start + row->length;
	bool extended_cp = symbols == TDRA_SYMBOLS_EXTENDED;
	bool type_a = row->mapping == NR_TDRA_MAPPING_A;
	bool uplink = in->uplink;
	const struct valid_symbols *v = &valid[uplink][!type_a][extended_cp];
	u32 field = row->form == TDRA_FORM_SLIV ? IN_ITEM(alloc.sliv) : IN_ITEM(alloc.length);

	if (!uplink && !type_a && !extended_cp && in->rules < NR_TDRA_RULES_REL16)
		v = &rel15_pdsch_b;

	if (row->start > v->max_start)
		return tdra_refuse(why, NR_TDRA_ERR_START, field, row->start, v->max_start);
	if (!(v->lengths & BIT(row->length)))
		return tdra_refuse(why, NR_TDRA_ERR_LENGTH, field, row->length, v->lengths);
	if (row->form == TDRA_FORM_SLIV && end > symbols)
		return tdra_refuse(why, NR_TDRA_ERR_PAST_SLOT, field, end, symbols);
	if (uplink || !type_a)
		return 0;

	/* The note of Table 5.1.2.1-1, and TS 38.211 7.4.1.1.2 */
	if (row->start > in->dmrs_symbol)
		return tdra_refuse(why, NR_TDRA_ERR_STARTS_AFTER_DMRS, field, row->start,
				   in->dmrs_symbol);
	if (end <= in->dmrs_symbol)
		return tdra_refuse(why, NR_TDRA_ERR_ENDS_BEFORE_DMRS, field, end, in->dmrs_symbol);
	return 0;
}

static int check_entry(const struct tdra_setting *in, const struct tdra_row *row,
		       struct nr_tdra_refusal *why)
{
	unsigned int slots = row->repetitions << row->tboms_shift;

	if (row->form == TDRA_FORM_BAD_SLIV)
		return tdra_refuse(why, NR_TDRA_ERR_SLIV, IN_ITEM(alloc.sliv), row->start,
				   TDRA_MAX_SLIV);
	if (row->form == TDRA_FORM_NONE && tdra_list_is_default(in->list))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED_ROW, NO_FIELD, 0, 0);
	if (row->form == TDRA_FORM_NONE && in->type_b)
		return tdra_refuse(why, NR_TDRA_ERR_TYPE_B_ROW, IN_ITEM(alloc.length), 0, 0);
	if (row->form == TDRA_FORM_NONE)
		return tdra_refuse(why, NR_TDRA_ERR_TYPE_A_ROW, IN_ITEM(alloc.sliv), 0, 0);

	if (row->form == TDRA_FORM_SYMBOLS && row->tboms_shift)
		return tdra_refuse(why, NR_TDRA_ERR_TYPE_B_TBOMS, IN_ITEM(alloc.tboms_slots),
				   1 << row->tboms_shift, 0);
	if (row->form == TDRA_FORM_SYMBOLS && row->repetitions > 16)
		return tdra_refuse(why, NR_TDRA_ERR_TYPE_B_REPETITIONS, IN_ITEM(alloc.repetitions),
				   row->repetitions, 16);
	if (slots > TDRA_MAX_SLOTS)
		return tdra_refuse(why, NR_TDRA_ERR_TBOMS_SLOTS, IN_ITEM(alloc.tboms_slots), slots,
				   TDRA_MAX_SLOTS);
	return check_symbols(in, row, why);
}

/* TS 38.214 5.1.2.1 and 6.1.2.1: a later entry of a row against those before it. */
static int check_neighbours(const struct tdra_setting *in, const struct tdra_row *first,
			    const struct tdra_row *row, struct nr_tdra_refusal *why)
{
	const struct tdra_row *other = row - in->rows;
	unsigned int expected = other->start + other->length, entry = 1;

	if (expected == in->numerology.symbols)
		expected = 0;
	if (in->uplink && !row->own_k2 && row->start != expected)
		return tdra_refuse(why, NR_TDRA_ERR_NOT_CONTIGUOUS, IN_ITEM(alloc.sliv), row->start,
				   expected);

	for (other = first; other != row; other += in->rows, entry++) {
		if (other->k != row->k)
			continue;
		if (other->mask & row->mask)
			return tdra_refuse(why, NR_TDRA_ERR_ENTRIES_OVERLAP, IN_ITEM(alloc.sliv),
					   row->k, entry);
		if (in->numerology.mu >= 5)
			return tdra_refuse(why, NR_TDRA_ERR_ONE_PER_SLOT, IN_ITEM(alloc.k), row->k,
					   entry);
	}
	return 0;
}

/* Row @m of the table that starts at @rows. */
int tdra_check_row(const struct tdra_setting *in, const struct tdra_row *rows, unsigned int m,
		   struct nr_tdra_refusal *why)
{
	const struct tdra_row *first = &rows[m], *row;
	unsigned int entry = 1;

	for (row = first; row; row = tdra_next_entry(row, in->rows), entry++)
		if (check_entry(in, row, why) ||
		    (row != first && check_neighbours(in, first, row, why)))
			return tdra_refused_at(why, in->list, m + 1, first->more ? entry : 0);
	return 0;
}
