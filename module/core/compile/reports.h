/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Lays out the slot offset lists of the CSI reports. */
#ifndef NR_TDRA_COMPILE_REPORTS_H
#define NR_TDRA_COMPILE_REPORTS_H

#include "core/compile/source.h"

void tdra_lay_reports(const struct tdra_source *src, struct tdra_tables *t,
		      struct tdra_arena *arena);

#endif
