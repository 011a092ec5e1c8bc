/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A set of contexts. Readers hold the RCU read lock, writers the set's mutex. */
#ifndef NR_TDRA_MODULE_CONTEXTS_H
#define NR_TDRA_MODULE_CONTEXTS_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/nospec.h>
#include <linux/rcupdate.h>
#include <nr_tdra/driver.h>

#include "core/tables.h"

/*
 * Ids index a fixed two-level table. A look-up is two loads, however many
 * contexts there are and whatever writers do. An XArray walks and may retry: it
 * measured 42 to 74% more instructions for each grant of a batch.
 */
#define CONTEXTS_PER_LEAF 512
#define CONTEXT_LEAVES (NR_TDRA_MAX_CONTEXTS / CONTEXTS_PER_LEAF)

/* What a user makes the module allocate is charged to them, and fails quietly. */
#define GFP_CALLER (GFP_KERNEL_ACCOUNT | __GFP_NOWARN)

/* The module copies what it takes from userspace. */
#define TDRA_IN_PLACE 0

struct context {
	struct rcu_head rcu;
	size_t size; /* as allocated */
	u8 tables[] __aligned(8); /* struct tdra_tables */
};

struct context_leaf {
	struct context __rcu *context[CONTEXTS_PER_LEAF];
};

struct nr_tdra_contexts {
	struct context_leaf __rcu **leaves; /* each stays until the set goes */
	struct kref ref;
	struct mutex lock; /* for writers, and the fields below */
	unsigned int count;
	size_t bytes; /* of the contexts in it */
	size_t retired; /* bytes handed to RCU since .grace_period was noted */
	unsigned long grace_period;
};

static inline void tdra_lock(struct nr_tdra_contexts *set)
{
	rcu_read_lock();
}

static inline void tdra_unlock(struct nr_tdra_contexts *set)
{
	rcu_read_unlock();
}

/*
 * Only a grant of many occasions, or of none, is costly. So a read-side section
 * holds one query, or a few cheap grants and at most one costly one.
 */
static inline void tdra_relax(struct nr_tdra_contexts *set, unsigned int grant, u32 occasions)
{
	if (likely(occasions == 1))
		return;
	rcu_read_unlock();
	rcu_read_lock();
}

static inline const struct tdra_tables *tdra_find(struct nr_tdra_contexts *set, u32 id)
{
	struct context_leaf *leaf;
	struct context *context;

	if (unlikely(id >= NR_TDRA_MAX_CONTEXTS))
		return &tdra_no_context;
	id = array_index_nospec(id, NR_TDRA_MAX_CONTEXTS);
	leaf = rcu_dereference(set->leaves[id / CONTEXTS_PER_LEAF]);
	if (unlikely(!leaf))
		return &tdra_no_context;
	context = rcu_dereference(leaf->context[id % CONTEXTS_PER_LEAF]);
	if (unlikely(!context))
		return &tdra_no_context;
	return (const struct tdra_tables *)context->tables;
}

void tdra_memory(struct nr_tdra_contexts *set, struct nr_tdra_info *info);

#define tdra_set nr_tdra_configure
#define tdra_delete nr_tdra_delete

#endif
