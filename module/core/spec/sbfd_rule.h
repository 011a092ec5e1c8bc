/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Which symbols a grant may use in a cell with subband full duplex (SBFD). */
#ifndef NR_TDRA_SPEC_SBFD_RULE_H
#define NR_TDRA_SPEC_SBFD_RULE_H

#include <linux/nr_tdra.h>

/* TS 38.214 5.1.2.1a and 6.1.2.1a, TS 38.213 11.1 */
enum tdra_sbfd_rule {
	TDRA_SBFD_IGNORED, /* the gNB cannot count on a UE that knows SBFD */
	TDRA_SBFD_EACH_SLOT, /* each slot of SIB1 has a DCI of its own */
	TDRA_SBFD_EITHER_TYPE, /* Configuration 2 */
	/* Under Configuration 1 only one type of symbol serves. It is that of: */
	TDRA_SBFD_CONFIGURED_TYPE, /* symbolType */
	TDRA_SBFD_GIVEN_TYPE, /* the grant's own field */
	TDRA_SBFD_FIRST_TYPE, /* the first occasion, in period 0 if there are periods */
};

enum tdra_sbfd_rule tdra_sbfd_rule(const struct nr_tdra_pdsch_config *pdsch,
				   const struct nr_tdra_pusch_config *pusch,
				   const struct nr_tdra_grant *g);

#endif
