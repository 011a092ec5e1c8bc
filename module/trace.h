/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The tracepoints. Their numbers are those of <linux/nr_tdra.h>. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM nr_tdra

#if !defined(NR_TDRA_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)

#include <linux/tracepoint.h>
#include <nr_tdra/driver.h>

/* clang-format off */

/* A context was made or replaced; with 0 bytes, deleted. */
TRACE_EVENT(nr_tdra_configure,
	TP_PROTO(const struct nr_tdra_contexts *set, u32 context, size_t bytes),
	TP_ARGS(set, context, bytes),
	TP_STRUCT__entry(
		__field(const void *, set)
		__field(u32, context)
		__field(u32, bytes)
	),
	TP_fast_assign(
		__entry->set = set;
		__entry->context = context;
		__entry->bytes = bytes;
	),
	TP_printk("set=%p context=%u bytes=%u", __entry->set, __entry->context, __entry->bytes)
);

TRACE_EVENT(nr_tdra_resolve,
	TP_PROTO(const struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
		 const struct nr_tdra_result *result),
	TP_ARGS(set, grant, result),
	TP_STRUCT__entry(
		__field(const void *, set)
		__field(u32, context)
		__field(u16, sfn)
		__field(u16, slot)
		__field(u16, count)
		__field(u8, format)
		__field(u8, m)
		__field(u8, list)
		__field(u8, scheme)
	),
	TP_fast_assign(
		__entry->set = set;
		__entry->context = grant->context;
		__entry->sfn = grant->sfn;
		__entry->slot = grant->slot;
		__entry->count = result->count;
		__entry->format = grant->format;
		__entry->m = grant->m;
		__entry->list = result->list;
		__entry->scheme = result->scheme;
	),
	TP_printk("set=%p context=%u slot=%u.%u format=%u m=%u list=%u scheme=%u occasions=%u",
		  __entry->set, __entry->context, __entry->sfn, __entry->slot, __entry->format,
		  __entry->m, __entry->list, __entry->scheme, __entry->count)
);

/* A configuration or a grant was refused. */
TRACE_EVENT(nr_tdra_refusal,
	TP_PROTO(const struct nr_tdra_contexts *set, u32 context,
		 const struct nr_tdra_refusal *why),
	TP_ARGS(set, context, why),
	TP_STRUCT__entry(
		__field(const void *, set)
		__field(u32, context)
		__field(s32, value)
		__field(s32, limit)
		__field(u16, reason)
		__field(u16, field)
		__field(u8, source)
		__field(u8, list)
		__field(u8, row)
	),
	TP_fast_assign(
		__entry->set = set;
		__entry->context = context;
		__entry->value = why->value;
		__entry->limit = why->limit;
		__entry->reason = why->reason;
		__entry->field = why->field;
		__entry->source = why->source;
		__entry->list = why->list;
		__entry->row = why->row;
	),
	TP_printk("set=%p context=%u reason=%u list=%u row=%u field=%u:%u value=%d limit=%d",
		  __entry->set, __entry->context, __entry->reason, __entry->list, __entry->row,
		  __entry->source, __entry->field, __entry->value, __entry->limit)
);

/* clang-format on */

#ifndef NR_TDRA_TRACE_H
#define NR_TDRA_TRACE_H
static inline void tdra_trace_answer(const struct nr_tdra_contexts *set,
				     const struct nr_tdra_grant *grant,
				     const struct nr_tdra_result *result, int err)
{
	if (unlikely(err))
		trace_nr_tdra_refusal(set, grant->context, &result->refusal);
	else
		trace_nr_tdra_resolve(set, grant, result);
}
#endif

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
