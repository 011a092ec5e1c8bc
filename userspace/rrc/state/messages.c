// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Finds the messages in a tree, and applies the dedicated ones by TS 38.331 5.3. They
 * are known by their fields, since the notations name the outer layers differently or
 * not at all.
 */

#include <string.h>

#include "rrc/read/decode.h"
#include "rrc/state/broadcast.h"
#include "rrc/state/serving_cell.h"
#include "util/text.h"

/* Octet strings that hold another message. */
static const struct container {
	const char *name, *type;
	enum { OF_UE, OF_SCG, OF_CELL } whose;
} containers[] = {
	{ "masterCellGroup", "cell-group-config", OF_UE },
	{ "cellGroupConfig", "cell-group-config", OF_UE },
	{ "handoverCommandMessage", "rrc-reconfiguration", OF_UE },
	{ "dedicatedSIB1-Delivery", "bcch-dl-sch", OF_UE },
	{ "dedicatedSystemInformationDelivery", "system-information", OF_UE },
	{ "secondaryCellGroup", "cell-group-config", OF_SCG },
	{ "nr-SecondaryCellGroupConfig", "rrc-reconfiguration", OF_SCG },
	{ "nr-SCG", "rrc-reconfiguration", OF_SCG },
	{ "scg-CellGroupConfig", "rrc-reconfiguration", OF_SCG },
	{ "mIB-message", "mib", OF_CELL },
	{ "sIB1-message", "sib1", OF_CELL },
};

static const char *place_of(const struct walk *w, const struct node *node)
{
	return place_at(&w->source, node->line);
}

static bool is_ours(struct walk *w, const struct node *node, bool anew)
{
	const struct labels *labels = &w->source.labels;

	if (!*w->its_ue && !strcmp(labels->cell, w->sought_cell))
		set_text(w->its_ue, labels->ue);
	if (!tracker_enter(&w->tracker, node, anew))
		return false;
	w->is_dedicated = true;
	return true;
}

static bool read_index(struct walk *w, const struct node *node, int least, int *index)
{
	const struct extractor x = { &w->source, false, w->notes };
	long number;

	if (!node_number(node, &number) || number < least || number >= SERVING_CELLS)
		return !fail_at(&x, node, "expected a serving cell's index, from %d to %d", least,
				SERVING_CELLS - 1);
	*index = number;
	return true;
}

static void apply_to(struct walk *w, struct cell *cell, const struct node *node)
{
	struct reading r = start_reading(&w->source, cell);

	w->applied = true;
	take_fields(&r, node, 0);
	cell_keep_failure(cell);
}

/* Of a special cell that is given none. */
static int default_index(enum cell_group group)
{
	return group == SCG ? SERVING_CELLS - 1 : 0;
}

static void read_special_cell(struct walk *w, enum cell_group group, const struct node *config)
{
	const struct node *sync = node_find(config, "reconfigurationWithSync");
	const struct node *common = node_find(sync, "spCellConfigCommon");
	const struct node *index = node_find(config, "servCellIndex");
	const struct node *pci = node_find(common, "physCellId");
	struct ue *ue = w->tracker.ue;
	struct cell *cell;
	int number = default_index(group);

	if (index && group == SCG && !read_index(w, index, 0, &number))
		return;
	cell = ue_special(ue, group, number, place_of(w, config));
	if (common && (cell == ue->followed || cell == ue_primary(ue)))
		tracker_hand_over(&w->tracker, pci);
	if (common && json_object_size(cell->bwp[DOWNLINK][0].values))
		add_line(cell->notes, "%s: a reconfiguration with sync moves to PCI %.8s; %s",
			 place_of(w, common), pci ? node_word(pci) : "(not given)",
			 "its common configuration updates what came before");
	/* 5.3.5.11 */
	if (common && w->full)
		cell_drop_common(cell);
	apply_to(w, cell, config);
}

static enum cell_group group_of(const struct walk *w, const struct node *config)
{
	long number = 0;

	if (!node_number(node_find(config, "cellGroupId"), &number))
		node_number(node_find(node_find(config, "spCellConfig"), "servCellIndex"), &number);
	return w->in_scg || number ? SCG : MCG;
}

/* pucch-sSCell moves the HARQ-ACKs of every cell of the group. It is Need R. */
static void read_physical(struct walk *w, enum cell_group group, const struct node *config)
{
	const struct key *key = find_key(short_form, "pucch-sSCell");
	const struct node *node = node_find(config, key->name);
	struct serving *s = w->tracker.ue->serving;

	for (; config && s < w->tracker.ue->serving + SERVING_CELLS; s++) {
		if (s->cell && s->group == group && node)
			scope_set(&s->cell->whole, key->name, json_true(), place_of(w, node));
		else if (s->cell && s->group == group)
			json_object_del(s->cell->whole.values, key->name);
	}
}

static bool has_nr_child(const struct node *node, const char *name)
{
	const struct node *child = node_find(node, name);

	return child && !is_elsewhere(child);
}

static bool has_g_rntis(const struct node *mac)
{
	return node_find(mac, "g-RNTI-ConfigToAddModList") ||
	       node_find(mac, "g-RNTI-ConfigToReleaseList");
}

static bool read_cell_group(struct walk *w, const struct node *config)
{
	const struct node *special = node_find(config, "spCellConfig"), *list, *item;
	const struct node *mac = node_find(config, "mac-CellGroupConfig");
	enum cell_group group;
	int index = 0;

	if (!special && !has_g_rntis(mac) && !has_nr_child(config, "sCellToAddModList") &&
	    !has_nr_child(config, "sCellToReleaseList"))
		return false;
	w->found = true;
	if (!is_ours(w, config, false))
		return true;
	w->anonymous += !*w->source.labels.ue;
	w->cell_unnamed |= !*w->source.labels.cell;
	group = group_of(w, config);

	list = node_find(config, "sCellToReleaseList");
	for (item = list ? list->child : NULL; item && read_index(w, item, 1, &index);
	     item = item->next)
		ue_release(w->tracker.ue, index, place_of(w, item));
	if (special && !failure())
		read_special_cell(w, group, special);
	list = node_find(config, "sCellToAddModList");
	for (item = list ? list->child : NULL; item && !failure(); item = item->next)
		if (node_find(item, "sCellIndex") &&
		    read_index(w, node_find(item, "sCellIndex"), 1, &index))
			apply_to(w, ue_secondary(w->tracker.ue, group, index, place_of(w, item)),
				 item);
	/* The special cell keeps them for its whole group. */
	if (has_g_rntis(mac) && !failure())
		apply_to(w,
			 ue_special(w->tracker.ue, group, default_index(group), place_of(w, mac)),
			 mac);
	read_physical(w, group, node_find(config, "physicalCellGroupConfig"));
	return true;
}

/* Wireshark gives a choice's alternative as its value, and asn1c its type. */
static bool is_message(const struct node *node, const char *name)
{
	return node_is(node, name) || !strcasecmp(node->value ?: "", name);
}

/* A field of this message, in whichever of its extensions. */
static const struct node *find_in_extensions(const struct node *node, const char *name)
{
	const struct node *found = NULL;

	for (; node && !found; node = node_find(node, "nonCriticalExtension"))
		found = node_find(node, name);
	return found;
}

static bool is_lte(const struct node *field)
{
	return field->version && field->version < 1500;
}

static bool has_full_config(const struct node *node, const struct node *parent)
{
	const struct node *full = find_in_extensions(node, "fullConfig");

	/*
	 * Only at the head of the chain, so that it comes before every cell group
	 * of the message.
	 */
	return full && strcasecmp(node_word(full), "false") &&
	       (!node_is(node, "nonCriticalExtension") || node == parent);
}

/* TS 36.331 5.3.5.3 and 5.3.7.2 for EN-DC, and 5.3.5.3 for NR-DC. */
static bool ends_scg(const struct node *node)
{
	const struct node *mrdc = node_find(node, "mrdc-ReleaseAndAdd");

	return node_is_true(node_find(node, "endc-ReleaseAndAdd")) ||
	       (mrdc && strcasecmp(node_word(mrdc), "false")) ||
	       ((node_is(node, "nr-Config") || node_is(node, "mrdc-SecondaryCellGroupConfig")) &&
		(node_is_release(node) || (node->object && !node->child))) ||
	       is_message(node, "rrcConnectionReestablishment") ||
	       is_message(node, "rrcConnectionSetup");
}

/* 5.3.13.4: what the network does not restore is released. */
static void resume(struct walk *w, const struct node *node)
{
	if (!node_find_below(node, "restoreMCG-SCells"))
		ue_release_secondaries(w->tracker.ue, MCG, place_of(w, node));
	if (!node_find_below(node, "restoreSCG"))
		ue_release_scg(w->tracker.ue, place_of(w, node));
}

/* 5.3.3.4, 5.3.5.11 and 5.3.7.2: what a message releases before it configures anything. */
static void read_fresh_start(struct walk *w, const struct node *node, const struct node *parent)
{
	bool setup = is_message(node, "rrcSetup") && node_find_below(node, "masterCellGroup");
	bool anew = setup || is_message(node, "rrcReestablishment") ||
		    is_message(node, "rrcReestablishmentRequest");
	bool resumes = is_message(node, "rrcResume"), full = has_full_config(node, parent);
	struct ue *ue = w->tracker.ue;

	w->found |= setup;
	if ((!anew && !resumes && !full && !ends_scg(node)) || !is_ours(w, node, anew || resumes))
		return;
	tracker_keep(&w->tracker);
	w->is_setup |= setup;
	w->full |= full;
	/* The followed cell is now the one that the UE has set up on. */
	if (setup && ue_primary(ue) == ue->followed) {
		ue_release_scg(ue, place_of(w, node));
		ue->stale = false;
	}
	if (anew || (full && !w->in_scg && !is_lte(find_in_extensions(node, "fullConfig"))))
		ue_start_afresh(ue, place_of(w, node));
	else if (resumes)
		resume(w, node);
	else
		ue_release_scg(ue, place_of(w, node));
}

static const struct container *container_at(const struct node *node)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(containers); i++)
		if (node_is(node, containers[i].name))
			return &containers[i];
	return NULL;
}

static bool read_container(struct walk *w, const struct node *node, const struct container *c)
{
	if (!c || node->child || !node->value || hex_digit(*node->value) < 0 || w->source.by_tshark)
		return false;
	w->found |= c->whose != OF_CELL;
	/* A log that decodes its SIB1 needs no tshark for the copy in F1AP. */
	if (c->whose == OF_CELL ? !w->had_sib1 : is_ours(w, node, false))
		decode_hex(&w->source, c->type, node->value, node->line);
	return true;
}

/* A fragment has lost the names around it, and is taken for the followed cell's. */
static bool read_loose_field(struct walk *w, const struct node *node, const struct node *parent)
{
	struct reading r = start_reading(&w->source, w->tracker.ue->followed);

	r.loose = w->depth <= LOOSE_DEPTH;
	if (!take_field(&r, node, parent, 0))
		return false;
	w->found |= r.applied;
	w->applied |= r.applied;
	return true;
}

static void visit(struct walk *w, const struct node *node, const struct node *parent)
{
	const struct container *container = container_at(node);
	bool in_scg = w->in_scg;
	const struct node *child;

	if (pass_over(&w->source, node, w->notes) || failure())
		return;
	/* Captures name the UE in the layers around RRC. */
	if ((node_is(node, "GNB-DU-UE-F1AP-ID") || node_is(node, "RNTI")) && node->value)
		set_label(w->source.labels.ue, node->value);
	read_fresh_start(w, node, w->depth > 1 ? parent : node);

	w->in_scg |= container && container->whose == OF_SCG;
	if (!read_mib(w, node) && !read_sib1(w, node) && !read_sib19(w, node) &&
	    !read_mbs(w, node) && !read_cell_group(w, node) &&
	    !read_container(w, node, container) && !read_loose_field(w, node, parent)) {
		w->depth++;
		for_each_child(child, node)
			visit(w, child, node);
		w->depth--;
	}
	w->in_scg = in_scg;
}

/* A container's decode comes here from inside its message. */
void walk_message(struct walk *w, const struct node *root)
{
	w->nesting++;
	visit(w, root, root);
	if (--w->nesting)
		return;
	if (w->is_dedicated)
		tracker_end_message(&w->tracker);
	w->setups += w->is_setup;
	w->is_setup = false;
	w->is_dedicated = false;
	w->full = false;
}

void walk_end(struct walk *w)
{
	const char *path = w->source.path;

	end_broadcasts(w);
	tracker_finish(&w->tracker);
	filter_report(&w->tracker.cells, path, w->notes);
	filter_report(&w->tracker.ues, path, w->notes);
	if (w->setups > 1)
		add_line(
			w->notes,
			"%s: %u RRCSetups were found, which may belong to different UEs; took the last",
			path, w->setups);
	if (w->anonymous > 1)
		add_line(w->notes, "%s: %u cell groups name no UE; %s", path, w->anonymous,
			 "they were applied in order, as if all were one UE's");
	if (json_object_size(w->tracker.cells.seen) > 1 && w->cell_unnamed && !w->tracker.by_pci)
		add_line(w->notes, "%s does not say which cell the UE is on; took it for %s", path,
			 w->tracker.cells.taken);
	json_decref(w->identities);
}
