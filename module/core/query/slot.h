/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Reads the direction of each symbol of a slot. */
#ifndef NR_TDRA_QUERY_SLOT_H
#define NR_TDRA_QUERY_SLOT_H

#include "core/tables.h"

int tdra_read_slot(const struct tdra_tables *t, struct nr_tdra_slot *slot);

#endif
