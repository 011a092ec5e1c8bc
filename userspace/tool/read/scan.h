/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a file of any kind to messages. */
#ifndef NR_TDRA_READ_SCAN_H
#define NR_TDRA_READ_SCAN_H

#include "read/labels.h"
#include "read/tree.h"

#define MAX_FILE (4LL << 30)
#define MAX_PDU 65535

struct scan {
	/* From the caller */
	const char *path;
	const char *hex_as; /* may be NULL */
	void (*deliver)(void *to, const struct message *message);
	void *to;
	const bool *found; /* the messages so far held a configuration */

	struct labels labels;
	bool by_frame; /* a node's .line is a frame of a capture */
	bool decoding; /* the message comes from hex */
	bool gnb_settings; /* the file looks like a gNB's own */
};

/* @fd is seekable. Each returns 0, or -1 after fail(). */
int scan_file(struct scan *scan, int fd);
/* Hex digits, of a type that tshark_knows(). Its nodes get the line given. */
int scan_hex(struct scan *scan, const char *type, const char *hex, unsigned long line);
int scan_hex_file(struct scan *scan, int fd);

/* "cell.log:12", until the next call. */
const char *scan_place(const struct scan *scan, unsigned long line);

#endif
