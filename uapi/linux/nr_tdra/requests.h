/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* The ioctls that manage contexts and resolve batches. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_REQUESTS_H
#define _UAPI_LINUX_NR_TDRA_REQUESTS_H

#include <linux/nr_tdra/refusal.h>

#define NR_TDRA_FEATURE_REL15		(1ULL << 0)	/* both Rel-15 rule sets */
#define NR_TDRA_FEATURE_REL16		(1ULL << 1)
#define NR_TDRA_FEATURE_REL17		(1ULL << 2)	/* except what has a bit of its own */
#define NR_TDRA_FEATURE_TIMES		(1ULL << 3)
#define NR_TDRA_FEATURE_TIMELINE	(1ULL << 4)	/* and the lists that it reads */
#define NR_TDRA_FEATURE_FIT		(1ULL << 5)
#define NR_TDRA_FEATURE_NEXT_SLOT	(1ULL << 6)
#define NR_TDRA_FEATURE_MBS		(1ULL << 7)	/* broadcast and multicast */
#define NR_TDRA_FEATURE_MSGA		(1ULL << 8)
#define NR_TDRA_FEATURE_SLOT_FORMATS	(1ULL << 9)
#define NR_TDRA_FEATURE_CORESET0	(1ULL << 10)
#define NR_TDRA_FEATURE_SHARED_SSB	(1ULL << 11)
#define NR_TDRA_FEATURE_CG_CANDIDATES	(1ULL << 12)
#define NR_TDRA_FEATURE_CSI_FIRST_ONLY	(1ULL << 13)
/*
 * Multi-cell DCI, multi-PUSCH configured grants, unified TCI, two panels, cell DTX and
 * DRX, and multicast in RRC_INACTIVE
 */
#define NR_TDRA_FEATURE_REL18		(1ULL << 14)
/* SBFD, OCC, repetition of Msg4 and SIB1, rows of several allocations for DCI 0_3 and 1_3 */
#define NR_TDRA_FEATURE_REL19		(1ULL << 15)
#define NR_TDRA_FEATURE_CARRIER		(1ULL << 16)	/* struct nr_tdra_carrier_config */
/* A PUCCH on another cell, its repetition, and disabled feedback */
#define NR_TDRA_FEATURE_PUCCH		(1ULL << 17)
#define NR_TDRA_FEATURE_CLOCK		(1ULL << 18)	/* struct nr_tdra_clock */

/**
 * struct nr_tdra_info - features and limits; all output
 * @features: NR_TDRA_FEATURE_*
 * @max_contexts: as NR_TDRA_MAX_CONTEXTS
 * @max_grants: as NR_TDRA_MAX_GRANTS
 * @max_items: as NR_TDRA_MAX_ITEMS
 * @max_occasions: as NR_TDRA_MAX_OCCASIONS
 * @max_sample_rate: as NR_TDRA_MAX_SAMPLE_RATE
 * @config_size: bytes of &struct nr_tdra_config that the module knows
 * @grant_size: bytes of &struct nr_tdra_grant that the module knows
 * @reserved: zero
 * @max_bytes: the kernel memory that this file's contexts may take; beyond it, setting a
 *	context fails with EDQUOT. The module parameter of this name sets it. The builtin
 *	engine has no limit, and gives 0.
 * @bytes: how much of that they take
 */
struct nr_tdra_info {
	__aligned_u64 features;
	__u32 max_contexts;
	__u32 max_grants;
	__u32 max_items;
	__u32 max_occasions;
	__u32 max_sample_rate;
	__u32 config_size;
	__u32 grant_size;
	__u32 reserved;
	__aligned_u64 max_bytes;
	__aligned_u64 bytes;
};

/**
 * struct nr_tdra_set_context - makes a context, or replaces its configuration
 * @context: its id
 * @flags: zero
 * @config: points to a &struct nr_tdra_config
 * @items: points to an array of &struct nr_tdra_item
 * @config_size: sizeof(struct nr_tdra_config)
 * @n_items: elements of @items
 * @refusal: output, written only when the configuration is refused (EINVAL)
 *
 * The change is atomic. After any error the old configuration is in force.
 */
struct nr_tdra_set_context {
	__u32 context;
	__u32 flags;
	__aligned_u64 config;
	__aligned_u64 items;
	__u32 config_size;
	__u32 n_items;
	struct nr_tdra_refusal refusal;
};

/**
 * struct nr_tdra_delete_context - deletes a context
 * @context: its id; ENOENT if there is none
 * @flags: zero
 */
struct nr_tdra_delete_context {
	__u32 context;
	__u32 flags;
};

/**
 * struct nr_tdra_batch - resolves grants, across contexts
 * @grants: points to an array of &struct nr_tdra_grant
 * @results: points to as many &struct nr_tdra_result
 * @occasions: points to an array of &struct nr_tdra_occasion
 * @times: points to as many &struct nr_tdra_time; used with @sample_rate
 * @n_grants: elements of @grants
 * @grant_size: sizeof(struct nr_tdra_grant)
 * @room: elements of @occasions
 * @sample_rate: in Hz; 0 for no @times
 * @flags: zero
 * @needed: output: occasions of all grants together
 * @timelines: points to a &struct nr_tdra_timeline for each grant; used with @timeline_size
 * @timeline_size: sizeof(struct nr_tdra_timeline); 0 for no @timelines
 * @reserved: zero
 *
 * A refused grant does not fail the call. If @room is less than @needed the
 * call fails with ENOSPC, yet every result is written: a grant that did not fit
 * has NR_TDRA_ERR_NO_ROOM. Elements of @occasions that belong to no result are unspecified.
 */
struct nr_tdra_batch {
	__aligned_u64 grants;
	__aligned_u64 results;
	__aligned_u64 occasions;
	__aligned_u64 times;
	__u32 n_grants;
	__u32 grant_size;
	__u32 room;
	__u32 sample_rate;
	__u32 flags;
	__u32 needed;
	__aligned_u64 timelines;
	__u32 timeline_size;
	__u32 reserved;
};

#endif /* _UAPI_LINUX_NR_TDRA_REQUESTS_H */
