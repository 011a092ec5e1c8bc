/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What follows from a dump, and what has to be assumed. */
#ifndef NR_TDRA_STATE_ASSUME_H
#define NR_TDRA_STATE_ASSUME_H

#include "rrc/state/cell.h"

/* Adds it to @form, once --set has had its say. Returns 0, or -1 after fail(). */
int cell_assume(const struct cell *cell, struct scope *form, const json_t *unset, json_t *notes);

#endif
