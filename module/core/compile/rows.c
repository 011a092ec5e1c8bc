// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Decodes the rows of a configured list. */

#include "core/compile/rows.h"
#include "core/spec/defaults.h"
#include "core/spec/sliv.h"

void tdra_read_symbols(const struct nr_tdra_alloc *a, bool type_b, struct tdra_row *row)
{
	row->mapping = a->mapping;
	if (type_b && a->length) {
		row->form = TDRA_FORM_SYMBOLS;
		row->mapping = NR_TDRA_MAPPING_B;
		row->start = a->start;
		row->length = a->length;
	} else if (type_b || !(a->flags & NR_TDRA_ALLOC_SLIV) || !a->mapping) {
		row->form = TDRA_FORM_NONE;
	} else if (tdra_sliv_decode(a->sliv, &row->start, &row->length)) {
		row->form = TDRA_FORM_BAD_SLIV;
		row->start = a->sliv;
	} else {
		row->form = TDRA_FORM_SLIV;
		row->mask = tdra_mask(row->start, row->length);
	}
}

void tdra_list_rows(const struct tdra_source *src, unsigned int list, bool type_b,
		    struct tdra_row *rows)
{
	const struct nr_tdra_item *item = tdra_items(src, list);
	const struct nr_tdra_config *c = src->config;
	unsigned int symbols = c->ul_extended_cp ? TDRA_SYMBOLS_EXTENDED : TDRA_SYMBOLS;
	bool uplink = tdra_list_is_uplink(list);
	struct tdra_row *row = NULL;
	unsigned int i;

	for (i = 0; i < src->lists[list].items; i++, item++) {
		struct tdra_row *before = i && item->row == item[-1].row ? row : NULL;
		const struct nr_tdra_alloc *a = &item->alloc;

		row = before ? before + src->lists[list].rows :
			       &rows[array_index_nospec(item->row, src->lists[list].rows)];
		row->repetitions = a->repetitions;
		row->occ_shift = a->occ_length / 2;
		row->tboms_shift = a->tboms_slots ? __ffs(a->tboms_slots) : 0;
		row->own_k2 = !!(a->flags & NR_TDRA_ALLOC_EXTENDED_K2);
		tdra_read_symbols(a, type_b, row);
		if (before)
			before->more = true;

		/* TS 38.214 6.1.2.1: without extendedK2, a PUSCH follows the one before it. */
		if (uplink && before && !row->own_k2)
			row->k = before->k + (before->start + before->length >= symbols);
		/* TS 38.331 6.3.2: an absent k0 is 0 and an absent k2 is j. */
		else if (uplink && !row->own_k2 && !(a->flags & NR_TDRA_ALLOC_K))
			row->k = tdra_j(c->ul_mu);
		else
			row->k = a->k;
	}
}
