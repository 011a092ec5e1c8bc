/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The builtin engine: contexts by id, as request/engine.h asks. */
#ifndef NR_TDRA_LIB_BUILTIN_H
#define NR_TDRA_LIB_BUILTIN_H

#include <pthread.h>

#include "context.h"

#define TDRA_IN_PLACE 1

#define CONTEXTS_PER_LEAF 512

/* The lock covers the pointers alone. Compiling, allocating and freeing happen outside it. */
struct nr_tdra_contexts {
	pthread_rwlock_t lock;
	struct nrtdra_context **leaves[NR_TDRA_MAX_CONTEXTS / CONTEXTS_PER_LEAF];
};

static inline void tdra_lock(struct nr_tdra_contexts *set)
{
	pthread_rwlock_rdlock(&set->lock);
}

static inline void tdra_unlock(struct nr_tdra_contexts *set)
{
	pthread_rwlock_unlock(&set->lock);
}

/* A writer that waits holds up all later readers, so a long batch lets it in. */
static inline void tdra_relax(struct nr_tdra_contexts *set, unsigned int grant, u32 occasions)
{
	(void)occasions;
	if (likely(grant % 256 != 255))
		return;
	tdra_unlock(set);
	tdra_lock(set);
}

#define tdra_memory(...) ((void)0)
#define tdra_trace_answer(...) ((void)0)

static inline const struct tdra_tables *tdra_find(const struct nr_tdra_contexts *set, u32 id)
{
	struct nrtdra_context *const *leaf =
		likely(id < NR_TDRA_MAX_CONTEXTS) ? set->leaves[id / CONTEXTS_PER_LEAF] : NULL;

	return tdra_tables_of(likely(leaf) ? leaf[id % CONTEXTS_PER_LEAF] : NULL);
}

int tdra_set(struct nr_tdra_contexts *set, u32 id, const struct nr_tdra_config *config,
	     const struct nr_tdra_item *items, unsigned int n_items, struct nr_tdra_refusal *why);
int tdra_delete(struct nr_tdra_contexts *set, u32 id);

struct nr_tdra_contexts *tdra_builtin_create(void);
void tdra_builtin_destroy(struct nr_tdra_contexts *set);

#endif
