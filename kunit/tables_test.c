// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Every cell of the tables of TS 38.214 5.1.2.1 and 6.1.2.1, and the PRB split of 5.1.2.3. */

#include "fixture.h"

/* clang-format off */
#define PAGING		{ DCI(1_0), RNTI(P), IN(TYPE2) }
#define PATTERN_OF(n)	.multiplexing_pattern = (n)
#define POS3		.dmrs_pos3 = 1

/*
 * A row is "<mapping type><K>:<S>+<L>", with "*" for Note 1; "-" is reserved, and
 * "x" is one whose S and L extended CP does not allow.
 */
static const struct default_table {
	const char *name;
	struct nr_tdra_config config;
	struct nr_tdra_grant grant;
	const char *rows[2];
} default_tables[] = {
	{ "PDSCH A, pos2", { RULES(REL15) }, PAGING,
	  { "A0:2+12 A0:2+10 A0:2+9 A0:2+7 A0:2+5 B0:9+4 B0:4+4 B0:5+7",
	    "B0:5+2 B0:9+2 B0:12+2 A0:1+13 A0:1+6 A0:2+4 B0:4+7 B0:8+4" } },
	{ "PDSCH A, pos3", { RULES(REL17), POS3 }, PAGING,
	  { "A0:3+11 A0:3+9 A0:3+8 A0:3+6 A0:3+4 B0:10+4 B0:6+4 B0:5+7",
	    "B0:5+2 B0:9+2 B0:12+2 A0:1+13 A0:1+6 A0:2+4 B0:4+7 B0:8+4" } },
	{ "PDSCH A, extended CP, pos2", { RULES(REL17), EXTENDED_CP }, PAGING,
	  { "A0:2+6 A0:2+10 A0:2+9 A0:2+7 A0:2+5 B0:6+4 B0:4+4 B0:5+6",
	    "B0:5+2 B0:9+2 B0:10+2 A0:1+11 A0:1+6 A0:2+4 B0:4+6 B0:8+4" } },
	{ "PDSCH A, extended CP, pos3", { RULES(REL17), EXTENDED_CP, POS3 }, PAGING,
	  { "A0:3+5 A0:3+9 A0:3+8 A0:3+6 A0:3+4 B0:8+2 B0:6+4 B0:5+6",
	    "B0:5+2 B0:9+2 B0:10+2 A0:1+11 A0:1+6 A0:2+4 B0:4+6 B0:8+4" } },
	{ "PDSCH B, pos2", { RULES(REL15), PATTERN_OF(2) }, { DCI(1_0), RNTI(SI), IN(TYPE0) },
	  { "B0:2+2 B0:4+2 B0:6+2 B0:8+2 B0:10+2 B1:2+2 B1:4+2 B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 B0:10+4* B0:2+7* A0:2+12* B1:2+4 -" } },
	{ "PDSCH B, pos3", { RULES(REL17), PATTERN_OF(2), POS3 }, PAGING,
	  { "B0:2+2 B0:4+2 B0:6+2 B0:8+2 B0:10+2 B1:2+2 B1:4+2 B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 B0:10+4 B0:2+7 A0:3+11 B1:2+4 -" } },
	{ "PDSCH B, extended CP", { RULES(REL15), PATTERN_OF(2), EXTENDED_CP }, PAGING,
	  { "B0:2+2 B0:4+2 B0:6+2 B0:8+2 B0:10+2 B1:2+2 B1:4+2 B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 x x x B1:2+4 -" } },
	{ "PDSCH B, extended CP, draft", { RULES(REL15_DRAFT), PATTERN_OF(2), EXTENDED_CP }, PAGING,
	  { "B0:2+2 B0:4+2 B0:6+2 B0:8+2 B0:10+2 B1:2+2 B1:4+2 B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 B0:10+2 B0:2+6 A0:2+10 B1:2+4 -" } },
	{ "PDSCH C, pos2", { RULES(REL17), PATTERN_OF(3) }, { DCI(1_0), RNTI(SI), IN(TYPE0) },
	  { "B0:2+2* B0:4+2 B0:6+2 B0:8+2 B0:10+2 - - B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 B0:10+4 B0:2+7* A0:2+12* A0:0+6* A0:2+6*" } },
	{ "PDSCH C, pos3, case G", { RULES(REL17), PATTERN_OF(3), POS3, SSB(G, 1) }, PAGING,
	  { "B0:2+2 B0:4+2 B0:6+2 B0:8+2 B0:10+2 B0:11+2 - B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 B0:10+4 B0:2+7 A0:3+11 A0:0+6 A0:2+6" } },
	{ "PDSCH C, extended CP, pos3, draft",
	  { RULES(REL15_DRAFT), PATTERN_OF(3), EXTENDED_CP, POS3 }, PAGING,
	  { "B0:2+2 B0:4+2 B0:6+2 B0:8+2 B0:10+2 - - B0:2+4",
	    "B0:4+4 B0:6+4 B0:8+4 B0:10+2 B0:2+6 A0:3+9 A0:0+6 A0:2+6" } },
	{ "PUSCH A, j = 1", { RULES(REL15) }, { DCI(0_0) },
	  { "A1:0+14 A1:0+12 A1:0+10 B1:2+10 B1:4+10 B1:4+8 B1:4+6 A2:0+14",
	    "A2:0+12 A2:0+10 A3:0+14 A3:0+12 A3:0+10 B1:8+6 A4:0+14 A4:0+10" } },
	{ "PUSCH A, extended CP, j = 2", { RULES(REL17), EXTENDED_CP }, { DCI(0_0) },
	  { "A2:0+8 A2:0+12 A2:0+10 B2:2+10 B2:4+4 B2:4+8 B2:4+6 A3:0+8",
	    "A3:0+12 A3:0+10 A4:0+6 A4:0+12 A4:0+10 B2:8+4 A5:0+8 A5:0+10" } },
};

/* clang-format on */

NAMED_PARAMS(default_tables);

static void default_table(struct kunit *test)
{
	const struct default_table *t = test->param_value;
	const struct fixture *f = test->priv;
	const struct nr_tdra_occasion *o = f->occasions;
	struct nr_tdra_grant grant = t->grant;
	char text[2][128] = { "", "" };

	configure(test, &t->config, NULL, 0);
	for (grant.m = 0; grant.m < 16; grant.m++) {
		char *at = text[grant.m / 8] + strlen(text[grant.m / 8]);

		if (grant.m % 8)
			*at++ = ' ';
		if (resolve(test, &grant))
			sprintf(at,
				f->result.refusal.reason == NR_TDRA_ERR_RESERVED_ROW ? "-" : "x");
		else
			sprintf(at, "%c%u:%u+%u%s", 'A' + o->mapping - NR_TDRA_MAPPING_A, o->slot,
				o->start, o->length, f->result.warnings ? "*" : "");
	}
	KUNIT_EXPECT_STREQ(test, text[0], t->rows[0]);
	KUNIT_EXPECT_STREQ(test, text[1], t->rows[1]);
}

/* Tables 6.1.2.1.1-4 and -5 */
static void j_and_delta(struct kunit *test)
{
	static const u8 table[][3] = { { 0, 1, 2 }, { 1, 1, 3 },   { 2, 2, 4 },
				       { 3, 3, 6 }, { 5, 11, 24 }, { 6, 21, 48 } };
	const struct nr_tdra_grant dci = { DCI(0_0) }, rar = { RAR };
	const struct fixture *f = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(table); i++) {
		configure(test, &(struct nr_tdra_config){ RULES(REL17), MU(table[i][0]) }, NULL, 0);
		KUNIT_ASSERT_EQ(test, resolve(test, &dci), 0);
		KUNIT_EXPECT_EQ(test, f->occasions[0].slot, table[i][1]);
		KUNIT_ASSERT_EQ(test, resolve(test, &rar), 0);
		KUNIT_EXPECT_EQ(test, f->occasions[0].slot, table[i][1] + table[i][2]);
	}
}

/* clang-format off */
#define R(rnti)		BIT(NR_TDRA_RNTI_##rnti)
#define S(space)	BIT(NR_TDRA_SS_##space)
#define D(list)		NR_TDRA_LIST_PDSCH_##list
#define U(list)		NR_TDRA_LIST_PUSCH_##list
#define UNICAST		(R(C) | R(MCS_C) | R(CS))
#define CSS		(S(TYPE0) | S(TYPE0A) | S(TYPE1) | S(TYPE2) | S(TYPE3))
#define BY_PATTERN	0xff

enum { ON_CORESET0 = 1, ELSEWHERE = 2, ANYWHERE = 3 };

/* Tables 5.1.2.1.1-1, -1A and 6.1.2.1.1-1, -1A, -1B. No other DCI has a table. */
static const struct selection {
	const char *name;
	u8 format;
	u16 rntis;
	u8 spaces;
	u8 coresets;
	u8 order[5];
} selections[] = {
	{ "SI in Type0", NR_TDRA_DCI_1_0, R(SI), S(TYPE0), ANYWHERE, { BY_PATTERN } },
	{ "SI in Type0A", NR_TDRA_DCI_1_0, R(SI), S(TYPE0A), ANYWHERE, { D(COMMON), BY_PATTERN } },
	{ "RA, MSGB and TC in Type1", NR_TDRA_DCI_1_0, R(RA) | R(MSGB) | R(TC), S(TYPE1), ANYWHERE,
	  { D(COMMON), D(DEFAULT_A) } },
	{ "P in Type2", NR_TDRA_DCI_1_0, R(P), S(TYPE2), ANYWHERE, { D(COMMON), BY_PATTERN } },
	{ "1_0 on CORESET 0", NR_TDRA_DCI_1_0, UNICAST, CSS, ON_CORESET0,
	  { D(COMMON), D(DEFAULT_A) } },
	{ "1_0 in another CSS", NR_TDRA_DCI_1_0, UNICAST, CSS, ELSEWHERE,
	  { D(DEDICATED), D(COMMON), D(DEFAULT_A) } },
	{ "1_0 in a USS", NR_TDRA_DCI_1_0, UNICAST, S(UE), ANYWHERE,
	  { D(DEDICATED), D(COMMON), D(DEFAULT_A) } },
	{ "1_1", NR_TDRA_DCI_1_1, UNICAST, S(UE), ANYWHERE,
	  { D(MULTI), D(DEDICATED), D(COMMON), D(DEFAULT_A) } },
	{ "1_2", NR_TDRA_DCI_1_2, UNICAST, S(UE), ANYWHERE,
	  { D(DCI_1_2), D(DEDICATED), D(COMMON), D(DEFAULT_A) } },
	{ "RAR", NR_TDRA_RAR, R(C) | R(TC) | R(RA) | R(MSGB), CSS | S(UE), ANYWHERE,
	  { U(COMMON), U(DEFAULT_A) } },
	{ "0_0 on CORESET 0", NR_TDRA_DCI_0_0, UNICAST | R(TC), CSS, ON_CORESET0,
	  { U(COMMON), U(DEFAULT_A) } },
	{ "0_0 in another CSS", NR_TDRA_DCI_0_0, UNICAST | R(TC), CSS, ELSEWHERE,
	  { U(DEDICATED), U(COMMON), U(DEFAULT_A) } },
	{ "0_0 in a USS", NR_TDRA_DCI_0_0, UNICAST | R(TC), S(UE), ANYWHERE,
	  { U(DEDICATED), U(COMMON), U(DEFAULT_A) } },
	{ "0_1", NR_TDRA_DCI_0_1, UNICAST | R(SP_CSI), S(UE), ANYWHERE,
	  { U(DCI_0_1), U(MULTI), U(DEDICATED), U(COMMON), U(DEFAULT_A) } },
	{ "0_2", NR_TDRA_DCI_0_2, UNICAST | R(SP_CSI), S(UE), ANYWHERE,
	  { U(DCI_0_2), U(DEDICATED), U(COMMON), U(DEFAULT_A) } },
};

/* clang-format on */

NAMED_PARAMS(selections);

/* Every RNTI in every search space, on CORESET 0 and 1. */
#define PLACES ((NR_TDRA_RNTI_G_CS + 1) * 8 * 2)

static bool place(const struct selection *s, unsigned int n, struct nr_tdra_grant *g)
{
	g->coreset = n % 2;
	g->search_space = n / 2 % 8;
	g->rnti = n / 16;
	return s->format == g->format && (s->rntis & BIT(g->rnti)) &&
	       (s->spaces & BIT(g->search_space)) && (s->coresets & BIT(g->coreset));
}

static void expect_selection(struct kunit *test, const struct selection *s, u32 lists,
			     unsigned int pattern)
{
	struct nr_tdra_grant g = { .format = s->format, .m = 1 };
	const struct fixture *f = test->priv;
	const u8 *list = s->order;
	unsigned int n;

	while (*list != BY_PATTERN && *list != D(DEFAULT_A) && *list != U(DEFAULT_A) &&
	       !(lists & BIT(*list)))
		list++;
	for (n = 0; n < PLACES; n++) {
		if (!place(s, n, &g))
			continue;
		KUNIT_ASSERT_EQ(test, resolve(test, &g), 0);
		KUNIT_ASSERT_EQ_MSG(test, f->result.list,
				    *list == BY_PATTERN ? D(DEFAULT_A) + pattern - 1 : *list,
				    "RNTI %u, search space %u, CORESET %u, lists %#x", g.rnti,
				    g.search_space, g.coreset, lists);
	}
}

/* With every set of the direction's lists, and every multiplexing pattern. */
static void selection(struct kunit *test)
{
	const struct selection *s = test->param_value;
	unsigned int first = s->format < NR_TDRA_DCI_0_0 ? D(COMMON) : U(COMMON);
	unsigned int sets = first == D(COMMON) ? 16 : 32, n, id;

	for (n = 0; n < 3 * sets; n++) {
		struct nr_tdra_config config = { RULES(REL17), PATTERN_OF(1 + n / sets) };
		struct nr_tdra_item items[10], *item = items;
		u32 lists = n % sets << first;

		if ((lists & BIT(U(DCI_0_1))) && (lists & BIT(U(MULTI))))
			continue;
		for (id = 2 * first; id < 2 * (first + 5); id++) {
			*item = (struct nr_tdra_item)ROW(NONE, id % 2, A, 0, 0, 14);
			item->list = id / 2;
			item += !!(lists & BIT(id / 2));
		}
		configure(test, &config, items, item - items);
		expect_selection(test, s, lists, config.multiplexing_pattern);
	}
}

static void no_other_selection(struct kunit *test)
{
	struct nr_tdra_grant g = { 0 };
	unsigned int n, i;

	configure(test, &(struct nr_tdra_config){ RULES(REL17) }, NULL, 0);
	for (g.format = 0; g.format < NR_TDRA_RAR; g.format++) {
		for (n = 0; n < PLACES; n++) {
			bool listed = false;

			for (i = 0; i < ARRAY_SIZE(selections); i++)
				listed |= place(&selections[i], n, &g);
			KUNIT_EXPECT_EQ_MSG(test, resolve(test, &g), listed ? 0 : -EINVAL,
					    "format %u, RNTI %u, search space %u", g.format, g.rnti,
					    g.search_space);
		}
	}
}

/* The one row in which the draft's table differs. */
static void draft_selection(struct kunit *test)
{
	const struct nr_tdra_item common = ROW(PDSCH_COMMON, 0, A, 0, 0, 14);
	struct nr_tdra_grant g = { DCI(1_0), RNTI(SI), IN(TYPE0) };
	const struct fixture *f = test->priv;

	configure(test, &(struct nr_tdra_config){ RULES(REL15_DRAFT) }, &common, 1);
	for (g.coreset = 0; g.coreset < 2; g.coreset++) {
		KUNIT_ASSERT_EQ(test, resolve(test, &g), 0);
		KUNIT_EXPECT_EQ(test, f->result.list, g.coreset ? D(COMMON) : D(DEFAULT_A));
	}
}

static void all_slivs(struct kunit *test)
{
	DECLARE_BITMAP(used, 128) = { 0 };
	unsigned int s, l, sliv;
	u8 start, length;

	for (s = 0; s < 16; s++) {
		for (l = 0; l < 16; l++) {
			if (!l || s + l > 14) {
				KUNIT_EXPECT_EQ(test, nr_tdra_sliv_encode(s, l), -EINVAL);
				continue;
			}
			sliv = SLIV(s, l);
			__set_bit(sliv, used);
			KUNIT_EXPECT_EQ(test, nr_tdra_sliv_encode(s, l), sliv);
			KUNIT_ASSERT_EQ(test, nr_tdra_sliv_decode(sliv, &start, &length), 0);
			KUNIT_EXPECT_EQ(test, start, s);
			KUNIT_EXPECT_EQ(test, length, l);
		}
	}
	for (sliv = 0; sliv < 128; sliv++)
		KUNIT_EXPECT_EQ(test, nr_tdra_sliv_decode(sliv, &start, &length),
				test_bit(sliv, used) ? 0 : -EINVAL);
}

/* Tables 5.1.2.1-1 and 6.1.2.1-1, with pos3 so that S = 3 is allowed. */
static const struct valid_symbols {
	const char *name;
	struct nr_tdra_config config;
	u8 list, mapping, max_start;
	u16 lengths;
	u8 min_end, max_end;
} valid_symbols[] = {
	/* clang-format off */
	{ "PDSCH A", { RULES(REL17), POS3 }, D(COMMON), 1, 3, GENMASK(14, 3), 4, 14 },
	{ "PDSCH A, pos2", { RULES(REL17) }, D(COMMON), 1, 2, GENMASK(14, 3), 3, 14 },
	{ "PDSCH B", { RULES(REL16) }, D(COMMON), 2, 12, GENMASK(13, 2), 2, 14 },
	{ "PDSCH B, Rel-15", { RULES(REL15) }, D(COMMON), 2, 12, BIT(2) | BIT(4) | BIT(7), 2, 14 },
	{ "PDSCH A, extended CP", { RULES(REL17), EXTENDED_CP, POS3 }, D(COMMON), 1, 3,
	  GENMASK(12, 3), 4, 12 },
	{ "PDSCH B, extended CP", { RULES(REL17), EXTENDED_CP }, D(COMMON), 2, 10,
	  BIT(2) | BIT(4) | BIT(6), 2, 12 },
	{ "PUSCH A", { RULES(REL17) }, U(COMMON), 1, 0, GENMASK(14, 4), 4, 14 },
	{ "PUSCH B", { RULES(REL15) }, U(COMMON), 2, 13, GENMASK(14, 1), 1, 14 },
	{ "PUSCH A, extended CP", { RULES(REL17), EXTENDED_CP }, U(COMMON), 1, 0,
	  GENMASK(12, 4), 4, 12 },
	{ "PUSCH B, extended CP", { RULES(REL17), EXTENDED_CP }, U(COMMON), 2, 11,
	  GENMASK(12, 1), 1, 12 },
	/* clang-format on */
};

NAMED_PARAMS(valid_symbols);

static void valid_s_and_l(struct kunit *test)
{
	const struct valid_symbols *v = test->param_value;
	struct nr_tdra_grant g = { .format = v->list == D(COMMON) ? NR_TDRA_DCI_1_0 :
								    NR_TDRA_DCI_0_0 };
	struct nr_tdra_item item = { .list = v->list };
	unsigned int s, l;

	for (s = 0; s < 14; s++) {
		for (l = 1; s + l <= 14; l++) {
			bool valid = s <= v->max_start && (v->lengths & BIT(l)) &&
				     s + l >= v->min_end && s + l <= v->max_end;

			item.alloc = (struct nr_tdra_alloc){ NR_TDRA_ALLOC_SLIV, 0, v->mapping,
							     SLIV(s, l) };
			configure(test, &v->config, &item, 1);
			KUNIT_EXPECT_EQ_MSG(test, resolve(test, &g), valid ? 0 : -EINVAL,
					    "S = %u, L = %u", s, l);
		}
	}
}

/* Tables 5.1.2.1-2 and 6.1.2.1-2, by rvid */
static const u8 rv_table[4][4] = { { 0, 2, 3, 1 }, { 1, 0, 2, 3 }, { 2, 3, 1, 0 }, { 3, 1, 0, 2 } };

/* With Tables 5.1.2.1-3 and 6.1.2.1-3. @mapping is 0 for one TRP. */
static void expect_rvs(struct kunit *test, const struct nr_tdra_grant *g, unsigned int mapping,
		       unsigned int rv_s)
{
	const struct fixture *f = test->priv;
	unsigned int i, n[2] = { 0, 0 };

	KUNIT_ASSERT_EQ(test, resolve(test, g), 0);
	KUNIT_ASSERT_EQ(test, f->result.count, 16);
	for (i = 0; i < 16; i++) {
		unsigned int trp = mapping ? i / mapping % 2 : 0;

		KUNIT_EXPECT_EQ(test, f->occasions[i].trp, trp);
		KUNIT_EXPECT_EQ_MSG(test, f->occasions[i].rv,
				    (rv_table[g->rv][n[trp]++ % 4] + trp * rv_s) % 4,
				    "rvid %u, mapping %u, rv_s %u, occasion %u", g->rv, mapping,
				    rv_s, i);
	}
}

static void all_rv_sequences(struct kunit *test)
{
	const struct nr_tdra_item items[] = {
		ROW(PDSCH_DEDICATED, 0, A, 0, 0, 14, .repetitions = 16),
		ROW(PUSCH_DCI_0_1, 0, A, 0, 0, 14, .repetitions = 16),
	};
	unsigned int n;

	for (n = 0; n < 3 * 4 * 4; n++) {
		u8 mapping = n / 16, rv_s = n / 4 % 4, rv = n % 4;
		struct nr_tdra_config config = {
			RULES(REL17),
			.pdsch = { .trp_mapping = mapping, .rv_offset = rv_s },
			.pusch = { .trp_mapping = mapping, .rv_offset = rv_s },
		};
		struct nr_tdra_grant dl = { DCI(1_1), .rv = rv, .tci_states = mapping ? 2 : 1 };
		struct nr_tdra_grant ul = { DCI(0_1), .rv = rv,
					    .srs_resource_set = mapping ? 2 : 0 };

		configure(test, &config, items, ARRAY_SIZE(items));
		expect_rvs(test, &dl, mapping, rv_s);
		expect_rvs(test, &ul, mapping, rv_s);
	}
}

/* TS 38.211 Tables 7.4.1.1.2-3 and -4, and 6.4.1.1.3-3 and -6 */
static void dmrs_with_no_context(struct kunit *test)
{
	static const struct {
		struct nr_tdra_dmrs_shape shape;
		int mask;
	} shapes[] = {
		{ { 0, 'A', 1, 13, 2, 2, 1 }, 0x884 },
		{ { 0, 'A', 3, 11, 3, 0, 1 }, 0x008 },
		{ { 0, 'A', 0, 14, 2, 1, 2 }, 0xc0c },
		{ { 0, 'B', 5, 7, 0, 1, 1 }, 0x220 },
		{ { 1, 'B', 0, 14, 0, 3, 1 }, 0x249 },
		{ { 1, 'A', 0, 14, 2, 1, 1, 1 }, 0x8c4 },
		{ { 0, 'A', 3, 11, 2, 0, 1 }, -EINVAL },
		{ { 0, 'A', 0, 14, 3, 3, 1 }, -EINVAL },
		{ { 0, 1, 0, 14, 2, 0, 1 }, -EINVAL },
		{ { 0, 'A', 0, 14, 4, 0, 1 }, -EINVAL },
		{ { 0, 'A', 0, 14, 2, 4, 1 }, -EINVAL },
		{ { 0, 'A', 0, 14, 2, 0, 0 }, -EINVAL },
		{ { 0, 'A', 0, 14, 2, 0, 1, 1 }, -EINVAL },
		{ { 1, 'B', 9, 6, 2, 0, 1 }, -EINVAL },
		{ { 1, 'B', 0, 200, 2, 0, 1 }, -EINVAL },
		{ { 2, 'B', 0, 4, 2, 0, 1 }, -EINVAL },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(shapes); i++)
		KUNIT_EXPECT_EQ(test, nr_tdra_dmrs_mask(&shapes[i].shape), shapes[i].mask);
}

/* TS 38.214 5.1.2.3 */
static const struct split_case {
	const char *name;
	u16 bwp_start;
	u8 prg;
	u64 prbs, first;
	u16 reason;
} splits[] = {
	{ "wideband, an odd count", 0, NR_TDRA_PRG_WIDEBAND, 0x1f0, 0x070 },
	{ "wideband, an even count", 0, NR_TDRA_PRG_WIDEBAND, 0xf, 0x3 },
	{ "PRGs of 2", 0, 2, 0xff, 0x33 },
	{ "PRGs align to common RB 0", 3, 4, 0x1ff, 0x1e1 },
	{ "only allocated PRGs count", 0, 2, 0xc3c, 0xc0c },
	{ "wideband with a gap", 0, NR_TDRA_PRG_WIDEBAND, 0x5, 0, NR_TDRA_ERR_PRB_GAP },
	{ "no PRBs", 0, 2, 0, 0, NR_TDRA_ERR_NO_PRBS },
	{ "PRGs of 3", 0, 3, 1, 0, NR_TDRA_ERR_RANGE },
};

NAMED_PARAMS(splits);

static void prb_split(struct kunit *test)
{
	const struct split_case *c = test->param_value;
	struct nr_tdra_split split = { .prg = c->prg, .prbs = { c->prbs } };
	const struct fixture *f = test->priv;

	configure(test, &(struct nr_tdra_config){ RULES(REL16), .bwp_start = c->bwp_start }, NULL,
		  0);
	KUNIT_EXPECT_EQ(test, nr_tdra_split_prbs(f->set, &split), c->reason ? -EINVAL : 0);
	KUNIT_EXPECT_EQ(test, split.refusal.reason, c->reason);
	if (c->reason)
		return;
	KUNIT_EXPECT_EQ(test, split.first[0], c->first);
	KUNIT_EXPECT_EQ(test, split.second[0], c->prbs & ~c->first);
}

static struct kunit_case cases[] = { KUNIT_CASE_PARAM(default_table, default_tables_gen_params),
				     KUNIT_CASE(j_and_delta),
				     KUNIT_CASE_PARAM(selection, selections_gen_params),
				     KUNIT_CASE(no_other_selection),
				     KUNIT_CASE(draft_selection),
				     KUNIT_CASE(all_slivs),
				     KUNIT_CASE_PARAM(valid_s_and_l, valid_symbols_gen_params),
				     KUNIT_CASE(all_rv_sequences),
				     KUNIT_CASE(dmrs_with_no_context),
				     KUNIT_CASE_PARAM(prb_split, splits_gen_params),
				     {} };

FIXTURE_SUITE(nr_tdra_tables, cases);

MODULE_DESCRIPTION("KUnit tests of nr_tdra's tables");
MODULE_LICENSE("Dual MIT/GPL");
