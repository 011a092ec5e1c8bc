/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * A log may hold several cells and UEs. One of each is followed; the others are
 * passed over, and reported.
 */
#ifndef NR_TDRA_RRC_ROSTER_H
#define NR_TDRA_RRC_ROSTER_H

#include <jansson.h>

#include "rrc/read/labels.h"

#define MAX_ROSTER 10000 /* labels that are told apart in notes */

struct roster {
	const char *noun; /* "cell" or "UE" */
	const char *option;
	char wanted[LABEL_SIZE]; /* "" for the first */
	char taken[LABEL_SIZE];
	json_t *seen; /* label: the place of its first message */
};

void roster_init(struct roster *roster, const char *noun, const char *option, const char *wanted);
void roster_free(struct roster *roster);

/* Whether a message with this label is for the one followed. One with no label is. */
bool roster_admits(struct roster *roster, const char *label, const char *place);
void roster_pass_over(struct roster *roster, const char *label, const char *place);
void roster_report(const struct roster *roster, const char *path, json_t *notes);

#endif
