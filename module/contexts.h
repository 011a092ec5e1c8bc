/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A set of contexts. Readers hold the RCU read lock, writers the set's mutex. */
#ifndef NR_TDRA_MODULE_CONTEXTS_H
#define NR_TDRA_MODULE_CONTEXTS_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/nospec.h>
#include <linux/rcupdate.h>
#include <nr_tdra/driver.h>

#include "core/core.h"

/*
 * Ids index a fixed two-level table. A look-up is two loads, however many
 * contexts there are and whatever writers do; an XArray walks and may retry.
 */
#define CONTEXTS_PER_LEAF 512
#define CONTEXT_LEAVES (NR_TDRA_MAX_CONTEXTS / CONTEXTS_PER_LEAF)

/* What a user makes the module allocate is charged to them, and fails quietly. */
#define GFP_CALLER (GFP_KERNEL_ACCOUNT | __GFP_NOWARN)

struct context {
	struct rcu_head rcu;
	size_t size;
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
	size_t retired; /* bytes handed to RCU since .grace_period was noted */
	unsigned long grace_period;
};

static inline const struct tdra_tables *contexts_find(struct nr_tdra_contexts *set, u32 id)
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

int contexts_init(void);
void contexts_exit(void);

#endif
