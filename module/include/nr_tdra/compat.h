/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * Every difference between the kernels that this tree builds on, from 5.10 on.
 * The code is written for the newest. This is no part of the driver API.
 */
#ifndef NR_TDRA_COMPAT_H
#define NR_TDRA_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

/* A macro, so that it does no harm where a distribution has backported the function. */
#if KERNEL_VERSION(6, 13, 0) > LINUX_VERSION_CODE
static inline void nr_tdra_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup nr_tdra_hrtimer_setup
#endif

/* The arguments of a KUnit case's .generate_params */
#if KERNEL_VERSION(6, 18, 0) > LINUX_VERSION_CODE
#define NR_TDRA_GENERATOR(name, ...) name(__VA_ARGS__)
#else
#define NR_TDRA_GENERATOR(name, ...) name(struct kunit *test, __VA_ARGS__)
#endif

#endif
