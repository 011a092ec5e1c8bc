// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The symbols of DM-RS, TS 38.211 7.4.1.1.2 and 6.4.1.1.3. */

#include "core/refuse.h"
#include "core/spec/dmrs.h"
#include "core/spec/valid.h"

/* clang-format off */
#define NONE		0
#define AT(...)		BITS(__VA_ARGS__, 16, 16)
#define BITS(a, b, c, ...) ((BIT(a) | BIT(b) | BIT(c)) & 0xffff)
#define NO		0x8000
#define WITH(l0, more)	((more) == NO ? 0 : BIT(l0) | (more))

/*
 * The positions after l0: single-symbol with pos1, pos2 and pos3, and double-symbol
 * with pos1. pos3 needs dmrs-TypeA-Position pos2.
 */
#define LD(l0, pos1, pos2, pos3, twice) {				\
	[NR_TDRA_DMRS_POS0] = BIT(l0),					\
	[NR_TDRA_DMRS_POS1] = WITH(l0, pos1),				\
	[TDRA_DMRS_POS2]    = WITH(l0, pos2),				\
	[NR_TDRA_DMRS_POS3] = (l0) == 3 ? 0 : WITH(l0, pos3),		\
	[TDRA_DMRS_TWICE]   = WITH(l0, twice) }

/* Tables 7.4.1.1.2-3 and -4, 6.4.1.1.3-3 and -4: ld runs from the start of the slot. */
#define TYPE_A(l0) {							\
	[3]		= LD(l0, NONE,   NONE,      NONE,         NO),	\
	[4 ... 7]	= LD(l0, NONE,   NONE,      NONE,         NONE),	\
	[8 ... 9]	= LD(l0, AT(7),  AT(7),     AT(7),        NONE),	\
	[10 ... 11]	= LD(l0, AT(9),  AT(6, 9),  AT(6, 9),     AT(8)),	\
	[12]		= LD(l0, AT(9),  AT(6, 9),  AT(5, 8, 11), AT(8)),	\
	[13 ... 14]	= LD(l0, AT(11), AT(7, 11), AT(5, 8, 11), AT(10)) }

const u16 tdra_dmrs_tables[TDRA_DMRS_TABLES][TDRA_DMRS_ROWS][TDRA_DMRS_COLUMNS] = {
	[TDRA_DMRS_TYPE_A_POS2] = TYPE_A(2),
	[TDRA_DMRS_TYPE_A_POS3] = TYPE_A(3),
	/* Tables 7.4.1.1.2-3 and -4: ld is L, and positions count from S. */
	[TDRA_DMRS_PDSCH_B] = {
		[2 ... 4]	= LD(0, NONE,   NONE,      NONE,         NO),
		[5 ... 7]	= LD(0, AT(4),  AT(4),     AT(4),        NONE),
		[8]		= LD(0, AT(6),  AT(3, 6),  AT(3, 6),     AT(5)),
		[9]		= LD(0, AT(7),  AT(4, 7),  AT(4, 7),     AT(5)),
		[10]		= LD(0, AT(7),  AT(4, 7),  AT(4, 7),     AT(7)),
		[11]		= LD(0, AT(8),  AT(4, 8),  AT(3, 6, 9),  AT(7)),
		[12 ... 13]	= LD(0, AT(9),  AT(5, 9),  AT(3, 6, 9),  AT(8)),
	},
	/* Tables 6.4.1.1.3-3 and -4, likewise */
	[TDRA_DMRS_PUSCH_B] = {
		[1 ... 4]	= LD(0, NONE,   NONE,      NONE,         NO),
		[5 ... 7]	= LD(0, AT(4),  AT(4),     AT(4),        NONE),
		[8 ... 9]	= LD(0, AT(6),  AT(3, 6),  AT(3, 6),     AT(5)),
		[10 ... 11]	= LD(0, AT(8),  AT(4, 8),  AT(3, 6, 9),  AT(7)),
		[12 ... 14]	= LD(0, AT(10), AT(5, 10), AT(3, 6, 9),  AT(9)),
	},
};

/* clang-format on */

/* 7.4.1.1.2: moves the single-symbol DM-RS that a PDSCH has so far off the CRS of LTE. */
u16 tdra_dmrs_beside_lte(const struct nr_tdra_carrier_config *carrier, unsigned int mu,
			 struct tdra_dmrs_column column, const struct nr_tdra_occasion *o)
{
	/* TS 36.211 6.10.1.2 */
	u16 crs = BIT(0) | BIT(4) | BIT(7) | BIT(11) |
		  (carrier->lte_crs_ports == 4 ? BIT(1) | BIT(8) : 0);

	if (o->mapping == NR_TDRA_MAPPING_B)
		return o->length == 10 && !mu && (o->dmrs & crs) ? o->dmrs << 1 : o->dmrs;
	/* l1 is 12 in place of 11. */
	if (carrier->dmrs_dl_alt && column.table == TDRA_DMRS_TYPE_A_POS3 &&
	    column.position == NR_TDRA_DMRS_POS1 && (o->dmrs & BIT(11)))
		return o->dmrs ^ (BIT(11) | BIT(12));
	return o->dmrs;
}

/* For a column of pos0 or pos1. Returns 0 where the tables have no entry. */
static u16 double_dmrs(struct tdra_dmrs_column column, const struct nr_tdra_occasion *o)
{
	u16 mask = tdra_single_dmrs((struct tdra_dmrs_column){ column.table, TDRA_DMRS_TWICE }, o);

	if (column.position == NR_TDRA_DMRS_POS0)
		mask &= -mask;
	mask |= mask << 1;
	return mask >> (o->start + o->length) ? 0 : mask;
}

/* Table 6.4.1.1.3-6, in which all but pos0 is pos1. Returns 0 where it has no entry. */
static u16 hopping_dmrs(struct tdra_dmrs_column column, const struct nr_tdra_occasion *o)
{
	unsigned int first = o->length / 2, second = o->length - first;
	bool type_a = o->mapping == NR_TDRA_MAPPING_A;
	unsigned int l0 = !type_a ? 0 : column.table == TDRA_DMRS_TYPE_A_POS2 ? 2 : 3;
	u16 mask = BIT(l0) | BIT(first);

	if (first < (type_a ? 4 : 1))
		return 0;
	if (column.position == NR_TDRA_DMRS_POS0)
		return mask << o->start;
	if (first == 7 && l0 == 2)
		mask |= BIT(6);
	if (!type_a && first >= 5)
		mask |= BIT(4);
	if (second >= 5)
		mask |= BIT(first + 4);
	return mask << o->start;
}

/* Fills in the occasion's mask, for 1 or 2 front-loaded @symbols; or says why it has none. */
int tdra_place_dmrs(struct tdra_dmrs_column column, unsigned int symbols, bool hopping,
		    struct nr_tdra_occasion *o, struct nr_tdra_refusal *why)
{
	const u32 field = IN_TIMELINE(dmrs_length);

	if (!tdra_dmrs_column_is_valid(column))
		return tdra_refuse(why, NR_TDRA_ERR_DMRS_POS3, field, 0, 0);
	if (hopping) {
		o->dmrs = symbols == 1 ? hopping_dmrs(column, o) : 0;
		return o->dmrs ? 0 :
				 tdra_refuse(why, NR_TDRA_ERR_DMRS_HOP, field, o->length, symbols);
	}
	if (symbols == 1) {
		o->dmrs = tdra_single_dmrs(column, o);
		return 0;
	}
	if (column.position != NR_TDRA_DMRS_POS0 && column.position != NR_TDRA_DMRS_POS1)
		return tdra_refuse(why, NR_TDRA_ERR_DMRS_DOUBLE, field, column.position ? 3 : 2, 0);
	o->dmrs = double_dmrs(column, o);
	return o->dmrs ? 0 : tdra_refuse(why, NR_TDRA_ERR_DMRS_DURATION, field, o->length, symbols);
}

/* Returns the mask, or -EINVAL. S and L are held to the rules of a row. */
int tdra_dmrs_mask(const struct nr_tdra_dmrs_shape *s)
{
	const bool type_b = s->mapping == 'B';
	const struct tdra_row row = { .start = s->start,
				      .length = s->length,
				      .mapping = type_b ? NR_TDRA_MAPPING_B : NR_TDRA_MAPPING_A };
	const struct tdra_setting in = { .numerology.symbols = TDRA_SYMBOLS,
					 .rules = NR_TDRA_RULES_REL19,
					 .dmrs_symbol = s->type_a_position,
					 .uplink = s->uplink };
	const struct tdra_dmrs_column column = { tdra_dmrs_table(type_b, s->uplink,
								 s->type_a_position == 3),
						 nr_tdra_dmrs_position_of(s->additional) };
	struct nr_tdra_occasion o = { .start = row.start,
				      .length = row.length,
				      .mapping = row.mapping };
	struct nr_tdra_refusal why;

	if (s->uplink > 1 || s->hopping > s->uplink || s->additional > 3 ||
	    !TDRA_ONE_OF(BIT(1) | BIT(2), s->symbols) || s->length > TDRA_SYMBOLS)
		return -EINVAL;
	if (!type_b && (s->mapping != 'A' || !TDRA_ONE_OF(BIT(2) | BIT(3), s->type_a_position)))
		return -EINVAL;
	return tdra_check_row(&in, &row, 0, &why)				 ?:
		       tdra_place_dmrs(column, s->symbols, s->hopping, &o, &why) ?:
										   o.dmrs;
}
