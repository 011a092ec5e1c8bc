/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The suites of device-test, which runs in a guest, and what they share. */
#ifndef NR_TDRA_DEVICE_SUITES_H
#define NR_TDRA_DEVICE_SUITES_H

#include "support/harness.h"

extern const struct test kernel_tests[], race_tests[], hostile_tests[], fault_tests[],
	sample_tests[];

/* Both return false if they cannot. */
bool write_file(const char *path, const char *text);
bool read_file(const char *path, char *text, size_t size);

/* Zeroed memory whose next byte is on an unmapped page. */
void *guarded(size_t size);
double seconds(void);

#endif
