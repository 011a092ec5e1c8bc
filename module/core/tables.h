/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A compiled configuration. It never changes once tdra_compile() has returned. */
#ifndef NR_TDRA_CORE_TABLES_H
#define NR_TDRA_CORE_TABLES_H

#include "core.h"

#define TDRA_FRAMES 1024
#define TDRA_MAX_MU 6
#define TDRA_SYMBOLS 14
#define TDRA_SYMBOLS_EXTENDED 12
#define TDRA_DEFAULT_ROWS 16
#define TDRA_PDSCH_LAYERS 8
#define TDRA_PUSCH_LAYERS 4
#define TDRA_MAX_SLIV 104
#define TDRA_MAX_SLOTS 32 /* of one PDSCH or PUSCH */

enum tdra_direction { TDRA_DL, TDRA_UL };

/* How a row gives S and L. */
enum tdra_form {
	TDRA_FORM_SLIV,
	TDRA_FORM_SYMBOLS, /* startSymbol and length */
	TDRA_FORM_BAD_SLIV, /* .start holds it */
	TDRA_FORM_NONE, /* reserved, or not what the repetition type reads */
};

/* One PDSCH or PUSCH of a row. The first four bytes go to its occasions as they are. */
struct tdra_row {
	u8 start;
	u8 length;
	u8 mapping;
	u8 k;
	u16 mask;
	u8 repetitions;
	u8 form : 2;
	u8 tboms_shift : 2;
	u8 starred : 1; /* NR_TDRA_WARN_SIB1_ROW */
	u8 own_k2 : 1; /* has extendedK2 */
	u8 more : 1; /* another entry follows */
	u8 usable : 1; /* the whole row passed tdra_check_row(); in its first entry */
};

/* All that is known of a kind of grant before one arrives. */
struct tdra_plan {
	u16 frames; /* what is added to K: whole frames, modulo 1024, */
	u16 slots; /* and the slots left over */
	u16 grant_slots; /* in a frame, in the numerology of the grant's slot */
	u16 scale; /* from that numerology to the channel's, times 64 */
	u16 first_row;
	u16 single; /* the rows among the first 16 that give a plain grant one occasion */
	u8 rows; /* 0 if the rule set lacks this kind */
	u8 list;
	u8 aggregation; /* the factor for dynamic grants, or 0 */
	u8 link : 2;
	u8 kind : 6;
};

/* The semi-static symbols of a slot, as a mask for each direction. */
struct tdra_directions {
	u16 mask[2];
};

/* A BWP's grid and what lies on it. */
struct tdra_link {
	const struct tdra_directions *tdd; /* each slot of frame_mask + 1 frames */
	const u16 *ssb; /* each slot of a frame with a burst */
	u32 slots; /* in a frame */
	u32 frame_mask;
	struct nr_tdra_numerology numerology;
	u8 ssb_mask; /* a burst lies where the SFN has none of these bits */
	u8 uplink;
};

/* SIB1 has normal CP whatever the DL BWP has. */
enum { TDRA_LINK_DL, TDRA_LINK_UL, TDRA_LINK_SIB1, TDRA_LINKS };

/* The three offset lists of a CSI-ReportConfig, in the order of enum nr_tdra_list. */
struct tdra_report {
	u8 rows[3];
	u8 offset[3][NR_TDRA_MAX_ROWS];
};

struct tdra_tables {
	struct tdra_plan plan[TDRA_KINDS];
	struct tdra_link link[TDRA_LINKS];
	const struct tdra_directions *common_tdd; /* of the UL link, less dedicated slots */
	const u16 *switching; /* like the UL link's tdd: the gaps after DL; may be NULL */
	const struct tdra_report *reports; /* one for each bit of report_ids */
	u64 report_ids;
	struct nr_tdra_pusch_config pusch; /* .invalid_pattern is repeated to 40 bits */
	struct nr_tdra_pdsch_config pdsch;
	struct nr_tdra_cg_config cg;
	u16 bwp_start;
	u16 tdd_us; /* both periods together; 0 in paired spectrum */
	s16 ca_offset[2];
	u8 rules;
	u8 dmrs_symbol;
	/* Entry e of row m of a plan is at first_row + e * rows + m. Maps follow the rows. */
	struct tdra_row rows[] __aligned(8);
};

/* A slot on a link. */
struct tdra_slot {
	unsigned int sfn;
	size_t slot;
};

/* A link's maps for the slots of one frame. */
struct tdra_frame {
	const struct tdra_directions *tdd;
	const u16 *ssb;
	bool has_burst; /* .ssb counts only then */
};

static inline unsigned int tdra_frame_slots(unsigned int mu)
{
	return 10U << mu;
}

static inline u32 tdra_mask(unsigned int start, unsigned int length)
{
	return ((1U << length) - 1) << start;
}

static inline bool tdra_list_is_default(unsigned int list)
{
	return list <= NR_TDRA_LIST_PDSCH_DEFAULT_C || list == NR_TDRA_LIST_PUSCH_DEFAULT_A;
}

static inline bool tdra_list_is_uplink(unsigned int list)
{
	return list >= NR_TDRA_LIST_PUSCH_DEFAULT_A;
}

static inline const struct tdra_row *tdra_first_entry(const struct tdra_tables *t,
						      const struct tdra_plan *plan, unsigned int m)
{
	return &t->rows[(size_t)plan->first_row + m];
}

static inline const struct tdra_row *tdra_next_entry(const struct tdra_plan *plan,
						     const struct tdra_row *row)
{
	return row->more ? row + plan->rows : NULL;
}

/* TS 38.214 6.1.2.1: whether this kind of grant has PUSCH repetition type B. */
static inline bool tdra_is_type_b(const struct tdra_tables *t, const struct tdra_plan *plan)
{
	return plan->kind >= TDRA_0_1 && t->pusch.type_b[plan->kind - TDRA_0_1];
}

static inline unsigned int tdra_frame_index(const struct tdra_link *link, unsigned int sfn)
{
	return (sfn & link->frame_mask) * link->slots;
}

static inline struct tdra_frame tdra_frame(const struct tdra_link *link, unsigned int sfn)
{
	return (struct tdra_frame){ &link->tdd[tdra_frame_index(link, sfn)], link->ssb,
				    !(sfn & link->ssb_mask) };
}

static inline u16 tdra_ssb_symbols(struct tdra_frame frame, size_t slot)
{
	return frame.has_burst ? frame.ssb[slot] : 0;
}

static inline void tdra_next_slot(const struct tdra_link *link, struct tdra_slot *at)
{
	if (unlikely(++at->slot == link->slots)) {
		at->slot = 0;
		at->sfn = (at->sfn + 1) % TDRA_FRAMES;
	}
}

#endif
