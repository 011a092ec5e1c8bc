// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Contexts without a handle. A structure of this library's own size goes to the
 * core as it is, and one of another size through a copy.
 */

#include "context.h"
#include "core/compile/compile.h"
#include "core/query/prb_split.h"
#include "core/query/slot.h"
#include "core/query/table.h"
#include "core/refuse.h"
#include "core/resolve/resolve.h"
#include "request/requests.h"

static int compile(const struct nr_tdra_config *config, const struct nr_tdra_item *items,
		   uint32_t n_items, struct nr_tdra_refusal *why, struct nrtdra_context **context)
{
	struct tdra_source src = { .config = config, .items = items, .n_items = n_items };
	struct tdra_tables *t;
	int err;

	if (n_items && n_items <= NR_TDRA_MAX_ITEMS && !items)
		return -EFAULT;
	err = tdra_check(&src, why);
	if (err)
		return err;
	t = calloc(1, src.size);
	if (!t)
		return -ENOMEM;
	tdra_compile(&src, t);
	*context = (struct nrtdra_context *)t;
	return 0;
}

int nrtdra_compile_sized(const struct nr_tdra_config *config, const struct nr_tdra_item *items,
			 uint32_t n_items, struct nr_tdra_refusal *why,
			 struct nrtdra_context **context, size_t config_size)
{
	struct nr_tdra_refusal refusal = { 0 };
	struct nr_tdra_config own;
	int err;

	*context = NULL;
	err = tdra_read_struct(&own, sizeof(own), config, config_size, TDRA_FIRST_CONFIG_SIZE) ?:
		      compile(&own, items, n_items, &refusal, context);
	if (why)
		*why = refusal;
	return err;
}

void nrtdra_free(struct nrtdra_context *context)
{
	free(context);
}

static noinline int resolve_resized(const struct nrtdra_context *context,
				    const struct nr_tdra_grant *grant,
				    struct nr_tdra_result *result,
				    struct nr_tdra_occasion *occasions, uint32_t room, size_t size)
{
	struct nr_tdra_grant own;
	int err = tdra_read_struct(&own, sizeof(own), grant, size, TDRA_FIRST_GRANT_SIZE);

	if (!err)
		return tdra_resolve(tdra_tables_of(context), &own, result, occasions, room);
	memset(result, 0, sizeof(*result));
	tdra_refuse(&result->refusal, NR_TDRA_ERR_RESERVED, IN_GRANT(reserved), 0, 0);
	return err;
}

int nrtdra_resolve_one_sized(const struct nrtdra_context *context,
			     const struct nr_tdra_grant *grant, struct nr_tdra_result *result,
			     struct nr_tdra_occasion *occasions, uint32_t room, size_t grant_size)
{
	if (unlikely(grant_size != sizeof(*grant) || !context))
		return resolve_resized(context, grant, result, occasions, room, grant_size);
	return tdra_resolve(tdra_tables_of(context), grant, result, occasions, room);
}

int nrtdra_context_slot_sized(const struct nrtdra_context *context, struct nr_tdra_slot *slot,
			      size_t size)
{
	if (unlikely(size != sizeof(*slot) || !context))
		return tdra_ask(tdra_tables_of(context), NR_TDRA_IOC_SLOT, slot, size);
	return tdra_read_slot(tdra_tables_of(context), slot);
}

int nrtdra_context_table_sized(const struct nrtdra_context *context, struct nr_tdra_table *table,
			       struct nr_tdra_entry *entries, size_t size)
{
	struct nr_tdra_table own;
	int err = tdra_read_struct(&own, sizeof(own), table, size, TDRA_FIRST_SIZE(table, refusal));

	if (err)
		return err;
	if (own.room && !entries)
		return -EFAULT;
	err = tdra_read_table(tdra_tables_of(context), &own, entries);
	memcpy(table, &own, min(size, sizeof(own)));
	return err;
}

int nrtdra_context_split_sized(const struct nrtdra_context *context, struct nr_tdra_split *split,
			       size_t size)
{
	return tdra_ask(tdra_tables_of(context), NR_TDRA_IOC_SPLIT, split, size);
}
