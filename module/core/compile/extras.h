/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The settings that few cells have. */
#ifndef NR_TDRA_COMPILE_EXTRAS_H
#define NR_TDRA_COMPILE_EXTRAS_H

#include "core/compile/source.h"

void tdra_lay_extras(const struct tdra_source *src, struct tdra_tables *t,
		     struct tdra_arena *arena);

#endif
