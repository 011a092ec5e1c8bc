/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Has tshark decode what is binary. It gets the bytes on its stdin, and no shell is involved. */
#ifndef NR_TDRA_READ_TSHARK_H
#define NR_TDRA_READ_TSHARK_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#define HEX_TYPES "bcch-dl-sch, dl-ccch, dl-dcch, rrc-reconfiguration or cell-group-config"

struct tshark {
	pid_t pid;
	int output;
	int errors;
};

bool tshark_knows(const char *type);

/* A descriptor to read the decode from, which stays this file's; or -1 after fail(). */
int tshark_decode(const char *type, const unsigned char *pdu, size_t size, const char *place);

/* For a capture: read .output between these two. They return 0, or -1 after fail(). */
int tshark_start(struct tshark *tshark, int capture, const char *place);
int tshark_finish(struct tshark *tshark, const char *place);

#endif
