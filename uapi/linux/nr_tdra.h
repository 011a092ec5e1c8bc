/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/*
 * The ABI of /dev/nr_tdra: 5G NR time-domain resource allocation, TS 38.214.
 */
#ifndef _UAPI_LINUX_NR_TDRA_H
#define _UAPI_LINUX_NR_TDRA_H

#include <linux/ioctl.h>
#include <linux/nr_tdra/base.h>
#include <linux/nr_tdra/clock.h>
#include <linux/nr_tdra/config.h>
#include <linux/nr_tdra/grant.h>
#include <linux/nr_tdra/items.h>
#include <linux/nr_tdra/make.h>
#include <linux/nr_tdra/queries.h>
#include <linux/nr_tdra/refusal.h>
#include <linux/nr_tdra/requests.h>
#include <linux/nr_tdra/result.h>
#include <linux/nr_tdra/timeline.h>

/**
 * DOC: Conventions
 *
 * A context is one UE's view of a serving cell: a DL and a UL bandwidth part.
 * An open file owns its contexts, under ids that the caller picks.
 *
 * Zero every structure before filling it. Zero means "absent" unless the field
 * says otherwise. Reserved input must be zero. Reserved output is zero, but a
 * later release may use it, and may add values to the enumerations in output.
 * Pointers are passed in 64-bit fields. "mu" gives a subcarrier spacing of
 * 15 kHz << mu, and is 0..3, 5 or 6. In a mask of symbols, bit n is symbol n.
 *
 * The argument of every ioctl can grow at its end; its size is part of the
 * ioctl number. &struct nr_tdra_config, &struct nr_tdra_grant and &struct
 * nr_tdra_timeline can also grow, so the caller passes their sizes in fields.
 * If a structure is larger than the module knows, its extra bytes must be zero,
 * and the module leaves them zero; otherwise the call fails with E2BIG. A size
 * below that of the first release fails with EINVAL.
 */

#define NR_TDRA_DEVICE			"/dev/nr_tdra"

/*
 * The structure of each ioctl lists its own errors. Any ioctl may also fail with
 * EINVAL for an unknown flag or an id past the limit, E2BIG for a count past its
 * limit, EFAULT or ENOMEM. An unknown ioctl fails with ENOTTY. A batch fails with
 * EINTR if a fatal signal arrives.
 */
#define NR_TDRA_IOC_TYPE		0xbd
#define NR_TDRA_IOC_INFO		_IOR(NR_TDRA_IOC_TYPE, 0, struct nr_tdra_info)
#define NR_TDRA_IOC_SET_CONTEXT		_IOWR(NR_TDRA_IOC_TYPE, 1, struct nr_tdra_set_context)
#define NR_TDRA_IOC_DELETE_CONTEXT	_IOW(NR_TDRA_IOC_TYPE, 2, struct nr_tdra_delete_context)
#define NR_TDRA_IOC_RESOLVE		_IOWR(NR_TDRA_IOC_TYPE, 3, struct nr_tdra_batch)
#define NR_TDRA_IOC_TABLE		_IOWR(NR_TDRA_IOC_TYPE, 4, struct nr_tdra_table)
#define NR_TDRA_IOC_SLOT		_IOWR(NR_TDRA_IOC_TYPE, 5, struct nr_tdra_slot)
#define NR_TDRA_IOC_SPLIT		_IOWR(NR_TDRA_IOC_TYPE, 6, struct nr_tdra_split)
#define NR_TDRA_IOC_FIT			_IOWR(NR_TDRA_IOC_TYPE, 7, struct nr_tdra_fit)
#define NR_TDRA_IOC_LOCATE		_IOWR(NR_TDRA_IOC_TYPE, 8, struct nr_tdra_clock_query)
#define NR_TDRA_IOC_PLACE		_IOWR(NR_TDRA_IOC_TYPE, 9, struct nr_tdra_clock_query)
#define NR_TDRA_IOC_WINDOW		_IOWR(NR_TDRA_IOC_TYPE, 10, struct nr_tdra_clock_query)

#endif /* _UAPI_LINUX_NR_TDRA_H */
