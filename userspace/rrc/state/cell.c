// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The state that messages update. */

#include <stdio.h>
#include <stdlib.h>

#include "rrc/state/cell.h"

void scope_init(struct scope *scope)
{
	*scope = (struct scope){ must(json_object()), must(json_object()) };
}

void scope_free(struct scope *scope)
{
	json_decref(scope->values);
	json_decref(scope->places);
}

static const struct carrier unknown = {
	.band = ANY,
	.mib_mu = ANY,
	.ssb_mu = ANY,
	.coreset0 = ANY,
	.search_space0 = ANY,
	.k_ssb = ANY,
};

/* All the scopes of a cell in turn; NULL past the last. */
static struct scope *scope_at(const struct cell *cell, unsigned int i)
{
	if (i > 2 * (BWPS + 1))
		return NULL;
	return (struct scope *)(i ? &cell->bwp[(i - 1) % 2][(i - 1) / 2] : &cell->whole);
}

struct cell *cell_new(int wanted_bwp)
{
	struct cell *cell = must(malloc(sizeof(*cell)));
	unsigned int i;

	*cell = (struct cell){
		.carrier = unknown, .wanted_bwp = wanted_bwp, .scheduled_by = ANY, .pucch_cell = ANY
	};
	cell->notes = must(json_array());
	for (i = 0; scope_at(cell, i); i++)
		scope_init(scope_at(cell, i));
	return cell;
}

static void let_go(struct cell *cell)
{
	unsigned int i;

	for (i = 0; scope_at(cell, i); i++)
		scope_free(scope_at(cell, i));
	json_decref(cell->notes);
	json_decref(cell->fault);
	json_decref(cell->redcap_fault);
}

void cell_free(struct cell *cell)
{
	if (cell)
		let_go(cell);
	free(cell);
}

void cell_copy(struct cell *cell, const struct cell *from)
{
	struct scope *scope;
	unsigned int i;

	let_go(cell);
	*cell = *from;
	for (i = 0; (scope = scope_at(cell, i)); i++)
		*scope = (struct scope){ must(json_deep_copy(scope->values)),
					 must(json_copy(scope->places)) };
	cell->notes = must(json_copy(from->notes));
	json_incref(cell->fault);
	json_incref(cell->redcap_fault);
}

void cell_keep_failure(struct cell *cell)
{
	if (failure() && !cell->fault)
		cell->fault = must(json_string(failure()));
	clear_failure();
}

int cell_active_bwp(const struct cell *cell, enum direction direction)
{
	return cell->wanted_bwp == ANY ? cell->first_active[direction] : cell->wanted_bwp;
}

int mu_of(const char *spacing)
{
	const char *name;
	int mu = ANY;

	if (spacing)
		find_value(find_key(short_form, "subcarrierSpacing"), spacing, 0, &name, &mu);
	return mu;
}

struct scope *cell_scope(struct cell *cell, const struct key *key, int bwp)
{
	enum direction direction = key->flags & IN_UL_BWP ? UPLINK : DOWNLINK;

	if (!(key->flags & (IN_DL_BWP | IN_UL_BWP)))
		return &cell->whole;
	return &cell->bwp[direction][bwp == ANY ? cell_active_bwp(cell, direction) : bwp];
}

int scope_apply(struct scope *scope, const struct extractor *x, const struct key *key,
		const struct node *node)
{
	const struct node *child;
	char path[200];

	if (extract(x, key, node, scope->values))
		return -1;
	json_object_set_new(scope->places, key->name, json_string(place_at(x->source, node->line)));

	/* A list outlives the message that set it up, so it keeps a place of its own. */
	for (child = key->type == KEY_GROUP ? node_setup(node)->child : NULL; child;
	     child = child->next) {
		const struct key *member = find_key(key->members, child->name);

		if (!member || member->type != KEY_LIST || node_is_release(child))
			continue;
		snprintf(path, sizeof(path), "%s/%s", key->name,
			 member[member->flags & LATER_VERSION ? -1 : 0].name);
		json_object_set_new(scope->places, path,
				    json_string(place_at(x->source, child->line)));
	}
	return 0;
}

void scope_set(struct scope *scope, const char *name, json_t *value, const char *place)
{
	json_object_set_new(scope->values, name, value);
	json_object_set_new(scope->places, name, json_string(place));
}

void scope_drop(struct scope *scope, unsigned int flags)
{
	const struct key *key;

	for (key = short_form; key->name; key++)
		if (key->flags & flags)
			json_object_del(scope->values, key->name);
}

void cell_drop_redcap(struct cell *cell)
{
	json_object_clear(cell->bwp[DOWNLINK][REDCAP_BWP].values);
	json_object_clear(cell->bwp[UPLINK][REDCAP_BWP].values);
	json_decref(cell->redcap_fault);
	cell->redcap_fault = NULL;
}

void cell_drop_common(struct cell *cell)
{
	cell_drop_redcap(cell);
	scope_drop(&cell->whole, COMMON);
	scope_drop(&cell->bwp[DOWNLINK][0], COMMON);
	scope_drop(&cell->bwp[UPLINK][0], COMMON);
	cell->carrier = unknown;
	cell->synchronised = false;
	cell->from_gnb = false;
}

void scope_take(struct scope *scope, const struct scope *from)
{
	json_t *values = must(json_deep_copy(from->values));

	json_object_update(scope->values, values);
	json_object_update(scope->places, from->places);
	json_decref(values);
}

static void take_remarks(struct cell *cell, const struct cell *from)
{
	json_t *note;
	size_t i;

	json_array_foreach(from->notes, i, note)
		add_line(cell->notes, "%s", json_string_value(note));
	cell->fault = cell->fault ?: json_incref(from->fault);
	cell->from_dump |= from->from_dump;
}

void cell_take_mib(struct cell *cell, const struct cell *from)
{
	scope_take(&cell->whole, &from->whole);
	take_remarks(cell, from);
	cell->carrier.mib_mu = from->carrier.mib_mu;
	cell->carrier.coreset0 = from->carrier.coreset0;
	cell->carrier.search_space0 = from->carrier.search_space0;
	cell->carrier.k_ssb = from->carrier.k_ssb;
}

void cell_take_common(struct cell *cell, const struct cell *from)
{
	enum direction d;

	cell_drop_common(cell);
	json_object_del(cell->whole.values, "dmrs-TypeA-Position");
	cell_take_mib(cell, from);
	for (d = DOWNLINK; d <= UPLINK; d++) {
		scope_take(&cell->bwp[d][0], &from->bwp[d][0]);
		scope_take(&cell->bwp[d][REDCAP_BWP], &from->bwp[d][REDCAP_BWP]);
	}
	cell->redcap_fault = json_incref(from->redcap_fault);
	cell->carrier = from->carrier;
}

void cell_drop_dedicated(struct cell *cell)
{
	int direction, id;

	scope_drop(&cell->whole, DEDICATED);
	cell->scheduled_by = ANY;
	cell->pucch_cell = ANY;
	cell->has_pucch = false;
	for (direction = DOWNLINK; direction <= UPLINK; direction++) {
		cell->first_active[direction] = 0;
		for (id = 0; id < BWPS; id++)
			scope_drop(&cell->bwp[direction][id], id ? DEDICATED | COMMON : DEDICATED);
	}
}
