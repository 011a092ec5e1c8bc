/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Temporary files. */
#ifndef NR_TDRA_UTIL_TEMPORARY_H
#define NR_TDRA_UTIL_TEMPORARY_H

#include <stdio.h>

/* As tmpfile(), but in $TMPDIR if that is set. Returns NULL after fail(). */
FILE *open_temporary(void);

#endif
