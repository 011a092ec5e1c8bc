// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Between a radio's counter and the symbols of a cell. A second has a whole number of counts,
 * frames and TDD periods. So each question first takes out whole seconds, and what is left is
 * small enough to be multiplied by the rate in 64 bits.
 */

#include "core/query/clock.h"
#include "core/refuse.h"
#include "core/spec/times.h"

#define TC_PER_SECOND (1000 * TDRA_TC_PER_SUBFRAME)
#define GRID_FLAGS (NR_TDRA_CLOCK_UPLINK | NR_TDRA_CLOCK_NORMAL_CP)

/* A symbol, or the edge at its start. Its slot counts from the start of the view's second. */
struct symbol {
	u32 slot;
	u32 number; /* in that slot; one past its last symbol stands for its end */
};

/* A link as a counter sees it, from a whole second shortly before the count in question. */
struct view {
	const struct tdra_link *link;
	struct nr_tdra_numerology n;
	u32 rate;
	u32 early; /* the link's advance, in Tc */
	s64 second; /* from the origin */
	s64 count; /* of that second's start, in the downlink */
};

static bool is_count(s64 count)
{
	return count >= -NR_TDRA_MAX_COUNT && count <= NR_TDRA_MAX_COUNT;
}

static int refuse(struct nr_tdra_refusal *why, int err, enum nr_tdra_reason reason, u32 field,
		  s32 value, s32 limit)
{
	if (why)
		tdra_refuse(why, reason, field, value, limit);
	return err;
}

static inline int check_clock(const struct tdra_tables *t, const struct nr_tdra_clock *clock,
			      s64 at, struct nr_tdra_refusal *why)
{
	if ((clock->flags & ~NR_TDRA_CLOCK_FLEXIBLE) >= GRID_FLAGS)
		return refuse(why, -EINVAL, NR_TDRA_ERR_RANGE, IN_CLOCK(clock.flags), clock->flags,
			      TDRA_A_SET);
	if (clock->rate < NR_TDRA_MIN_CLOCK_RATE || clock->rate > NR_TDRA_MAX_SAMPLE_RATE)
		return refuse(why, -EINVAL, NR_TDRA_ERR_CLOCK_RATE, IN_CLOCK(clock.rate), 0, 0);
	if (clock->advance && (clock->advance >> 31 || !(clock->flags & NR_TDRA_CLOCK_UPLINK)))
		return refuse(why, -EINVAL, NR_TDRA_ERR_CLOCK_ADVANCE, IN_CLOCK(clock.advance), 0,
			      0);
	if (!is_count(clock->origin))
		return refuse(why, -EINVAL, NR_TDRA_ERR_CLOCK_COUNT, IN_CLOCK(clock.origin), 0, 0);
	if (!is_count(at))
		return refuse(why, -EINVAL, NR_TDRA_ERR_CLOCK_COUNT, IN_CLOCK(at), 0, 0);
	if (t == &tdra_no_context)
		return refuse(why, -ENOENT, NR_TDRA_ERR_NO_CONTEXT, IN_CLOCK(clock.context),
			      clock->context, 0);
	return 0;
}

/* Rounds down. The two may be 2^63 or more apart, so their distance is unsigned. */
static s64 seconds_between(s64 from, s64 to, u32 rate, u32 *rest)
{
	s64 seconds;

	if (to >= from)
		return div_u64_rem((u64)to - from, rate, rest);
	seconds = div_u64_rem((u64)from - to - 1, rate, rest);
	*rest = rate - 1 - *rest;
	return -seconds - 1;
}

/*
 * Returns the last symbol that starts at count @at or before. The view starts one second
 * earlier than that of @at, so that a window which began before it has no negative slot.
 */
static __always_inline struct symbol look(const struct tdra_tables *t,
					  const struct nr_tdra_clock *clock, s64 at, struct view *v)
{
	unsigned int l;
	u32 rest, tc;

	BUILD_BUG_ON(NR_TDRA_CLOCK_UPLINK != TDRA_LINK_UL);
	BUILD_BUG_ON(NR_TDRA_CLOCK_NORMAL_CP != TDRA_LINK_SIB1);
	v->link = &t->link[clock->flags & GRID_FLAGS];
	v->n = v->link->numerology;
	v->rate = clock->rate;
	v->early = clock->flags & NR_TDRA_CLOCK_UPLINK ? t->ta_offset + clock->advance : 0;
	v->second = seconds_between(clock->origin, at, v->rate, &rest) - 1;
	v->count = at - rest - v->rate;

	/* The last Tc that rounds down to @at. With the advance it is still below 2^32. */
	tc = div_u64((u64)(rest + 1) * TC_PER_SECOND - 1, v->rate) + v->early;
	l = tdra_symbol_holding(v->n, tc % TDRA_TC_PER_SUBFRAME);
	return (struct symbol){ ((1000 + tc / TDRA_TC_PER_SUBFRAME) << v->n.mu) + l / v->n.symbols,
				l % v->n.symbols };
}

static inline u64 counts_in(const struct view *v, u64 tc)
{
	return div_u64(tc * v->rate, TC_PER_SECOND);
}

static inline unsigned int in_subframe(const struct view *v, struct symbol s)
{
	return s.slot % (1U << v->n.mu) * v->n.symbols + s.number;
}

static __always_inline void fill_span(const struct view *v, struct symbol first, struct symbol end,
				      struct nr_tdra_span *span)
{
	const u32 subframe = first.slot >> v->n.mu, l = in_subframe(v, first);
	const s64 frame = 100 * v->second + subframe / 10;
	/* These times count from two seconds before the subframe's, so that none is negative. */
	const u64 base = 2ULL * TC_PER_SECOND + subframe % 1000 * TDRA_TC_PER_SUBFRAME - v->early;
	const u64 start = counts_in(v, base + tdra_symbol_start(v->n, l));
	const u64 body_tc = base + tdra_symbol_start(v->n, l + 1) - tdra_symbol_body(v->n);
	const u64 end_tc = base + ((end.slot >> v->n.mu) - subframe) * TDRA_TC_PER_SUBFRAME +
			   tdra_symbol_start(v->n, in_subframe(v, end));

	*span = (struct nr_tdra_span){
		.sample = v->count + ((s64)(subframe / 1000) - 2) * v->rate + start,
		.frame = frame,
		.samples = counts_in(v, end_tc) - start,
		.cp = counts_in(v, body_tc) - start,
		.sfn = frame & (TDRA_FRAMES - 1),
		.slot = first.slot - subframe / 10 * v->link->slots,
		.symbol = first.number,
	};
}

int tdra_locate(const struct tdra_tables *t, const struct nr_tdra_clock *clock, s64 at,
		struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	int err = check_clock(t, clock, at, why);
	struct symbol now;
	struct view v;

	if (err)
		return err;
	now = look(t, clock, at, &v);
	fill_span(&v, now, (struct symbol){ now.slot, now.number + 1 }, span);
	return 0;
}

static int check_occasion(const struct tdra_link *link, const struct nr_tdra_occasion *o,
			  struct nr_tdra_refusal *why)
{
	const int symbols = link->numerology.symbols;

	if (o->sfn >= TDRA_FRAMES)
		return refuse(why, -EINVAL, NR_TDRA_ERR_RANGE, IN_CLOCK(occasion.sfn), o->sfn,
			      TDRA_FRAMES - 1);
	if (o->slot >= link->slots)
		return refuse(why, -EINVAL, NR_TDRA_ERR_RANGE, IN_CLOCK(occasion.slot), o->slot,
			      link->slots - 1);
	if (o->start >= symbols)
		return refuse(why, -EINVAL, NR_TDRA_ERR_RANGE, IN_CLOCK(occasion.start), o->start,
			      symbols - 1);
	if (!o->length || o->start + o->length > symbols)
		return refuse(why, -EINVAL, NR_TDRA_ERR_RANGE, IN_CLOCK(occasion.length), o->length,
			      TDRA_A_SET);
	return 0;
}

int tdra_place(const struct tdra_tables *t, const struct nr_tdra_clock *clock,
	       const struct nr_tdra_occasion *o, s64 at, struct nr_tdra_span *span,
	       struct nr_tdra_refusal *why)
{
	int err = check_clock(t, clock, at, why) ?:
			  check_occasion(&t->link[clock->flags & GRID_FLAGS], o, why);
	struct symbol before;
	struct view v;
	u32 frame, slot;

	if (err)
		return err;
	/* The occasion comes once in the 10.24 s after this symbol, which is 5.12 s before @at. */
	before = look(t, clock, at - div_u64(clock->rate * 128ULL, 25), &v);
	frame = (o->sfn - 100 * v.second) & (TDRA_FRAMES - 1);
	slot = frame * v.link->slots + o->slot;
	if (slot < before.slot || (slot == before.slot && o->start <= before.number))
		slot += TDRA_FRAMES * v.link->slots;
	fill_span(&v, (struct symbol){ slot, o->start },
		  (struct symbol){ slot, o->start + o->length }, span);
	return 0;
}

/* A walk through the TDD pattern. It reads one mask of each slot. */
struct walk {
	const struct tdra_link *link;
	size_t mask; /* its offset in struct tdra_symbols */
	unsigned int phase; /* the slot of the pattern in which .at lies */
	struct symbol at;
};

static inline unsigned int mask_at(const struct walk *w)
{
	return *(const u16 *)((const u8 *)&w->link->map[w->phase] + w->mask);
}

/* Goes on to the first symbol that differs from @run. Returns false if a whole period has none. */
static inline bool pass_run(struct walk *w, unsigned int run)
{
	unsigned int found = (mask_at(w) ^ run) >> w->at.number << w->at.number;
	const unsigned int period = w->link->period, last = w->at.slot + period;

	while (!found) {
		if (w->at.slot++ == last)
			return false;
		if (++w->phase == period)
			w->phase = 0;
		found = mask_at(w) ^ run;
	}
	w->at.number = __ffs(found);
	return true;
}

/* The first symbol of the run that the walk is in. The pattern has other symbols too. */
static inline struct symbol start_of_run(struct walk w, unsigned int run)
{
	unsigned int found = (mask_at(&w) ^ run) % (1U << w.at.number);

	while (!found) {
		w.at.slot--;
		w.phase = (w.phase ?: w.link->period) - 1;
		found = mask_at(&w) ^ run;
	}
	w.at.number = fls64(found);
	if (w.at.number == w.link->numerology.symbols)
		return (struct symbol){ w.at.slot + 1, 0 };
	return w.at;
}

/* @start comes in as the symbol from which to search. */
static inline bool find_window(const struct tdra_link *link, u32 flags, struct symbol *start,
			       struct symbol *end)
{
	/* The flexible symbols and those of one direction are all but those of the other. */
	const bool flexible = flags & NR_TDRA_CLOCK_FLEXIBLE, uplink = flags & NR_TDRA_CLOCK_UPLINK;
	const unsigned int inside = flexible ? 0 : link->all_symbols;
	struct walk first = { .link = link,
			      .mask = uplink != flexible ? offsetof(struct tdra_symbols, uplink) :
							   offsetof(struct tdra_symbols, downlink),
			      .phase = start->slot % link->cycle,
			      .at = *start };
	struct walk last;

	if (!link->period || !pass_run(&first, inside ^ link->all_symbols))
		return false;
	last = first;
	if (!pass_run(&last, inside))
		return false;
	*start = start_of_run(first, inside);
	*end = last.at;
	return true;
}

int tdra_window(const struct tdra_tables *t, const struct nr_tdra_clock *clock, s64 at,
		struct nr_tdra_span *span, struct nr_tdra_refusal *why)
{
	int err = check_clock(t, clock, at, why);
	struct symbol start, end;
	struct view v;

	if (err)
		return err;
	start = look(t, clock, at, &v);
	if (!find_window(v.link, clock->flags, &start, &end))
		return refuse(why, -ENODATA, NR_TDRA_ERR_NO_WINDOW, NO_FIELD, 0, 0);
	fill_span(&v, start, end, span);
	return 0;
}
