/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Opens a file so that it can be read more than once. */
#ifndef NR_TDRA_READ_INPUT_H
#define NR_TDRA_READ_INPUT_H

/* "-" is stdin. A pipe or a gzip file is copied out. Returns a descriptor, or -1 after fail(). */
int open_input(const char *path);

#endif
