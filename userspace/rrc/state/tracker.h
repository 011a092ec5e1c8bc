/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Which UE a log's messages are for, and which of the log's cells that UE is on. */
#ifndef NR_TDRA_STATE_TRACKER_H
#define NR_TDRA_STATE_TRACKER_H

#include "rrc/state/ue.h"

#define MAX_HEARD 1008 /* cells whose system information is kept */
#define MAX_LISTENERS 3

/* A cell whose system information is in the log. */
struct heard {
	char label[LABEL_SIZE];
	struct cell *cell;
	bool has_sib1;
};

/*
 * One UE is followed through the file, on whichever cell. The answer is what it had
 * when it was last on the cell that was asked for; with none asked for, that is the
 * first, and moves with each handover.
 */
struct tracker {
	struct ue *ue;
	const struct source *source;
	struct filter cells, ues;
	bool asked; /* --cell names a cell of the log */

	struct heard *heard;
	size_t n_heard;
	char last_heard[LABEL_SIZE]; /* the cell of the last SIB1 */
	bool heard_since_sync;

	char here[LABEL_SIZE]; /* the cell that the UE is on; "" until one is named */
	bool connected; /* a dedicated message has come */
	bool synchronised; /* since then the UE moves by handover, whatever the labels say */
	bool away; /* from the cell that was asked for */
	bool by_pci; /* it reached that cell by a physCellId */
	struct cell *left; /* what it had there */
	bool keeps_left; /* .left is from before the message at hand, or its handover */
	bool handed_over; /* in the message at hand */
};

void tracker_init(struct tracker *t, struct ue *ue, const struct source *source, const char *cell,
		  const char *ue_label);
/* Leaves the UE as it was on the cell that was asked for. */
void tracker_finish(struct tracker *t);
void tracker_free(struct tracker *t);

const struct heard *tracker_heard(const struct tracker *t, const char *label);
/* Fills in the cells that take a broadcast of the cell with this label. Returns how many. */
size_t tracker_listeners(struct tracker *t, const char *label, const struct node *node,
			 bool is_sib1, struct cell **cells);

/* Whether the dedicated message at @node is for the UE; @anew if it starts from a cell's SIB1. */
bool tracker_enter(struct tracker *t, const struct node *node, bool anew);
/* Before anything of the UE's is released or replaced. */
void tracker_keep(struct tracker *t);
/* Before a reconfiguration with sync to this physCellId, which may be NULL. */
void tracker_hand_over(struct tracker *t, const struct node *pci);
void tracker_end_message(struct tracker *t);

#endif
