// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Contexts without a handle. Structures of another release's size reach the core as copies. */

#include "context.h"
#include "core/compile/compile.h"
#include "core/query/fit.h"
#include "core/query/prb_split.h"
#include "core/query/slot.h"
#include "core/query/table.h"
#include "core/refuse.h"
#include "core/resolve/resolve.h"
#include "core/resolve/timeline.h"
#include "request/prepare.h"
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

/* A grant and the questions about it, in this library's sizes. */
struct own {
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit fit;
};

/* @timeline may be NULL. */
static int read_own(struct own *own, const struct nr_tdra_grant *grant, size_t grant_size,
		    const struct nr_tdra_timeline *timeline, size_t timeline_size,
		    struct nr_tdra_refusal *why)
{
	int err = tdra_read_struct(&own->grant, sizeof(own->grant), grant, grant_size,
				   TDRA_FIRST_GRANT_SIZE);

	if (err) {
		tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_GRANT(reserved), 0, 0);
	} else if (timeline) {
		err = tdra_read_struct(&own->timeline, sizeof(own->timeline), timeline,
				       timeline_size, TDRA_FIRST_TIMELINE_SIZE);
		if (err)
			tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_TIMELINE(reserved), 0, 0);
	}
	return err;
}

static int read_fit(struct own *own, const struct nr_tdra_fit *fit, size_t size)
{
	return tdra_read_struct(&own->fit, sizeof(own->fit), fit, size,
				TDRA_FIRST_SIZE(fit, refusal));
}

/* @sizes is as NRTDRA_SIZES_AND() gives it. */
int nrtdra_resolve_timeline_sized(const struct nrtdra_context *context,
				  const struct nr_tdra_grant *grant,
				  struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
				  struct nr_tdra_occasion *occasions, uint64_t sizes)
{
	const struct tdra_tables *t = tdra_tables_of(context);
	size_t timeline_size = (u16)(sizes >> 16);
	uint32_t room = sizes >> 32;
	struct own own;
	int err;

	memset(result, 0, sizeof(*result));
	err = read_own(&own, grant, (u16)sizes, timeline, timeline_size, &result->refusal);
	if (err)
		return err;
	if (!timeline)
		return tdra_resolve(t, &own.grant, result, occasions, room);
	err = tdra_resolve_timeline(t, &own.grant, &own.timeline, tdra_own_formats(&own.timeline),
				    result, occasions, room);
	memcpy(timeline, &own.timeline, min(timeline_size, sizeof(own.timeline)));
	return err;
}

/* Out of line, so that the usual call needs no stack frame. */
static noinline int resolve_a_copy(const struct nrtdra_context *context,
				   const struct nr_tdra_grant *grant, struct nr_tdra_result *result,
				   struct nr_tdra_occasion *occasions, uint32_t room, size_t size)
{
	return nrtdra_resolve_timeline_sized(context, grant, NULL, result, occasions,
					     min(size, 0xffff) | (uint64_t)room << 32);
}

int nrtdra_resolve_one_sized(const struct nrtdra_context *context,
			     const struct nr_tdra_grant *grant, struct nr_tdra_result *result,
			     struct nr_tdra_occasion *occasions, uint32_t room, size_t grant_size)
{
	if (unlikely(grant_size != sizeof(*grant) || !context))
		return resolve_a_copy(context, grant, result, occasions, room, grant_size);
	return tdra_resolve(tdra_tables_of(context), grant, result, occasions, room);
}

int nrtdra_context_fit_sized(const struct nrtdra_context *context,
			     const struct nr_tdra_grant *grant,
			     const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit,
			     uint64_t sizes)
{
	struct own own;
	const struct nr_tdra_timeline *questions = timeline ? &own.timeline : NULL;
	size_t fit_size = sizes >> 32;
	int err = read_fit(&own, fit, fit_size);

	if (err)
		return err;
	own.fit.choices = 0;
	err = read_own(&own, grant, (u16)sizes, timeline, (u16)(sizes >> 16), &own.fit.refusal);
	if (!err)
		err = tdra_fit(tdra_tables_of(context), &own.grant, questions,
			       tdra_own_formats(questions), &own.fit);
	memcpy(fit, &own.fit, min(fit_size, sizeof(own.fit)));
	return err;
}

int nrtdra_prepare_sized(const struct nrtdra_context *context, const struct nr_tdra_grant *kind,
			 const struct nr_tdra_timeline *timeline,
			 const struct nr_tdra_fit *conditions, int64_t least_margin,
			 struct nr_tdra_refusal *why, struct nrtdra_timetable **timetable,
			 size_t grant_size, size_t timeline_size, size_t fit_size)
{
	struct nr_tdra_timetable *prepared = NULL;
	struct nr_tdra_refusal refusal = { 0 };
	struct own own = { 0 };
	int err = read_own(&own, kind, grant_size, timeline, timeline_size, &refusal);

	if (!err && conditions)
		err = read_fit(&own, conditions, fit_size);
	if (!err)
		err = tdra_prepare(tdra_tables_of(context), &own.grant, &own.timeline, &own.fit,
				   least_margin, &refusal, &prepared);
	*timetable = (struct nrtdra_timetable *)prepared;
	if (why)
		*why = refusal;
	return err;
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

int nrtdra_slot_directions(const struct nrtdra_context *context, unsigned int flags,
			   unsigned int sfn, unsigned int slot,
			   struct nrtdra_directions *directions)
{
	const struct tdra_slot at = { sfn, slot };
	const struct tdra_link *link;

	if (unlikely(!context))
		return -ENOENT;
	link = tdra_link_of(tdra_tables_of(context), flags);
	if (unlikely(flags > NR_TDRA_SLOT_UL_BWP || !tdra_has_slot(link, at)))
		return -EINVAL;
	BUILD_BUG_ON(offsetof(struct tdra_symbols, sbfd) !=
		     offsetof(struct nrtdra_directions, sbfd));
	memcpy(directions, tdra_symbols_at(link, at), sizeof(*directions));
	return 0;
}

int nrtdra_next_slot(const struct nrtdra_context *context, unsigned int flags, uint16_t *sfn,
		     uint16_t *slot)
{
	struct tdra_slot at = { *sfn, *slot };
	const struct tdra_link *link;
	int err;

	if (unlikely(!context))
		return -ENOENT;
	link = tdra_link_of(tdra_tables_of(context), flags);
	err = tdra_has_slot(link, at) ? tdra_find_next(link, flags, &at) : -EINVAL;
	if (err)
		return err;
	*sfn = at.sfn;
	*slot = at.slot;
	return 0;
}
