// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The semi-static slot configuration, TS 38.213 11.1. */

#include "core/compile/sbfd.h"
#include "core/compile/tdd.h"
#include "core/refuse.h"

#define MAX_SLOT_INDEX 319

/* A slot with these leading DL and trailing UL symbols; either may reach past it. */
static struct tdra_symbols slot_format(int dl, int ul)
{
	dl = min(max(dl, 0), TDRA_SYMBOLS);
	ul = min(max(ul, 0), TDRA_SYMBOLS);
	return (struct tdra_symbols){ .downlink = tdra_mask(0, dl),
				      .uplink = tdra_mask(TDRA_SYMBOLS - ul, ul) };
}

/* Reference slot @index of the common configuration. */
static struct tdra_symbols common_slot(const struct nr_tdra_config *c, int index)
{
	const struct nr_tdra_tdd_pattern *p = &c->tdd[0];
	int slots = tdra_reference_slots(c, p->period_us);

	if (index >= slots) {
		index -= slots;
		p++;
		slots = tdra_reference_slots(c, p->period_us);
	}
	return slot_format((p->dl_slots - index) * TDRA_SYMBOLS + p->dl_symbols,
			   (p->ul_slots - (slots - 1 - index)) * TDRA_SYMBOLS + p->ul_symbols);
}

static bool is_period(unsigned int us)
{
	static const u16 periods[] = { 500, 625, 1000, 1250, 2000, 2500, 3000, 4000, 5000, 10000 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(periods); i++)
		if (us == periods[i])
			return true;
	return false;
}

static int check_pattern(const struct nr_tdra_config *c, unsigned int n,
			 struct nr_tdra_refusal *why)
{
	const struct nr_tdra_tdd_pattern *p = &c->tdd[n];
	u32 field = IN_CONFIG(tdd[0].period_us) + n * sizeof(*p);
	int slots = tdra_reference_slots(c, p->period_us);
	int dl_end = p->dl_slots * TDRA_SYMBOLS + p->dl_symbols;
	int ul_start = (slots - p->ul_slots) * TDRA_SYMBOLS - p->ul_symbols;
	int before = n ? tdra_reference_slots(c, c->tdd[0].period_us) : 0;

	if (!is_period(p->period_us))
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, field, p->period_us, TDRA_A_SET);
	if ((p->period_us << c->tdd_mu) % 1000 || slots > MAX_SLOT_INDEX + 1)
		return tdra_refuse(why, NR_TDRA_ERR_TDD_PERIOD, field, p->period_us, c->tdd_mu);
	if (dl_end > ul_start)
		return tdra_refuse(why, NR_TDRA_ERR_TDD_OVERLAP,
				   IN_CONFIG(tdd[0].dl_slots) + n * sizeof(*p),
				   before + min(max(ul_start, 0) / TDRA_SYMBOLS, slots - 1), slots);
	return 0;
}

static int check_dedicated_slot(const struct tdra_source *src, const struct nr_tdra_item *item,
				u64 *seen, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_config *c = src->config;
	unsigned int slots = min(tdra_reference_slots(c, tdra_tdd_us(c)), MAX_SLOT_INDEX + 1U);
	const struct nr_tdra_tdd_slot *s = &item->slot;
	struct tdra_symbols own, common;
	unsigned int index = item->row;
	u16 clash;

	if (!slots)
		return tdra_refuse(why, NR_TDRA_ERR_TDD_NO_PATTERN, IN_CONFIG(tdd[0].period_us), 0,
				   0);
	if (!TDRA_IS_ZERO(s->reserved))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_ITEM(slot.reserved), 0, 0);
	if (max(s->dl_symbols, s->ul_symbols) > TDRA_SYMBOLS)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_ITEM(slot),
				   max(s->dl_symbols, s->ul_symbols), TDRA_SYMBOLS);
	if (index >= slots)
		return tdra_refuse(why, NR_TDRA_ERR_TDD_SLOT_INDEX, IN_ITEM(row), index, slots);
	index = array_index_nospec(index, slots);
	if (seen[index / 64] & BIT_ULL(index % 64))
		return tdra_refuse(why, NR_TDRA_ERR_TDD_SLOT_TWICE, IN_ITEM(row), index, 0);
	seen[index / 64] |= BIT_ULL(index % 64);

	/* It may only give a direction to flexible symbols. On SBFD symbols it is ignored. */
	own = slot_format(s->dl_symbols, s->ul_symbols);
	common = common_slot(c, index);
	clash = (own.downlink | common.downlink) & (own.uplink | common.uplink) &
		~tdra_sbfd_symbols(src, index);
	if (clash)
		return tdra_refuse(why, NR_TDRA_ERR_TDD_SLOT_CLASH, IN_ITEM(slot), index,
				   __ffs(clash));
	return 0;
}

static int check_common(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	unsigned int mu = min(c->dl_mu, c->ul_mu);

	if (check_pattern(c, 0, why))
		return -EINVAL;
	if (memchr_inv(&c->tdd[1], 0, sizeof(c->tdd[1])) && check_pattern(c, 1, why))
		return -EINVAL;
	if (20000 % tdra_tdd_us(c))
		return tdra_refuse(why, NR_TDRA_ERR_TDD_TOTAL, IN_CONFIG(tdd[0].period_us),
				   tdra_tdd_us(c), 0);
	if (c->tdd_mu > mu)
		return tdra_refuse(why, NR_TDRA_ERR_TDD_REFERENCE, IN_CONFIG(tdd_mu), c->tdd_mu,
				   mu);
	return 0;
}

int tdra_check_tdd(const struct tdra_source *src, struct nr_tdra_refusal *why)
{
	const struct tdra_list *list = &src->lists[NR_TDRA_LIST_TDD_SLOTS];
	const struct nr_tdra_config *c = src->config;
	u64 seen[(MAX_SLOT_INDEX + 1) / 64] = { 0 };
	unsigned int i;

	if (memchr_inv(c->tdd, 0, sizeof(c->tdd)) && check_common(c, why))
		return -EINVAL;
	if (tdra_check_sbfd(src, why))
		return tdra_refused_at(why, NR_TDRA_LIST_SBFD, 0, 0);
	for (i = 0; i < list->items; i++)
		if (check_dedicated_slot(src, &src->items[list->first + i], seen, why))
			return tdra_refused_at(why, NR_TDRA_LIST_TDD_SLOTS, 0, 0);
	return 0;
}

/* Part @part of a reference slot that covers 1 << @shift slots. */
static u16 stretch(u16 reference, unsigned int shift, unsigned int part)
{
	unsigned int symbol;
	u16 mask = 0;

	if (!shift || !reference || reference == tdra_mask(0, TDRA_SYMBOLS))
		return reference;
	for (symbol = 0; symbol < TDRA_SYMBOLS; symbol++)
		mask |= (reference >> tdra_reference_symbol(shift, part, symbol) & 1) << symbol;
	return mask;
}

static void paint(struct tdra_symbols *map, unsigned int shift, unsigned int index,
		  struct tdra_symbols format)
{
	unsigned int part;

	map += index << shift;
	for (part = 0; part < 1U << shift; part++) {
		map[part].downlink |= stretch(format.downlink, shift, part);
		map[part].uplink |= stretch(format.uplink, shift, part);
		map[part].sbfd |= stretch(format.sbfd, shift, part);
	}
}

/* Fills @slots slots of a map at spacing @mu, from SFN 0 on, in normal-CP symbols. */
void tdra_map_tdd(const struct tdra_source *src, unsigned int mu, bool dedicated,
		  struct tdra_symbols *map, unsigned int slots)
{
	const struct tdra_list *list = &src->lists[NR_TDRA_LIST_TDD_SLOTS];
	const struct nr_tdra_config *c = src->config;
	unsigned int period = tdra_reference_slots(c, tdra_tdd_us(c));
	unsigned int shift = mu - c->tdd_mu;
	unsigned int i;

	if (!period)
		return;
	for (i = 0; i < period; i++)
		paint(map, shift, i, common_slot(c, i));
	for (i = 0; src->lists[NR_TDRA_LIST_SBFD].items && i < period; i++)
		paint(map, shift, i, (struct tdra_symbols){ .sbfd = tdra_sbfd_symbols(src, i) });
	for (i = 0; dedicated && i < list->items; i++) {
		const struct nr_tdra_item *item = &src->items[list->first + i];
		struct tdra_symbols own = slot_format(item->slot.dl_symbols, item->slot.ul_symbols);
		u16 ignored = tdra_sbfd_symbols(src, item->row);

		own.downlink &= ~ignored;
		own.uplink &= ~ignored;
		paint(map, shift, array_index_nospec(item->row, period), own);
	}
	for (i = period << shift; i < slots; i++)
		map[i] = map[i - (period << shift)];
}
