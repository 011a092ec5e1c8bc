/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A file while it is read: where its messages go, and what it says about them. */
#ifndef NR_TDRA_READ_SOURCE_H
#define NR_TDRA_READ_SOURCE_H

#include "rrc/read/labels.h"
#include "rrc/read/tree.h"

struct source {
	/* From the caller */
	const char *path;
	const char *hex_as; /* may be NULL */
	bool allow_partial;
	void (*deliver)(void *to, const struct message *message);
	void *to;
	const bool *found; /* the messages so far held a configuration */

	struct labels labels;
	bool by_frame; /* a node's .line is a frame of a capture */
	bool by_tshark; /* the message at hand was decoded here */
	bool gnb_settings; /* the file looks like a gNB's own */
	const char *advice; /* how the stack that wrote this log is made to write a dump */
};

/* "cell.log:12", until the next call. */
const char *place_at(const struct source *source, unsigned long line);

#endif
