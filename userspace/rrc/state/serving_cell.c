// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The fields of one serving cell, wherever in its configuration they stand. */

#include <string.h>

#include "rrc/bands.h"
#include "rrc/state/extensions.h"
#include "rrc/state/serving_cell.h"
#include "rrc/state/ue.h"

#define LTE_BEFORE 1500
#define RIV_SIZE 275

static bool is_any(const struct node *node, const char *const *names)
{
	for (; *names; names++)
		if (node_is(node, *names))
			return true;
	return false;
}

#define IS_ANY(node, ...) is_any(node, (const char *const[]){ __VA_ARGS__, NULL })

/* A UE may be using one of these in the place of what is read. */
static bool is_alternative(const struct node *node)
{
	return IS_ANY(node, "supplementaryUplink", "supplementaryUplinkConfig",
		      "conditionalReconfiguration", "ltm-Config", "initialDownlinkBWP-RedCap",
		      "initialUplinkBWP-RedCap", "cfr-ConfigMCCH-MTCH-RedCap");
}

bool is_elsewhere(const struct node *node)
{
	if (node->version && node->version < LTE_BEFORE && node->child &&
	    !strcasestr(node->name, "rrcConnection"))
		return true;
	return is_alternative(node) ||
	       IS_ANY(node, "measConfig", "ntn-NeighCellConfigList", "ntn-NeighCellConfigListExt",
		      "satSwitchWithReSync", "rrcRelease", "sib2", "sib4",
		      "served-Cell-Information", "additionalRACH-ConfigList", "UL-DCCH-Message",
		      "radioResourceConfigCommon", "radioResourceConfigDedicated",
		      "mobilityControlInfo", "sl-ConfigDedicatedNR", "mimoParam");
}

bool pass_over(const struct source *source, const struct node *node, json_t *notes)
{
	if (!is_elsewhere(node))
		return false;
	if (is_alternative(node) && !node_is_release(node))
		add_line(notes, "%s: ignored %.*s; the answers do not hold where a UE uses it",
			 place_at(source, node->line), node->base, node->name);
	return true;
}

static int spacing_of(const struct node *node)
{
	long index;

	if (node_number(node, &index))
		return index >= 0 && index < (long)ARRAY_SIZE(((struct carrier *)0)->start) ?
			       index :
			       ANY;
	return node ? mu_of(node_word(node)) : ANY;
}

static void take_frequencies(struct reading *r, const struct node *info)
{
	const struct node *list = node_find(info, "scs-SpecificCarrierList"), *item;
	long offset;

	take_number(info, "frequencyBandList", MAX_BAND, &r->cell->carrier.band);
	for (item = list ? list->child : NULL; item; item = item->next) {
		int mu = spacing_of(node_find(item, "subcarrierSpacing"));

		if (mu != ANY && node_number(node_find(item, "offsetToCarrier"), &offset) &&
		    offset >= 0 && offset <= UINT16_MAX - RIV_SIZE)
			r->cell->carrier.start[mu] = offset;
	}
}

/* TS 38.214 5.1.2.2.2: the first resource block of a RIV. */
static int riv_start(long riv)
{
	return riv / RIV_SIZE + riv % RIV_SIZE < RIV_SIZE ? riv % RIV_SIZE :
							    RIV_SIZE - 1 - riv % RIV_SIZE;
}

static void take_bwp_grid(struct reading *r, const struct node *bwp, enum direction direction,
			  int id)
{
	const struct node *generic = node_find(bwp, "genericParameters");
	const struct node *spacing = node_find(generic, "subcarrierSpacing");
	const struct node *prefix = node_find(generic, "cyclicPrefix");
	struct scope *scope = &r->cell->bwp[direction][id];
	bool uplink = direction == UPLINK;
	long riv;

	if (!spacing || take_as(r, uplink ? "uplinkSubcarrierSpacing" : spacing->name, spacing, id))
		return;
	if (prefix)
		take_as(r, uplink ? "uplinkCyclicPrefix" : prefix->name, prefix, id);
	else if (uplink)
		scope_set(scope, "uplinkCyclicPrefix", json_string("normal"),
			  place_at(r->x.source, generic->line));
	else
		json_object_del(scope->values, "cyclicPrefix");
	if (!uplink && spacing_of(spacing) != ANY &&
	    node_number(node_find(generic, "locationAndBandwidth"), &riv) && riv >= 0)
		scope_set(
			scope, "bwpStart",
			json_integer(r->cell->carrier.start[spacing_of(spacing)] + riv_start(riv)),
			place_at(r->x.source, generic->line));
}

static bool read_bwp_id(struct reading *r, const struct node *node, const struct node *id_node,
			int *id)
{
	long number;

	if (!node_number(id_node, &number) || number < 0 || number >= BWPS)
		return !fail_at(&r->x, node, "expected a BWP id from 0 to %d; %s", BWPS - 1,
				"is the text cut off there?");
	*id = number;
	return true;
}

/* The Need R fields that an update of a BWP's dedicated part leaves out. */
static void drop_absent_in_bwp(struct reading *r, const struct node *dedicated,
			       enum direction direction, int id)
{
	const struct key *key;

	for (key = short_form; dedicated && !dedicated->cut && key->name; key++)
		if ((key->flags & DEDICATED) && key->need == NEED_R &&
		    !node_find(dedicated, key->name))
			json_object_del(r->cell->bwp[direction][id].values, key->name);
}

static void take_bwp_list(struct reading *r, const struct node *list, enum direction direction,
			  bool release)
{
	const struct node *item;
	int id = 0;

	for_each_child(item, list) {
		if (!read_bwp_id(r, item, release ? item : node_find(item, "bwp-Id"), &id))
			return;
		if (release) {
			scope_drop(&r->cell->bwp[direction][id], COMMON | DEDICATED);
			continue;
		}
		take_bwp_grid(r, node_find(item, "bwp-Common"), direction, id);
		drop_absent_in_bwp(r, node_find(item, "bwp-Dedicated"), direction, id);
		if (!check_decoded(&r->x, item, false))
			take_fields(r, item, id);
	}
}

static bool take_bwp_field(struct reading *r, const struct node *node)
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
			take_bwp_grid(r, node, d, 0);
			drop_absent_in_bwp(r, r->dedicated ? node : NULL, d, 0);
			take_fields(r, node, 0);
		} else if (node_is(node, names[d][1]) || node_is(node, names[d][2])) {
			take_bwp_list(r, node, d, node_is(node, names[d][2]));
		} else if (node_is(node, names[d][3])) {
			read_bwp_id(r, node, node, &r->cell->first_active[d]);
		} else {
			continue;
		}
		return true;
	}
	return false;
}

static bool take_redcap_bwp(struct reading *r, const struct node *node)
{
	bool uplink = node_is(node, "initialUplinkBWP-RedCap");

	if (!uplink && !node_is(node, "initialDownlinkBWP-RedCap"))
		return false;
	take_bwp_grid(r, node, uplink ? UPLINK : DOWNLINK, REDCAP_BWP);
	if (!check_decoded(&r->x, node, false))
		take_fields(r, node, REDCAP_BWP);
	if (failure() && !r->cell->redcap_fault)
		r->cell->redcap_fault = must(json_string(failure()));
	clear_failure();
	return true;
}

/* The dump's fields that are keys of the short form as they stand. */
static bool is_short_form_key(const struct node *node)
{
	/* LTE has some of these names too, with a release suffix. */
	if (!node->version &&
	    IS_ANY(node, "pdsch-ConfigCommon", "pdsch-Config", "sps-Config", "pusch-ConfigCommon",
		   "pusch-Config", "configuredGrantConfig", "tdd-UL-DL-ConfigurationCommon",
		   "tdd-UL-DL-ConfigurationDedicated", "ssb-PositionsInBurst",
		   "ssb-periodicityServingCell", "dmrs-TypeA-Position",
		   "csi-ReportConfigToAddModList", "slotFormatIndicator", "pucch-Config",
		   "n-TimingAdvanceOffset", "pdsch-ServingCellConfig", "pusch-ServingCellConfig"))
		return true;
	return IS_ANY(node, "cellSpecificKoffset", "ca-SlotOffset", "pucch-ConfigurationList",
		      "sps-ConfigToAddModList", "configuredGrantConfigToAddModList",
		      "harq-FeedbackEnablingforSPSactive", "cellDTX-DRX-Config",
		      "lte-CRS-ToMatchAround", "lte-CRS-PatternList1", "lte-CRS-PatternList2",
		      "lte-CRS-PatternList3", "lte-CRS-PatternList4", "sbfd-Config2-Reception",
		      "sbfd-Config2-Transmission", "g-RNTI-ConfigToAddModList",
		      "mc-DCI-SetOfCellsToAddModList", "tdd-UL-DL-ConfigurationDedicated-IAB-MT",
		      "directionalCollisionHandling");
}

static void take_key(struct reading *r, const struct node *node, int bwp)
{
	const struct key *key = key_for(&r->x, short_form, node);

	if (key)
		take_as(r, key->name, node, bwp);
	if (IS_ANY(node, "pucch-Config", "pucch-ConfigurationList"))
		r->cell->has_pucch |= !node_is_release(node);
	if (node_is(node, "pdsch-ServingCellConfig") && node_is_release(node))
		r->cell->pucch_cell = ANY;
	else if (node_is(node, "pdsch-ServingCellConfig"))
		take_number(node, "pucch-Cell", SERVING_CELLS - 1, &r->cell->pucch_cell);
}

static void take_report_changes(struct reading *r, const struct node *node)
{
	const struct key *key = find_key(short_form, "csi-ReportConfigToAddModList");
	json_t *values = r->cell->whole.values;

	if (node_is_release(node) || (node->object && !node->child))
		json_object_del(values, key->name);
	release_items(key, json_object_get(values, key->name),
		      node_find(node_setup(node), "csi-ReportConfigToReleaseList"));
}

/* A list with nothing around it. Only a dedicated one has "setup". */
static void take_loose_list(struct reading *r, const struct node *list, bool uplink)
{
	static const char *const owners[2][2] = { { "pdsch-ConfigCommon", "pdsch-Config" },
						  { "pusch-ConfigCommon", "pusch-Config" } };
	const char *name =
		owners[uplink][node_setup(list) != list || !strcasecmp(node_word(list), "setup")];
	struct node alone = *list, owner = { .name = name, .line = list->line };

	alone.next = NULL;
	if (strcasestr(list->name, "Resource"))
		alone.name = uplink ? "pusch-TimeDomainAllocationList" :
				      "pdsch-TimeDomainAllocationList";
	owner.child = &alone;
	owner.last = &alone;
	take_as(r, name, &owner, 0);
	add_line(r->x.notes, "%s: assumed that this list is the one in %s",
		 place_at(r->x.source, list->line), name);
}

static bool take_loose_field(struct reading *r, const struct node *node, const struct node *parent)
{
	if (!r->loose &&
	    IS_ANY(node, "pdsch-TimeDomainAllocationList", "pusch-TimeDomainAllocationList"))
		add_line(r->x.notes, "%s: warning: ignored a %s in %.60s, which is not understood",
			 place_at(r->x.source, node->line), node->name,
			 parent ? parent->name : "the file");
	if (!r->loose)
		return false;
	if (IS_ANY(node, "pdsch-TimeDomainAllocationList",
		   "PDSCH-TimeDomainResourceAllocationList"))
		take_loose_list(r, node, false);
	else if (IS_ANY(node, "pusch-TimeDomainAllocationList",
			"PUSCH-TimeDomainResourceAllocationList"))
		take_loose_list(r, node, true);
	else if (node_is(node, "startSymbolAndLength") || node_is(node, "nrofDownlinkSlots"))
		fail_at(&r->x, node, "the list or pattern around this is cut off; %s",
			"give the whole message");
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

/* TS 38.331 6.1.2: the Need R and Need S fields that an update of this kind leaves out. */
static void drop_absent(struct reading *r, const struct node *node, unsigned int kind)
{
	const struct key *key;

	for (key = short_form; key->name; key++)
		if ((key->flags & kind) && (key->need == NEED_R || key->need == NEED_S) &&
		    (kind == COMMON || (!node_find(node, key->name) && !(key->flags & OF_GROUP))))
			json_object_del(r->cell->whole.values, key->name);
}

/* SIB1 replaces all that the last one gave. */
static void replace_common(struct cell *cell)
{
	json_t *before = must(json_copy(cell->whole.values));
	struct carrier carrier = cell->carrier;
	bool from_sib1 = !cell->synchronised;
	const struct key *key;

	cell_drop_common(cell);
	/* Those come from the MIB and from other SIBs. */
	carrier.ssb_mu = ANY;
	cell->carrier = carrier;
	for (key = short_form; from_sib1 && key->name; key++)
		if ((key->flags & OWN_SIB) && json_object_get(before, key->name))
			json_object_set(cell->whole.values, key->name,
					json_object_get(before, key->name));
	json_decref(before);
}

static void take_common(struct reading *r, const struct node *node)
{
	struct cell *cell = r->cell;

	if (node->cut) {
		add_line(r->x.notes, "%s: %s is cut off; a TDD pattern or list may be missing",
			 place_at(r->x.source, node->line), node->name);
	} else if (node_is(node, "servingCellConfigCommon") &&
		   !node_find(node, "dmrs-TypeA-Position")) {
		if (is_common_config(node))
			replace_common(cell);
	} else if (is_common_config(node) || node_find(node, "dmrs-TypeA-Position")) {
		drop_absent(r, node, COMMON);
		cell_drop_redcap(cell);
		*cell->carrier.identity = '\0';
		cell->carrier.mib_mu = ANY;
		cell->carrier.k_ssb = ANY;
		cell->synchronised = true;
		cell->from_gnb = false;
	}
	/* Its last field that is read here is ntn-Config, which tshark 4.0 knows. */
	check_decoded(&r->x, node, true);
	cell->carrier.has_common |= is_common_config(node);
	take_coreset0(node, &cell->carrier);
	take_discovery_burst(r, node);
	take_fields(r, node, 0);
}

static void take_dedicated(struct reading *r, const struct node *node)
{
	if (node->cut)
		add_line(r->x.notes, "%s: %s is cut off; a list may be missing",
			 place_at(r->x.source, node->line), node->name);
	else
		drop_absent(r, node, DEDICATED);
	r->dedicated = true;
	take_fields(r, node, 0);
	r->dedicated = false;
}

static void take_channel_access(struct reading *r, const struct node *node)
{
	const char *place = place_at(r->x.source, node->line);

	scope_set(&r->cell->whole, "sharedSpectrum", json_true(), place);
	if (node_find(node, "semiStatic") || strcasestr(node_word(node), "semiStatic"))
		scope_set(&r->cell->whole, "semiStatic", json_true(), place);
}

static void take_ntn(struct reading *r, const struct node *node)
{
	r->cell->carrier.ntn = true;
	if (!node->cut)
		json_object_del(r->cell->whole.values, "cellSpecificKoffset-r17");
	take_fields(r, node, 0);
}

static void take_scheduler(struct reading *r, const struct node *info)
{
	r->cell->scheduled_by = ANY;
	take_number(info, "schedulingCellId", SERVING_CELLS - 1, &r->cell->scheduled_by);
}

bool take_field(struct reading *r, const struct node *node, const struct node *parent, int bwp)
{
	if (is_short_form_key(node)) {
		take_key(r, node, bwp);
	} else if (IS_ANY(node, "servingCellConfigCommon", "spCellConfigCommon",
			  "sCellConfigCommon")) {
		take_common(r, node);
	} else if (IS_ANY(node, "spCellConfigDedicated", "sCellConfigDedicated")) {
		take_dedicated(r, node);
	} else if (node_is(node, "frequencyInfoDL")) {
		take_frequencies(r, node);
	} else if (node_is(node, "ssbSubcarrierSpacing") &&
		   node_find(parent, "dmrs-TypeA-Position")) {
		r->cell->carrier.ssb_mu = spacing_of(node);
	} else if (node_is(node, "channelAccessMode")) {
		take_channel_access(r, node);
	} else if (node_is(node, "ntn-Config")) {
		take_ntn(r, node);
	} else if (IS_ANY(node, "schedulingCellInfo", "crossCarrierSchedulingConfigRelease")) {
		take_scheduler(r, node);
	} else if (node_is(node, "sps-ConfigToReleaseList")) {
		take_releases(r, node, "sps-ConfigToAddModList", bwp);
	} else if (node_is(node, "configuredGrantConfigToReleaseList")) {
		take_releases(r, node, "configuredGrantConfigToAddModList", bwp);
	} else if (node_is(node, "csi-MeasConfig")) {
		take_report_changes(r, node);
		return false;
	} else {
		return take_bwp_field(r, node) || take_extension(r, node, parent, bwp) ||
		       take_loose_field(r, node, parent);
	}
	return true;
}

static bool holds_keys(const struct node *node)
{
	return IS_ANY(node, "spCellConfigDedicated", "sCellConfigDedicated", "uplinkConfig",
		      "initialDownlinkBWP", "initialUplinkBWP", "bwp-Common", "bwp-Dedicated",
		      "ntn-Config");
}

void take_fields(struct reading *r, const struct node *node, int bwp)
{
	const struct node *child;
	int pass;

	r->loose = false;
	if (holds_keys(node))
		check_decoded(&r->x, node, false);
	/* TS 38.331 A.3.9: a list's releases come before its additions. */
	for (pass = 0; pass < 2; pass++)
		for (child = node->child; child && !failure(); child = child->next)
			if ((strcasestr(child->name, "ToReleaseList") ? 0 : 1) == pass &&
			    !take_redcap_bwp(r, child) &&
			    !pass_over(r->x.source, child, r->x.notes) &&
			    !take_field(r, child, node, bwp))
				take_fields(r, child, bwp);
}
