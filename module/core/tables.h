/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A compiled configuration. It never changes once tdra_compile() has returned. */
#ifndef NR_TDRA_CORE_TABLES_H
#define NR_TDRA_CORE_TABLES_H

#include "core/spec/choice.h"
#include "core/spec/dmrs.h"
#include "core/spec/min_offset.h"
#include "core/spec/valid.h"

/* The TDD pattern repeats within 20 ms, and the SSBs within 160 ms. */
#define TDRA_MAP_FRAMES 16
/* Of those, at most this many differ: even with a burst, even without, and odd. */
#define TDRA_DISTINCT_FRAMES 3

/* The scale of a plan whose PDCCH and channel have one spacing. */
#define TDRA_SAME_SPACING (1 << TDRA_MAX_MU)

/* How the short path goes on from a plan. The first two give one occasion. */
enum tdra_route {
	TDRA_ROUTE_PDSCH, /* on the spacing of its PDCCH */
	TDRA_ROUTE_PUSCH,
	TDRA_ROUTE_OTHER,
};

/* All that is known of a kind of grant before one arrives. */
struct tdra_plan {
	/*
	 * The rows that take a plain grant (resolve/resolve.c) to .aggregation
	 * consecutive slots, with no other rule, warning or refusal.
	 */
	u64 short_rows;
	u32 offset; /* slots on top of K, modulo 1024 frames */
	u16 grant_slots; /* in a frame, in the numerology of the grant's slot */
	u16 scale; /* from that numerology to the channel's, times TDRA_SAME_SPACING */
	u16 first_row;
	/* These four bytes go to a result as they are. */
	struct nr_tdra_numerology numerology;
	bool uplink;
	u8 list;
	u8 rows; /* 0 if the rule set lacks this kind */
	u8 link;
	u8 kind;
	u8 aggregation; /* the factor for dynamic grants, from 1 */
	u8 long_layers; /* a plain grant has fewer; 0 if there are none of this kind */
	u8 long_flags; /* the flags that no plain grant has */
	u8 route; /* enum tdra_route */
	u8 dmrs; /* where the configurations for mapping types A and B stand in the tables */
	u8 has_min_offset : 1;
	u8 type_b : 1; /* PUSCH repetition type B */
	u8 banned_aggregation : 1; /* NR_TDRA_WARN_MULTI_AGGREGATION */
};

/* What lies on the symbols of one slot, as masks. */
struct tdra_symbols {
	u16 downlink;
	u16 uplink;
	u16 ssb;
	u16 sbfd; /* of those that are not .uplink */
};

#define TDRA_NEVER 0xffff

/* A BWP's grid and what lies on it. In paired spectrum the map is all zero. */
struct tdra_link {
	const struct tdra_symbols *map; /* the distinct frames, one after the other */
	u16 frame[TDRA_MAP_FRAMES]; /* by SFN: where its frame starts in the map */
	u32 slots; /* in a frame */
	struct nr_tdra_numerology numerology;
	u16 period; /* slots in the TDD pattern; 0 in paired spectrum */
	/* By slot of the pattern: how far to one with DL, and with UL, symbols; or TDRA_NEVER. */
	const u16 (*wait)[2];
	const struct tdra_symbols *burst; /* in paired spectrum, a frame with SSBs; may be NULL */
	u16 cycle; /* .period, or 1 */
	u16 all_symbols; /* as a mask */
	u8 burst_mask; /* a burst lies where the SFN has none of these bits; 0 with no SSBs */
	bool has_pattern; /* false also in a TDD band that has none */
};

/* SIB1 has normal CP whatever the DL BWP has, and the PUCCH may be on another cell. */
enum { TDRA_LINK_DL, TDRA_LINK_UL, TDRA_LINK_SIB1, TDRA_LINK_PUCCH, TDRA_LINKS };

/* The three offset lists of a CSI-ReportConfig, in the order of enum nr_tdra_list. */
struct tdra_report {
	u8 rows[3];
	u8 offset[3][NR_TDRA_MAX_ROWS];
};

/* The K1 values of a DCI format. */
struct tdra_k1_list {
	s8 slots[NR_TDRA_MAX_K1];
	u8 count;
	u8 rules; /* the first rule set that can hold these values */
};

/* A ConfiguredGrantConfig. */
struct tdra_cg {
	struct nr_tdra_cg settings;
	struct nr_tdra_period period;
	struct nr_tdra_cg_options options;
};

/*
 * The fallback formats have no DM-RS configuration. Their empty ones follow enum
 * nr_tdra_dmrs_use.
 */
enum {
	TDRA_DMRS_PDSCH_FALLBACK = NR_TDRA_DMRS_PDSCH_B_DCI_4_2 + 1,
	TDRA_DMRS_PUSCH_FALLBACK = TDRA_DMRS_PDSCH_FALLBACK + 2,
	TDRA_DMRS_USES = TDRA_DMRS_PUSCH_FALLBACK + 2,
};

/* The aggregation factor of each G-RNTI of one kind; 0 where it has none. */
struct tdra_factors {
	u8 count;
	u8 factor[NR_TDRA_MAX_PTM];
};

enum { TDRA_FACTORS_MTCH, TDRA_FACTORS_MTCH_INACTIVE, TDRA_FACTORS_MULTICAST, TDRA_FACTOR_LISTS };

/* This BWP's part of a tdra-FieldIndexList. */
struct tdra_field_indexes {
	u8 count;
	bool conflict; /* the other DCI format of its direction has rows of several */
	u8 index[NR_TDRA_MAX_FIELD_INDEXES];
};

/* What few cells have. All others share tdra_no_extras. */
struct tdra_extras {
	struct tdra_plan plan[TDRA_ALL_KINDS - TDRA_KINDS];
	struct nr_tdra_sps multicast_sps[NR_TDRA_MAX_SPS];
	struct nr_tdra_cell_dtx cell_dtx;
	struct tdra_factors factors[TDRA_FACTOR_LISTS];
	struct tdra_field_indexes field_indexes[2]; /* by link */
	struct nr_tdra_msga msga[2]; /* by preamble group */
	struct nr_tdra_sfi sfi;
	u8 multicast_sps_count;
};

extern const struct tdra_extras tdra_no_extras TDRA_LOCAL;

/*
 * A map of gaps has three frames: an even one with an SSB burst, an odd one, an
 * even one without.
 */
#define TDRA_GAP_FRAMES 3

struct tdra_tables {
	struct tdra_plan plan[TDRA_KINDS];
	struct tdra_link link[TDRA_LINKS];
	const struct tdra_symbols *common_map; /* the UL link's, less the dedicated pattern */
	/* By slot of the UL link, what else repetition type B avoids; NULL for nothing. */
	const u16 *gaps;
	/*
	 * The UL link as a half-duplex UE sees it; NULL for any other. Its map has the SSBs,
	 * and as DL those symbols and the ones around them in which the UE turns round.
	 */
	const struct tdra_link *half_duplex;
	const struct tdra_extras *extras;
	const struct tdra_report *reports; /* one for each bit of .report_ids */
	u64 report_ids;
	struct nr_tdra_pusch_config pusch; /* .invalid_pattern is repeated to 40 bits */
	struct nr_tdra_pdsch_config pdsch;
	struct nr_tdra_carrier_config carrier;
	struct nr_tdra_feedback_config feedback;
	const struct nr_tdra_sps *sps; /* by index, up to the highest in .sps_ids */
	const struct tdra_cg *cg; /* likewise */
	u16 sps_ids;
	u16 cg_ids;
	u16 ue_k_offset; /* in ms, once the UE has one of its own */
	u16 cell_k_offset;
	struct tdra_k1_list k1[3]; /* by DCI format */
	struct tdra_dmrs_column dmrs[TDRA_DMRS_USES];
	u16 dmrs_len2; /* a bit for each of those */
	bool front_loaded; /* PDSCH DM-RS is configured, and has no additional position */
	/* In eighths of a ms: how much later this cell's frames begin than the SpCell's, */
	s8 ca_eighths;
	/* and how much later than this cell's those of the PDCCH's cell and the PUCCH's begin. */
	s8 pdcch_eighths, pucch_eighths;
	bool other_pucch_cell;
	bool pucch_sbfd_config2;
	bool ssb_unknown; /* there are SSBs whose symbols are not computed */
	bool sbfd; /* the cell has such symbols */
	bool sib1_may_repeat;
	u8 pdcch_mu;
	u16 ta_offset; /* N_TA,offset, in Tc */
	u16 bwp_start;
	s16 ca_offset[2]; /* by link */
	u8 rules;
	u8 dmrs_symbol;
	struct tdra_row rows[] __aligned(8); /* of each table; all else follows them */
};

/* Stands in for a context that does not exist. It has no plans and no slots. */
extern const struct tdra_tables tdra_no_context TDRA_LOCAL;

/* A slot on a link. */
struct tdra_slot {
	unsigned int sfn;
	unsigned int slot;
};

/* The first entry of a row that the plan has. */
static inline const struct tdra_row *tdra_row_of(const struct tdra_tables *t,
						 const struct tdra_plan *plan, unsigned int m)
{
	return t->rows + plan->first_row + array_index_nospec(m, plan->rows);
}

/* The spacing in which the slot of a DCI, a RAR or MsgA counts. */
static inline unsigned int tdra_grant_mu(const struct tdra_plan *plan)
{
	return __ffs(plan->grant_slots / 10);
}

static inline struct tdra_setting tdra_setting_of(const struct tdra_tables *t,
						  const struct tdra_plan *plan)
{
	return (struct tdra_setting){
		.numerology = plan->numerology,
		.list = plan->list,
		.rows = plan->rows,
		.rules = t->rules,
		.dmrs_symbol = t->dmrs_symbol,
		.uplink = plan->uplink,
		.type_b = plan->type_b,
	};
}

/* Returns 0 for a row that can be used; else says why not. */
static inline int tdra_row_refusal(const struct tdra_tables *t, const struct tdra_plan *plan,
				   unsigned int m, struct nr_tdra_refusal *why)
{
	const struct tdra_setting in = tdra_setting_of(t, plan);

	return tdra_check_row(&in, &t->rows[plan->first_row], array_index_nospec(m, plan->rows),
			      why);
}

/* K0min or K2min for a grant with these flags. */
static inline unsigned int tdra_least_k(const struct tdra_tables *t, const struct tdra_plan *plan,
					unsigned int flags)
{
	if (likely(!plan->has_min_offset))
		return 0;
	return tdra_min_offset(plan->uplink ? t->pusch.min_k : t->pdsch.min_k, plan->uplink, flags);
}

static inline unsigned int tdra_report_index(const struct tdra_tables *t, unsigned int id)
{
	return array_index_nospec(hweight64(t->report_ids & (BIT_ULL(id) - 1)),
				  hweight64(t->report_ids));
}

/* Where a slot stands in the link's map. */
static inline size_t tdra_map_index(const struct tdra_link *link, struct tdra_slot at)
{
	return (size_t)link->frame[at.sfn % TDRA_MAP_FRAMES] +
	       array_index_nospec(at.slot, link->slots);
}

static inline const struct tdra_symbols *tdra_symbols_at(const struct tdra_link *link,
							 struct tdra_slot at)
{
	return &link->map[tdra_map_index(link, at)];
}

/* Slot @slots, counted from the start of frame @sfn. */
static inline struct tdra_slot tdra_slot_at(const struct tdra_link *link, unsigned int sfn,
					    unsigned int slots)
{
	if (likely(slots < link->slots))
		return (struct tdra_slot){ sfn, slots };
	return (struct tdra_slot){ (sfn + slots / link->slots) % TDRA_FRAMES, slots % link->slots };
}

static inline void tdra_next_slot(const struct tdra_link *link, struct tdra_slot *at)
{
	if (unlikely(++at->slot == link->slots)) {
		at->slot = 0;
		at->sfn = (at->sfn + 1) % TDRA_FRAMES;
	}
}

/* Which slot of the TDD pattern slot @slots is, counted from the start of frame @sfn. */
static inline size_t tdra_phase(const struct tdra_link *link, unsigned int sfn, unsigned int slots)
{
	return (sfn * link->slots + slots) % link->cycle;
}

/* The symbols of a slot of a TDD pattern that have a direction. */
static inline u16 tdra_directed(const struct tdra_symbols *slot)
{
	return slot->downlink | slot->uplink;
}

/* Whether one of @symbols is flexible, in a cell with a TDD pattern. */
static inline bool tdra_is_flexible(const struct tdra_link *link, const struct tdra_symbols *slot,
				    u16 symbols)
{
	return link->has_pattern && (symbols & ~tdra_directed(slot));
}

/* TS 38.213 11.1: a slot as the uplink sees it, to which an SBFD symbol is never DL. */
static inline struct tdra_symbols tdra_with_sbfd(const struct tdra_symbols *slot)
{
	struct tdra_symbols seen = *slot;

	seen.downlink &= ~slot->sbfd;
	return seen;
}

/* TS 38.213 11.1: the symbols of a slot on which a PDSCH or a PUSCH cannot be. */
static inline u16 tdra_blocked(const struct tdra_symbols *slot, bool uplink)
{
	return uplink ? slot->downlink | slot->ssb : slot->uplink;
}

#endif
