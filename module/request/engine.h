/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the requests need of an engine: the module, or the library's builtin one. */
#ifndef NR_TDRA_REQUEST_ENGINE_H
#define NR_TDRA_REQUEST_ENGINE_H

/*
 * Each of the two defines struct nr_tdra_contexts, and for such a set:
 *
 * tdra_lock(), tdra_unlock()	keep what tdra_find() returns alive; no copy or
 *				allocation comes between them
 * tdra_relax()			may let go of that between two grants
 * tdra_find()			a context's tables, or tdra_no_context
 * tdra_set(), tdra_delete()	change a context
 * tdra_memory()		adds the limit on its memory, and its use, to an info
 * tdra_trace_answer()		reports a grant's result
 * TDRA_IN_PLACE		whether the caller's memory can be used as it is
 */
#ifdef __KERNEL__
#include <linux/mm.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "contexts.h"
#include "trace.h"
#else
#include <builtin.h>
#include <uaccess_compat.h>
#endif

#endif
