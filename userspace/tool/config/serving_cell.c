// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The fields of one serving cell, wherever in its configuration they stand. */

#include <string.h>

#include "config/rrc.h"
#include "report.h"

#define LTE_BEFORE 1500
#define RIV_SIZE 275

/* A row or a list this near the top of a fragment has lost the names around it. */
#define LOOSE_DEPTH 3

/* LTE, and what has the same field names but is about some other cell, BWP or carrier. */
bool is_elsewhere(const struct node *node)
{
	static const char *const names[] = {
		/* clang-format off */
		"supplementaryUplink", "supplementaryUplinkConfig", "conditionalReconfiguration",
		"measConfig", "ntn-NeighCellConfigList", "ntn-NeighCellConfigListExt",
		"initialDownlinkBWP-RedCap", "initialUplinkBWP-RedCap", "rrcRelease", "sib2",
		"sib4", "served-Cell-Information", "cfr-ConfigMulticast", "cfr-ConfigMCCH-MTCH",
		"UL-DCCH-Message", "radioResourceConfigCommon", "radioResourceConfigDedicated",
		"mobilityControlInfo", "ltm-Config", "sl-ConfigDedicatedNR",
		/* clang-format on */
	};
	size_t i;

	if (node->version && node->version < LTE_BEFORE && node->child &&
	    !strcasestr(node->name, "rrcConnection"))
		return true;
	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (node_is(node, names[i]))
			return true;
	return false;
}

static int apply(struct rrc *rrc, const char *name, const struct node *node, int bwp)
{
	const struct key *key = find_key(short_form, name);

	rrc->found = true;
	rrc->applied = true;
	rrc->cell->from_dump = true;
	return scope_apply(cell_scope(rrc->cell, key, bwp), &rrc->x, key, node);
}

static int spacing_of(const struct node *node)
{
	const struct key *key = find_key(short_form, "subcarrierSpacing");
	long index = 0;
	bool by_index = node_number(node, &index);
	const char *name;
	int mu = ANY;

	if (node)
		find_value(key, by_index ? NULL : node_word(node), index, &name, &mu);
	return mu;
}

static void take_carriers(struct rrc *rrc, const struct node *list)
{
	const struct node *item;
	long offset;

	for (item = list ? list->child : NULL; item; item = item->next) {
		int mu = spacing_of(node_find(item, "subcarrierSpacing"));

		if (mu != ANY && node_number(node_find(item, "offsetToCarrier"), &offset) &&
		    offset >= 0 && offset <= UINT16_MAX - RIV_SIZE)
			rrc->cell->carrier_start[mu] = offset;
	}
}

/* TS 38.214 5.1.2.2.2: the first resource block of a RIV. */
static int riv_start(long riv)
{
	return riv / RIV_SIZE + riv % RIV_SIZE < RIV_SIZE ? riv % RIV_SIZE :
							    RIV_SIZE - 1 - riv % RIV_SIZE;
}

static void take_bwp_grid(struct rrc *rrc, const struct node *bwp, enum direction direction, int id)
{
	const struct node *generic = node_find(bwp, "genericParameters");
	const struct node *spacing = node_find(generic, "subcarrierSpacing");
	const struct node *prefix = node_find(generic, "cyclicPrefix");
	struct scope *scope = &rrc->cell->bwp[direction][id];
	bool uplink = direction == UPLINK;
	long riv;

	if (!spacing || apply(rrc, uplink ? "uplinkSubcarrierSpacing" : spacing->name, spacing, id))
		return;
	if (prefix)
		apply(rrc, uplink ? "uplinkCyclicPrefix" : prefix->name, prefix, id);
	else if (uplink)
		scope_set(scope, "uplinkCyclicPrefix", json_string("normal"),
			  scan_place(&rrc->scan, generic->line));
	else
		json_object_del(scope->values, "cyclicPrefix");
	if (!uplink && spacing_of(spacing) != ANY &&
	    node_number(node_find(generic, "locationAndBandwidth"), &riv) && riv >= 0)
		scope_set(scope, "bwpStart",
			  json_integer(rrc->cell->carrier_start[spacing_of(spacing)] +
				       riv_start(riv)),
			  scan_place(&rrc->scan, generic->line));
}

static bool read_bwp_id(struct rrc *rrc, const struct node *node, const struct node *id_node,
			int *id)
{
	long number;

	if (!node_number(id_node, &number) || number < 0 || number >= BWPS)
		return !fail_at(&rrc->x, node, "expected a BWP id from 0 to %d; %s", BWPS - 1,
				"is the text cut off there?");
	*id = number;
	return true;
}

static void take_bwp_list(struct rrc *rrc, const struct node *list, enum direction direction,
			  bool release)
{
	const struct node *item;
	int id = 0;

	for_each_child(item, list) {
		if (!read_bwp_id(rrc, item, release ? item : node_find(item, "bwp-Id"), &id))
			return;
		if (release) {
			scope_drop(&rrc->cell->bwp[direction][id], COMMON | DEDICATED);
			continue;
		}
		take_bwp_grid(rrc, node_find(item, "bwp-Common"), direction, id);
		take_fields(rrc, item, id);
	}
}

static bool take_bwp_field(struct rrc *rrc, const struct node *node)
{
	static const char *const names[2][4] = {
		{ "initialDownlinkBWP", "downlinkBWP-ToAddModList", "downlinkBWP-ToReleaseList",
		  "firstActiveDownlinkBWP-Id" },
		{ "initialUplinkBWP", "uplinkBWP-ToAddModList", "uplinkBWP-ToReleaseList",
		  "firstActiveUplinkBWP-Id" },
	};
	enum direction d;

	for (d = DOWNLINK; d <= UPLINK; d++) {
		if (node_is(node, names[d][0])) {
			take_bwp_grid(rrc, node, d, 0);
			take_fields(rrc, node, 0);
		} else if (node_is(node, names[d][1]) || node_is(node, names[d][2])) {
			take_bwp_list(rrc, node, d, node_is(node, names[d][2]));
		} else if (node_is(node, names[d][3])) {
			read_bwp_id(rrc, node, node, &rrc->cell->first_active[d]);
		} else {
			continue;
		}
		return true;
	}
	return false;
}

/* The dump's fields that are keys of the short form as they stand. */
static bool is_short_form_key(const struct node *node)
{
	static const char *const names[] = {
		/* clang-format off */
		"pdsch-ConfigCommon", "pdsch-Config", "sps-Config", "pusch-ConfigCommon",
		"pusch-Config", "configuredGrantConfig", "tdd-UL-DL-ConfigurationCommon",
		"tdd-UL-DL-ConfigurationDedicated", "ssb-PositionsInBurst",
		"ssb-periodicityServingCell", "dmrs-TypeA-Position", "csi-ReportConfigToAddModList",
		"slotFormatIndicator", "pucch-Config", "pdsch-ServingCellConfig",
		"pusch-ServingCellConfig",
		/* clang-format on */
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names) && !node->version; i++)
		if (node_is(node, names[i]))
			return true;
	return node_is(node, "cellSpecificKoffset") || node_is(node, "ca-SlotOffset") ||
	       node_is(node, "pucch-ConfigurationList") ||
	       node_is(node, "sps-ConfigToAddModList") ||
	       node_is(node, "configuredGrantConfigToAddModList");
}

static void take_report_changes(struct rrc *rrc, const struct node *node)
{
	const struct key *key = find_key(short_form, "csi-ReportConfigToAddModList");
	json_t *values = rrc->cell->whole.values;

	if (node_is_release(node))
		json_object_del(values, key->name);
	release_items(key, json_object_get(values, key->name),
		      node_find(node_setup(node), "csi-ReportConfigToReleaseList"));
}

static void take_releases(struct rrc *rrc, const struct node *list, const char *name, int bwp)
{
	const struct key *key = find_key(short_form, name);

	release_items(key, json_object_get(cell_scope(rrc->cell, key, bwp)->values, key->name),
		      list);
}

/* A list with nothing around it. Only a dedicated one has "setup". */
static void take_loose_list(struct rrc *rrc, const struct node *list, bool uplink)
{
	static const char *const owners[2][2] = { { "pdsch-ConfigCommon", "pdsch-Config" },
						  { "pusch-ConfigCommon", "pusch-Config" } };
	const char *name = owners[uplink][node_setup(list) != list];
	struct node alone = *list, owner = { .name = name, .line = list->line };

	alone.next = NULL;
	owner.child = &alone;
	owner.last = &alone;
	apply(rrc, name, &owner, 0);
	add_line(rrc->x.notes, "%s: assumed that this list is the one in %s",
		 scan_place(&rrc->scan, list->line), name);
}

static bool take_loose_field(struct rrc *rrc, const struct node *node)
{
	if (rrc->depth > LOOSE_DEPTH)
		return false;
	if (node_is(node, "pdsch-TimeDomainAllocationList"))
		take_loose_list(rrc, node, false);
	else if (node_is(node, "pusch-TimeDomainAllocationList"))
		take_loose_list(rrc, node, true);
	else if (node_is(node, "startSymbolAndLength") || node_is(node, "nrofDownlinkSlots"))
		fail_at(&rrc->x, node, "the list or pattern around this is cut off; %s",
			"bring the whole message");
	else
		return false;
	return true;
}

/* A gNB's own settings have a servingCellConfigCommon too, with other fields. */
bool is_common_config(const struct node *node)
{
	return node_find(node, "downlinkConfigCommon") || node_find(node, "uplinkConfigCommon") ||
	       node_find(node, "tdd-UL-DL-ConfigurationCommon") ||
	       node_find(node, "ssb-PositionsInBurst");
}

static void take_common(struct rrc *rrc, const struct node *node)
{
	if (node->cut)
		add_line(rrc->x.notes, "%s: %s is cut off; a TDD pattern or list may be missing",
			 scan_place(&rrc->scan, node->line), node->name);
	else if (is_common_config(node))
		cell_drop_common(rrc->cell);
	take_fields(rrc, node, 0);
}

/* Returns false for a node that is only a wrapper, or of no interest. */
bool take_field(struct rrc *rrc, const struct node *node, const struct node *parent, int bwp)
{
	struct cell *cell = rrc->cell;

	if (is_short_form_key(node)) {
		apply(rrc, node->name, node, bwp);
	} else if (node_is(node, "servingCellConfigCommon") ||
		   node_is(node, "spCellConfigCommon") || node_is(node, "sCellConfigCommon")) {
		take_common(rrc, node);
	} else if (node_is(node, "frequencyInfoDL")) {
		take_carriers(rrc, node_find(node, "scs-SpecificCarrierList"));
	} else if (node_is(node, "ssbSubcarrierSpacing") &&
		   node_find(parent, "dmrs-TypeA-Position")) {
		cell->ssb_mu = spacing_of(node);
	} else if (node_is(node, "channelAccessMode")) {
		scope_set(&cell->whole, "sharedSpectrum", json_true(),
			  scan_place(&rrc->scan, node->line));
	} else if (node_is(node, "schedulingCellInfo")) {
		cell->cross_carrier = node_find(node, "other") ||
				      !strcasecmp(node_word(node), "other");
	} else if (node_is(node, "sps-ConfigToReleaseList")) {
		take_releases(rrc, node, "sps-ConfigToAddModList", bwp);
	} else if (node_is(node, "configuredGrantConfigToReleaseList")) {
		take_releases(rrc, node, "configuredGrantConfigToAddModList", bwp);
	} else if (node_is(node, "csi-MeasConfig")) {
		take_report_changes(rrc, node);
		return false;
	} else {
		return take_bwp_field(rrc, node) || take_loose_field(rrc, node);
	}
	return true;
}

void take_fields(struct rrc *rrc, const struct node *node, int bwp)
{
	const struct node *child;

	if (node->cut && node_is(node, "spCellConfigDedicated"))
		add_line(rrc->x.notes, "%s: %s is cut off; a list may be missing",
			 scan_place(&rrc->scan, node->line), node->name);
	rrc->depth += LOOSE_DEPTH + 1;
	for (child = node->child; child && !failure(); child = child->next)
		if (!is_elsewhere(child) && !take_field(rrc, child, node, bwp))
			take_fields(rrc, child, bwp);
	rrc->depth -= LOOSE_DEPTH + 1;
}
