// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The half of the driver API that runs in any context: the core under RCU. */

#include <linux/export.h>

#include "contexts.h"
#include "core/query/clock.h"
#include "core/query/fit.h"
#include "core/query/prb_split.h"
#include "core/query/slot.h"
#include "core/query/table.h"
#include "core/query/timetable.h"
#include "core/resolve/resolve.h"
#include "core/resolve/timeline.h"
#include "core/spec/sliv.h"
#include "core/spec/times.h"
#include "trace.h"

int nr_tdra_resolve(struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
		    struct nr_tdra_result *result, struct nr_tdra_occasion *occasions,
		    unsigned int room)
{
	int err;

	rcu_read_lock();
	err = tdra_resolve(tdra_find(set, grant->context), grant, result, occasions, room);
	rcu_read_unlock();
	tdra_trace_answer(set, grant, result, err);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_resolve);

int nr_tdra_resolve_timeline(struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
			     struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
			     struct nr_tdra_occasion *occasions, unsigned int room)
{
	int err;

	rcu_read_lock();
	err = tdra_resolve_timeline(tdra_find(set, grant->context), grant, timeline,
				    tdra_own_formats(timeline), result, occasions, room);
	rcu_read_unlock();
	tdra_trace_answer(set, grant, result, err);
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_resolve_timeline);

int nr_tdra_fit(struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
		const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit)
{
	int err;

	rcu_read_lock();
	err = tdra_fit(tdra_find(set, grant->context), grant, timeline, tdra_own_formats(timeline),
		       fit);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_fit);

int nr_tdra_decide(const struct nr_tdra_timetable *timetable, unsigned int sfn, unsigned int slot,
		   u64 rows, unsigned int k1_indexes, struct nr_tdra_decision *decision)
{
	return tdra_decide(timetable, sfn, slot, rows, k1_indexes, decision);
}
EXPORT_SYMBOL_GPL(nr_tdra_decide);

u64 nr_tdra_rows_with_k(const struct nr_tdra_timetable *timetable, unsigned int k)
{
	return tdra_rows_with_k(timetable, k);
}
EXPORT_SYMBOL_GPL(nr_tdra_rows_with_k);

u64 nr_tdra_rows_with_length(const struct nr_tdra_timetable *timetable, unsigned int length)
{
	return tdra_rows_with_length(timetable, length);
}
EXPORT_SYMBOL_GPL(nr_tdra_rows_with_length);

int nr_tdra_read_slot(struct nr_tdra_contexts *set, struct nr_tdra_slot *slot)
{
	int err;

	rcu_read_lock();
	err = tdra_read_slot(tdra_find(set, slot->context), slot);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_read_slot);

int nr_tdra_read_table(struct nr_tdra_contexts *set, struct nr_tdra_table *table,
		       struct nr_tdra_entry *entries)
{
	int err;

	rcu_read_lock();
	err = tdra_read_table(tdra_find(set, table->context), table, entries);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_read_table);

int nr_tdra_split_prbs(struct nr_tdra_contexts *set, struct nr_tdra_split *split)
{
	int err;

	rcu_read_lock();
	err = tdra_split_prbs(tdra_find(set, split->context), split);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_split_prbs);

int nr_tdra_time(struct nr_tdra_numerology numerology, const struct nr_tdra_occasion *occasion,
		 u32 rate, struct nr_tdra_time *time)
{
	return tdra_time(numerology, occasion, rate, time);
}
EXPORT_SYMBOL_GPL(nr_tdra_time);

int nr_tdra_locate(struct nr_tdra_contexts *set, const struct nr_tdra_clock *clock, s64 at,
		   struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	int err;

	rcu_read_lock();
	err = tdra_locate(tdra_find(set, clock->context), clock, at, span, why);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_locate);

int nr_tdra_place(struct nr_tdra_contexts *set, const struct nr_tdra_clock *clock,
		  const struct nr_tdra_occasion *occasion, s64 at, struct nr_tdra_span *span,
		  struct nr_tdra_refusal *why)
{
	int err;

	rcu_read_lock();
	err = tdra_place(tdra_find(set, clock->context), clock, occasion, at, span, why);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_place);

int nr_tdra_window(struct nr_tdra_contexts *set, const struct nr_tdra_clock *clock, s64 at,
		   struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	int err;

	rcu_read_lock();
	err = tdra_window(tdra_find(set, clock->context), clock, at, span, why);
	rcu_read_unlock();
	return err;
}
EXPORT_SYMBOL_GPL(nr_tdra_window);

int nr_tdra_sliv_encode(unsigned int start, unsigned int length)
{
	return tdra_sliv_encode(start, length);
}
EXPORT_SYMBOL_GPL(nr_tdra_sliv_encode);

int nr_tdra_sliv_decode(unsigned int sliv, u8 *start, u8 *length)
{
	return tdra_sliv_decode(sliv, start, length);
}
EXPORT_SYMBOL_GPL(nr_tdra_sliv_decode);

int nr_tdra_dmrs_mask(const struct nr_tdra_dmrs_shape *shape)
{
	return tdra_dmrs_mask(shape);
}
EXPORT_SYMBOL_GPL(nr_tdra_dmrs_mask);
