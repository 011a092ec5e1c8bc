/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The builtin engine: what the module does for an open file, in the process. */
#ifndef NR_TDRA_LIB_BUILTIN_H
#define NR_TDRA_LIB_BUILTIN_H

struct builtin;

struct builtin *builtin_create(void);
void builtin_destroy(struct builtin *engine);
int builtin_call(struct builtin *engine, unsigned long request, void *arg);

#endif
