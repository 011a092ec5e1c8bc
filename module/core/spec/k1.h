/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* TS 38.331 6.3.2: the first rule set whose lists can hold these NR_TDRA_MAX_K1 values. */
#ifndef NR_TDRA_SPEC_K1_H
#define NR_TDRA_SPEC_K1_H

#include "core/port.h"

const s8 *tdra_default_k1(unsigned int mu);
enum nr_tdra_rules tdra_k1_rules(const s8 *values);

#endif
