/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a file of any kind to messages. */
#ifndef NR_TDRA_READ_SCAN_H
#define NR_TDRA_READ_SCAN_H

#include "rrc/read/source.h"

/* @fd is seekable. Returns 0, or -1 after fail(). */
int scan_file(struct source *source, int fd);
/* The same for the notations of text alone: no hex, binary or capture. */
void scan_text(struct source *source, int fd);

#endif
