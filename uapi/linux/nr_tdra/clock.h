/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* A radio's clock: counts, symbols, and the windows for TX and RX. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_CLOCK_H
#define _UAPI_LINUX_NR_TDRA_CLOCK_H

#include <linux/nr_tdra/refusal.h>
#include <linux/nr_tdra/result.h>

/* The second of CLOCK_TAI, or of PTP, at which frame 0 starts by TS 38.401 9.1: the GPS epoch. */
#define NR_TDRA_TAI_EPOCH		315964819LL
#define NR_TDRA_MIN_CLOCK_RATE		1000000U
/* An origin or a count must lie between minus this and this. */
#define NR_TDRA_MAX_COUNT		(1LL << 62)

/* Uses the UL BWP and its windows. Its times are early by N_TA,offset and the advance. */
#define NR_TDRA_CLOCK_UPLINK		(1U << 0)
/* In the downlink: uses normal CP whatever the BWP has, as SIB1 does. */
#define NR_TDRA_CLOCK_NORMAL_CP		(1U << 1)
/* Windows also take in the flexible symbols. */
#define NR_TDRA_CLOCK_FLEXIBLE		(1U << 2)

/**
 * struct nr_tdra_clock - a radio's counter, and which direction of which cell it is used for
 * @context: id of the context; ENOENT if there is none
 * @flags: NR_TDRA_CLOCK_*
 * @rate: counts in a second, NR_TDRA_MIN_CLOCK_RATE to NR_TDRA_MAX_SAMPLE_RATE. It is the
 *	sample rate for a sample counter, and 1000000000 for a clock in nanoseconds.
 * @advance: in the uplink: a timing advance on top of N_TA,offset, in Tc and below 2^31
 * @origin: what the counter reads when DL frame 0 starts
 *
 * An edge of a symbol has the count floor(time * @rate) from @origin. Each edge is rounded
 * by itself, so nothing drifts at any rate.
 */
struct nr_tdra_clock {
	__u32 context;
	__u32 flags;
	__u32 rate;
	__u32 advance;
	__nr_tdra_aligned_s64 origin;
};

/**
 * struct nr_tdra_span - where a run of symbols lies on a counter; all output
 * @sample: the count at which the first of them starts
 * @frame: its frame, counted from the origin with no wrap, and negative before it
 * @samples: the counts that they last together
 * @cp: the counts of the first one's cyclic prefix
 * @sfn: @frame modulo 1024
 * @slot: the first one's slot
 * @symbol: its number in that slot
 * @reserved: zero
 */
struct nr_tdra_span {
	__nr_tdra_aligned_s64 sample;
	__s64 frame;
	__u32 samples;
	__u32 cp;
	__u16 sfn;
	__u16 slot;
	__u16 symbol;
	__u16 reserved;
};

/**
 * struct nr_tdra_clock_query - one of three questions about a count
 * @clock: the counter
 * @at: the count
 * @span: output: the answer; unchanged after an error
 * @refusal: output: why there is none; written only with an error
 * @occasion: for NR_TDRA_IOC_PLACE: its .sfn, .slot, .start and .length are read
 *
 * NR_TDRA_IOC_LOCATE gives the symbol that holds @at.
 *
 * NR_TDRA_IOC_PLACE gives the symbols of @occasion. The SFN wraps every 10.24 s, so it takes
 * the recurrence nearest to @at: the first that starts later than @at minus 5.12 s.
 *
 * NR_TDRA_IOC_WINDOW gives the first window that ends after @at. A window is an unbroken run
 * of semi-static DL symbols, or UL symbols, across slots and periods. It fails with
 * ENODATA if that direction never switches, as in paired spectrum.
 */
struct nr_tdra_clock_query {
	struct nr_tdra_clock clock;
	__s64 at;
	struct nr_tdra_span span;
	struct nr_tdra_refusal refusal;
	struct nr_tdra_occasion occasion;
};

#endif /* _UAPI_LINUX_NR_TDRA_CLOCK_H */
