// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The fields of a serving cell that the short form has without their containers. */

#include <string.h>

#include "rrc/state/extensions.h"

#define SETS "mc-DCI-SetOfCellsToAddModList"

static json_t *values_of(struct reading *r, const char *name, int bwp)
{
	return cell_scope(r->cell, find_key(short_form, name), bwp)->values;
}

static void drop(struct reading *r, const char *name, int bwp)
{
	json_object_del(values_of(r, name, bwp), find_key(short_form, name)->name);
}

/* A Need R field: where it is left out of a container that is whole, it goes. */
static void take_or_drop(struct reading *r, const char *name, const struct node *field,
			 const struct node *container, int bwp)
{
	if (field)
		take_as(r, name, field, bwp);
	else if (!container->cut)
		drop(r, name, bwp);
}

/* srsRAN writes a release as {}. */
static bool is_released(const struct node *node)
{
	return node_is_release(node) || (node->object && !node->child);
}

static void take_multicast(struct reading *r, const struct node *node, int bwp)
{
	const char *sps = "sps-ConfigMulticastToAddModList", *pdsch = "pdsch-ConfigMulticast";
	const struct node *cfr = node_setup(node);

	if (is_released(node))
		drop(r, sps, bwp);
	take_or_drop(r, pdsch, node_find(cfr, pdsch), cfr, bwp);
	take_releases(r, node_find(cfr, "sps-ConfigMulticastToReleaseList"), sps, bwp);
	if (node_find(cfr, sps))
		take_as(r, sps, node_find(cfr, sps), bwp);
}

/* The extension -v1610 wins. */
static const struct node *find_prach_index(const struct node *rach)
{
	const struct node *child, *found = NULL;

	for_each_child(child, rach) {
		const struct node *index = node_is(child, "prach-ConfigurationIndex") ?
						   child :
						   find_prach_index(child);

		if (index && !node_is_release(index) && (!found || index->version))
			found = index;
	}
	return found;
}

/* LTE has a field of this name too. */
static bool is_nr_rach(const struct node *node)
{
	return is_released(node) || node_find(node_setup(node), "rach-ConfigGeneric");
}

static void take_rach(struct reading *r, const struct node *node, int bwp)
{
	const char *spacing = "msg1-SubcarrierSpacing";
	const struct node *rach = node_setup(node);

	take_or_drop(r, "prach-ConfigurationIndex", find_prach_index(rach), rach, bwp);
	take_or_drop(r, spacing, node_find(rach, spacing), rach, bwp);
}

/* TS 38.331 6.3.2: what two-step random access leaves out, it shares with the initial BWP. */
static void take_msga(struct reading *r, const struct node *node, const struct node *parent,
		      int bwp)
{
	const char *pusch = "msgA-PUSCH-Config-r16", *spacing = "msgA-SubcarrierSpacing";
	const char *index = "msgA-PRACH-ConfigurationIndex";
	const struct node *common = node_setup(node);
	json_t *initial = json_object_get(values_of(r, pusch, 0), pusch);

	take_or_drop(r, index, node_find_below(common, index), common, bwp);
	if (is_released(node)) {
		drop(r, pusch, bwp);
		drop(r, spacing, bwp);
		return;
	}
	take_or_drop(r, spacing,
		     node_find_below(common, spacing) ?:
			     node_find_below(node_find(parent, "rach-ConfigCommon"),
					     "msg1-SubcarrierSpacing"),
		     common, bwp);
	take_or_drop(r, pusch, node_find(common, pusch), common, bwp);
	if (bwp && initial && !node_find(common, pusch))
		scope_set(&r->cell->bwp[UPLINK][bwp], pusch, json_deep_copy(initial),
			  "the initial BWP");
}

/* Its items extend those of the list beside it, one for one. */
static void take_set_extensions(struct reading *r, const struct node *list,
				const struct node *parent)
{
	const struct key *key = find_key(short_form, SETS);
	const struct node *base = node_find(parent, SETS), *item, *field;
	json_t *sets = json_object_get(r->cell->whole.values, key->name);

	for (item = list->child, base = base ? base->child : NULL; item && base;
	     item = item->next, base = base->next) {
		long id = 0;
		json_t *set;

		node_number(node_find_below(base, key->members->name), &id);
		set = json_array_get(sets, find_item(key, sets, id));
		for (field = set ? item->child : NULL; field && !failure(); field = field->next)
			if (find_key(key->members, field->name))
				extract(&r->x, find_key(key->members, field->name), field, set);
	}
}

void note_msg4_repetitions(struct reading *r, const struct node *node)
{
	const char *name = "numberOfMsg4HARQ-ACK-Repetitions";

	if (node_find_below(node, name))
		add_line(r->x.notes, "%s: with %s, a UE may repeat the HARQ-ACK of Msg4; %s",
			 place_at(r->x.source, node->line), name,
			 "--pucch-repetitions gives its count");
}

bool take_extension(struct reading *r, const struct node *node, const struct node *parent, int bwp)
{
	if (node_is(node, "cfr-ConfigMulticast"))
		take_multicast(r, node, bwp);
	else if (node_is(node, "g-RNTI-ConfigToReleaseList"))
		take_releases(r, node, "g-RNTI-ConfigToAddModList", bwp);
	else if (node_is(node, "rach-ConfigCommon") && !node->version && is_nr_rach(node))
		take_rach(r, node, bwp);
	else if (node_is(node, "nonCellDefiningSSB"))
		add_line(r->x.notes, "%s: warning: the answers leave out nonCellDefiningSSB",
			 place_at(r->x.source, node->line));
	else if (node_is(node, "ntn-CovEnh"))
		note_msg4_repetitions(r, node);
	else if (node_is(node, "msgA-ConfigCommon"))
		take_msga(r, node, parent, bwp);
	else if (node_is(node, "msgA-PUSCH-Config"))
		take_as(r, node->name, node, bwp);
	else if (node_is(node, "mc-DCI-SetOfCellsToReleaseList"))
		take_releases(r, node, SETS, bwp);
	else if (!strncasecmp(node->name, "mc-DCI-SetOfCells", 17) && strcasestr(node->name, "Ext"))
		take_set_extensions(r, node, parent);
	else if (node_is(node, "pdcch-ServingCellConfig") && is_released(node))
		drop(r, "slotFormatIndicator", bwp);
	else
		return false;
	return true;
}

/* Only here: the lists of neighbours have fields of these names too. */
void take_discovery_burst(struct reading *r, const struct node *common)
{
	const struct node *field;

	for_each_child(field, common) {
		const struct key *key = NULL;

		if (node_is(field, "ssb-PositionQCL") ||
		    node_is(field, "discoveryBurstWindowLength"))
			key = key_for(&r->x, short_form, field);
		if (key)
			take_as(r, key->name, field, 0);
		if (node_is(field, "channelAccessMode2"))
			scope_set(&r->cell->whole, "sharedSpectrum", json_true(),
				  place_at(r->x.source, field->line));
	}
}
