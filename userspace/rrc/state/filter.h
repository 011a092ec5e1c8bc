/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * A log may hold several cells and UEs. One of each is followed; the others are
 * ignored, and reported.
 */
#ifndef NR_TDRA_RRC_FILTER_H
#define NR_TDRA_RRC_FILTER_H

#include <jansson.h>

#include "rrc/read/labels.h"

#define MAX_LABELS 10000 /* labels that are told apart in notes */

struct filter {
	const char *noun; /* "cell" or "UE" */
	const char *option;
	char wanted[LABEL_SIZE]; /* "" for the first */
	char taken[LABEL_SIZE];
	json_t *seen; /* label: the place of its first message */
};

void filter_init(struct filter *filter, const char *noun, const char *option, const char *wanted);
void filter_free(struct filter *filter);

/* Whether a message with this label is for the one followed. One with no label is. */
bool filter_admits(struct filter *filter, const char *label, const char *place);
void filter_pass_over(struct filter *filter, const char *label, const char *place);
void filter_report(const struct filter *filter, const char *path, json_t *notes);

#endif
