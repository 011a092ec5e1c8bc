/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Decodes the rows of a configured list. */
#ifndef NR_TDRA_COMPILE_ROWS_H
#define NR_TDRA_COMPILE_ROWS_H

#include "core/compile/source.h"

void tdra_list_rows(const struct tdra_source *src, unsigned int list, struct tdra_row *rows);

#endif
