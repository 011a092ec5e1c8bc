// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Finds the lists among a configuration's items and holds them to the ranges of
 * TS 38.331. Whether a row makes sense is for spec/valid.c, when it is used.
 */

#include "core/compile/check_lists.h"
#include "core/refuse.h"

/* The optional fields that a list's rows have. */
enum {
	HAS_REPETITIONS = 1, /* and, for PDSCH, k0 past 32 */
	HAS_TYPE_B = 2, /* startSymbol, length and numberOfSlotsTBoMS */
	HAS_EXTENDED_K2 = 4,
	HAS_OCC = 8,
	OF_MBS = 16, /* no repetitionScheme applies to them */
};

/* clang-format off */
#define ITEMS(since) { 1, 1, NR_TDRA_RULES_##since, 0 }
/* clang-format on */
#define ALLOC_LISTS                                                     \
	(GENMASK(NR_TDRA_LIST_PUSCH_MULTI, NR_TDRA_LIST_PDSCH_COMMON) | \
	 GENMASK(NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3, NR_TDRA_LIST_PDSCH_MCCH))

static const struct shape {
	u8 rows; /* 0 where no item may be */
	u8 entries;
	u8 rules;
	u8 has;
} shapes[TDRA_LISTS] = {
	/* clang-format off */
	[NR_TDRA_LIST_PDSCH_COMMON]	= { 16, 1, NR_TDRA_RULES_REL15_DRAFT, 0 },
	[NR_TDRA_LIST_PDSCH_DEDICATED]	= { 16, 1, NR_TDRA_RULES_REL15_DRAFT, HAS_REPETITIONS },
	[NR_TDRA_LIST_PDSCH_DCI_1_2]	= { 16, 1, NR_TDRA_RULES_REL16, HAS_REPETITIONS },
	[NR_TDRA_LIST_PDSCH_MULTI]	= { 64, 8, NR_TDRA_RULES_REL17, HAS_REPETITIONS },
	[NR_TDRA_LIST_PUSCH_COMMON]	= { 16, 1, NR_TDRA_RULES_REL15_DRAFT, 0 },
	[NR_TDRA_LIST_PUSCH_DEDICATED]	= { 16, 1, NR_TDRA_RULES_REL15_DRAFT, 0 },
	[NR_TDRA_LIST_PUSCH_DCI_0_1]	= { 64, 1, NR_TDRA_RULES_REL16,
					    HAS_REPETITIONS | HAS_TYPE_B | HAS_OCC },
	[NR_TDRA_LIST_PUSCH_DCI_0_2]	= { 64, 1, NR_TDRA_RULES_REL16,
					    HAS_REPETITIONS | HAS_TYPE_B | HAS_OCC },
	[NR_TDRA_LIST_PUSCH_MULTI]	= { 64, 8, NR_TDRA_RULES_REL16,
					    HAS_REPETITIONS | HAS_EXTENDED_K2 | HAS_OCC },
	[NR_TDRA_LIST_TDD_SLOTS]	= { 1, 1, NR_TDRA_RULES_REL15_DRAFT, 0 },
	[NR_TDRA_LIST_PUCCH_CELL]	= { 1, 1, NR_TDRA_RULES_REL15_DRAFT, 0 },
	[NR_TDRA_LIST_PUCCH_SBFD]	= { 1, 1, NR_TDRA_RULES_REL19, 0 },
	[NR_TDRA_LIST_REPORT]		= { 64, 1, NR_TDRA_RULES_REL15_DRAFT, 0 },
	[NR_TDRA_LIST_REPORT_DCI_0_1]	= { 64, 1, NR_TDRA_RULES_REL16, 0 },
	[NR_TDRA_LIST_REPORT_DCI_0_2]	= { 64, 1, NR_TDRA_RULES_REL16, 0 },
	[NR_TDRA_LIST_PDSCH_MCCH ... NR_TDRA_LIST_PDSCH_MULTICAST]
					= { 16, 1, NR_TDRA_RULES_REL17, HAS_REPETITIONS | OF_MBS },
	[NR_TDRA_LIST_PDSCH_MCCH_INACTIVE ... NR_TDRA_LIST_PDSCH_MTCH_INACTIVE]
					= { 16, 1, NR_TDRA_RULES_REL18, HAS_REPETITIONS | OF_MBS },
	[NR_TDRA_LIST_PDSCH_MULTI_DCI_1_3] = { 64, 8, NR_TDRA_RULES_REL19, HAS_REPETITIONS },
	[NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3] = { 64, 8, NR_TDRA_RULES_REL19,
					       HAS_REPETITIONS | HAS_EXTENDED_K2 | HAS_OCC },
	/*
	 * The rest are for check_items.c. Those of a timeline meet the rule set
	 * when they are used.
	 */
	[NR_TDRA_LIST_K1_DCI_1_1 ... NR_TDRA_LIST_CG_PERIOD]	= ITEMS(REL15_DRAFT),
	[NR_TDRA_LIST_MSGA]					= ITEMS(REL16),
	[NR_TDRA_LIST_PTM_MCCH ... NR_TDRA_LIST_PTM_MTCH]	= ITEMS(REL17),
	[NR_TDRA_LIST_PTM_MCCH_INACTIVE]			= ITEMS(REL18),
	[NR_TDRA_LIST_PTM_MTCH_INACTIVE]			= ITEMS(REL18),
	[NR_TDRA_LIST_G_RNTI ... NR_TDRA_LIST_SPS_MULTICAST]	= ITEMS(REL17),
	[NR_TDRA_LIST_FIELD_INDEX_DCI_1_3]			= ITEMS(REL18),
	[NR_TDRA_LIST_FIELD_INDEX_DCI_0_3]			= ITEMS(REL18),
	[NR_TDRA_LIST_CG_OPTIONS]				= ITEMS(REL16),
	[NR_TDRA_LIST_SBFD]					= ITEMS(REL19),
	[NR_TDRA_LIST_CELL_DTX]					= ITEMS(REL18),
	[NR_TDRA_LIST_SFI ... NR_TDRA_LIST_CORESET0]		= ITEMS(REL15_DRAFT),
	/* clang-format on */
};

#define PDSCH_REPETITIONS (BIT(0) | GENMASK(8, 2) | BIT(16))
#define PUSCH_REPETITIONS \
	(BIT(0) | TDRA_PUSCH_REPETITIONS | BIT(20) | BIT(24) | BIT(28) | BIT_ULL(32))
#define TBOMS_SLOTS (GENMASK(2, 0) | BIT(4) | BIT(8))

static int later(u32 field, unsigned int value, unsigned int rules, struct nr_tdra_refusal *why)
{
	return tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, field, value, rules);
}

static int check_alloc_fields(const struct nr_tdra_alloc *a, unsigned int has,
			      struct nr_tdra_refusal *why)
{
	const u8 both_k = NR_TDRA_ALLOC_K | NR_TDRA_ALLOC_EXTENDED_K2;

	if ((a->flags & ~(both_k | NR_TDRA_ALLOC_SLIV)) || (a->flags & both_k) == both_k)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_ITEM(alloc.flags), a->flags,
				   TDRA_A_SET);
	if (a->k && !(a->flags & both_k))
		return tdra_refuse(why, NR_TDRA_ERR_FLAG_MISSING, IN_ITEM(alloc.k), a->k,
				   NR_TDRA_ALLOC_K);
	if (a->sliv && !(a->flags & NR_TDRA_ALLOC_SLIV))
		return tdra_refuse(why, NR_TDRA_ERR_FLAG_MISSING, IN_ITEM(alloc.sliv), a->sliv,
				   NR_TDRA_ALLOC_SLIV);
	if (!TDRA_IS_ZERO(a->reserved))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_ITEM(alloc.reserved), 0, 0);
	if (a->repetitions && !(has & HAS_REPETITIONS))
		return tdra_refuse(why, NR_TDRA_ERR_NOT_IN_LIST, IN_ITEM(alloc.repetitions),
				   a->repetitions, 0);
	if ((a->flags & NR_TDRA_ALLOC_EXTENDED_K2) && !(has & HAS_EXTENDED_K2))
		return tdra_refuse(why, NR_TDRA_ERR_NOT_IN_LIST, IN_ITEM(alloc.flags), a->k, 0);
	if (has & HAS_TYPE_B)
		return 0;

	if (a->start || a->length)
		return tdra_refuse(why, NR_TDRA_ERR_NEEDS_SLIV, IN_ITEM(alloc.length), a->start,
				   a->length);
	if (a->tboms_slots)
		return tdra_refuse(why, NR_TDRA_ERR_NOT_IN_LIST, IN_ITEM(alloc.tboms_slots),
				   a->tboms_slots, 0);
	if (!(a->flags & NR_TDRA_ALLOC_SLIV))
		return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_ITEM(alloc.sliv), 0, 0);
	if (!a->mapping)
		return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_ITEM(alloc.mapping), 0, 0);
	return 0;
}

static int check_occ(unsigned int length, unsigned int has, unsigned int rules,
		     struct nr_tdra_refusal *why)
{
	const u32 field = IN_ITEM(alloc.occ_length);

	if (!(has & HAS_OCC))
		return tdra_refuse(why, NR_TDRA_ERR_NOT_IN_LIST, field, length, 0);
	return tdra_one_of(why, field, length, TDRA_OCC_LENGTHS) ?:
		       tdra_needs_rules(why, field, length, rules, NR_TDRA_RULES_REL19);
}

static int check_alloc(const struct nr_tdra_item *item, bool uplink, unsigned int has,
		       unsigned int rules, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_alloc *a = &item->alloc;
	bool extended_k2 = a->flags & NR_TDRA_ALLOC_EXTENDED_K2;
	bool long_k = uplink ? extended_k2 : has & HAS_REPETITIONS;

	if (check_alloc_fields(a, has, why) ||
	    tdra_at_most(why, IN_ITEM(alloc.k), a->k, long_k ? 128 : 32) ||
	    tdra_at_most(why, IN_ITEM(alloc.mapping), a->mapping, NR_TDRA_MAPPING_B) ||
	    tdra_at_most(why, IN_ITEM(alloc.sliv), a->sliv, 127) ||
	    tdra_at_most(why, IN_ITEM(alloc.start), a->start, 13) ||
	    tdra_at_most(why, IN_ITEM(alloc.length), a->length, 14) ||
	    tdra_one_of(why, IN_ITEM(alloc.repetitions), a->repetitions,
			uplink ? PUSCH_REPETITIONS : PDSCH_REPETITIONS) ||
	    tdra_one_of(why, IN_ITEM(alloc.tboms_slots), a->tboms_slots, TBOMS_SLOTS) ||
	    (a->occ_length && check_occ(a->occ_length, has, rules, why)))
		return -EINVAL;

	if (rules >= NR_TDRA_RULES_REL17)
		return 0;
	if (a->k > 32 || extended_k2)
		return later(IN_ITEM(alloc.k), a->k, NR_TDRA_RULES_REL17, why);
	if (a->tboms_slots)
		return later(IN_ITEM(alloc.tboms_slots), a->tboms_slots, NR_TDRA_RULES_REL17, why);
	if (a->repetitions > 16)
		return later(IN_ITEM(alloc.repetitions), a->repetitions, NR_TDRA_RULES_REL17, why);
	if (item->list == NR_TDRA_LIST_PUSCH_MULTI && item->row >= 16)
		return later(IN_ITEM(row), item->row + 1, NR_TDRA_RULES_REL17, why);
	if (a->repetitions && rules < NR_TDRA_RULES_REL16)
		return later(IN_ITEM(alloc.repetitions), a->repetitions, NR_TDRA_RULES_REL16, why);
	return 0;
}

static int check_alloc_list(struct tdra_source *src, unsigned int id, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_item *item = tdra_items(src, id);
	const struct shape *shape = &shapes[id];
	struct tdra_list *list = &src->lists[id];
	unsigned int i, entry = 0;

	for (i = 0; i < list->items; i++, item++) {
		int err;

		entry = item->row + 1 == list->rows ? entry + 1 : 1;
		if (entry == 1 && item->row != list->rows)
			err = tdra_refuse(why, NR_TDRA_ERR_LIST_ORDER, IN_ITEM(row), item->row,
					  list->rows);
		else if (item->row >= shape->rows)
			err = tdra_refuse(why, NR_TDRA_ERR_LIST_LENGTH, IN_ITEM(row), item->row + 1,
					  shape->rows);
		else if (entry > shape->entries)
			err = tdra_refuse(why, NR_TDRA_ERR_ROW_ENTRIES, IN_ITEM(row), entry,
					  shape->entries);
		else
			err = check_alloc(item, tdra_list_is_uplink(id), shape->has,
					  src->config->rules, why);

		list->rows += entry == 1;
		if (err)
			return tdra_refused_at(why, id, list->rows, entry > 1 ? entry : 0);
		list->entries = max_t(u8, list->entries, entry);
		list->extended_k2 |= !!(item->alloc.flags & NR_TDRA_ALLOC_EXTENDED_K2);
	}
	return 0;
}

static int check_report_offset(const struct nr_tdra_item *item, unsigned int rules,
			       struct nr_tdra_refusal *why)
{
	const struct nr_tdra_report_offset *r = &item->report;

	if (!TDRA_IS_ZERO(r->reserved))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_ITEM(report.reserved), 0, 0);
	if (item->row >= NR_TDRA_MAX_ROWS)
		return tdra_refuse(why, NR_TDRA_ERR_LIST_LENGTH, IN_ITEM(row), item->row + 1,
				   NR_TDRA_MAX_ROWS);
	if (tdra_at_most(why, IN_ITEM(report.offset), r->offset, 128))
		return -EINVAL;
	if (rules >= NR_TDRA_RULES_REL17)
		return 0;
	if (r->offset > 32)
		return later(IN_ITEM(report.offset), r->offset, NR_TDRA_RULES_REL17, why);
	if (item->list == NR_TDRA_LIST_REPORT && item->row >= 16)
		return later(IN_ITEM(row), item->row + 1, NR_TDRA_RULES_REL17, why);
	return 0;
}

static int check_report_list(struct tdra_source *src, unsigned int id, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_item *item = tdra_items(src, id);
	unsigned int i, expected = 0;
	u64 seen = 0;

	for (i = 0; i < src->lists[id].items; i++, item++, expected++) {
		unsigned int report = item->report.id;

		if (!i || report != item[-1].report.id)
			expected = 0;
		if (tdra_at_most(why, IN_ITEM(report.id), report, NR_TDRA_MAX_REPORTS - 1))
			return tdra_refused_at(why, id, 0, 0);
		if (item->row != expected || (!expected && (seen & BIT_ULL(report)))) {
			tdra_refuse(why, NR_TDRA_ERR_LIST_ORDER, IN_ITEM(row), item->row, expected);
			return tdra_refused_at(why, id, 0, 0);
		}
		if (check_report_offset(item, src->config->rules, why))
			return tdra_refused_at(why, id, expected + 1, 0);
		seen |= BIT_ULL(report);
	}
	src->reports |= seen;
	return 0;
}

/* TS 38.214 5.1, 5.1.2.1 and 6.1.2.1: what a list may not be configured with. */
static int check_conflicts(const struct tdra_source *src, unsigned int id,
			   struct nr_tdra_refusal *why)
{
	const struct nr_tdra_item *item = tdra_items(src, id);
	const struct nr_tdra_config *c = src->config;
	unsigned int i;

	/* A list without the optional fields goes with anything, as do those of MBS. */
	if (!shapes[id].has || (shapes[id].has & OF_MBS))
		return 0;
	for (i = 0; i < src->lists[id].items; i++, item++) {
		unsigned int repetitions = item->alloc.repetitions;
		bool later_entry = i && item->row == item[-1].row;

		if (repetitions && src->lists[id].entries > 1)
			tdra_refuse(why, NR_TDRA_ERR_MULTI_REPETITION, IN_ITEM(alloc.repetitions),
				    repetitions, 0);
		else if (repetitions && !tdra_list_is_uplink(id) && c->pdsch.scheme)
			tdra_refuse(why, NR_TDRA_ERR_SCHEME_CONFLICT, IN_ITEM(alloc.repetitions),
				    repetitions, 0);
		else if (later_entry && tdra_bans_aggregation(src, id))
			tdra_refuse(why, NR_TDRA_ERR_MULTI_AGGREGATION,
				    IN_CONFIG(pusch.aggregation), c->pusch.aggregation, 0);
		else
			continue;
		return tdra_refused_at(why, id, item->row + 1, 0);
	}
	return 0;
}

static int find_lists(struct tdra_source *src, struct nr_tdra_refusal *why)
{
	struct tdra_list *list = src->lists;
	unsigned int i;

	memset(src->lists, 0, sizeof(src->lists));
	src->configured = 0;
	src->reports = 0;
	for (i = 0; i < src->n_items; i++) {
		unsigned int id = src->items[i].list;

		if (i && id == src->items[i - 1].list) {
			list->items++;
			continue;
		}
		if (id >= TDRA_LISTS || !TDRA_AT(shapes, id).rows)
			return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_ITEM(list), id, TDRA_A_SET);
		id = array_index_nospec(id, TDRA_LISTS);
		list = &src->lists[id];
		if (tdra_needs_rules(why, NO_FIELD, 0, src->config->rules, shapes[id].rules))
			return tdra_refused_at(why, id, 0, 0);
		if (list->items) {
			tdra_refuse(why, NR_TDRA_ERR_LIST_ORDER, IN_ITEM(list), src->items[i].row,
				    0);
			return tdra_refused_at(why, id, 0, 0);
		}
		src->configured |= BIT_ULL(id);
		list->first = i;
		list->items = 1;
	}
	return 0;
}

int tdra_check_lists(struct tdra_source *src, struct nr_tdra_refusal *why)
{
	unsigned int id, left;

	if (find_lists(src, why))
		return -EINVAL;
	for (left = src->configured & ALLOC_LISTS; left; left &= left - 1)
		if (check_alloc_list(src, __ffs(left), why) ||
		    check_conflicts(src, __ffs(left), why))
			return -EINVAL;
	for (id = NR_TDRA_LIST_REPORT; id <= NR_TDRA_LIST_REPORT_DCI_0_2; id++)
		if (src->lists[id].items && check_report_list(src, id, why))
			return -EINVAL;

	/* Table 6.1.2.1.1-1A gives these two no order. */
	if (src->lists[NR_TDRA_LIST_PUSCH_DCI_0_1].rows &&
	    src->lists[NR_TDRA_LIST_PUSCH_MULTI].rows) {
		tdra_refuse(why, NR_TDRA_ERR_MULTI_AND_DCI_0_1, NO_FIELD, 0, 0);
		return tdra_refused_at(why, NR_TDRA_LIST_PUSCH_MULTI, 0, 0);
	}
	return 0;
}
