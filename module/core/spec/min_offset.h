/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The minimum scheduling offsets K0min and K2min, TS 38.214 5.1.2.1 and 6.1.2.1. */
#ifndef NR_TDRA_SPEC_MIN_OFFSET_H
#define NR_TDRA_SPEC_MIN_OFFSET_H

#include "core/spec/choice.h"
#include "core/spec/row.h"

/* Whether one binds a kind of grant that uses this list. */
static inline bool tdra_has_min_offset(enum tdra_kind kind, unsigned int list)
{
	if (kind >= TDRA_KINDS)
		return kind == TDRA_1_3 || kind == TDRA_0_3;
	if (tdra_is_uplink(kind))
		return !tdra_is_msg3(kind);
	if (kind == TDRA_1_0_CORESET0)
		return !tdra_list_is_default(list);
	return kind > TDRA_1_0_CORESET0;
}

/* The one of the two configured values that a grant's flags put in force. */
static inline unsigned int tdra_min_offset(const u8 *values, bool uplink, unsigned int flags)
{
	if (!uplink && (flags & NR_TDRA_GRANT_RECOVERY))
		return 0;
	return values[!!(flags & NR_TDRA_GRANT_MIN_OFFSET)];
}

#endif
