// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* A radio's clock, on a context that the caller owns. */

#include "context.h"
#include "core/query/clock.h"

int nrtdra_context_locate(const struct nrtdra_context *context, const struct nr_tdra_clock *clock,
			  int64_t at, struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	return tdra_locate(tdra_tables_of(context), clock, at, span, why);
}

int nrtdra_context_place(const struct nrtdra_context *context, const struct nr_tdra_clock *clock,
			 const struct nr_tdra_occasion *occasion, int64_t at,
			 struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	return tdra_place(tdra_tables_of(context), clock, occasion, at, span, why);
}

int nrtdra_context_window(const struct nrtdra_context *context, const struct nr_tdra_clock *clock,
			  int64_t at, struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	return tdra_window(tdra_tables_of(context), clock, at, span, why);
}
