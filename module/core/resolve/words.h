/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Structures as 64-bit words, so that one test covers several fields. */
#ifndef NR_TDRA_RESOLVE_WORDS_H
#define NR_TDRA_RESOLVE_WORDS_H

#include "core/spec/choice.h"

static __always_inline u64 tdra_word(const void *structure, size_t offset)
{
	u64 word;

	memcpy(&word, (const u8 *)structure + offset, sizeof(word));
	return word;
}

/* The eight bytes from a member on. */
#define TDRA_WORD(s, member) tdra_word(s, offsetof(typeof(*(s)), member))

/* The bits of that word which the constant structure @allowed does not have. */
#define TDRA_BITS_BEYOND(s, allowed, member) (TDRA_WORD(s, member) & ~TDRA_WORD(allowed, member))

/* Three words hold all of a grant from .flags on. A field added to it must join the tests. */
static_assert(offsetof(struct nr_tdra_grant, flags) == offsetof(struct nr_tdra_grant, format) + 8);
static_assert(sizeof(struct nr_tdra_grant) == offsetof(struct nr_tdra_grant, flags) + 3 * 8);

/* The bits that keep a look-up inside tdra_kinds, where what means nothing has no kind. */
#define TDRA_KIND_BOUNDS .format = 7, .rnti = 15, .search_space = 7, .coreset = TDRA_MAX_CORESET
static_assert(ARRAY_SIZE(tdra_kinds) == 16 && ARRAY_SIZE(tdra_kinds[0]) == 8 &&
	      ARRAY_SIZE(tdra_kinds[0][0]) == 8 && TDRA_MAX_CORESET == 15);

static __always_inline bool tdra_kind_is_bounded(const struct nr_tdra_grant *g)
{
	const struct nr_tdra_grant bounds = { TDRA_KIND_BOUNDS, .m = 255, .rv = 255, .layers = 255,
					      .code_blocks = 255 };

	return !TDRA_BITS_BEYOND(g, &bounds, format);
}

/*
 * Whether a grant sets none of the options that need a check of their own: it has
 * a PDCCH, one TCI state, one SRS resource set, one RV and a transport block.
 */
static __always_inline bool tdra_has_usual_options(const struct nr_tdra_grant *g)
{
	const struct nr_tdra_grant usual = {
		.flags = NR_TDRA_GRANT_NDI | NR_TDRA_GRANT_INVALID_SYMBOLS |
			 NR_TDRA_GRANT_MIN_OFFSET | NR_TDRA_GRANT_RECOVERY,
		.tci_states = 1,
		.cdm_groups = 3,
		.pdcch_start = 15,
		.pdcch_length = 3,
		.msg3_repetitions = 1,
	};

	return !(TDRA_BITS_BEYOND(g, &usual, flags) | g->csi_reports | TDRA_WORD(g, rv_list));
}

#endif
