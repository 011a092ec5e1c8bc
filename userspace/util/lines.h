/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * The one place that reads text. Whatever its encoding and line ends, a line
 * comes out as printable ASCII without colour codes; the rest becomes '?'.
 */
#ifndef NR_TDRA_UTIL_LINES_H
#define NR_TDRA_UTIL_LINES_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_LINE (64 << 20)

struct lines {
	const char *path; /* for messages */
	int fd;
	unsigned long number; /* of the line in .text */
	char *text;
	size_t length;

	size_t size;
	unsigned int unit; /* bytes in a code unit; 0 until the start was seen */
	bool big_endian;
	bool after_cr;
	size_t at, end;
	unsigned char buffer[1 << 16];
};

struct lines *lines_open(int fd, const char *path);
void lines_close(struct lines *in);

/* Returns false at the end, and after fail(). */
bool lines_next(struct lines *in);

#endif
