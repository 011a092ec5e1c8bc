/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The plan of each kind of grant. */
#ifndef NR_TDRA_COMPILE_PLANS_H
#define NR_TDRA_COMPILE_PLANS_H

#include "core/compile/source.h"

void tdra_choose_tables(struct tdra_source *src);
void tdra_make_plans(const struct tdra_source *src, struct tdra_tables *t);

#endif
