/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Filling in a refusal. Each of these returns -EINVAL. */
#ifndef NR_TDRA_CORE_REFUSE_H
#define NR_TDRA_CORE_REFUSE_H

#include "core/port.h"

/* A field, as a refusal's source and offset in one value. */
#define TDRA_FIELD(source, type, member) ((source) << 16 | offsetof(struct type, member))
#define IN_CONFIG(member) TDRA_FIELD(NR_TDRA_IN_CONFIG, nr_tdra_config, member)
#define IN_ITEM(member) TDRA_FIELD(NR_TDRA_IN_ITEM, nr_tdra_item, member)
#define IN_GRANT(member) TDRA_FIELD(NR_TDRA_IN_GRANT, nr_tdra_grant, member)
#define IN_SPLIT(member) TDRA_FIELD(NR_TDRA_IN_SPLIT, nr_tdra_split, member)
#define IN_TIMELINE(member) TDRA_FIELD(NR_TDRA_IN_TIMELINE, nr_tdra_timeline, member)
#define IN_FIT(member) TDRA_FIELD(NR_TDRA_IN_FIT, nr_tdra_fit, member)
#define IN_CLOCK(member) TDRA_FIELD(NR_TDRA_IN_CLOCK, nr_tdra_clock_query, member)
#define NO_FIELD 0

/* The limit of NR_TDRA_ERR_RANGE where the values allowed are no simple range. */
#define TDRA_A_SET (-1)

/* Sets of values below 64. */
#define TDRA_ONE_OF(set, value) ((value) < 64 && (BIT_ULL(value) & (set)))
#define TDRA_SPACINGS (GENMASK(3, 0) | GENMASK(6, 5))
#define TDRA_OCC_LENGTHS (BIT(0) | BIT(2) | BIT(4))
#define TDRA_PUSCH_REPETITIONS (GENMASK(4, 1) | BIT(7) | BIT(8) | BIT(12) | BIT(16))

static const u8 tdra_zeros[16] __maybe_unused;

/* For a reserved array; the comparison compiles to a word or two. */
#define TDRA_IS_ZERO(array) (!memcmp(array, tdra_zeros, sizeof(array)))

static inline int tdra_refuse(struct nr_tdra_refusal *why, enum nr_tdra_reason reason, u32 field,
			      s32 value, s32 limit)
{
	*why = (struct nr_tdra_refusal){
		.reason = reason,
		.source = field >> 16,
		.field = field & 0xffff,
		.value = value,
		.limit = limit,
	};
	return -EINVAL;
}

static inline int tdra_at_most(struct nr_tdra_refusal *why, u32 field, unsigned int value,
			       unsigned int max)
{
	return value > max ? tdra_refuse(why, NR_TDRA_ERR_RANGE, field, value, max) : 0;
}

static inline int tdra_one_of(struct nr_tdra_refusal *why, u32 field, unsigned int value, u64 set)
{
	if (TDRA_ONE_OF(set, value))
		return 0;
	return tdra_refuse(why, NR_TDRA_ERR_RANGE, field, value, TDRA_A_SET);
}

/* For a value that the rule sets have from @since on. */
static inline int tdra_needs_rules(struct nr_tdra_refusal *why, u32 field, unsigned int value,
				   unsigned int rules, enum nr_tdra_rules since)
{
	return rules < since ? tdra_refuse(why, NR_TDRA_ERR_LATER_RULES, field, value, since) : 0;
}

/* Names the place of the refusal in @why. Row and entry count from 1. */
static inline int tdra_refused_at(struct nr_tdra_refusal *why, unsigned int list, unsigned int row,
				  unsigned int entry)
{
	why->list = list;
	why->row = row;
	why->entry = entry;
	return -EINVAL;
}

#endif
