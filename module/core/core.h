/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The resolver, as the module and the library see it: pure functions with no
 * allocation, locks or I/O. They return 0 or a negative errno.
 */
#ifndef NR_TDRA_CORE_CORE_H
#define NR_TDRA_CORE_CORE_H

#include "port.h"

#define TDRA_LISTS (NR_TDRA_LIST_REPORT_DCI_0_2 + 1)

struct tdra_tables;

/* The kinds of grant that differ in their table or their slot offset. */
enum tdra_kind {
	TDRA_NO_KIND,
	TDRA_SIB1, /* SI-RNTI in Type0 on CORESET 0 */
	TDRA_SIB1_ELSEWHERE,
	TDRA_BROADCAST, /* other system information, paging */
	TDRA_RANDOM_ACCESS,
	TDRA_1_0_CORESET0,
	TDRA_1_0,
	TDRA_1_1,
	TDRA_1_2,
	TDRA_RAR,
	TDRA_TC_CORESET0,
	TDRA_TC,
	TDRA_0_0_CORESET0,
	TDRA_0_0,
	TDRA_0_1,
	TDRA_0_2,
	TDRA_KINDS
};

/* The rows that a kind of grant uses. Kinds that read a table alike share them. */
struct tdra_table {
	u8 list;
	u8 link;
	bool extended_cp; /* of the values in a default table */
	u8 owner; /* the first kind that uses these rows */
	u16 first_row;
};

/* One list's run of items. */
struct tdra_list {
	u16 first;
	u16 items;
	u8 rows;
	u8 entries; /* of its longest row */
};

/* A configuration on its way to tables. The caller fills the first three fields. */
struct tdra_source {
	const struct nr_tdra_config *config;
	const struct nr_tdra_item *items;
	unsigned int n_items;
	struct tdra_list lists[TDRA_LISTS];
	u64 reports; /* the reportConfigIds that have a list */
	struct tdra_table tables[TDRA_KINDS];
	unsigned int rows; /* of all those together */
	size_t size; /* of the compiled whole */
};

int tdra_check(struct tdra_source *src, struct nr_tdra_refusal *why);

/* For a source that passed tdra_check(). @t is src->size bytes of zeros. */
void tdra_compile(const struct tdra_source *src, struct tdra_tables *t);

/* For these four, it stands in for a context that does not exist. */
extern const struct tdra_tables tdra_no_context;

int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room);
int tdra_read_table(const struct tdra_tables *t, struct nr_tdra_table *table,
		    struct nr_tdra_entry *entries);
int tdra_read_slot(const struct tdra_tables *t, struct nr_tdra_slot *slot);
int tdra_split_prbs(const struct tdra_tables *t, struct nr_tdra_split *split);

void tdra_info(struct nr_tdra_info *info);
int tdra_time(struct nr_tdra_numerology numerology, const struct nr_tdra_occasion *occasion,
	      u32 rate, struct nr_tdra_time *time);
int tdra_sliv_encode(unsigned int start, unsigned int length);
int tdra_sliv_decode(unsigned int sliv, u8 *start, u8 *length);

/* The envelope of a call, which the device and the builtin engine check alike. */
#define TDRA_ANY_SIZE(request) ((request) & ~IOCSIZE_MASK)

/* The sizes of the first release, which every later one accepts. */
#define TDRA_CONFIG_SIZE_V1 offsetofend(struct nr_tdra_config, cg)
#define TDRA_GRANT_SIZE_V1 offsetofend(struct nr_tdra_grant, reserved)

static inline int tdra_check_size(size_t size, size_t first_release)
{
	if (size < first_release)
		return -EINVAL;
	return size > NR_TDRA_MAX_STRUCT_SIZE ? -E2BIG : 0;
}

static inline int tdra_check_set(const struct nr_tdra_set_context *set)
{
	if (set->flags || set->context >= NR_TDRA_MAX_CONTEXTS)
		return -EINVAL;
	if (set->n_items > NR_TDRA_MAX_ITEMS)
		return -E2BIG;
	return tdra_check_size(set->config_size, TDRA_CONFIG_SIZE_V1);
}

static inline int tdra_check_batch(const struct nr_tdra_batch *batch)
{
	if (batch->flags || batch->sample_rate > NR_TDRA_MAX_SAMPLE_RATE)
		return -EINVAL;
	if (batch->n_grants > NR_TDRA_MAX_GRANTS)
		return -E2BIG;
	if (likely(batch->grant_size == sizeof(struct nr_tdra_grant)))
		return 0;
	return tdra_check_size(batch->grant_size, TDRA_GRANT_SIZE_V1);
}

#endif
