/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a node of any notation to canonical short form, by the schema. */
#ifndef NR_TDRA_RRC_EXTRACT_H
#define NR_TDRA_RRC_EXTRACT_H

#include "rrc/form/values.h"

/*
 * Applies @node to the member of @parent that @key names, as RRC would: a release
 * removes it, and a group keeps the Need M fields that @node leaves out.
 * Returns 0, or -1 after fail().
 */
int extract(const struct extractor *x, const struct key *key, const struct node *node,
	    json_t *parent);

/* The entry of @keys for @node. NULL if there is none, which may be an error: see failure(). */
const struct key *key_for(const struct extractor *x, const struct key *keys,
			  const struct node *node);

/* The index of the item with this id; the list's size if there is none. */
size_t find_item(const struct key *key, const json_t *list, long id);

/* Removes from @list, which is updated item by item, the items whose ids @release gives. */
void release_items(const struct key *key, json_t *list, const struct node *release);

/* Fails if Wireshark could not decode all of this container; if that is @harmless, warns. */
int check_decoded(const struct extractor *x, const struct node *node, bool harmless);

/* Makes the short form of what the messages left: applies LATER_VERSION and OF_RESOURCES. */
void merge_versions(const struct key *keys, json_t *group);

#endif
