/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a node of any notation to canonical short form, by the schema. */
#ifndef NR_TDRA_CONFIG_EXTRACT_H
#define NR_TDRA_CONFIG_EXTRACT_H

#include "config/schema.h"
#include "read/scan.h"
#include "report.h"

struct extractor {
	const struct scan *scan;
	bool strict; /* the short form, in which an unknown key is an error */
	json_t *notes;
};

/*
 * Applies @node to the member of @parent that @key names, as RRC would: a release
 * removes it, and a group keeps the SetupRelease fields that @node leaves out.
 * Returns 0, or -1 after fail().
 */
int extract(const struct extractor *x, const struct key *key, const struct node *node,
	    json_t *parent);

/* The entry of @keys for @node. NULL if there is none, which may be an error: see failure(). */
const struct key *key_for(const struct extractor *x, const struct key *keys,
			  const struct node *node);

/* Removes from @list, which is updated item by item, the items whose ids @release gives. */
void release_items(const struct key *key, json_t *list, const struct node *release);

/* fail() with the node's place and name. */
__printf(3, 4) int fail_at(const struct extractor *x, const struct node *node, const char *fmt,
			   ...);

/* values.c: a value of any type but group and list, or NULL after fail(). */
json_t *extract_value(const struct extractor *x, const struct key *key, const struct node *node);
bool has_bits(const struct node *node, unsigned int count, char *bits);

#endif
