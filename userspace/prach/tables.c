// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Picks a table and a row, and knows the formats of TS 38.211 6.3.3.1. */

#include "prach/tables.h"

static const struct {
	const char *name;
	unsigned int symbols; /* of a short format */
	unsigned int kappa; /* a long format's prefix and sequence, in units of 64 Tc */
} formats[] = {
	[PRACH_0] = { "0", .kappa = 27744 },	   [PRACH_1] = { "1", .kappa = 70176 },
	[PRACH_2] = { "2", .kappa = 102992 },	   [PRACH_3] = { "3", .kappa = 27744 },
	[PRACH_A1] = { "A1", .symbols = 2 },	   [PRACH_A2] = { "A2", .symbols = 4 },
	[PRACH_A3] = { "A3", .symbols = 6 },	   [PRACH_B1] = { "B1", .symbols = 2 },
	[PRACH_B4] = { "B4", .symbols = 12 },	   [PRACH_C0] = { "C0", .symbols = 2 },
	[PRACH_C2] = { "C2", .symbols = 6 },	   [PRACH_A1_B1] = { "A1/B1", .symbols = 2 },
	[PRACH_A2_B2] = { "A2/B2", .symbols = 4 }, [PRACH_A3_B3] = { "A3/B3", .symbols = 6 },
};

/* Only FR2 has preambles of 60 kHz or more. */
const struct prach_table *prach_table_of(const struct nr_tdra_config *config, int mu)
{
	if (is_fr2(config) || mu >= 2)
		return &prach_fr2;
	return is_unpaired(config) ? &prach_unpaired : &prach_paired;
}

const struct prach_row *prach_row(const struct prach_table *table, int index)
{
	return index >= 0 && index < table->count ? &table->rows[index] : NULL;
}

const char *prach_format_name(const struct prach_row *row)
{
	return formats[row->format].name;
}

unsigned int prach_symbols(const struct prach_row *row, unsigned int mu)
{
	const unsigned int half_ms = 15360, kappa = formats[row->format].kappa;
	/* The first symbol of each half millisecond is 16 longer than the others. */
	const unsigned int symbol = 2192 >> mu, rest = kappa % half_ms - 16;

	if (!prach_is_long(row))
		return formats[row->format].symbols;
	return kappa / half_ms * (7 << mu) + (rest + symbol - 1) / symbol;
}
