// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Applying single fields of a dump to a cell. */

#include "rrc/state/reading.h"

int take_as(struct reading *r, const char *name, const struct node *node, int bwp)
{
	const struct key *key = find_key(short_form, name);

	r->applied = true;
	r->cell->from_dump = true;
	return scope_apply(cell_scope(r->cell, key, bwp), &r->x, key, node);
}

void take_number(const struct node *node, const char *name, long most, int *number)
{
	long found;

	/* In Wireshark's JSON a list has a number too: that of its items. */
	node = node_find_below(node, name);
	while (node && ((node->indexed && node->child) || !node_number(node, &found)))
		node = node->child;
	if (node && found >= 0 && found <= most)
		*number = found;
}

void take_releases(struct reading *r, const struct node *list, const char *name, int bwp)
{
	const struct key *key = find_key(short_form, name);

	release_items(key, json_object_get(cell_scope(r->cell, key, bwp)->values, key->name), list);
}

void take_coreset0(const struct node *node, struct carrier *carrier)
{
	take_number(node, "controlResourceSetZero", 15, &carrier->coreset0);
	take_number(node, "searchSpaceZero", 15, &carrier->search_space0);
}
