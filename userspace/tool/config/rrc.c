// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Finds the messages in a tree, and decides whose they are. They are known by
 * their fields, since the notations name the outer layers differently or not at all.
 */

#include <stdio.h>
#include <string.h>

#include "config/rrc.h"
#include "report.h"

/* Octet strings that hold another message. */
static const char *const containers[][2] = {
	{ "masterCellGroup", "cell-group-config" },
	{ "secondaryCellGroup", "cell-group-config" },
	{ "cellGroupConfig", "cell-group-config" },
	{ "nr-SecondaryCellGroupConfig", "rrc-reconfiguration" },
	{ "nr-SCG", "rrc-reconfiguration" },
	{ "dedicatedSIB1-Delivery", "bcch-dl-sch" },
	{ "mIB-message", "mib" },
	{ "sIB1-message", "sib1" },
};

static const char *place_of(const struct rrc *rrc, const struct node *node)
{
	return scan_place(&rrc->scan, node->line);
}

static bool wants_scell(const struct rrc *rrc)
{
	return *rrc->serving->wanted && strcmp(rrc->serving->wanted, "0");
}

/* Whether a dedicated message is for the UE that is followed. */
static bool is_our_ue(struct rrc *rrc, const struct node *node)
{
	const struct labels *labels = &rrc->scan.labels;

	rrc->found = true;
	/* After a handover the UE takes its messages along. */
	if (rrc->synchronised || roster_admits(&rrc->cells, labels->cell, place_of(rrc, node)))
		return roster_admits(&rrc->ues, labels->ue, place_of(rrc, node));
	roster_pass_over(&rrc->ues, labels->ue, place_of(rrc, node));
	return false;
}

static void apply_mib(struct rrc *rrc)
{
	scope_update(&rrc->cell->whole, &rrc->mib);
	json_object_clear(rrc->mib.values);
}

static void read_mib(struct rrc *rrc, const struct node *mib)
{
	const struct node *position = node_find(mib, "dmrs-TypeA-Position");
	const char *spacing = node_word(node_find(mib, "subCarrierSpacingCommon"));

	rrc->found = true;
	if (!position || rrc->synchronised || wants_scell(rrc) ||
	    !roster_admits(&rrc->cells, rrc->scan.labels.cell, place_of(rrc, mib)))
		return;
	rrc->cell->from_dump = true;
	rrc->cell->mib_mu = strcasestr(spacing, "scs30") || !strcmp(spacing, "1");
	scope_apply(&rrc->mib, &rrc->x, find_key(short_form, position->name), position);
	if (*rrc->scan.labels.cell)
		apply_mib(rrc);
}

/* Where the log numbers no cells, they count from 0 as their identities appear. */
static const char *cell_label(struct rrc *rrc, const char *identity)
{
	json_t *label;

	if (*rrc->scan.labels.cell || !*identity)
		return rrc->scan.labels.cell;
	label = json_object_get(rrc->identities, identity);
	if (label)
		return json_string_value(label);
	if (json_object_size(rrc->identities) == MAX_ROSTER)
		return "more";
	label = must(json_sprintf("%zu", json_object_size(rrc->identities)));
	json_object_set_new(rrc->identities, identity, label);
	return json_string_value(label);
}

static void read_sib1(struct rrc *rrc, const struct node *sib1)
{
	const struct node *common = node_find(sib1, "servingCellConfigCommon");
	const struct node *id =
		node_find_below(node_find(sib1, "cellAccessRelatedInfo"), "cellIdentity");
	char identity[sizeof(rrc->cell->identity)];

	if (!id || !has_bits(id, sizeof(identity) - 1, identity))
		*identity = '\0';
	rrc->found = true;
	rrc->had_sib1 |= !rrc->scan.decoding;
	if (!roster_admits(&rrc->cells, cell_label(rrc, identity), place_of(rrc, sib1)) ||
	    wants_scell(rrc)) {
		json_object_clear(rrc->mib.values);
	} else if (rrc->synchronised) {
		add_line(rrc->x.notes,
			 "%s: passed over each SIB1 after a reconfiguration with sync",
			 rrc->scan.path);
	} else {
		if (*identity && *rrc->cell->identity && strcmp(identity, rrc->cell->identity))
			add_line(rrc->x.notes,
				 "%s: this SIB1 is another cell's than the one before",
				 place_of(rrc, sib1));
		strcpy(rrc->cell->identity, identity);
		apply_mib(rrc);
		take_field(rrc, common, sib1, 0);
	}
}

static bool is_our_cell(struct rrc *rrc, const struct node *node, const struct node *index,
			bool special)
{
	char label[LABEL_SIZE];

	set_label(label, index ? node_word(index) : "0");
	if (special || *rrc->serving->wanted)
		return roster_admits(rrc->serving, label, place_of(rrc, node));
	roster_pass_over(rrc->serving, label, place_of(rrc, node));
	return false;
}

static void read_special_cell(struct rrc *rrc, const struct node *config)
{
	const struct node *sync = node_find(config, "reconfigurationWithSync");
	const struct node *common = node_find(sync, "spCellConfigCommon");
	const struct node *pci = node_find(common, "physCellId");

	if (!is_our_cell(rrc, config, node_find(config, "servCellIndex"), true))
		return;
	if (common && rrc->cell->from_dump)
		add_line(rrc->x.notes, "%s: a reconfiguration with sync moves to PCI %.8s; %s",
			 place_of(rrc, common), pci ? node_word(pci) : "(not given)",
			 "its common configuration replaces what came before");
	rrc->synchronised |= !!common;
	take_fields(rrc, config, 0);
}

static void read_cell_group(struct rrc *rrc, const struct node *group)
{
	const struct node *list = node_find(group, "sCellToReleaseList"), *item;

	if (!is_our_ue(rrc, group))
		return;
	rrc->anonymous += !*rrc->scan.labels.ue;
	rrc->cell_unnamed |= !*rrc->scan.labels.cell;
	for (item = list ? list->child : NULL; item; item = item->next) {
		if (!wants_scell(rrc) || strcmp(node_word(item), rrc->serving->wanted))
			continue;
		cell_drop_common(rrc->cell);
		cell_drop_dedicated(rrc->cell);
		add_line(rrc->x.notes, "%s: this cell is released", place_of(rrc, item));
	}

	item = node_find(node_find(group, "physicalCellGroupConfig"), "pucch-sSCell");
	if (item)
		scope_apply(&rrc->cell->whole, &rrc->x, find_key(short_form, item->name), item);
	item = node_find(group, "spCellConfig");
	if (item)
		read_special_cell(rrc, item);
	list = node_find(group, "sCellToAddModList");
	for (item = list ? list->child : NULL; item; item = item->next)
		if (node_find(item, "sCellIndex") &&
		    is_our_cell(rrc, item, node_find(item, "sCellIndex"), false))
			take_fields(rrc, item, 0);
}

static bool is_rrc_setup(const struct node *node)
{
	return (node_is(node, "rrcSetup") || !strcasecmp(node->value ?: "", "rrcSetup")) &&
	       node_find_below(node, "masterCellGroup");
}

/* RRCSetup starts a connection afresh, and so does a full configuration. */
static void read_fresh_start(struct rrc *rrc, const struct node *node)
{
	if (is_rrc_setup(node))
		rrc->synchronised = false;
	if (!is_our_ue(rrc, node))
		return;
	rrc->is_setup |= is_rrc_setup(node);
	cell_drop_dedicated(rrc->cell);
}

static bool read_container(struct rrc *rrc, const struct node *node)
{
	size_t i;

	if (node->child || !node->value || hex_digit(*node->value) < 0 || rrc->scan.decoding ||
	    rrc->scan.by_frame)
		return false;
	for (i = 0; i < ARRAY_SIZE(containers); i++) {
		bool broadcast = strcasestr(containers[i][0], "-message");

		if (!node_is(node, containers[i][0]))
			continue;
		/* A log that decodes its SIB1 needs no tshark for the copy in F1AP. */
		if (broadcast ? !rrc->had_sib1 : is_our_ue(rrc, node))
			scan_hex(&rrc->scan, containers[i][1], node->value, node->line);
		return true;
	}
	return false;
}

static bool has_nr_child(const struct node *node, const char *name)
{
	const struct node *child = node_find(node, name);

	return child && !is_elsewhere(child);
}

static void walk(struct rrc *rrc, const struct node *node, const struct node *parent)
{
	const struct node *child;

	if (is_elsewhere(node) || failure())
		return;
	/* Captures name the UE in the layers around RRC. */
	if ((node_is(node, "GNB-DU-UE-F1AP-ID") || node_is(node, "RNTI")) && node->value)
		set_label(rrc->scan.labels.ue, node->value);
	if (is_rrc_setup(node) || node_find(node_find(node, "nonCriticalExtension"), "fullConfig"))
		read_fresh_start(rrc, node);

	if (node_find(node, "subCarrierSpacingCommon") && !node_find(node, "spCellConfig")) {
		read_mib(rrc, node);
	} else if (is_common_config(node_find(node, "servingCellConfigCommon"))) {
		read_sib1(rrc, node);
	} else if (node_find(node, "spCellConfig") || has_nr_child(node, "sCellToAddModList") ||
		   has_nr_child(node, "sCellToReleaseList")) {
		read_cell_group(rrc, node);
	} else if (!read_container(rrc, node) && !take_field(rrc, node, parent, 0)) {
		rrc->depth++;
		for_each_child(child, node)
			walk(rrc, child, node);
		rrc->depth--;
	}
}

void rrc_message(struct rrc *rrc, const struct node *root)
{
	walk(rrc, root, root);
	rrc->setups += rrc->is_setup;
	rrc->is_setup = false;
}

void rrc_end(struct rrc *rrc)
{
	if (json_object_size(rrc->cells.seen) <= 1)
		apply_mib(rrc);
	roster_report(&rrc->cells, rrc->scan.path, rrc->x.notes);
	roster_report(&rrc->ues, rrc->scan.path, rrc->x.notes);
	if (rrc->setups > 1)
		add_line(rrc->x.notes, "%s: %u RRCSetups, perhaps of as many UEs; took the last",
			 rrc->scan.path, rrc->setups);
	if (rrc->anonymous > 1)
		add_line(rrc->x.notes, "%s: %u cell groups name no UE; %s", rrc->scan.path,
			 rrc->anonymous, "they were applied in order, as if all were one UE's");
	if (json_object_size(rrc->cells.seen) > 1 && rrc->cell_unnamed)
		add_line(rrc->x.notes, "%s does not say which cell the UE is on; took it for %s",
			 rrc->scan.path, rrc->cells.taken);
}
