/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What an item shares with the configuration itself is checked in its place there. */
#ifndef NR_TDRA_COMPILE_CHECK_TIMELINE_H
#define NR_TDRA_COMPILE_CHECK_TIMELINE_H

#include "core/compile/source.h"

int tdra_check_timeline_lists(struct tdra_source *src, struct nr_tdra_refusal *why);

#endif
