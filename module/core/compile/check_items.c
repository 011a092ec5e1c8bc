// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The lists whose items are neither allocations, TDD slots nor report offsets. Their
 * rows and their spare bytes are checked here, and their members beside their rules.
 */

#include "core/compile/check_extras.h"
#include "core/compile/check_items.h"
#include "core/compile/check_timeline.h"
#include "core/compile/coreset0.h"
#include "core/compile/msga.h"
#include "core/compile/sbfd.h"
#include "core/refuse.h"

/* clang-format off */
#define LIST(order, most, last, what) \
	{ order, most, offsetofend(struct nr_tdra_item, last), tdra_check_##what##_item }
#define IN_ORDER(...)	LIST(true, __VA_ARGS__)
#define BY_INDEX(...)	LIST(false, __VA_ARGS__)

#define ITEM_LISTS	(GENMASK_ULL(NR_TDRA_LIST_CG_PERIOD, NR_TDRA_LIST_K1_DCI_1_1) | \
			 GENMASK_ULL(NR_TDRA_LIST_CORESET0, NR_TDRA_LIST_MSGA))

static const struct item_list {
	bool in_order;
	u8 rows;
	u8 end; /* of the member's last field; zeros follow */
	tdra_item_check *check;
} item_lists[TDRA_LISTS] = {
	[NR_TDRA_LIST_K1_DCI_1_1 ... NR_TDRA_LIST_K1_DCI_1_2]
				  = IN_ORDER(NR_TDRA_MAX_K1, k1.slots, k1),
	[NR_TDRA_LIST_DMRS]	  = BY_INDEX(TDRA_DMRS_PDSCH_FALLBACK, dmrs, dmrs),
	[NR_TDRA_LIST_SPS]	  = BY_INDEX(NR_TDRA_MAX_SPS, sps.harq_deferral, sps),
	[NR_TDRA_LIST_CG]	  = BY_INDEX(NR_TDRA_MAX_CG, cg.intra_slot_hopping, cg),
	[NR_TDRA_LIST_CG_PERIOD]  = BY_INDEX(NR_TDRA_MAX_CG, period, period),
	[NR_TDRA_LIST_MSGA]	  = BY_INDEX(2, msga.dmrs, msga),
	[NR_TDRA_LIST_PTM_MCCH ... NR_TDRA_LIST_G_RNTI]
				  = IN_ORDER(NR_TDRA_MAX_PTM, ptm.aggregation, ptm),
	[NR_TDRA_LIST_SPS_MULTICAST]
				  = IN_ORDER(NR_TDRA_MAX_SPS, sps.harq_deferral, sps),
	[NR_TDRA_LIST_FIELD_INDEX_DCI_1_3]
				  = IN_ORDER(NR_TDRA_MAX_FIELD_INDEXES / 2,
					     field_index.index, field_index),
	[NR_TDRA_LIST_FIELD_INDEX_DCI_0_3]
				  = IN_ORDER(NR_TDRA_MAX_FIELD_INDEXES,
					     field_index.index, field_index),
	[NR_TDRA_LIST_CG_OPTIONS] = BY_INDEX(NR_TDRA_MAX_CG, cg_options.occ_length, cg_options),
	[NR_TDRA_LIST_SBFD]	  = BY_INDEX(2, sbfd.end_symbol, sbfd),
	[NR_TDRA_LIST_CELL_DTX]	  = BY_INDEX(1, cell_dtx.active, cell_dtx),
	[NR_TDRA_LIST_SFI]	  = BY_INDEX(1, sfi.mu2, sfi),
	[NR_TDRA_LIST_CORESET0]	  = BY_INDEX(1, coreset0.search_space_zero, coreset0),
};

/* clang-format on */

static int check_order(unsigned int row, unsigned int expected, unsigned int most,
		       struct nr_tdra_refusal *why)
{
	if (row != expected)
		return tdra_refuse(why, NR_TDRA_ERR_LIST_ORDER, IN_ITEM(row), row, expected);
	if (row >= most)
		return tdra_refuse(why, NR_TDRA_ERR_LIST_LENGTH, IN_ITEM(row), row + 1, most);
	return 0;
}

static int take_index(struct tdra_list *list, unsigned int index, unsigned int most,
		      struct nr_tdra_refusal *why)
{
	if (tdra_at_most(why, IN_ITEM(row), index, most - 1))
		return -EINVAL;
	if (list->indexes & BIT(index))
		return tdra_refuse(why, NR_TDRA_ERR_INDEX_TWICE, IN_ITEM(row), index, 0);
	list->indexes |= BIT(index);
	return 0;
}

static int check_zeros(const struct nr_tdra_item *item, size_t from, struct nr_tdra_refusal *why)
{
	if (memcmp((const u8 *)item + from, tdra_zeros, sizeof(*item) - from))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, NR_TDRA_IN_ITEM << 16 | from, 0, 0);
	return 0;
}

static int check_list(struct tdra_source *src, unsigned int id, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_item *item = tdra_items(src, id);
	const struct item_list *shape = &item_lists[id];
	struct tdra_list *list = &src->lists[id];
	unsigned int i;

	for (i = 0; i < list->items; i++, item++) {
		int err = shape->in_order ? check_order(item->row, i, shape->rows, why) :
					    take_index(list, item->row, shape->rows, why);

		if (err || shape->check(src->config, item, why) ||
		    check_zeros(item, shape->end, why))
			return tdra_refused_at(why, id, shape->in_order ? i + 1 : 0, 0);
	}
	return 0;
}

int tdra_check_items(struct tdra_source *src, struct nr_tdra_refusal *why)
{
	u64 left;

	for (left = src->configured & ITEM_LISTS; left; left &= left - 1)
		if (check_list(src, __ffs64(left), why))
			return -EINVAL;
	return 0;
}
