// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Follows a UE from cell to cell. */

#include <stdlib.h>
#include <string.h>

#include "rrc/state/tracker.h"
#include "util/text.h"

void tracker_init(struct tracker *t, struct ue *ue, const struct source *source, const char *cell,
		  const char *ue_label)
{
	*t = (struct tracker){ .ue = ue, .source = source, .asked = cell };
	t->heard = must(calloc(MAX_HEARD, sizeof(*t->heard)));
	filter_init(&t->cells, "cell", "--cell", cell);
	filter_init(&t->ues, "UE", "--ue", ue_label);
	set_text(t->here, t->cells.wanted);
}

void tracker_finish(struct tracker *t)
{
	if (!t->away)
		return;
	ue_start_afresh(t->ue, t->source->path);
	cell_copy(t->ue->followed, t->left);
	t->ue->stale = false;
}

void tracker_free(struct tracker *t)
{
	while (t->n_heard)
		cell_free(t->heard[--t->n_heard].cell);
	free(t->heard);
	cell_free(t->left);
	filter_free(&t->cells);
	filter_free(&t->ues);
}

static const char *target(const struct tracker *t)
{
	return *t->cells.taken ? t->cells.taken : t->cells.wanted;
}

/* Returns whether this is the cell that the answer is about. */
static bool name_cell(struct tracker *t, const char *label, const struct node *node)
{
	bool ours = filter_admits(&t->cells, label, place_at(t->source, node->line));

	if (!*t->here)
		set_text(t->here, target(t));
	return ours;
}

const struct heard *tracker_heard(const struct tracker *t, const char *label)
{
	size_t i;

	for (i = 0; i < t->n_heard; i++)
		if (!strcmp(t->heard[i].label, label))
			return &t->heard[i];
	return NULL;
}

static const struct cell *sib1_of(const struct tracker *t, const char *label)
{
	const struct heard *heard = tracker_heard(t, label);

	return heard && heard->has_sib1 ? heard->cell : NULL;
}

size_t tracker_listeners(struct tracker *t, const char *label, const struct node *node,
			 bool is_sib1, struct cell **cells)
{
	struct heard *heard = (struct heard *)tracker_heard(t, label);
	bool ours = name_cell(t, label, node);
	size_t n = 0;

	if (!heard && t->n_heard < MAX_HEARD) {
		heard = &t->heard[t->n_heard++];
		set_text(heard->label, label);
		heard->cell = cell_new(ANY);
	}
	if (heard) {
		heard->has_sib1 |= is_sib1;
		cells[n++] = heard->cell;
	}
	if (is_sib1) {
		set_text(t->last_heard, label);
		t->heard_since_sync = true;
	}
	if (!t->synchronised && (!*label || !strcmp(label, t->here)))
		cells[n++] = ue_primary(t->ue);
	if (t->away && ours && *label && !t->left->synchronised &&
	    ue_primary(t->ue) == t->ue->followed)
		cells[n++] = t->left;
	return n;
}

void tracker_keep(struct tracker *t)
{
	if (t->away || t->keeps_left)
		return;
	cell_free(t->left);
	t->left = ue_result(t->ue);
	t->keeps_left = true;
}

static void set_away(struct tracker *t, bool away)
{
	if (away)
		tracker_keep(t);
	t->away = away;
}

/* The UE turns up on another cell, whose SIB1 it will have read. */
static void move(struct tracker *t, const char *label, bool follow)
{
	struct cell *primary = ue_primary(t->ue);

	if (follow)
		set_text(t->cells.taken, label);
	set_away(t, strcmp(label, target(t)));
	/* A handover has brought the common part itself. An earlier file's may be this cell's. */
	if (!t->synchronised && sib1_of(t, label)) {
		cell_take_common(primary, sib1_of(t, label));
	} else if (!t->synchronised) {
		if (tracker_heard(t, t->here))
			cell_drop_common(primary);
		if (tracker_heard(t, label))
			cell_take_mib(primary, tracker_heard(t, label)->cell);
	}
	set_text(t->here, label);
}

/* TS 38.331 5.3.3, 5.3.7 and 5.3.13: what a handover brought gives way to the cell's SIB1. */
static void return_to_sib1(struct tracker *t, const char *label, const struct node *node)
{
	struct cell *primary = ue_primary(t->ue);
	const struct cell *sib1 = NULL;

	if (!primary->synchronised)
		return;
	if (*label || t->heard_since_sync)
		sib1 = sib1_of(t, *label ? label : t->last_heard);
	if (sib1)
		cell_take_common(primary, sib1);
	else
		add_line(primary->notes, "%s: warning: %s; kept the last handover's",
			 place_at(t->source, node->line),
			 "the UE starts on a cell whose SIB1 is not in this file");
}

static const struct node *target_pci(const struct node *node)
{
	return node_find_below(node_find_below(node, "reconfigurationWithSync"), "physCellId");
}

bool tracker_enter(struct tracker *t, const struct node *node, bool anew)
{
	const struct labels *labels = &t->source->labels;
	bool ours, first = !t->connected;
	char label[LABEL_SIZE];

	/* The message that adds a UE's first NR cell is labelled before there is one. */
	set_label(label, labels->cell_is_pci && first && target_pci(node) ?
				 node_word(target_pci(node)) :
				 labels->cell);
	ours = name_cell(t, label, node);
	if (!ours && *labels->ue && !*t->ues.taken && !*t->ues.wanted) {
		filter_pass_over(&t->ues, labels->ue, place_at(t->source, node->line));
		return false;
	}
	if (!filter_admits(&t->ues, labels->ue, place_at(t->source, node->line)))
		return false;

	t->connected = true;
	t->synchronised &= !anew;
	if (t->synchronised && (!t->asked || labels->cell_is_pci || t->by_pci))
		return true;
	if (*label && (strcmp(label, t->here) || (ours && t->away)))
		move(t, label,
		     !t->asked && (first ? *t->ues.wanted || !sib1_of(t, target(t)) :
					   !t->away && !node_find_below(node, "masterCellGroup")));
	if (anew)
		return_to_sib1(t, label, node);
	return true;
}

void tracker_hand_over(struct tracker *t, const struct node *pci)
{
	const struct labels *labels = &t->source->labels;
	char label[LABEL_SIZE];
	/* Other labels are the log's own numbers, which say nothing of a PCI. */
	bool comparable = pci &&
			  (labels->cell_is_pci || (!*labels->cell && !sib1_of(t, target(t))));

	tracker_keep(t);
	t->synchronised = true;
	t->heard_since_sync = false;
	t->handed_over = !comparable;
	if (!comparable)
		return;
	set_label(label, node_word(pci));
	if (!t->asked && !t->away && labels->cell_is_pci)
		set_text(t->cells.taken, label);
	if (t->asked || labels->cell_is_pci) {
		t->by_pci |= name_cell(t, label, pci);
		set_away(t, strcmp(label, target(t)));
		set_text(t->here, label);
	}
}

void tracker_end_message(struct tracker *t)
{
	/* Only the next message's label shows whether a handover left the cell. */
	if (!t->handed_over)
		t->keeps_left = false;
	t->handed_over = false;
}
