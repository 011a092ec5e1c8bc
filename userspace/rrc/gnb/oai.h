/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* OpenAirInterface's .conf and .yaml. */
#ifndef NR_TDRA_GNB_OAI_H
#define NR_TDRA_GNB_OAI_H

#include "rrc/gnb/reader.h"

/* @wanted is --cell, or NULL. An error is left in failure(). */
void read_oai(struct gnb_reader *r, const char *wanted);

#endif
