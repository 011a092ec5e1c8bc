/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* TS 38.214 5.1, 5.1.2.1 and 6.1.2.1: what a list may not be configured with. */
#ifndef NR_TDRA_COMPILE_CHECK_LISTS_H
#define NR_TDRA_COMPILE_CHECK_LISTS_H

#include "core/compile/source.h"

int tdra_check_lists(struct tdra_source *src, struct nr_tdra_refusal *why);

#endif
