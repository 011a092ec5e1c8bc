// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The lifetime of contexts, of the sets that hold them, and of timetables. */

#include <linux/err.h>
#include <linux/export.h>
#include <linux/log2.h>
#include <linux/mm.h>
#include <linux/moduleparam.h>
#include <linux/sched.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "contexts.h"
#include "core/compile/compile.h"
#include "request/prepare.h"
#include "trace.h"

/* A writer that retires more than this within one grace period waits for its end. */
#define RETIRED_MAX SZ_512K

/* A typical context takes 2 KiB, and one with long lists 4 KiB. */
static unsigned long max_bytes = NR_TDRA_MAX_CONTEXTS * (unsigned long)SZ_4K;
module_param(max_bytes, ulong, 0644);
MODULE_PARM_DESC(max_bytes,
		 "Most bytes in the contexts of one open file or driver (default 1 GiB)");

void tdra_memory(struct nr_tdra_contexts *set, struct nr_tdra_info *info)
{
	info->max_bytes = READ_ONCE(max_bytes);
	info->bytes = READ_ONCE(set->bytes);
}

static struct context *compile_context(const struct tdra_source *src)
{
	struct context *context;
	size_t size = struct_size(context, tables, src->size);

	context = kvzalloc(size, GFP_CALLER);
	if (!context)
		return NULL;
	context->size = roundup_pow_of_two(size);
	tdra_compile(src, (struct tdra_tables *)context->tables);
	return context;
}

static size_t size_of(const struct context *context)
{
	return context ? context->size : 0;
}

/* A set that is over a limit which was lowered may still shrink. */
static bool has_room(const struct nr_tdra_contexts *set, size_t old, size_t new)
{
	return new <= old || (u64)set->bytes - old + new <= READ_ONCE(max_bytes);
}

/* Puts @new, or nothing, in the place of context @id. Returns what was there, or an error. */
static struct context *exchange(struct nr_tdra_contexts *set, u32 id, struct context *new)
{
	struct context_leaf __rcu **place;
	struct context *old = NULL;
	struct context_leaf *leaf;

	id = array_index_nospec(id, NR_TDRA_MAX_CONTEXTS);
	place = &set->leaves[id / CONTEXTS_PER_LEAF];
	leaf = rcu_dereference_protected(*place, lockdep_is_held(&set->lock));
	if (leaf)
		old = rcu_dereference_protected(leaf->context[id % CONTEXTS_PER_LEAF],
						lockdep_is_held(&set->lock));
	if (!old && !new)
		return ERR_PTR(-ENOENT);
	if (!has_room(set, size_of(old), size_of(new)))
		return ERR_PTR(-EDQUOT);
	if (!leaf) {
		leaf = kzalloc(sizeof(*leaf), GFP_CALLER);
		if (!leaf)
			return ERR_PTR(-ENOMEM);
		rcu_assign_pointer(*place, leaf);
	}

	rcu_assign_pointer(leaf->context[id % CONTEXTS_PER_LEAF], new);
	WRITE_ONCE(set->count, set->count + !!new - !!old);
	WRITE_ONCE(set->bytes, set->bytes + size_of(new) - size_of(old));
	return old;
}

/*
 * A retired context stays charged to its cgroup until RCU frees it. So that a loop of
 * replacements cannot fill that cgroup, a writer waits now and then for what was
 * retired before. Returns whether this one must, and for which grace period.
 */
static bool retire(struct nr_tdra_contexts *set, struct context *context, unsigned long *wait_for)
{
	set->retired += context->size;
	kvfree_rcu(context, rcu);
	if (set->retired < RETIRED_MAX)
		return false;
	*wait_for = set->grace_period;
	set->grace_period = get_state_synchronize_rcu();
	set->retired = 0;
	return true;
}

static int replace(struct nr_tdra_contexts *set, u32 id, struct context *new)
{
	unsigned long grace_period;
	struct context *old;
	bool waits;

	mutex_lock(&set->lock);
	old = exchange(set, id, new);
	waits = !IS_ERR_OR_NULL(old) && retire(set, old, &grace_period);
	mutex_unlock(&set->lock);

	if (waits)
		cond_synchronize_rcu(grace_period);
	return PTR_ERR_OR_ZERO(old);
}

int nr_tdra_configure(struct nr_tdra_contexts *set, u32 id, const struct nr_tdra_config *config,
		      const struct nr_tdra_item *items, unsigned int n_items,
		      struct nr_tdra_refusal *why)
{
	struct tdra_source src = { .config = config, .items = items, .n_items = n_items };
	struct context *context;
	size_t size;
	int err;

	memset(why, 0, sizeof(*why));
	if (id >= NR_TDRA_MAX_CONTEXTS)
		return -EINVAL;
	err = tdra_check(&src, why);
	if (why->reason)
		trace_nr_tdra_refusal(set, id, why);
	if (err)
		return err;

	context = compile_context(&src);
	if (!context)
		return -ENOMEM;
	size = context->size;
	err = replace(set, id, context);
	if (err)
		kvfree(context);
	else
		trace_nr_tdra_configure(set, id, size);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_configure);

int nr_tdra_delete(struct nr_tdra_contexts *set, u32 id)
{
	int err = id < NR_TDRA_MAX_CONTEXTS ? replace(set, id, NULL) : -ENOENT;

	if (!err)
		trace_nr_tdra_configure(set, id, 0);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_delete);

int nr_tdra_prepare(struct nr_tdra_contexts *set, const struct nr_tdra_grant *kind,
		    const struct nr_tdra_timeline *timeline, const struct nr_tdra_fit *conditions,
		    s64 least_margin, struct nr_tdra_refusal *why,
		    struct nr_tdra_timetable **timetable)
{
	const struct tdra_tables *t;
	int err;

	/* Preparing sleeps, so it is the writers' mutex that keeps the context alive, not RCU. */
	mutex_lock(&set->lock);
	rcu_read_lock();
	t = tdra_find(set, kind->context);
	rcu_read_unlock();
	err = tdra_prepare(t, kind, timeline, conditions, least_margin, why, timetable);
	mutex_unlock(&set->lock);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_prepare);

void nr_tdra_timetable_free(struct nr_tdra_timetable *timetable)
{
	kvfree(timetable);
}
EXPORT_SYMBOL_GPL(nr_tdra_timetable_free);

struct nr_tdra_contexts *nr_tdra_create(void)
{
	struct nr_tdra_contexts *set = kzalloc(sizeof(*set), GFP_CALLER);

	if (!set)
		return ERR_PTR(-ENOMEM);
	set->leaves = kcalloc(CONTEXT_LEAVES, sizeof(*set->leaves), GFP_CALLER);
	if (!set->leaves) {
		kfree(set);
		return ERR_PTR(-ENOMEM);
	}
	kref_init(&set->ref);
	mutex_init(&set->lock);
	set->grace_period = get_state_synchronize_rcu();
	return set;
}
EXPORT_SYMBOL_GPL(nr_tdra_create);

/* Every reader holds a reference, so with the last one gone there is none to wait for. */
static void release_set(struct kref *ref)
{
	struct nr_tdra_contexts *set = container_of(ref, struct nr_tdra_contexts, ref);
	unsigned int i, j;

	for (i = 0; i < CONTEXT_LEAVES; i++) {
		struct context_leaf *leaf = rcu_dereference_protected(set->leaves[i], true);

		if (!leaf)
			continue;
		for (j = 0; j < CONTEXTS_PER_LEAF; j++)
			kvfree(rcu_dereference_protected(leaf->context[j], true));
		kfree(leaf);
		cond_resched();
	}
	mutex_destroy(&set->lock);
	kfree(set->leaves);
	kfree(set);
}

void nr_tdra_put(struct nr_tdra_contexts *set)
{
	might_sleep();
	kref_put(&set->ref, release_set);
}
EXPORT_SYMBOL_GPL(nr_tdra_put);
