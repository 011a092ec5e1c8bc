// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The builtin engine's set of contexts. */

#include <stdlib.h>

#include "builtin.h"

/* A leaf stays until the set goes. Returns NULL if there is none and it is not to be made. */
static struct nrtdra_context **leaf_of(struct nr_tdra_contexts *set, u32 id, bool make)
{
	struct nrtdra_context ***place = &set->leaves[id / CONTEXTS_PER_LEAF], **leaf, **spare;

	tdra_lock(set);
	leaf = *place;
	tdra_unlock(set);
	if (leaf || !make)
		return leaf;

	spare = calloc(CONTEXTS_PER_LEAF, sizeof(*spare));
	pthread_rwlock_wrlock(&set->lock);
	*place = *place ?: spare;
	leaf = *place;
	pthread_rwlock_unlock(&set->lock);
	if (leaf != spare)
		free(spare);
	return leaf;
}

/* Returns the old context, which no reader can still be using. */
static struct nrtdra_context *swap(struct nr_tdra_contexts *set, struct nrtdra_context **leaf,
				   u32 id, struct nrtdra_context *context)
{
	struct nrtdra_context *old;

	pthread_rwlock_wrlock(&set->lock);
	old = leaf[id % CONTEXTS_PER_LEAF];
	leaf[id % CONTEXTS_PER_LEAF] = context;
	pthread_rwlock_unlock(&set->lock);
	return old;
}

int tdra_set(struct nr_tdra_contexts *set, u32 id, const struct nr_tdra_config *config,
	     const struct nr_tdra_item *items, unsigned int n_items, struct nr_tdra_refusal *why)
{
	struct nrtdra_context *context, **leaf;
	int err = nrtdra_compile(config, items, n_items, why, &context);

	if (err)
		return err;
	leaf = leaf_of(set, id, true);
	nrtdra_free(leaf ? swap(set, leaf, id, context) : context);
	return leaf ? 0 : -ENOMEM;
}

int tdra_delete(struct nr_tdra_contexts *set, u32 id)
{
	struct nrtdra_context **leaf = id < NR_TDRA_MAX_CONTEXTS ? leaf_of(set, id, false) : NULL;
	struct nrtdra_context *old = leaf ? swap(set, leaf, id, NULL) : NULL;

	if (!old)
		return -ENOENT;
	nrtdra_free(old);
	return 0;
}

struct nr_tdra_contexts *tdra_builtin_create(void)
{
	struct nr_tdra_contexts *set = calloc(1, sizeof(*set));
	pthread_rwlockattr_t attributes;
	int err;

	if (!set)
		return NULL;
	pthread_rwlockattr_init(&attributes);
#ifdef __GLIBC__
	/* By default, readers that overlap would keep a writer out for ever. */
	pthread_rwlockattr_setkind_np(&attributes, PTHREAD_RWLOCK_PREFER_WRITER_NONRECURSIVE_NP);
#endif
	err = pthread_rwlock_init(&set->lock, &attributes);
	pthread_rwlockattr_destroy(&attributes);
	if (!err)
		return set;
	free(set);
	return NULL;
}

void tdra_builtin_destroy(struct nr_tdra_contexts *set)
{
	size_t i, j;

	for (i = 0; i < ARRAY_SIZE(set->leaves); i++) {
		for (j = 0; set->leaves[i] && j < CONTEXTS_PER_LEAF; j++)
			nrtdra_free(set->leaves[i][j]);
		free(set->leaves[i]);
	}
	pthread_rwlock_destroy(&set->lock);
	free(set);
}
