/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Has tshark decode what is binary. It gets the bytes on its stdin, and no shell is involved. */
#ifndef NR_TDRA_READ_TSHARK_H
#define NR_TDRA_READ_TSHARK_H

#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

#define TAG_DISSECTOR_NAME 12
#define MAX_DISSECTOR 32

struct tshark {
	pid_t pid;
	int output;
	int errors;
};

bool tshark_knows(const char *type);
/* "tshark 4.0.17" */
const char *tshark_version(void);

/*
 * A temporary capture, each of whose frames names its dissector. The caller writes
 * @size bytes after tshark_frame(). Ending it gives a descriptor, or -1.
 */
FILE *tshark_begin_capture(void);
bool tshark_frame(FILE *capture, const char *dissector, size_t size);
int tshark_end_capture(FILE *capture);

/* A descriptor to read the decode from, which stays this file's; or -1 after fail(). */
int tshark_decode(const char *type, const unsigned char *pdu, size_t size, const char *place);

/* For a capture: read .output between these two. They return 0, or -1 after fail(). */
int tshark_start(struct tshark *tshark, int capture, const char *place);
int tshark_finish(struct tshark *tshark, const char *place);

#endif
