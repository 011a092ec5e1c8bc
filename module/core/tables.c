// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The tables of no context, and the extras of a cell that has none. */

#include "core/tables.h"

const struct tdra_tables tdra_no_context;
const struct tdra_extras tdra_no_extras;
