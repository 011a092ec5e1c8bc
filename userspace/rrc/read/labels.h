/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Which cell and which UE a log says that its next message is about. */
#ifndef NR_TDRA_READ_LABELS_H
#define NR_TDRA_READ_LABELS_H

#include <stdbool.h>

#define LABEL_SIZE 24

/* Each is "" where the log does not say. */
struct labels {
	char cell[LABEL_SIZE];
	char ue[LABEL_SIZE];
	char channel[LABEL_SIZE]; /* a type of --hex-as, or "-" for some other message */
	char signalled_ue[LABEL_SIZE]; /* of the last line from the control plane */
	bool cell_is_pci;
};

/* Whether a line opens a log entry: a time, then a [tag]. */
bool is_log_entry(const char *line);
/* Skips what a system log, a container runtime or a mail puts before each line. */
const char *skip_log_prefix(const char *line);
void read_labels(struct labels *labels, const char *line);
/* If this line gives its stack away: how that is made to log RRC. Else NULL. */
const char *advice_for(const char *line);

/* Keeps the letters and digits at the start of @text, less "0x" and leading zeros. */
void set_label(char *label, const char *text);

#endif
