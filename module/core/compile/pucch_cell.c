// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The cell that has the PUCCH, TS 38.213 9. If that is another, it is made into a
 * configuration of its own, so that it is checked and mapped as any cell is.
 */

#include "core/compile/check_config.h"
#include "core/compile/check_items.h"
#include "core/compile/links.h"
#include "core/compile/pucch_cell.h"
#include "core/compile/ssb.h"
#include "core/compile/tdd.h"
#include "core/refuse.h"

#define ITS_LISTS (BIT_ULL(NR_TDRA_LIST_PUCCH_CELL) | BIT_ULL(NR_TDRA_LIST_PUCCH_SBFD))

struct other_cell {
	struct nr_tdra_config config;
	struct tdra_source src;
};

static void make_cell(const struct tdra_source *src, struct other_cell *other)
{
	const struct nr_tdra_pucch_cell *p = &src->config->pucch_cell;
	struct nr_tdra_config *c = &other->config;

	memset(other, 0, sizeof(*other));
	c->rules = src->config->rules;
	c->dl_mu = p->ul_mu;
	c->ul_mu = p->ul_mu;
	c->ul_extended_cp = p->ul_extended_cp;
	c->tdd_mu = p->tdd_mu;
	c->carrier.unpaired = p->unpaired;
	c->shared_spectrum = p->shared_spectrum;
	c->pusch.sbfd_config2 = p->sbfd_config2;
	memcpy(c->tdd, p->tdd, sizeof(c->tdd));
	c->ssb = p->ssb;
	c->ca = p->ca;

	other->src.config = c;
	other->src.items = src->items;
	other->src.n_items = src->n_items;
	other->src.lists[NR_TDRA_LIST_TDD_SLOTS] = src->lists[NR_TDRA_LIST_PUCCH_CELL];
	other->src.lists[NR_TDRA_LIST_SBFD] = src->lists[NR_TDRA_LIST_PUCCH_SBFD];
	other->src.configured = BIT_ULL(NR_TDRA_LIST_SBFD);
}

int tdra_check_pucch_cell(const struct tdra_source *src, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_pucch_cell *p = &src->config->pucch_cell;
	struct other_cell other;

	if (!p->present) {
		if ((src->configured & ITS_LISTS) || memchr_inv(p, 0, sizeof(*p)))
			return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_CONFIG(pucch_cell.present),
					   0, 0);
		return 0;
	}
	make_cell(src, &other);
	if (tdra_check_config(&other.config, why) || tdra_check_ssb(&other.config, why) ||
	    tdra_check_items(&other.src, why) || tdra_check_tdd(&other.src, why))
		return tdra_refused_at(why, NR_TDRA_LIST_PUCCH_CELL, 0, 0);
	return 0;
}

/* For tables that have their other links. */
void tdra_lay_pucch_cell(const struct tdra_source *src, struct tdra_tables *t,
			 struct tdra_arena *arena)
{
	const struct nr_tdra_config *c = src->config;
	struct other_cell other;

	t->other_pucch_cell = c->pucch_cell.present;
	if (!t->other_pucch_cell) {
		t->link[TDRA_LINK_PUCCH] = t->link[TDRA_LINK_UL];
		t->pucch_sbfd_config2 = c->pusch.sbfd_config2;
		return;
	}
	make_cell(src, &other);
	tdra_lay_pucch_link(&other.src, &t->link[TDRA_LINK_PUCCH], arena);
	t->pucch_sbfd_config2 = c->pucch_cell.sbfd_config2;
	t->pucch_eighths = tdra_ca_eighths(&c->pucch_cell.ca) - tdra_ca_eighths(&c->ca);
}
