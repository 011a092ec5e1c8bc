// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The short form that a cell and its active BWPs amount to. */

#include <stdio.h>
#include <string.h>

#include "rrc/state/flatten.h"

static int pick_bwp(const struct cell *cell, enum direction direction, const struct scope **picked,
		    json_t *notes)
{
	const char *name = direction == UPLINK ? "UL" : "DL";
	int id = cell_active_bwp(cell, direction), other;
	char others[4 * BWPS] = "";

	/* In paired spectrum, a DL BWP need not have an UL BWP of the same id. */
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
		add_line(notes, "took %s BWP %d%s; there is also BWP %s, which --bwp picks", name,
			 id, id == cell->wanted_bwp ? "" : ", the first active", others);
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

static bool has_keys(const json_t *values, unsigned int flags)
{
	const struct key *key;

	for (key = short_form; key->name; key++)
		if ((key->flags & flags) && json_object_get(values, key->name))
			return true;
	return false;
}

static void take_key(struct scope *form, const struct scope *from, const char *name)
{
	if (json_object_get(from->values, name) && !json_object_get(form->values, name))
		scope_set(form, name, json_deep_copy(json_object_get(from->values, name)),
			  json_string_value(json_object_get(from->places, name)) ?: "");
}

/* TS 38.321 5.15.1: a UE whose BWP has no PRACH goes to the initial one for random access. */
static void take_prach(struct scope *form, const struct scope *from)
{
	const struct key *key;

	if (has_keys(form->values, OF_RACH))
		return;
	for (key = short_form; key->name; key++)
		if (key->flags & OF_RACH)
			take_key(form, from, key->name);
}

/* TS 38.213 17.1. The dedicated part of the initial BWP holds for either. */
static void take_bwp(const struct cell *cell, enum direction d, const struct scope *bwp,
		     bool redcap, struct scope *form, json_t *notes)
{
	const struct scope *initial = &cell->bwp[d][0], *own = &cell->bwp[d][REDCAP_BWP];
	bool has_own = json_object_size(own->values);
	struct scope part;

	if (has_own && !redcap)
		add_line(notes, "ignored initial%slinkBWP-RedCap; --set redCap=true takes it",
			 d == UPLINK ? "Up" : "Down");
	scope_init(&part);
	scope_take(&part, bwp);
	if (has_own && redcap && bwp == initial) {
		scope_drop(&part, COMMON);
		scope_take(&part, own);
		take_key(&part, initial, "msgA-SubcarrierSpacing-r16");
		take_key(&part, initial, "msgA-PUSCH-Config-r16");
	}
	if (redcap)
		take_prach(&part, own);
	take_prach(&part, initial);
	scope_take(form, &part);
	scope_free(&part);
}

int cell_flatten(const struct cell *cell, bool redcap, struct scope *form, json_t *notes)
{
	const json_t *fault = cell->fault ?: redcap ? cell->redcap_fault : NULL;
	const struct scope *bwp;
	enum direction d;

	json_array_extend(notes, cell->notes);
	if (fault)
		return fail("%s", json_string_value(fault));
	scope_take(form, &cell->whole);
	for (d = DOWNLINK; d <= UPLINK; d++) {
		if (pick_bwp(cell, d, &bwp, notes))
			return -1;
		take_bwp(cell, d, bwp, redcap, form, notes);
	}
	merge_versions(short_form, form->values);
	if (!cell->from_dump)
		return 0;

	drop_if_same(form->values, "uplinkSubcarrierSpacing", "subcarrierSpacing");
	drop_if_same(form->values, "uplinkCyclicPrefix", "cyclicPrefix");
	return 0;
}
