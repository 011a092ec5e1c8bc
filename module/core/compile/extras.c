// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Lays out the settings that few cells have. Their plans are for plans.c. */

#include "core/compile/extras.h"

static void copy_factors(const struct tdra_source *src, unsigned int list, struct tdra_factors *to)
{
	const struct nr_tdra_item *item;

	tdra_for_each_item(item, src, list)
		TDRA_AT(to->factor, to->count++) = item->ptm.aggregation;
}

/* TS 38.331 6.3.2: with no pdsch-ConfigMTCH at all, that of the MCCH serves the MTCH. */
static unsigned int ptm_list(const struct tdra_source *src, unsigned int rows, unsigned int own,
			     unsigned int of_mcch)
{
	return src->configured & (BIT_ULL(rows) | BIT_ULL(own)) ? own : of_mcch;
}

static void copy_mbs(const struct tdra_source *src, struct tdra_extras *x)
{
	const struct nr_tdra_item *item;

	copy_factors(src,
		     ptm_list(src, NR_TDRA_LIST_PDSCH_MTCH, NR_TDRA_LIST_PTM_MTCH,
			      NR_TDRA_LIST_PTM_MCCH),
		     &x->factors[TDRA_FACTORS_MTCH]);
	copy_factors(src,
		     ptm_list(src, NR_TDRA_LIST_PDSCH_MTCH_INACTIVE, NR_TDRA_LIST_PTM_MTCH_INACTIVE,
			      NR_TDRA_LIST_PTM_MCCH_INACTIVE),
		     &x->factors[TDRA_FACTORS_MTCH_INACTIVE]);
	copy_factors(src, NR_TDRA_LIST_G_RNTI, &x->factors[TDRA_FACTORS_MULTICAST]);
	tdra_for_each_item(item, src, NR_TDRA_LIST_SPS_MULTICAST)
		TDRA_AT(x->multicast_sps, x->multicast_sps_count++) = item->sps;
}

/* TS 38.214 5.1.2.1 and 6.1.2.1 also say what rows of several for DCI 1_1 and 0_1 rule out. */
static void copy_field_indexes(const struct tdra_source *src, struct tdra_extras *x)
{
	struct tdra_field_indexes *dl = &x->field_indexes[TDRA_LINK_DL];
	struct tdra_field_indexes *ul = &x->field_indexes[TDRA_LINK_UL];
	const struct nr_tdra_item *item;

	tdra_for_each_item(item, src, NR_TDRA_LIST_FIELD_INDEX_DCI_1_3)
		TDRA_AT(dl->index, dl->count++) = item->field_index.index;
	tdra_for_each_item(item, src, NR_TDRA_LIST_FIELD_INDEX_DCI_0_3)
		TDRA_AT(ul->index, ul->count++) = item->field_index.index;
	dl->conflict = src->lists[NR_TDRA_LIST_PDSCH_MULTI].entries > 1 &&
		       src->config->rules >= NR_TDRA_RULES_REL19;
	ul->conflict = src->lists[NR_TDRA_LIST_PUSCH_MULTI].entries > 1 &&
		       src->lists[NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3].items;
}

void tdra_lay_extras(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena)
{
	const struct nr_tdra_item *item;
	struct tdra_extras *x;

	t->extras = &tdra_no_extras;
	if (!(src->configured & TDRA_EXTRA_LISTS))
		return;
	x = tdra_take(arena, sizeof(*x));
	if (!x)
		return;
	copy_mbs(src, x);
	copy_field_indexes(src, x);
	tdra_for_each_item(item, src, NR_TDRA_LIST_MSGA)
		TDRA_AT(x->msga, item->row) = item->msga;
	tdra_for_each_item(item, src, NR_TDRA_LIST_CELL_DTX)
		x->cell_dtx = item->cell_dtx;
	tdra_for_each_item(item, src, NR_TDRA_LIST_SFI)
		x->sfi = item->sfi;
	t->extras = x;
}
