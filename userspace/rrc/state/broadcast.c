// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* MIB, SIB1, SIB19, and the broadcasts of MBS. */

#include <string.h>

#include "rrc/state/broadcast.h"
#include "rrc/state/extensions.h"
#include "rrc/state/serving_cell.h"
#include "util/text.h"

static struct reading reading_for(struct walk *w, struct cell *cell)
{
	w->found = true;
	w->applied = true;
	return start_reading(&w->source, cell);
}

static void take_mib(struct walk *w, struct cell *cell, const struct node *mib)
{
	const char *spacing = node_word(node_find(mib, "subCarrierSpacingCommon"));
	struct reading r = reading_for(w, cell);

	cell->carrier.mib_mu = strcasestr(spacing, "scs30") || !strcmp(spacing, "1");
	take_number(mib, "ssb-SubcarrierOffset", 31, &cell->carrier.k_ssb);
	take_coreset0(mib, &cell->carrier);
	take_field(&r, node_find(mib, "dmrs-TypeA-Position"), mib, 0);
	cell_keep_failure(cell);
}

bool read_mib(struct walk *w, const struct node *node)
{
	struct cell *cells[MAX_LISTENERS];
	size_t n;

	if (!node_find(node, "subCarrierSpacingCommon") || node_find(node, "spCellConfig"))
		return false;
	w->found = true;
	if (!node_find(node, "dmrs-TypeA-Position"))
		return true;
	if (!*w->source.labels.cell) {
		cell_free(w->mib);
		w->mib = cell_new(ANY);
		take_mib(w, w->mib, node);
		return true;
	}
	for (n = tracker_listeners(&w->tracker, w->source.labels.cell, node, false, cells); n--;)
		take_mib(w, cells[n], node);
	return true;
}

/* Where the log numbers no cells, they count from 0 as their identities appear. */
static const char *cell_label(struct walk *w, const char *identity)
{
	json_t *label;

	if (*w->source.labels.cell || !*identity)
		return w->source.labels.cell;
	label = json_object_get(w->identities, identity);
	if (label)
		return json_string_value(label);
	if (json_object_size(w->identities) == MAX_LABELS)
		return "more";
	label = must(json_sprintf("%zu", json_object_size(w->identities)));
	json_object_set_new(w->identities, identity, label);
	return json_string_value(label);
}

static void take_sib1(struct walk *w, struct cell *cell, const struct node *sib1,
		      const char *identity)
{
	struct reading r = reading_for(w, cell);

	if (*identity && *cell->carrier.identity && strcmp(identity, cell->carrier.identity)) {
		add_line(cell->notes,
			 "%s: this SIB1 belongs to a different cell from the one before it",
			 place_at(&w->source, sib1->line));
		scope_drop(&cell->whole, OWN_SIB);
		cell->carrier.ntn = false;
	}
	set_text(cell->carrier.identity, identity);
	/* What the cell signals replaces what was assumed of its settings. */
	if (cell->from_gnb)
		json_array_clear(cell->notes);
	if (w->mib)
		cell_take_mib(cell, w->mib);
	take_field(&r, node_find(sib1, "servingCellConfigCommon"), sib1, 0);
	cell->carrier.ntn |= !!node_find_below(sib1, "cellBarredNTN");
	cell_keep_failure(cell);
}

bool read_sib1(struct walk *w, const struct node *node)
{
	struct cell *cells[MAX_LISTENERS];
	char identity[IDENTITY_BITS + 1];
	const struct node *id;
	size_t n;

	if (!is_common_config(node_find(node, "servingCellConfigCommon")))
		return false;
	id = node_find_below(node_find(node, "cellAccessRelatedInfo"), "cellIdentity");
	if (!id || !has_bits(id, IDENTITY_BITS, identity))
		*identity = '\0';
	w->found = true;
	w->had_sib1 |= !w->source.by_tshark;
	if (w->tracker.synchronised)
		add_line(w->notes, "%s: ignored each SIB1 after a reconfiguration with sync",
			 w->source.path);
	/* A released cell group leaves room for the cell that the UE camps on next. */
	if (w->tracker.ue->stale && ue_primary(w->tracker.ue) == w->tracker.ue->followed &&
	    !w->tracker.synchronised)
		ue_forget_released(w->tracker.ue);
	for (n = tracker_listeners(&w->tracker, cell_label(w, identity), node, true, cells); n--;)
		take_sib1(w, cells[n], node, identity);
	cell_free(w->mib);
	w->mib = NULL;
	return true;
}

/* The cells that take a broadcast which does not name its cell. Returns how many. */
static size_t listeners(struct walk *w, const struct node *node, const char *name,
			struct cell **cells)
{
	const char *label = *w->source.labels.cell ? w->source.labels.cell : w->tracker.last_heard;
	size_t n = tracker_listeners(&w->tracker, label, node, false, cells);

	if (w->tracker.synchronised && w->source.labels.cell_is_pci &&
	    !strcmp(label, w->tracker.here))
		cells[n++] = ue_primary(w->tracker.ue);
	else if (w->tracker.synchronised)
		add_line(w->notes, "%s: ignored each %s after a reconfiguration with sync",
			 w->source.path, name);
	w->found = true;
	return n;
}

/* Its other NTN configurations are those of neighbours, and of the next satellite. */
bool read_sib19(struct walk *w, const struct node *node)
{
	const struct node *ntn = node_is(node, "ntn-Config") ? node : node_find(node, "ntn-Config");
	struct cell *cells[MAX_LISTENERS + 1];
	size_t n;

	if (ntn != node && !(node_is(node, "sib19") && (ntn || !node_find(node, "sib19"))))
		return false;
	n = listeners(w, node, "SIB19", cells);
	while (n--) {
		struct reading r = reading_for(w, cells[n]);

		note_msg4_repetitions(&r, node);
		if (ntn)
			take_field(&r, ntn, node, 0);
		else if (!node->cut)
			json_object_del(cells[n]->whole.values, "cellSpecificKoffset-r17");
		cell_keep_failure(cells[n]);
	}
	return true;
}

static bool has_any(const struct node *node, const char *a, const char *b, const char *c)
{
	return node_find(node, a) || node_find(node, b) || node_find(node, c);
}

/*
 * SIB20 and MBSBroadcastConfiguration; and for multicast in RRC_INACTIVE, SIB24 and
 * MBSMulticastConfiguration, whose fields have the same names with the suffix of Rel-18.
 */
bool read_mbs(struct walk *w, const struct node *node)
{
	static const char *const keys[2][2] = { { "pdsch-ConfigMCCH", "pdsch-ConfigMCCH-Inactive" },
						{ "pdsch-ConfigMTCH",
						  "pdsch-ConfigMTCH-Inactive" } };
	bool mtch = has_any(node, "pdsch-ConfigMTCH", "mbs-SessionInfoList",
			    "mbs-SessionInfoListMulticast");
	const struct node *field =
		node_find(node, mtch ? "pdsch-ConfigMTCH" : "cfr-ConfigMCCH-MTCH");
	bool inactive = (field && field->version >= 1800) || node_is(node, "sib24") ||
			has_any(node, "multicastMCCH-Config", "mbs-SessionInfoListMulticast",
				"thresholdMBS-List");
	const struct key *key = find_key(short_form, keys[mtch][inactive]);
	struct cell *cells[MAX_LISTENERS + 1];
	size_t n;

	if (!mtch && !has_any(node, "cfr-ConfigMCCH-MTCH", "mcch-Config", "multicastMCCH-Config"))
		return false;
	field = mtch ? field : node_find(field, "pdsch-ConfigMCCH");
	for (n = listeners(w, node, "MBS broadcast", cells); n--;) {
		struct reading r = reading_for(w, cells[n]);

		if (field)
			take_as(&r, key->name, field, 0);
		else if (!node->cut)
			json_object_del(cells[n]->whole.values, key->name);
	}
	return true;
}

void end_broadcasts(struct walk *w)
{
	struct cell *primary = ue_primary(w->tracker.ue);

	if (w->mib && json_object_size(w->tracker.cells.seen) <= 1 &&
	    !(w->tracker.synchronised &&
	      json_object_get(primary->whole.values, "dmrs-TypeA-Position")))
		cell_take_mib(primary, w->mib);
	cell_free(w->mib);
}
