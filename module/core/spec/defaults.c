// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The default tables of TS 38.214, row for row. */

#include "core/spec/defaults.h"

struct default_row {
	u8 mapping; /* 0 in a reserved row */
	u8 k; /* K0, or K2 - j */
	u8 start[2]; /* for dmrs-TypeA-Position pos2 and pos3 */
	u8 length[2];
	bool starred; /* "the UE may assume" it unused with SI-RNTI in Type0 */
};

/* clang-format off */
#define BY_POS(type, k, s2, l2, s3, l3, star) \
	{ NR_TDRA_MAPPING_##type, k, { s2, s3 }, { l2, l3 }, star }
#define ROW(type, k, s, l)	BY_POS(type, k, s, l, s, l, false)
#define STAR(type, k, s, l)	BY_POS(type, k, s, l, s, l, true)
#define RESERVED		{ 0 }

/* Table 5.1.2.1.1-2 */
static const struct default_row pdsch_a[TDRA_DEFAULT_ROWS] = {
	/*  1 */ BY_POS(A, 0, 2, 12, 3, 11, false),
	/*  2 */ BY_POS(A, 0, 2, 10, 3, 9, false),
	/*  3 */ BY_POS(A, 0, 2, 9, 3, 8, false),
	/*  4 */ BY_POS(A, 0, 2, 7, 3, 6, false),
	/*  5 */ BY_POS(A, 0, 2, 5, 3, 4, false),
	/*  6 */ BY_POS(B, 0, 9, 4, 10, 4, false),
	/*  7 */ BY_POS(B, 0, 4, 4, 6, 4, false),
	/*  8 */ ROW(B, 0, 5, 7),
	/*  9 */ ROW(B, 0, 5, 2),
	/* 10 */ ROW(B, 0, 9, 2),
	/* 11 */ ROW(B, 0, 12, 2),
	/* 12 */ ROW(A, 0, 1, 13),
	/* 13 */ ROW(A, 0, 1, 6),
	/* 14 */ ROW(A, 0, 2, 4),
	/* 15 */ ROW(B, 0, 4, 7),
	/* 16 */ ROW(B, 0, 8, 4),
};

/* Row 9 of that table with shared-spectrum channel access in FR1 */
static const struct default_row pdsch_a_shared = ROW(B, 0, 6, 7);

/* Table 5.1.2.1.1-3 */
static const struct default_row pdsch_a_extended[TDRA_DEFAULT_ROWS] = {
	/*  1 */ BY_POS(A, 0, 2, 6, 3, 5, false),
	/*  2 */ BY_POS(A, 0, 2, 10, 3, 9, false),
	/*  3 */ BY_POS(A, 0, 2, 9, 3, 8, false),
	/*  4 */ BY_POS(A, 0, 2, 7, 3, 6, false),
	/*  5 */ BY_POS(A, 0, 2, 5, 3, 4, false),
	/*  6 */ BY_POS(B, 0, 6, 4, 8, 2, false),
	/*  7 */ BY_POS(B, 0, 4, 4, 6, 4, false),
	/*  8 */ ROW(B, 0, 5, 6),
	/*  9 */ ROW(B, 0, 5, 2),
	/* 10 */ ROW(B, 0, 9, 2),
	/* 11 */ ROW(B, 0, 10, 2),
	/* 12 */ ROW(A, 0, 1, 11),
	/* 13 */ ROW(A, 0, 1, 6),
	/* 14 */ ROW(A, 0, 2, 4),
	/* 15 */ ROW(B, 0, 4, 6),
	/* 16 */ ROW(B, 0, 8, 4),
};

/* Table 5.1.2.1.1-4 */
static const struct default_row pdsch_b[TDRA_DEFAULT_ROWS] = {
	/*  1 */ ROW(B, 0, 2, 2),
	/*  2 */ ROW(B, 0, 4, 2),
	/*  3 */ ROW(B, 0, 6, 2),
	/*  4 */ ROW(B, 0, 8, 2),
	/*  5 */ ROW(B, 0, 10, 2),
	/*  6 */ ROW(B, 1, 2, 2),
	/*  7 */ ROW(B, 1, 4, 2),
	/*  8 */ ROW(B, 0, 2, 4),
	/*  9 */ ROW(B, 0, 4, 4),
	/* 10 */ ROW(B, 0, 6, 4),
	/* 11 */ ROW(B, 0, 8, 4),
	/* 12 */ STAR(B, 0, 10, 4),
	/* 13 */ STAR(B, 0, 2, 7),
	/* 14 */ BY_POS(A, 0, 2, 12, 3, 11, true),
	/* 15 */ ROW(B, 1, 2, 4),
	/* 16 */ RESERVED,
};

/* Table 5.1.2.1.1-5 */
static const struct default_row pdsch_c[TDRA_DEFAULT_ROWS] = {
	/*  1 */ STAR(B, 0, 2, 2),
	/*  2 */ ROW(B, 0, 4, 2),
	/*  3 */ ROW(B, 0, 6, 2),
	/*  4 */ ROW(B, 0, 8, 2),
	/*  5 */ ROW(B, 0, 10, 2),
	/*  6 */ RESERVED,
	/*  7 */ RESERVED,
	/*  8 */ ROW(B, 0, 2, 4),
	/*  9 */ ROW(B, 0, 4, 4),
	/* 10 */ ROW(B, 0, 6, 4),
	/* 11 */ ROW(B, 0, 8, 4),
	/* 12 */ ROW(B, 0, 10, 4),
	/* 13 */ STAR(B, 0, 2, 7),
	/* 14 */ BY_POS(A, 0, 2, 12, 3, 11, true),
	/* 15 */ STAR(A, 0, 0, 6),
	/* 16 */ STAR(A, 0, 2, 6),
};

/* Row 6 of that table with SSB case F or G */
static const struct default_row pdsch_c_case_f = ROW(B, 0, 11, 2);

/* L of rows 12 to 14 of Default B and C with extended CP, in the Rel-15 draft alone */
static const u8 draft_extended_length[3][2] = { { 2, 2 }, { 6, 6 }, { 10, 9 } };

/* Table 6.1.2.1.1-2 */
static const struct default_row pusch_a[TDRA_DEFAULT_ROWS] = {
	/*  1 */ ROW(A, 0, 0, 14),
	/*  2 */ ROW(A, 0, 0, 12),
	/*  3 */ ROW(A, 0, 0, 10),
	/*  4 */ ROW(B, 0, 2, 10),
	/*  5 */ ROW(B, 0, 4, 10),
	/*  6 */ ROW(B, 0, 4, 8),
	/*  7 */ ROW(B, 0, 4, 6),
	/*  8 */ ROW(A, 1, 0, 14),
	/*  9 */ ROW(A, 1, 0, 12),
	/* 10 */ ROW(A, 1, 0, 10),
	/* 11 */ ROW(A, 2, 0, 14),
	/* 12 */ ROW(A, 2, 0, 12),
	/* 13 */ ROW(A, 2, 0, 10),
	/* 14 */ ROW(B, 0, 8, 6),
	/* 15 */ ROW(A, 3, 0, 14),
	/* 16 */ ROW(A, 3, 0, 10),
};

/* Table 6.1.2.1.1-3 */
static const struct default_row pusch_a_extended[TDRA_DEFAULT_ROWS] = {
	/*  1 */ ROW(A, 0, 0, 8),
	/*  2 */ ROW(A, 0, 0, 12),
	/*  3 */ ROW(A, 0, 0, 10),
	/*  4 */ ROW(B, 0, 2, 10),
	/*  5 */ ROW(B, 0, 4, 4),
	/*  6 */ ROW(B, 0, 4, 8),
	/*  7 */ ROW(B, 0, 4, 6),
	/*  8 */ ROW(A, 1, 0, 8),
	/*  9 */ ROW(A, 1, 0, 12),
	/* 10 */ ROW(A, 1, 0, 10),
	/* 11 */ ROW(A, 2, 0, 6),
	/* 12 */ ROW(A, 2, 0, 12),
	/* 13 */ ROW(A, 2, 0, 10),
	/* 14 */ ROW(B, 0, 8, 4),
	/* 15 */ ROW(A, 3, 0, 8),
	/* 16 */ ROW(A, 3, 0, 10),
};

/* clang-format on */

/* Table 6.1.2.1.1-4 */
unsigned int tdra_j(unsigned int mu)
{
	static const u8 j[] = { 1, 1, 2, 3, [5] = 11, 21 };

	return TDRA_AT(j, mu);
}

/* Table 6.1.2.1.1-5 */
unsigned int tdra_delta(unsigned int mu)
{
	static const u8 delta[] = { 2, 3, 4, 6, [5] = 24, 48 };

	return TDRA_AT(delta, mu);
}

static const struct default_row *default_row(const struct nr_tdra_config *c, unsigned int list,
					     bool extended_cp, unsigned int m)
{
	switch (list) {
	case NR_TDRA_LIST_PDSCH_DEFAULT_A:
		if (extended_cp)
			return &pdsch_a_extended[m];
		/* Shared spectrum above FR1 starts at 120 kHz. */
		return m + 1 == 9 && c->shared_spectrum && c->dl_mu <= 2 ? &pdsch_a_shared :
									   &pdsch_a[m];
	case NR_TDRA_LIST_PDSCH_DEFAULT_B:
		return &pdsch_b[m];
	case NR_TDRA_LIST_PDSCH_DEFAULT_C:
		return m + 1 == 6 && c->ssb.ssb_case >= NR_TDRA_SSB_F ? &pdsch_c_case_f :
									&pdsch_c[m];
	default:
		return extended_cp ? &pusch_a_extended[m] : &pusch_a[m];
	}
}

void tdra_default_rows(const struct nr_tdra_config *c, unsigned int list, bool extended_cp,
		       struct tdra_row *rows)
{
	bool draft_lengths =
		extended_cp && c->rules == NR_TDRA_RULES_REL15_DRAFT &&
		(list == NR_TDRA_LIST_PDSCH_DEFAULT_B || list == NR_TDRA_LIST_PDSCH_DEFAULT_C);
	unsigned int j = tdra_list_is_uplink(list) ? tdra_j(c->ul_mu) : 0;
	unsigned int pos3 = c->dmrs_pos3 & 1, m;

	for (m = 0; m < TDRA_DEFAULT_ROWS; m++) {
		const struct default_row *from = default_row(c, list, extended_cp, m);
		struct tdra_row *row = &rows[m];

		row->mapping = from->mapping;
		row->form = from->mapping ? TDRA_FORM_SLIV : TDRA_FORM_NONE;
		row->k = j + from->k;
		row->start = from->start[pos3];
		row->length = from->length[pos3];
		if (draft_lengths && m + 1 >= 12 && m + 1 <= 14)
			row->length = draft_extended_length[m + 1 - 12][pos3];
		row->mask = tdra_mask(row->start, row->length);
		row->starred = from->starred;
	}
}
