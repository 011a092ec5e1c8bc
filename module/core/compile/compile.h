/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a configuration to its tables. */
#ifndef NR_TDRA_COMPILE_COMPILE_H
#define NR_TDRA_COMPILE_COMPILE_H

#include "core/compile/source.h"

int tdra_check(struct tdra_source *src, struct nr_tdra_refusal *why);
void tdra_compile(const struct tdra_source *src, struct tdra_tables *t);

#endif
