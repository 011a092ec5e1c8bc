/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Decodes the rows of a configured list. */
#ifndef NR_TDRA_COMPILE_ROWS_H
#define NR_TDRA_COMPILE_ROWS_H

#include "core/compile/source.h"

void tdra_read_symbols(const struct nr_tdra_alloc *a, bool type_b, struct tdra_row *row);
void tdra_list_rows(const struct tdra_source *src, unsigned int list, bool type_b,
		    struct tdra_row *rows);

#endif
