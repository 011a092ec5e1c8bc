/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The values of K1. */
#ifndef NR_TDRA_SPEC_K1_H
#define NR_TDRA_SPEC_K1_H

#include "core/port.h"

const s8 *tdra_default_k1(unsigned int mu);
enum nr_tdra_rules tdra_k1_rules(const s8 *values);

#endif
