/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The steps from a configuration to its tables. */
#ifndef NR_TDRA_CORE_COMPILE_H
#define NR_TDRA_CORE_COMPILE_H

#include "refuse.h"
#include "tables.h"

/*
 * Hands out the memory behind the rows. With no base it only counts, so the
 * one layout both sizes the tables and fills them.
 */
struct tdra_arena {
	u8 *base;
	size_t used;
};

static inline void *tdra_take(struct tdra_arena *arena, size_t bytes)
{
	void *at = arena->base ? arena->base + arena->used : NULL;

	arena->used += bytes;
	return at;
}

static inline const struct nr_tdra_item *tdra_items(const struct tdra_source *src,
						    unsigned int list)
{
	return &src->items[src->lists[list].first];
}

/* check_lists.c */
int tdra_check_lists(struct tdra_source *src, struct nr_tdra_refusal *why);

/* compile.c */
void tdra_lay_out(struct tdra_source *src);

/* defaults.c */
unsigned int tdra_j(unsigned int mu);
unsigned int tdra_delta(unsigned int mu);
void tdra_default_rows(const struct nr_tdra_config *c, unsigned int list, bool extended_cp,
		       struct tdra_row *rows);

/* select.c */
unsigned int tdra_choose_list(const struct tdra_source *src, enum tdra_kind kind);

/* rows.c */
void tdra_list_rows(const struct tdra_source *src, unsigned int list, struct tdra_row *rows);

/* check_row.c */
int tdra_check_row(const struct tdra_tables *t, const struct tdra_plan *plan, unsigned int m,
		   struct nr_tdra_refusal *why);

/* tdd.c */
int tdra_check_tdd(const struct tdra_source *src, struct nr_tdra_refusal *why);
unsigned int tdra_tdd_us(const struct nr_tdra_config *c);
void tdra_map_tdd(const struct tdra_source *src, const struct tdra_link *link, bool dedicated,
		  struct tdra_directions *map);
void tdra_map_switching(const struct nr_tdra_config *c, const struct tdra_link *link,
			const struct tdra_directions *map, u16 *gaps);
void tdra_extend_cp(const struct tdra_link *link, struct tdra_directions *map);
u16 tdra_extended_cp_touches(u16 normal);

/* ssb.c */
int tdra_check_ssb(const struct nr_tdra_config *c, struct nr_tdra_refusal *why);
void tdra_map_ssb(const struct nr_tdra_ssb_config *ssb, const struct tdra_link *link, u16 *map);

/* links.c */
void tdra_lay_links(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena);

/* csi.c */
void tdra_lay_reports(const struct tdra_source *src, struct tdra_tables *t,
		      struct tdra_arena *arena);

/* resolve.c */
u16 tdra_simple_rows(const struct tdra_row *row, unsigned int count);
u16 tdra_single_rows(const struct tdra_tables *t, const struct tdra_plan *plan, u16 simple);

#endif
