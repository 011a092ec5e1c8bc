/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * libnrtdra: the resolver of nr_tdra for programs, in two forms.
 *
 * A context (struct nrtdra_context) is one compiled configuration that the caller
 * owns. A handle (struct nrtdra) holds contexts by id and takes the ioctls of
 * <linux/nr_tdra.h>, on either of two engines. Functions return 0 or a negative
 * errno. Threads may share a context or a handle.
 */
#ifndef NR_TDRA_LIB_NRTDRA_H
#define NR_TDRA_LIB_NRTDRA_H

#include <linux/nr_tdra.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Starts a configuration: zeros, a rule set, and @mu as the spacing of the DL, the
 * UL, the PDCCH and the TDD pattern. Any of those left at 0 would mean 15 kHz.
 */
static inline void nrtdra_config_init(struct nr_tdra_config *config, enum nr_tdra_rules rules,
				      unsigned int mu)
{
	memset(config, 0, sizeof(*config));
	config->rules = (uint8_t)rules;
	config->dl_mu = (uint8_t)(mu < UINT8_MAX ? mu : UINT8_MAX);
	config->ul_mu = config->dl_mu;
	config->pdcch_mu = config->dl_mu;
	config->tdd_mu = config->dl_mu;
}

/*
 * Contexts. A context never changes, so the calls that read it do not lock, allocate or
 * make a system call. They ignore the .context field of a grant or a query.
 */
struct nrtdra_context;

/*
 * Call the inline functions after these. They pass on the sizes of the structures
 * that the program was compiled with, so that it runs on every later library.
 */
int nrtdra_compile_sized(const struct nr_tdra_config *config, const struct nr_tdra_item *items,
			 uint32_t n_items, struct nr_tdra_refusal *why,
			 struct nrtdra_context **context, size_t config_size);
int nrtdra_resolve_one_sized(const struct nrtdra_context *context,
			     const struct nr_tdra_grant *grant, struct nr_tdra_result *result,
			     struct nr_tdra_occasion *occasions, uint32_t room, size_t grant_size);
int nrtdra_resolve_timeline_sized(const struct nrtdra_context *context,
				  const struct nr_tdra_grant *grant,
				  struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
				  struct nr_tdra_occasion *occasions, uint64_t sizes_and_room);
int nrtdra_context_fit_sized(const struct nrtdra_context *context,
			     const struct nr_tdra_grant *grant,
			     const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit,
			     uint64_t sizes);
int nrtdra_context_slot_sized(const struct nrtdra_context *context, struct nr_tdra_slot *slot,
			      size_t size);
int nrtdra_context_table_sized(const struct nrtdra_context *context, struct nr_tdra_table *table,
			       struct nr_tdra_entry *entries, size_t size);
int nrtdra_context_split_sized(const struct nrtdra_context *context, struct nr_tdra_split *split,
			       size_t size);

/* Two sizes in the low half of an argument, and a value in the high: all go in registers. */
#define NRTDRA_SIZES_AND(value)                                                 \
	(sizeof(struct nr_tdra_grant) | sizeof(struct nr_tdra_timeline) << 16 | \
	 (uint64_t)(value) << 32)

/*
 * Checks and compiles a configuration and its lists; nothing refers to them
 * afterwards. Returns -EINVAL with a reason in @why, which may be NULL; -E2BIG or
 * -ENOMEM. After an error *@context is NULL.
 */
static inline int nrtdra_compile(const struct nr_tdra_config *config,
				 const struct nr_tdra_item *items, uint32_t n_items,
				 struct nr_tdra_refusal *why, struct nrtdra_context **context)
{
	return nrtdra_compile_sized(config, items, n_items, why, context, sizeof(*config));
}

/* No thread may still be using @context. NULL is fine. */
void nrtdra_free(struct nrtdra_context *context);

/*
 * Turns a grant into @result->count occasions. @room is the size of the array, and
 * NR_TDRA_MAX_OCCASIONS is always enough. Returns -EINVAL for a refused grant, -ENOENT if
 * @context is NULL, or -ENOSPC if @room is too small. @result->refusal has the reason, and
 * after -ENOSPC its value is the room needed.
 */
static inline int nrtdra_resolve_one(const struct nrtdra_context *context,
				     const struct nr_tdra_grant *grant,
				     struct nr_tdra_result *result,
				     struct nr_tdra_occasion *occasions, uint32_t room)
{
	return nrtdra_resolve_one_sized(context, grant, result, occasions, room, sizeof(*grant));
}

/* The same, and answers @timeline: the HARQ-ACK, DM-RS symbols, a period, marks and margins. */
static inline int nrtdra_resolve_timeline(const struct nrtdra_context *context,
					  const struct nr_tdra_grant *grant,
					  struct nr_tdra_timeline *timeline,
					  struct nr_tdra_result *result,
					  struct nr_tdra_occasion *occasions, uint32_t room)
{
	return nrtdra_resolve_timeline_sized(context, grant, timeline, result, occasions,
					     NRTDRA_SIZES_AND(room));
}

/* The queries. <linux/nr_tdra.h> describes each with its structure. */
static inline int nrtdra_context_slot(const struct nrtdra_context *context,
				      struct nr_tdra_slot *slot)
{
	return nrtdra_context_slot_sized(context, slot, sizeof(*slot));
}

/* @timeline may be NULL. The pointers and sizes in @fit are not used. */
static inline int nrtdra_context_fit(const struct nrtdra_context *context,
				     const struct nr_tdra_grant *grant,
				     const struct nr_tdra_timeline *timeline,
				     struct nr_tdra_fit *fit)
{
	return nrtdra_context_fit_sized(context, grant, timeline, fit,
					NRTDRA_SIZES_AND(sizeof(*fit)));
}

static inline int nrtdra_context_table(const struct nrtdra_context *context,
				       struct nr_tdra_table *table, struct nr_tdra_entry *entries,
				       uint32_t room)
{
	table->room = room;
	return nrtdra_context_table_sized(context, table, entries, sizeof(*table));
}

static inline int nrtdra_context_split(const struct nrtdra_context *context,
				       struct nr_tdra_split *split)
{
	return nrtdra_context_split_sized(context, split, sizeof(*split));
}

/*
 * The symbols of a slot, as masks. In paired spectrum all are 0. That means that either
 * direction may use every symbol; it does not mean that there is no downlink.
 */
struct nrtdra_directions {
	uint16_t downlink;
	uint16_t uplink;
	uint16_t ssb;
	uint16_t sbfd; /* the cell also receives on these, though they are DL or flexible */
};

/*
 * The two halves of nrtdra_context_slot(), for a caller that asks every slot. @flags
 * may have NR_TDRA_SLOT_UL_BWP. nrtdra_next_slot() also needs NR_TDRA_SLOT_NEXT_DL or
 * _NEXT_UL; it moves *@sfn and *@slot on to such a slot unless they are at one.
 */
int nrtdra_slot_directions(const struct nrtdra_context *context, unsigned int flags,
			   unsigned int sfn, unsigned int slot,
			   struct nrtdra_directions *directions);
int nrtdra_next_slot(const struct nrtdra_context *context, unsigned int flags, uint16_t *sfn,
		     uint16_t *slot);

/*
 * A radio's clock: the symbol that holds count @at; the recurrence of an occasion that is
 * nearest to it; and the first TX or RX window that ends after it. They return -EINVAL, -ENOENT
 * if @context is NULL, or -ENODATA for a direction that never switches. The reason is then in
 * @why, which may be NULL.
 */
int nrtdra_context_locate(const struct nrtdra_context *context, const struct nr_tdra_clock *clock,
			  int64_t at, struct nr_tdra_span *span, struct nr_tdra_refusal *why);
int nrtdra_context_place(const struct nrtdra_context *context, const struct nr_tdra_clock *clock,
			 const struct nr_tdra_occasion *occasion, int64_t at,
			 struct nr_tdra_span *span, struct nr_tdra_refusal *why);
int nrtdra_context_window(const struct nrtdra_context *context, const struct nr_tdra_clock *clock,
			  int64_t at, struct nr_tdra_span *span, struct nr_tdra_refusal *why);

/*
 * Timetables. A timetable holds which rows and K1 indexes work for one kind of grant, in every
 * slot. It never changes and refers to no context, so UEs with one configuration can
 * share it, and so can threads.
 */
struct nrtdra_timetable;

/* Call nrtdra_prepare(), which passes on the sizes. */
int nrtdra_prepare_sized(const struct nrtdra_context *context, const struct nr_tdra_grant *kind,
			 const struct nr_tdra_timeline *timeline,
			 const struct nr_tdra_fit *conditions, int64_t least_margin,
			 struct nr_tdra_refusal *why, struct nrtdra_timetable **timetable,
			 size_t grant_size, size_t timeline_size, size_t fit_size);

/*
 * Tries every row and K1 index in every slot; the SFN, slot and m of @kind and the K1
 * index of @timeline are not used. A row and a K1 index work together if:
 *
 *  - nrtdra_context_fit() gives the row under @conditions;
 *  - nrtdra_resolve_timeline() resolves them, and gives no margin below @least_margin, in Tc;
 *  - with NR_TDRA_ASK_ACK, the HARQ-ACK has a slot and is not omitted;
 *  - with NR_TDRA_FIT_STRICT in a cell with a TDD pattern, the PDCCH lies on DL symbols if
 *    @kind gives its symbols, and the PUCCH lies on UL symbols. If the PUCCH's symbols are
 *    not given, its slot must have an UL symbol.
 *
 * @timeline, @conditions and @why may be NULL. Returns -EINVAL with a reason in @why,
 * -ENOENT if @context is NULL, or -ENOMEM. After an error *@timetable is NULL.
 */
static inline int nrtdra_prepare(const struct nrtdra_context *context,
				 const struct nr_tdra_grant *kind,
				 const struct nr_tdra_timeline *timeline,
				 const struct nr_tdra_fit *conditions, int64_t least_margin,
				 struct nr_tdra_refusal *why, struct nrtdra_timetable **timetable)
{
	return nrtdra_prepare_sized(context, kind, timeline, conditions, least_margin, why,
				    timetable, sizeof(*kind), sizeof(*timeline),
				    sizeof(*conditions));
}

/* No thread may still be using @timetable. NULL is fine. */
void nrtdra_timetable_free(struct nrtdra_timetable *timetable);

/*
 * Chooses, for a grant in this slot, the lowest row of the mask @rows that works, and with
 * NR_TDRA_ASK_ACK its lowest K1 index of the mask @k1_indexes. If the conditions had a
 * first_m, bit 0 of @rows stands for that. Returns -ENODATA if nothing works, -EINVAL if
 * there is no such slot, or -ENOENT if @timetable is NULL; @decision is then unchanged.
 */
int nrtdra_decide(const struct nrtdra_timetable *timetable, unsigned int sfn, unsigned int slot,
		  uint64_t rows, unsigned int k1_indexes, struct nr_tdra_decision *decision);

/*
 * Masks for nrtdra_decide(): the rows whose first PDSCH or PUSCH has this K0 or K2, or this
 * L. With repetition type B that is the nominal L. Rows that work in no slot are left out.
 */
uint64_t nrtdra_rows_with_k(const struct nrtdra_timetable *timetable, unsigned int k);
uint64_t nrtdra_rows_with_length(const struct nrtdra_timetable *timetable, unsigned int length);

/* Handles. */
struct nrtdra;

enum nrtdra_engine {
	NRTDRA_DEVICE = 1, /* the module, through /dev/nr_tdra */
	NRTDRA_BUILTIN = 2, /* the same resolver, in this process */
};

int nrtdra_open(enum nrtdra_engine engine, struct nrtdra **handle);
void nrtdra_close(struct nrtdra *handle);

/* The descriptor to pass to a driver. The handle still owns it. -ENODEV on the builtin engine. */
int nrtdra_fd(const struct nrtdra *handle);

/*
 * Runs one NR_TDRA_IOC_* request. The functions below wrap it inline, so that
 * the sizes of structures are those that the program was compiled with.
 */
int nrtdra_call(struct nrtdra *handle, unsigned long request, void *arg);

static inline int nrtdra_info(struct nrtdra *handle, struct nr_tdra_info *info)
{
	return nrtdra_call(handle, NR_TDRA_IOC_INFO, info);
}

/* @why may be NULL. It has a reason if the configuration was refused. */
static inline int nrtdra_set_context(struct nrtdra *handle, uint32_t context,
				     const struct nr_tdra_config *config,
				     const struct nr_tdra_item *items, uint32_t n_items,
				     struct nr_tdra_refusal *why)
{
	struct nr_tdra_set_context arg;
	int err;

	memset(&arg, 0, sizeof(arg));
	arg.context = context;
	arg.config = (uintptr_t)config;
	arg.config_size = sizeof(*config);
	arg.items = (uintptr_t)items;
	arg.n_items = n_items;
	err = nrtdra_call(handle, NR_TDRA_IOC_SET_CONTEXT, &arg);
	if (why)
		*why = arg.refusal;
	return err;
}

static inline int nrtdra_delete_context(struct nrtdra *handle, uint32_t context)
{
	struct nr_tdra_delete_context arg;

	memset(&arg, 0, sizeof(arg));
	arg.context = context;
	return nrtdra_call(handle, NR_TDRA_IOC_DELETE_CONTEXT, &arg);
}

/*
 * Resolves a batch. A refused grant has a reason in its result, and the call still succeeds.
 * @timelines has one for each grant, or is NULL. On entry *@room is the size of @occasions,
 * and on return it is the number needed, which is larger after -ENOSPC. @times
 * is as long as @occasions, or NULL with a @sample_rate of 0.
 */
static inline int nrtdra_resolve_timelines(struct nrtdra *handle,
					   const struct nr_tdra_grant *grants,
					   struct nr_tdra_timeline *timelines,
					   struct nr_tdra_result *results, uint32_t n_grants,
					   struct nr_tdra_occasion *occasions, uint32_t *room,
					   struct nr_tdra_time *times, uint32_t sample_rate)
{
	struct nr_tdra_batch arg;
	int err;

	memset(&arg, 0, sizeof(arg));
	arg.grants = (uintptr_t)grants;
	arg.grant_size = sizeof(*grants);
	arg.n_grants = n_grants;
	arg.timelines = (uintptr_t)timelines;
	arg.timeline_size = timelines ? sizeof(*timelines) : 0;
	arg.results = (uintptr_t)results;
	arg.occasions = (uintptr_t)occasions;
	arg.room = *room;
	arg.times = (uintptr_t)times;
	arg.sample_rate = sample_rate;
	err = nrtdra_call(handle, NR_TDRA_IOC_RESOLVE, &arg);
	*room = arg.needed;
	return err;
}

/* The same with no timelines. */
static inline int nrtdra_resolve(struct nrtdra *handle, const struct nr_tdra_grant *grants,
				 struct nr_tdra_result *results, uint32_t n_grants,
				 struct nr_tdra_occasion *occasions, uint32_t *room,
				 struct nr_tdra_time *times, uint32_t sample_rate)
{
	return nrtdra_resolve_timelines(handle, grants, NULL, results, n_grants, occasions, room,
					times, sample_rate);
}

/* @timeline may be NULL. */
static inline int nrtdra_fit(struct nrtdra *handle, const struct nr_tdra_grant *grant,
			     const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit)
{
	fit->grant = (uintptr_t)grant;
	fit->grant_size = sizeof(*grant);
	fit->timeline = (uintptr_t)timeline;
	fit->timeline_size = timeline ? sizeof(*timeline) : 0;
	return nrtdra_call(handle, NR_TDRA_IOC_FIT, fit);
}

static inline int nrtdra_read_table(struct nrtdra *handle, struct nr_tdra_table *table,
				    struct nr_tdra_entry *entries, uint32_t room)
{
	table->entries = (uintptr_t)entries;
	table->room = room;
	return nrtdra_call(handle, NR_TDRA_IOC_TABLE, table);
}

static inline int nrtdra_read_slot(struct nrtdra *handle, struct nr_tdra_slot *slot)
{
	return nrtdra_call(handle, NR_TDRA_IOC_SLOT, slot);
}

static inline int nrtdra_split_prbs(struct nrtdra *handle, struct nr_tdra_split *split)
{
	return nrtdra_call(handle, NR_TDRA_IOC_SPLIT, split);
}

static inline int nrtdra_locate(struct nrtdra *handle, struct nr_tdra_clock_query *query)
{
	return nrtdra_call(handle, NR_TDRA_IOC_LOCATE, query);
}

static inline int nrtdra_place(struct nrtdra *handle, struct nr_tdra_clock_query *query)
{
	return nrtdra_call(handle, NR_TDRA_IOC_PLACE, query);
}

static inline int nrtdra_window(struct nrtdra *handle, struct nr_tdra_clock_query *query)
{
	return nrtdra_call(handle, NR_TDRA_IOC_WINDOW, query);
}

/* Returns the SLIV, or -EINVAL unless 0 < L <= 14 - S. */
int nrtdra_sliv_encode(unsigned int start, unsigned int length);
int nrtdra_sliv_decode(unsigned int sliv, uint8_t *start, uint8_t *length);

/* Returns a mask in which bit n is symbol n of the slot, or -EINVAL if TS 38.211 has none. */
int nrtdra_dmrs_mask(const struct nr_tdra_dmrs_shape *shape);

/* Puts a refusal into a sentence. As snprintf(), returns the length of all of it. */
int nrtdra_describe(const struct nr_tdra_refusal *why, char *text, size_t size);

enum nrtdra_names {
	NRTDRA_REASON = 0, /* "index-past-list" */
	NRTDRA_RULES = 1, /* "rel17" */
	NRTDRA_TABLE = 2, /* of enum nr_tdra_list: "dedicated" */
	NRTDRA_LIST = 3, /* of the same: "pdsch-Config" */
	NRTDRA_FORMAT = 4, /* "1_1" */
	NRTDRA_RNTI = 5, /* "mcs-c" */
	NRTDRA_SEARCH_SPACE = 6, /* "type0a" */
	NRTDRA_SCHEME = 7, /* "tdmSchemeA" */
	NRTDRA_TRP = 8, /* "first" */
	NRTDRA_OMISSION = 9, /* "uplink-symbol" */
	NRTDRA_MAPPING = 10, /* "typeA" */
	NRTDRA_SPACING = 11, /* of mu: "kHz30" */
	NRTDRA_SSB_CASE = 12, /* "C" */
};

/* The name of a value of the ABI, or NULL if it has none. */
const char *nrtdra_name(enum nrtdra_names kind, unsigned int value);

const char *nrtdra_version(void);

#ifdef __cplusplus
}
#endif

#endif
