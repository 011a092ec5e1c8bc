/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A configuration on its way to tables. */
#ifndef NR_TDRA_COMPILE_SOURCE_H
#define NR_TDRA_COMPILE_SOURCE_H

#include "core/tables.h"

#define TDRA_LISTS (NR_TDRA_LIST_PUCCH_SBFD + 1)
/* The lists that give a context its extras, as bits */
#define TDRA_EXTRA_LISTS                                                          \
	(GENMASK_ULL(NR_TDRA_LIST_FIELD_INDEX_DCI_0_3, NR_TDRA_LIST_PDSCH_MCCH) | \
	 BIT_ULL(NR_TDRA_LIST_CELL_DTX) | BIT_ULL(NR_TDRA_LIST_SFI))

/* The rows that a kind of grant uses. Kinds that read a table alike share them. */
struct tdra_table {
	struct tdra_reading {
		u8 list;
		u8 link;
		bool extended_cp; /* of the values in a default table */
		u8 variant; /* 1 for repetition type B, or for preamble group B */
	} as;
	u8 owner; /* the first kind that uses these rows */
	u8 rows;
	u16 first_row;
};

/* One list's run of items. */
struct tdra_list {
	u16 first;
	u16 items;
	u8 rows;
	u8 entries; /* of its longest row */
	bool extended_k2; /* one of its entries has that */
	u16 indexes; /* in a list that is not in order, a bit for each row */
};

/* The caller fills the first three fields, and tdra_check() the others. */
struct tdra_source {
	const struct nr_tdra_config *config;
	const struct nr_tdra_item *items;
	unsigned int n_items;
	struct tdra_list lists[TDRA_LISTS];
	u64 configured; /* a bit for each list that has items */
	u64 reports; /* the reportConfigIds that have a list */
	struct tdra_table tables[TDRA_ALL_KINDS];
	unsigned int kinds; /* TDRA_KINDS, or with extras TDRA_ALL_KINDS */
	unsigned int rows; /* of all those together */
	size_t size; /* of the compiled whole */
};

/*
 * Hands out the memory behind the rows. With no base it only counts, so the
 * one layout both sizes the tables and fills them.
 */
struct tdra_arena {
	u8 *base;
	size_t used;
};

static inline void *tdra_take(struct tdra_arena *arena, size_t bytes)
{
	void *at = arena->base ? arena->base + arena->used : NULL;

	arena->used += round_up(bytes, sizeof(u64));
	return at;
}

/* Holds the member of an item to its range. Returns 0, or -EINVAL with the reason in @why. */
typedef int tdra_item_check(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			    struct nr_tdra_refusal *why);

/* The length of both TDD patterns together; 0 if there is none. */
static inline unsigned int tdra_tdd_us(const struct nr_tdra_config *c)
{
	return c->tdd[0].period_us + c->tdd[1].period_us;
}

/* After how long the directions repeat; 0 in paired spectrum. With no pattern, any time does. */
static inline unsigned int tdra_unpaired_us(const struct nr_tdra_config *c)
{
	return tdra_tdd_us(c) ?: 1000 * c->carrier.unpaired;
}

/* TS 38.211 4.5: how much later than the SpCell's a cell's frames begin, in eighths of a ms. */
static inline int tdra_ca_eighths(const struct nr_tdra_ca_offset *ca)
{
	return ca->slots * (8 >> ca->mu);
}

static inline bool tdra_is_fr2(const struct nr_tdra_config *c)
{
	return c->carrier.frequency_range ? c->carrier.frequency_range == 2 : c->ul_mu >= 3;
}

static inline unsigned int tdra_reference_slots(const struct nr_tdra_config *c, unsigned int us)
{
	return (us << c->tdd_mu) / 1000;
}

/* TS 38.214 6.1.2.1: whether pusch-AggregationFactor is there though this list forbids it. */
static inline bool tdra_bans_aggregation(const struct tdra_source *src, unsigned int list)
{
	return list == NR_TDRA_LIST_PUSCH_MULTI && !src->lists[list].extended_k2 &&
	       src->config->pusch.aggregation > 1;
}

/* NULL for a list that has none. */
static inline const struct nr_tdra_item *tdra_items(const struct tdra_source *src,
						    unsigned int list)
{
	return src->lists[list].items ? &src->items[src->lists[list].first] : NULL;
}

static inline const struct nr_tdra_item *tdra_next_item(const struct tdra_source *src,
							const struct nr_tdra_item *item)
{
	return item + 1 < src->items + src->n_items && item[1].list == item->list ? item + 1 : NULL;
}

#define tdra_for_each_item(item, src, list) \
	for (item = tdra_items(src, list); item; item = tdra_next_item(src, item))

/* The item with this index, in a list that has each at most once; or NULL. */
static inline const struct nr_tdra_item *tdra_item_at(const struct tdra_source *src,
						      unsigned int list, unsigned int index)
{
	const struct nr_tdra_item *item;

	tdra_for_each_item(item, src, list)
		if (item->row == index)
			return item;
	return NULL;
}

#endif
