/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * What a daemon says to /dev/nr_tdra_sample. An example, not a stable ABI.
 *
 * NR_TDRA_SAMPLE_START starts the radio, and NR_TDRA_SAMPLE_NOW says which DL symbol it is.
 * write() takes a struct nr_tdra_grant, up to five seconds before its slot, and in the order
 * of their slots. read() gives a struct nr_tdra_sample_event.
 */
#ifndef NR_TDRA_SAMPLE_NR_TDRA_SAMPLE_H
#define NR_TDRA_SAMPLE_NR_TDRA_SAMPLE_H

#include <linux/nr_tdra.h>

#define NR_TDRA_SAMPLE_MAX_SLOWDOWN 10000

/**
 * struct nr_tdra_sample_start - starts the radio; EBUSY if one runs already
 * @fd: the daemon's open /dev/nr_tdra
 * @context: the context of the cell
 * @sample_rate: in Hz
 * @slowdown: the counter runs this many times slower than TAI; at least 1
 * @lead: samples by which a line goes on before its window; at most those of 1 ms
 * @lag: samples by which it goes off after its window; likewise
 */
struct nr_tdra_sample_start {
	__s32 fd;
	__u32 context;
	__u32 sample_rate;
	__u32 slowdown;
	__u32 lead;
	__u32 lag;
};

enum nr_tdra_sample_kind {
	NR_TDRA_SAMPLE_OFF, /* a line of the front end goes off */
	NR_TDRA_SAMPLE_ON,
	NR_TDRA_SAMPLE_BURST, /* a real driver would program its DMA for these samples */
	NR_TDRA_SAMPLE_REFUSED, /* a grant gives no burst */
};

/**
 * struct nr_tdra_sample_event - what the driver has done, on the radio's counter
 * @sample: the first sample of a burst; or the count at which a line's window opens or
 *	closes, with the lead or the lag
 * @now: the counter when the driver did it
 * @samples: the length of a burst
 * @kind: &enum nr_tdra_sample_kind
 * @receive: 0 for TX (PDSCH), 1 for RX (PUSCH)
 * @reason: of a refusal: &enum nr_tdra_reason
 * @occasion: the occasion behind a burst
 */
struct nr_tdra_sample_event {
	__nr_tdra_aligned_s64 sample;
	__s64 now;
	__u32 samples;
	__u8 kind;
	__u8 receive;
	__u16 reason;
	struct nr_tdra_occasion occasion;
};

#define NR_TDRA_SAMPLE_DEVICE "/dev/nr_tdra_sample"
#define NR_TDRA_SAMPLE_START _IOW(NR_TDRA_IOC_TYPE, 0x80, struct nr_tdra_sample_start)
#define NR_TDRA_SAMPLE_NOW _IOR(NR_TDRA_IOC_TYPE, 0x81, struct nr_tdra_span)

#endif
