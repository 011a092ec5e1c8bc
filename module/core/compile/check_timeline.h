/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The items of K1, DM-RS, SPS and configured grants. */
#ifndef NR_TDRA_COMPILE_CHECK_TIMELINE_H
#define NR_TDRA_COMPILE_CHECK_TIMELINE_H

#include "core/compile/source.h"

int tdra_check_dmrs(const struct nr_tdra_dmrs *dmrs, u32 field, struct nr_tdra_refusal *why);

tdra_item_check tdra_check_k1_item, tdra_check_dmrs_item, tdra_check_period_item;
tdra_item_check tdra_check_sps_item, tdra_check_cg_item;

#endif
