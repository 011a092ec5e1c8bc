/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The fields of one serving cell, wherever in its configuration they stand. */
#ifndef NR_TDRA_STATE_SERVING_CELL_H
#define NR_TDRA_STATE_SERVING_CELL_H

#include "rrc/state/reading.h"

/* A row or a list this near the top of a fragment has lost the names around it. */
#define LOOSE_DEPTH 3

/* Those under @node. @bwp is the BWP that it lies in. An error is left in failure(). */
void take_fields(struct reading *r, const struct node *node, int bwp);
/* Returns false for a node that is only a wrapper, or of no interest. */
bool take_field(struct reading *r, const struct node *node, const struct node *parent, int bwp);

bool is_common_config(const struct node *node);
/* LTE, and what has the same field names but is about some other cell, BWP or carrier. */
bool is_elsewhere(const struct node *node);
/* The same; and notes it, if a UE might be using it. */
bool pass_over(const struct source *source, const struct node *node, json_t *notes);

#endif
