/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The in-kernel API of nr_tdra, for SDR drivers. */
#ifndef NR_TDRA_NR_TDRA_DRIVER_H
#define NR_TDRA_NR_TDRA_DRIVER_H

#include <linux/nr_tdra.h>
#include <linux/types.h>

/**
 * DOC: Calling contexts
 *
 * The functions marked "any context" do not sleep, lock or allocate, and take
 * bounded time. They may be called from hard interrupts, on PREEMPT_RT too, and
 * while a context is being replaced: an answer then belongs wholly to the old
 * configuration or wholly to the new. The structures are those of the ioctl
 * ABI, <linux/nr_tdra.h>.
 */

/* A reference-counted set of contexts: an open file's, or a driver's own. */
struct nr_tdra_contexts;
/* What works for one kind of grant, in every slot. It never changes, and refers to no context. */
struct nr_tdra_timetable;

/**
 * nr_tdra_create() - make an empty set of contexts
 *
 * Context: Process context.
 * Return: the set, or ERR_PTR(-ENOMEM). Release it with nr_tdra_put().
 */
struct nr_tdra_contexts *nr_tdra_create(void);

/**
 * nr_tdra_fdget() - take a reference to the contexts of an open /dev/nr_tdra
 * @fd: a file descriptor of the current task
 *
 * The contexts follow what the file's owner configures, and keep their last
 * configuration when the file is closed.
 *
 * Context: Process context.
 * Return: the set, ERR_PTR(-EBADF), or ERR_PTR(-EINVAL) for another kind of
 * file. Release it with nr_tdra_put().
 */
struct nr_tdra_contexts *nr_tdra_fdget(int fd);

/**
 * nr_tdra_put() - drop a reference
 * @set: the contexts; stop whatever resolves through this reference first
 *
 * Context: Process context.
 */
void nr_tdra_put(struct nr_tdra_contexts *set);

/**
 * nr_tdra_configure() - make a context, or replace its configuration atomically
 * @set: the contexts
 * @id: below NR_TDRA_MAX_CONTEXTS
 * @config: the configuration; nothing refers to it afterwards
 * @items: its lists
 * @n_items: elements of @items
 * @why: filled in if the configuration is refused
 *
 * Context: Process context.
 * Return: 0, -EINVAL, -E2BIG, -ENOMEM, or -EDQUOT if the set would take more than the
 * module's max_bytes. After an error nothing has changed.
 */
int nr_tdra_configure(struct nr_tdra_contexts *set, u32 id, const struct nr_tdra_config *config,
		      const struct nr_tdra_item *items, unsigned int n_items,
		      struct nr_tdra_refusal *why);

/**
 * nr_tdra_delete() - delete a context
 * @set: the contexts
 * @id: the context
 *
 * Context: Process context.
 * Return: 0 or -ENOENT.
 */
int nr_tdra_delete(struct nr_tdra_contexts *set, u32 id);

/**
 * nr_tdra_resolve() - turn a grant into its occasions
 * @set: the contexts
 * @grant: the grant, which names its context
 * @result: always filled in
 * @occasions: takes @result->count occasions
 * @room: elements of @occasions; NR_TDRA_MAX_OCCASIONS always suffice
 *
 * Context: Any context.
 * Return: 0; or, with the reason in @result->refusal, -EINVAL, -ENOENT for no
 * such context, or -ENOSPC with the room needed as the refusal's value.
 */
int nr_tdra_resolve(struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
		    struct nr_tdra_result *result, struct nr_tdra_occasion *occasions,
		    unsigned int room);

/**
 * nr_tdra_resolve_timeline() - the same, with a grant's HARQ-ACK, DM-RS, period or margins
 * @set: the contexts
 * @grant: the grant, which names its context
 * @timeline: the further questions, and their answers. Its slot formats lie in kernel
 *	memory: never pass on a pointer that came from userspace.
 * @result: always filled in
 * @occasions: takes @result->count occasions
 * @room: elements of @occasions
 *
 * Context: Any context.
 * Return: as nr_tdra_resolve().
 */
int nr_tdra_resolve_timeline(struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
			     struct nr_tdra_timeline *timeline, struct nr_tdra_result *result,
			     struct nr_tdra_occasion *occasions, unsigned int room);

/**
 * nr_tdra_fit() - which rows, or which K1 indexes, work for a grant
 * @set: the contexts
 * @grant: the grant, which names its context
 * @timeline: further questions, as above; a choice fails if they are refused. May be NULL.
 * @fit: the conditions and the answer; its own pointers and sizes are not used
 *
 * This resolves the grant once for each row, which can take millions of instructions.
 * In an interrupt, use a timetable: see nr_tdra_prepare().
 *
 * Context: Any context.
 * Return: 0; or, with the reason in @fit->refusal, -EINVAL or -ENOENT.
 */
int nr_tdra_fit(struct nr_tdra_contexts *set, const struct nr_tdra_grant *grant,
		const struct nr_tdra_timeline *timeline, struct nr_tdra_fit *fit);

/**
 * nr_tdra_prepare() - work out which rows and K1 indexes work, for every slot
 * @set: the contexts
 * @kind: a grant, which names its context; its SFN, slot and m are not used
 * @timeline: the further questions; its K1 index is not used. May be NULL.
 * @conditions: on the first occasion, as for nr_tdra_fit(). With NR_TDRA_FIT_STRICT in a
 *	cell with a TDD pattern, the PDCCH must also lie on DL symbols and the PUCCH on
 *	UL symbols. May be NULL.
 * @least_margin: in Tc; a choice works only if no margin of its timeline is smaller
 * @why: filled in if the question is refused. May be NULL.
 * @timetable: takes the timetable, or NULL after an error
 *
 * The timetable keeps the configuration that the context has now, so prepare another
 * after a change. Changes to @set wait until this call returns.
 *
 * Context: Process context.
 * Return: 0, -ENOMEM or -EINTR; or, with the reason in @why, -EINVAL or -ENOENT.
 */
int nr_tdra_prepare(struct nr_tdra_contexts *set, const struct nr_tdra_grant *kind,
		    const struct nr_tdra_timeline *timeline, const struct nr_tdra_fit *conditions,
		    s64 least_margin, struct nr_tdra_refusal *why,
		    struct nr_tdra_timetable **timetable);

/**
 * nr_tdra_timetable_free() - free a timetable
 * @timetable: one that nothing reads any more, or NULL
 *
 * Context: Process context.
 */
void nr_tdra_timetable_free(struct nr_tdra_timetable *timetable);

/**
 * nr_tdra_decide() - choose the row and the K1 for a grant in one slot
 * @timetable: from nr_tdra_prepare()
 * @sfn: the frame of the grant
 * @slot: its slot, as in &struct nr_tdra_grant
 * @rows: bit m for each row that may be chosen; with a first_m in the conditions, bit 0 is that
 * @k1_indexes: bit i for each K1 index that may be chosen; used with NR_TDRA_ASK_ACK
 * @decision: takes the lowest row that works, with its lowest K1 index that works
 *
 * Context: Any context.
 * Return: 0, -ENODATA if nothing works, or -EINVAL if there is no such slot. After an
 * error @decision is unchanged.
 */
int nr_tdra_decide(const struct nr_tdra_timetable *timetable, unsigned int sfn, unsigned int slot,
		   u64 rows, unsigned int k1_indexes, struct nr_tdra_decision *decision);

/**
 * nr_tdra_rows_with_k() - the rows with a given K0 or K2, for nr_tdra_decide()
 * @timetable: from nr_tdra_prepare()
 * @k: that of the row's first PDSCH or PUSCH
 *
 * Context: Any context.
 * Return: a mask. Rows that work in no slot are left out.
 */
u64 nr_tdra_rows_with_k(const struct nr_tdra_timetable *timetable, unsigned int k);

/**
 * nr_tdra_rows_with_length() - the rows with a given L, for nr_tdra_decide()
 * @timetable: from nr_tdra_prepare()
 * @length: that of the row's first PDSCH or PUSCH; with repetition type B, the nominal one
 *
 * Context: Any context.
 * Return: a mask. Rows that work in no slot are left out.
 */
u64 nr_tdra_rows_with_length(const struct nr_tdra_timetable *timetable, unsigned int length);

/**
 * nr_tdra_time() - when an occasion is on the air, from the start of SFN 0
 * @numerology: from the grant's result
 * @occasion: any symbols of a slot
 * @rate: the sample rate in Hz, 1 to NR_TDRA_MAX_SAMPLE_RATE
 * @time: takes its start and length, in Tc and in samples
 *
 * Context: Any context.
 * Return: 0 or -EINVAL.
 */
int nr_tdra_time(struct nr_tdra_numerology numerology, const struct nr_tdra_occasion *occasion,
		 u32 rate, struct nr_tdra_time *time);

/**
 * nr_tdra_locate() - the symbol that holds a count
 * @set: the contexts
 * @clock: the counter, which names its context and direction
 * @at: the count
 * @span: takes that symbol
 * @why: filled in after an error. May be NULL.
 *
 * Context: Any context.
 * Return: 0, -EINVAL or -ENOENT.
 */
int nr_tdra_locate(struct nr_tdra_contexts *set, const struct nr_tdra_clock *clock, s64 at,
		   struct nr_tdra_span *span, struct nr_tdra_refusal *why);

/**
 * nr_tdra_place() - the counts at which an occasion is on the air
 * @set: the contexts
 * @clock: the counter, which names its context and direction
 * @occasion: any symbols of a slot of that direction
 * @at: the occasion recurs every 10.24 s, and the recurrence nearest to this count is taken
 * @span: takes its symbols
 * @why: filled in after an error. May be NULL.
 *
 * Context: Any context.
 * Return: 0, -EINVAL or -ENOENT.
 */
int nr_tdra_place(struct nr_tdra_contexts *set, const struct nr_tdra_clock *clock,
		  const struct nr_tdra_occasion *occasion, s64 at, struct nr_tdra_span *span,
		  struct nr_tdra_refusal *why);

/**
 * nr_tdra_window() - the first TX or RX window that ends after a count
 * @set: the contexts
 * @clock: the counter, which names its context and direction
 * @at: the count
 * @span: takes the window, which may have begun by then
 * @why: filled in after an error. May be NULL.
 *
 * Context: Any context.
 * Return: 0, -EINVAL, -ENOENT, or -ENODATA if that direction never switches.
 */
int nr_tdra_window(struct nr_tdra_contexts *set, const struct nr_tdra_clock *clock, s64 at,
		   struct nr_tdra_span *span, struct nr_tdra_refusal *why);

/**
 * nr_tdra_read_slot() - the direction of each symbol of a slot, or of the next DL or UL slot
 * @set: the contexts
 * @slot: the question and the answer
 *
 * In paired spectrum the masks are all zero. That means that either direction may use every
 * symbol; it does not mean that there is no downlink.
 *
 * Context: Any context.
 * Return: 0, -EINVAL, -ENOENT or -ENODATA.
 */
int nr_tdra_read_slot(struct nr_tdra_contexts *set, struct nr_tdra_slot *slot);

/**
 * nr_tdra_read_table() - the table that applies to a kind of grant
 * @set: the contexts
 * @table: the question and the answer; its own pointer is not used
 * @entries: takes up to @table->room entries
 *
 * Context: Any context.
 * Return: 0, -EINVAL, -ENOENT or -ENOSPC.
 */
int nr_tdra_read_table(struct nr_tdra_contexts *set, struct nr_tdra_table *table,
		       struct nr_tdra_entry *entries);

/**
 * nr_tdra_split_prbs() - the PRBs of each TCI state under an FDM scheme
 * @set: the contexts
 * @split: the question and the answer
 *
 * Context: Any context.
 * Return: 0, -EINVAL or -ENOENT.
 */
int nr_tdra_split_prbs(struct nr_tdra_contexts *set, struct nr_tdra_split *split);

/**
 * nr_tdra_sliv_encode() - the SLIV of an allocation
 * @start: S
 * @length: L
 *
 * Context: Any context.
 * Return: the SLIV, or -EINVAL unless 0 < L <= 14 - S.
 */
int nr_tdra_sliv_encode(unsigned int start, unsigned int length);

/**
 * nr_tdra_sliv_decode() - the allocation of a SLIV
 * @sliv: the value
 * @start: takes S
 * @length: takes L
 *
 * Context: Any context.
 * Return: 0, or -EINVAL past 104.
 */
int nr_tdra_sliv_decode(unsigned int sliv, u8 *start, u8 *length);

/**
 * nr_tdra_dmrs_mask() - the DM-RS symbols of an allocation, with no context
 * @shape: the allocation and its DM-RS settings
 *
 * Context: Any context.
 * Return: a mask in which bit n is symbol n of the slot, or -EINVAL if TS 38.211 has none.
 */
int nr_tdra_dmrs_mask(const struct nr_tdra_dmrs_shape *shape);

#endif
