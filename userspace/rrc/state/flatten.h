/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The short form that a cell and its active BWPs amount to. */
#ifndef NR_TDRA_STATE_FLATTEN_H
#define NR_TDRA_STATE_FLATTEN_H

#include "rrc/state/cell.h"

/*
 * Joins them in an empty scope. With @redcap, a RedCap BWP stands in for the initial one.
 * Returns 0, or -1 after fail().
 */
int cell_flatten(const struct cell *cell, bool redcap, struct scope *form, json_t *notes);

#endif
