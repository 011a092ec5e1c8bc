/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Applying single fields of a dump to a cell. */
#ifndef NR_TDRA_STATE_READING_H
#define NR_TDRA_STATE_READING_H

#include "rrc/state/cell.h"

struct reading {
	struct extractor x;
	struct cell *cell;
	bool loose; /* the node at hand is that near the top */
	bool dedicated; /* it lies in a ServingCellConfig */
	bool applied;
};

static inline struct reading start_reading(const struct source *source, struct cell *cell)
{
	return (struct reading){ .x = { source, false, cell->notes }, .cell = cell };
}

/* Applies @node as this key of the short form. Returns 0, or -1 after fail(). */
int take_as(struct reading *r, const char *name, const struct node *node, int bwp);
/* Removes from the list of this name the items whose ids @list gives. */
void take_releases(struct reading *r, const struct node *list, const char *name, int bwp);
/* The first number under this field of @node, if it lies from 0 to @most; else @number stays. */
void take_number(const struct node *node, const char *name, long most, int *number);
void take_coreset0(const struct node *node, struct carrier *carrier);

#endif
