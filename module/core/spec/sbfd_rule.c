// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Which symbols a grant may use in a cell with subband full duplex (SBFD). */

#include "core/spec/grant.h"
#include "core/spec/sbfd_rule.h"

enum tdra_sbfd_rule tdra_sbfd_rule(const struct nr_tdra_pdsch_config *pdsch,
				   const struct nr_tdra_pusch_config *pusch,
				   const struct nr_tdra_grant *g)
{
	if (g->format == NR_TDRA_MSGA)
		return TDRA_SBFD_IGNORED;
	/* Msg3 is always under Configuration 1. */
	if (tdra_grant_is_msg3(g))
		return g->flags & NR_TDRA_GRANT_SECOND_PRACH ? TDRA_SBFD_FIRST_TYPE :
							       TDRA_SBFD_IGNORED;
	if (g->flags & NR_TDRA_GRANT_SIB1_REPETITION)
		return TDRA_SBFD_EACH_SLOT;
	if (tdra_format_is_uplink(g->format) ? pusch->sbfd_config2 : pdsch->sbfd_config2)
		return TDRA_SBFD_EITHER_TYPE;
	if (g->format == NR_TDRA_CG_TYPE1)
		return TDRA_SBFD_CONFIGURED_TYPE;
	return g->symbol_type ? TDRA_SBFD_GIVEN_TYPE : TDRA_SBFD_FIRST_TYPE;
}
