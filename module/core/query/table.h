/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The table of a kind of grant, read back. */
#ifndef NR_TDRA_QUERY_TABLE_H
#define NR_TDRA_QUERY_TABLE_H

#include "core/tables.h"

int tdra_read_table(const struct tdra_tables *t, struct nr_tdra_table *table,
		    struct nr_tdra_entry *entries);

#endif
