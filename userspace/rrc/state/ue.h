/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The serving cells of one UE. One of them is followed: it is what the answer is about. */
#ifndef NR_TDRA_STATE_UE_H
#define NR_TDRA_STATE_UE_H

#include "rrc/state/cell.h"
#include "rrc/state/filter.h"

#define SERVING_CELLS 32

enum cell_group { MCG, SCG };

struct ue {
	struct cell *followed; /* also before a cell group names it, and after its release */
	struct filter filter; /* by servCellIndex; with none wanted, the first special cell */
	struct serving {
		struct cell *cell; /* NULL while the index is free */
		enum cell_group group;
		bool special;
	} serving[SERVING_CELLS];
	bool stale; /* the followed cell was released, and keeps its last configuration */
};

void ue_init(struct ue *ue, const char *wanted_index, int wanted_bwp);
void ue_free(struct ue *ue);

/* The cell that system information is about. */
struct cell *ue_primary(struct ue *ue);
/* These add the cell if it is new. */
struct cell *ue_special(struct ue *ue, enum cell_group group, int index, const char *place);
struct cell *ue_secondary(struct ue *ue, enum cell_group group, int index, const char *place);

void ue_release(struct ue *ue, int index, const char *place);
void ue_release_secondaries(struct ue *ue, enum cell_group group, const char *place);
void ue_release_scg(struct ue *ue, const char *place);
/* Empties the followed cell if it was released. */
void ue_forget_released(struct ue *ue);
/* Releases all that is dedicated: every cell but the primary, and what that one has of it. */
void ue_start_afresh(struct ue *ue, const char *place);

/* A copy of the followed cell, with what it takes from the others. */
struct cell *ue_result(const struct ue *ue);

#endif
