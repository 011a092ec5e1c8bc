/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The fields of a serving cell that the short form has without their containers. */
#ifndef NR_TDRA_STATE_EXTENSIONS_H
#define NR_TDRA_STATE_EXTENSIONS_H

#include "rrc/state/reading.h"

/* As take_field(), for multicast, MsgA, DCI 2_0 and multi-cell DCI. */
bool take_extension(struct reading *r, const struct node *node, const struct node *parent, int bwp);
/* What a ServingCellConfigCommon says of the SSBs of shared spectrum. */
void take_discovery_burst(struct reading *r, const struct node *common);
/* For a SIB19, or its ntn-CovEnh. */
void note_msg4_repetitions(struct reading *r, const struct node *node);

#endif
