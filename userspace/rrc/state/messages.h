/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Applies RRC messages, whole or in part, to a UE. */
#ifndef NR_TDRA_STATE_MESSAGES_H
#define NR_TDRA_STATE_MESSAGES_H

#include "rrc/state/tracker.h"

/* The walk through one file. */
struct walk {
	struct source source;
	struct tracker tracker;
	json_t *notes;
	bool found; /* a configuration, even if of another cell or UE */
	bool applied; /* of the message at hand */
	/* The first UE that is seen on the cell with this label */
	char sought_cell[LABEL_SIZE], its_ue[LABEL_SIZE];

	json_t *identities; /* cellIdentity: a label for logs that give none */
	struct cell *mib; /* one with no label, until the SIB1 after it shows whose it is */
	bool had_sib1; /* as text */
	bool cell_unnamed; /* the UE's cell group has no cell label */
	bool is_setup; /* the message at hand is the UE's RRCSetup */
	bool is_dedicated; /* or anything else of the UE's */
	bool full; /* or has fullConfig */
	bool in_scg; /* the node at hand lies in a container for the SCG */
	unsigned int setups;
	unsigned int anonymous; /* cell groups with no UE label */
	unsigned int depth, nesting;
};

void walk_message(struct walk *w, const struct node *root);
/* Notes what was ignored, and frees what the walk holds but its tracker. */
void walk_end(struct walk *w);

#endif
