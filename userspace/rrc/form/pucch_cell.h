/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The key pucchCell, which holds the short form of the cell that has the PUCCH. */
#ifndef NR_TDRA_FORM_PUCCH_CELL_H
#define NR_TDRA_FORM_PUCCH_CELL_H

#include "rrc/rrc.h"

#define PUCCH_CELL "pucchCell"

/* These two return a new object, which shares its members with @form. */
/* Of a cell's short form, the keys that matter when it carries another cell's HARQ-ACK. */
json_t *keys_of_pucch_cell(const json_t *form);
/* A short form that has pucchCell, with that cell's PUCCH-Config in the place of its own. */
json_t *with_pucch_of_other_cell(const json_t *form);

/* Puts @built->pucch_cell into the configuration and the items. Returns 0, or -1 after fail(). */
int join_pucch_cell(struct built *built);

#endif
