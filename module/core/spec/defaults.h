/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The default tables, j and Delta. */
#ifndef NR_TDRA_SPEC_DEFAULTS_H
#define NR_TDRA_SPEC_DEFAULTS_H

#include "core/spec/row.h"

unsigned int tdra_j(unsigned int mu);
unsigned int tdra_delta(unsigned int mu);
void tdra_default_rows(const struct nr_tdra_config *c, unsigned int list, bool extended_cp,
		       struct tdra_row *rows);

#endif
