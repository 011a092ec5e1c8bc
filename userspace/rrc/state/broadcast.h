/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* System information. Each function returns whether the node was its message. */
#ifndef NR_TDRA_STATE_BROADCAST_H
#define NR_TDRA_STATE_BROADCAST_H

#include "rrc/state/messages.h"

bool read_mib(struct walk *w, const struct node *node);
bool read_sib1(struct walk *w, const struct node *node);
bool read_sib19(struct walk *w, const struct node *node);
bool read_mbs(struct walk *w, const struct node *node);
/* Gives a MIB that is still waiting for its SIB1 to the file's only cell. */
void end_broadcasts(struct walk *w);

#endif
