/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What a UE's other serving cells hold for one of them. */
#ifndef NR_TDRA_STATE_OTHERS_H
#define NR_TDRA_STATE_OTHERS_H

#include "rrc/state/ue.h"

/* @cell is a copy of the followed cell, whose servCellIndex is @index. */
void take_from_others(const struct ue *ue, int index, struct cell *cell);
/* For an SCell: fills in pucchCell, unless the cell carries its own HARQ-ACKs. */
void take_pucch_cell(const struct ue *ue, int index, struct cell *cell);

#endif
