/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A context without a handle is the core's tables, in one allocation. */
#ifndef NR_TDRA_LIB_CONTEXT_H
#define NR_TDRA_LIB_CONTEXT_H

#include "core/tables.h"
#include "nrtdra.h"

static inline const struct tdra_tables *tdra_tables_of(const struct nrtdra_context *context)
{
	return likely(context) ? (const struct tdra_tables *)context : &tdra_no_context;
}

#endif
