/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The .yml of srsRAN Project and OCUDU. */
#ifndef NR_TDRA_GNB_SRSRAN_H
#define NR_TDRA_GNB_SRSRAN_H

#include "rrc/gnb/reader.h"

/* @wanted is --cell, or NULL. An error is left in failure(). */
void read_srsran(struct gnb_reader *r, const char *wanted);

#endif
