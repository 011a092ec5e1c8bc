/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Finds messages written in hex. */
#ifndef NR_TDRA_READ_HEX_H
#define NR_TDRA_READ_HEX_H

#include "rrc/read/source.h"

/* Returns 0, or -1 after fail(). */
int scan_hex_file(struct source *source, int fd);

#endif
