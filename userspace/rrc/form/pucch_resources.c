// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * TS 38.331 6.3.2: pucch-RepetitionNrofSlots belongs to one PUCCH resource, and goes with it.
 * The items of resourceToAddModListExt extend those of resourceToAddModList, one for one.
 */

#include <string.h>

#include "rrc/form/pucch_resources.h"

#define MAX_RESOURCES 128

/* A factor of 1 is no repetition. Wireshark's JSON has its index, which is 0. */
static bool repeats(const struct node *factor)
{
	const char *word = factor ? node_word(factor) : "n1";

	return strcasecmp(word, "n1") && strcmp(word, "0") && strcasecmp(word, "false") &&
	       !node_is_release(factor);
}

static void set_resource(json_t *ids, long id, bool repeated)
{
	size_t i;

	for (i = json_array_size(ids); i--;)
		if (json_integer_value(json_array_get(ids, i)) == id)
			json_array_remove(ids, i);
	if (repeated && json_array_size(ids) <= MAX_RESOURCES)
		json_array_append_new(ids, json_integer(id));
}

static const struct node *first_item(const struct node *config, const char *list)
{
	return node_find(config, list) ? node_find(config, list)->child : NULL;
}

void update_repeated_resources(const struct key *key, const struct node *config, json_t *group)
{
	const struct node *more = first_item(config, "resourceToAddModListExt"), *item;
	const json_t *old = json_object_get(group, key->name);
	json_t *ids = json_is_array(old) ? json_deep_copy(old) : json_array();
	bool unknown = repeats(node_find(config, key->name));
	long id;

	/* The short form has one value for all resources. */
	if (node_find(config, key->name))
		json_array_clear(ids);
	for (item = first_item(config, "resourceToReleaseList"); item; item = item->next)
		if (node_number(item, &id))
			set_resource(ids, id, false);
	for (item = first_item(config, "resourceToAddModList"); item || more;
	     item = item ? item->next : NULL, more = more ? more->next : NULL) {
		bool repeated = more && repeats(node_find_below(more, key->name));

		if (item && node_number(node_find_below(item, "pucch-ResourceId"), &id))
			set_resource(ids, id, repeated);
		else
			unknown |= repeated;
	}
	if (unknown)
		set_resource(ids, ANY, true);
	json_object_del(group, key->name);
	if (json_array_size(ids))
		json_object_set(group, key->name, ids);
	json_decref(ids);
}
