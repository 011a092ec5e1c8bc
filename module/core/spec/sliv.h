/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The start and length indicator value, TS 38.214 5.1.2.1 and 6.1.2.1. */
#ifndef NR_TDRA_SPEC_SLIV_H
#define NR_TDRA_SPEC_SLIV_H

#include "core/port.h"

#define TDRA_MAX_SLIV 104

int tdra_sliv_encode(unsigned int start, unsigned int length);
int tdra_sliv_decode(unsigned int sliv, u8 *start, u8 *length);

#endif
