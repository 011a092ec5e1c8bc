// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The state that messages update, and the short form that it amounts to. */

#include <stdio.h>
#include <string.h>

#include "config/cell.h"
#include "report.h"

void scope_init(struct scope *scope)
{
	*scope = (struct scope){ must(json_object()), must(json_object()) };
}

void scope_free(struct scope *scope)
{
	json_decref(scope->values);
	json_decref(scope->places);
}

void scope_update(struct scope *scope, const struct scope *from)
{
	json_object_update(scope->values, from->values);
	json_object_update(scope->places, from->places);
}

void cell_init(struct cell *cell, int wanted_bwp, json_t *notes)
{
	int id;

	*cell = (struct cell){ .wanted_bwp = wanted_bwp, .mib_mu = ANY, .ssb_mu = ANY };
	cell->notes = notes;
	scope_init(&cell->whole);
	for (id = 0; id < BWPS; id++) {
		scope_init(&cell->bwp[DOWNLINK][id]);
		scope_init(&cell->bwp[UPLINK][id]);
	}
}

void cell_free(struct cell *cell)
{
	int id;

	scope_free(&cell->whole);
	for (id = 0; id < BWPS; id++) {
		scope_free(&cell->bwp[DOWNLINK][id]);
		scope_free(&cell->bwp[UPLINK][id]);
	}
}

static int active_bwp(const struct cell *cell, enum direction direction)
{
	return cell->wanted_bwp == ANY ? cell->first_active[direction] : cell->wanted_bwp;
}

struct scope *cell_scope(struct cell *cell, const struct key *key, int bwp)
{
	enum direction direction = key->flags & IN_UL_BWP ? UPLINK : DOWNLINK;

	if (!(key->flags & (IN_DL_BWP | IN_UL_BWP)))
		return &cell->whole;
	return &cell->bwp[direction][bwp == ANY ? active_bwp(cell, direction) : bwp];
}

int scope_apply(struct scope *scope, const struct extractor *x, const struct key *key,
		const struct node *node)
{
	const struct node *child;
	char path[200];

	if (extract(x, key, node, scope->values))
		return -1;
	json_object_set_new(scope->places, key->name, json_string(scan_place(x->scan, node->line)));

	/* A list outlives the message that set it up, so it keeps a place of its own. */
	for (child = key->type == KEY_GROUP ? node_setup(node)->child : NULL; child;
	     child = child->next) {
		const struct key *member = find_key(key->members, child->name);

		if (!member || member->type != KEY_LIST || node_is_release(child))
			continue;
		snprintf(path, sizeof(path), "%s/%s", key->name, member->name);
		json_object_set_new(scope->places, path,
				    json_string(scan_place(x->scan, child->line)));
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

void cell_drop_common(struct cell *cell)
{
	scope_drop(&cell->whole, COMMON);
	scope_drop(&cell->bwp[DOWNLINK][0], COMMON);
	scope_drop(&cell->bwp[UPLINK][0], COMMON);
	cell->ssb_mu = ANY;
}

void cell_drop_dedicated(struct cell *cell)
{
	int direction, id;

	scope_drop(&cell->whole, DEDICATED);
	for (direction = DOWNLINK; direction <= UPLINK; direction++) {
		cell->first_active[direction] = 0;
		for (id = 0; id < BWPS; id++)
			scope_drop(&cell->bwp[direction][id], id ? DEDICATED | COMMON : DEDICATED);
	}
}

static int pick_bwp(struct cell *cell, enum direction direction, const struct scope **picked)
{
	const char *name = direction == UPLINK ? "UL" : "DL";
	int id = active_bwp(cell, direction), other;
	char others[4 * BWPS] = "";

	/* In paired spectrum, a DL BWP need not have an UL twin. */
	if (direction == UPLINK && !json_object_size(cell->bwp[UPLINK][id].values))
		id = cell->first_active[UPLINK];
	for (other = 0; other < BWPS; other++)
		if (other != id && json_object_size(cell->bwp[direction][other].values))
			sprintf(others + strlen(others), "%s%d", *others ? ", " : "", other);

	*picked = &cell->bwp[direction][id];
	if (id && !json_object_size((*picked)->values))
		return fail("there is no %s BWP %d in the files; they have %s", name, id,
			    *others ? others : "none");
	if (*others)
		add_line(cell->notes, "took %s BWP %d%s; there is also BWP %s, which --bwp picks",
			 name, id, id == cell->wanted_bwp ? "" : ", the first active", others);
	return 0;
}

/* Drops an uplink key that only repeats the downlink's, so that --set changes both. */
static void drop_if_same(json_t *values, const char *uplink, const char *downlink)
{
	const char *ul = json_string_value(json_object_get(values, uplink));
	const char *dl = json_string_value(json_object_get(values, downlink));

	if (ul && !strcmp(ul, dl ?: "normal"))
		json_object_del(values, uplink);
}

int cell_flatten(struct cell *cell, struct scope *form)
{
	const struct scope *parts[3] = { &cell->whole };
	json_t *ca;
	size_t i;

	scope_init(form);
	if (pick_bwp(cell, DOWNLINK, &parts[1]) || pick_bwp(cell, UPLINK, &parts[2]))
		return -1;
	for (i = 0; i < ARRAY_SIZE(parts); i++)
		scope_update(form, parts[i]);
	if (!cell->from_dump)
		return 0;

	drop_if_same(form->values, "uplinkSubcarrierSpacing", "subcarrierSpacing");
	drop_if_same(form->values, "uplinkCyclicPrefix", "cyclicPrefix");
	ca = json_object_get(form->values, "ca-SlotOffset-r16");
	if (cell->cross_carrier)
		add_line(cell->notes, "another cell schedules this one; where it differs, %s",
			 "--set pdcchSubcarrierSpacing and pdcch-ca-SlotOffset");
	else if (ca && !json_object_get(form->values, "pdcch-ca-SlotOffset"))
		scope_set(form, "pdcch-ca-SlotOffset", json_incref(ca),
			  "the cell schedules itself");
	return 0;
}
