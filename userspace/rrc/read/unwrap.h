/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Takes off the wrappers of a capture that some versions of tshark do not know. */
#ifndef NR_TDRA_READ_UNWRAP_H
#define NR_TDRA_READ_UNWRAP_H

#include <stddef.h>

#define NO_PCI 0xffff

struct unwrapped {
	int fd; /* a capture with the same frames; -1 if the original will do */
	unsigned short *pci; /* of each frame, or NO_PCI */
	size_t frames;
};

/* Returns 0, or -1 after fail(). Either way the caller closes .fd and frees .pci. */
int unwrap_capture(int fd, const char *path, struct unwrapped *out);

#endif
