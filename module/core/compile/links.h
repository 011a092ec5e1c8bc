/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The links and their maps. */
#ifndef NR_TDRA_COMPILE_LINKS_H
#define NR_TDRA_COMPILE_LINKS_H

#include "core/compile/source.h"

void tdra_lay_links(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena);
void tdra_lay_pucch_link(const struct tdra_source *src, struct tdra_link *link,
			 struct tdra_arena *arena);

#endif
