// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The tables of no context. */

#include "core/tables.h"

const struct tdra_tables tdra_no_context;
