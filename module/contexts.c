// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The lifetime of contexts and of the sets that hold them. */

#include <linux/err.h>
#include <linux/export.h>
#include <linux/mm.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "contexts.h"
#include "core/compile/compile.h"
#include "trace.h"

/* A writer that retires more than this within one grace period waits for its end. */
#define RETIRED_MAX SZ_512K

static struct context *compile_context(const struct tdra_source *src)
{
	struct context *context;
	size_t size = struct_size(context, tables, src->size);

	context = kvzalloc(size, GFP_CALLER);
	if (!context)
		return NULL;
	context->size = size;
	tdra_compile(src, (struct tdra_tables *)context->tables);
	return context;
}

/*
 * A retired context stays charged to its cgroup until RCU frees it. Slowing the
 * writer down keeps a loop of replacements from filling that cgroup.
 */
static void retire(struct nr_tdra_contexts *set, struct context *context)
{
	set->retired += context->size;
	kvfree_rcu(context, rcu);
	if (set->retired < RETIRED_MAX)
		return;
	cond_synchronize_rcu(set->grace_period);
	set->grace_period = get_state_synchronize_rcu();
	set->retired = 0;
}

/* Puts @new, or nothing, in the place of context @id. */
static int replace(struct nr_tdra_contexts *set, u32 id, struct context *new)
{
	struct context_leaf __rcu **place;
	struct context_leaf *leaf;
	struct context *old;

	id = array_index_nospec(id, NR_TDRA_MAX_CONTEXTS);
	place = &set->leaves[id / CONTEXTS_PER_LEAF];
	leaf = rcu_dereference_protected(*place, lockdep_is_held(&set->lock));
	if (!leaf && !new)
		return -ENOENT;
	if (!leaf) {
		leaf = kzalloc(sizeof(*leaf), GFP_CALLER);
		if (!leaf)
			return -ENOMEM;
		rcu_assign_pointer(*place, leaf);
	}

	old = rcu_replace_pointer(leaf->context[id % CONTEXTS_PER_LEAF], new,
				  lockdep_is_held(&set->lock));
	WRITE_ONCE(set->count, set->count + !!new - !!old);
	if (old)
		retire(set, old);
	return old || new ? 0 : -ENOENT;
}

static int lock_and_replace(struct nr_tdra_contexts *set, u32 id, struct context *new)
{
	int err;

	mutex_lock(&set->lock);
	err = replace(set, id, new);
	mutex_unlock(&set->lock);
	return err;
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
	err = lock_and_replace(set, id, context);
	if (err)
		kvfree(context);
	else
		trace_nr_tdra_configure(set, id, size);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_configure);

int nr_tdra_delete(struct nr_tdra_contexts *set, u32 id)
{
	int err = id < NR_TDRA_MAX_CONTEXTS ? lock_and_replace(set, id, NULL) : -ENOENT;

	if (!err)
		trace_nr_tdra_configure(set, id, 0);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_delete);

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
