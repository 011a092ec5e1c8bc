// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reading a timetable, which is the core's own in one allocation. context.c prepares it. */

#include <stdlib.h>

#include "core/query/timetable.h"
#include "nrtdra.h"

static const struct nr_tdra_timetable *core_of(const struct nrtdra_timetable *timetable)
{
	return (const struct nr_tdra_timetable *)timetable;
}

int nrtdra_decide(const struct nrtdra_timetable *timetable, unsigned int sfn, unsigned int slot,
		  uint64_t rows, unsigned int k1_indexes, struct nr_tdra_decision *decision)
{
	if (unlikely(!timetable))
		return -ENOENT;
	return tdra_decide(core_of(timetable), sfn, slot, rows, k1_indexes, decision);
}

uint64_t nrtdra_rows_with_k(const struct nrtdra_timetable *timetable, unsigned int k)
{
	return timetable ? tdra_rows_with_k(core_of(timetable), k) : 0;
}

uint64_t nrtdra_rows_with_length(const struct nrtdra_timetable *timetable, unsigned int length)
{
	return timetable ? tdra_rows_with_length(core_of(timetable), length) : 0;
}

void nrtdra_timetable_free(struct nrtdra_timetable *timetable)
{
	free(timetable);
}
