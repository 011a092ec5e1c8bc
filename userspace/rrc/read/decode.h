/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Messages from what is binary, by way of tshark. Each returns 0, or -1 after fail(). */
#ifndef NR_TDRA_READ_DECODE_H
#define NR_TDRA_READ_DECODE_H

#include "rrc/read/source.h"

#define MAX_PDU 65535

/* Of a type that tshark_knows(). The nodes get the line given. */
int decode_pdu(struct source *source, const char *type, const unsigned char *pdu, size_t size,
	       unsigned long line);
int decode_hex(struct source *source, const char *type, const char *hex, unsigned long line);
int decode_capture(struct source *source, int fd);

#endif
