/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * What a daemon says to /dev/nr_tdra_sample. An example, not a stable ABI.
 *
 * NR_TDRA_SAMPLE_START starts the slot clock. write() takes a struct
 * nr_tdra_grant, which the clock resolves when it next reaches the grant's slot.
 * read() gives a struct nr_tdra_sample_burst.
 */
#ifndef NR_TDRA_SAMPLE_NR_TDRA_SAMPLE_H
#define NR_TDRA_SAMPLE_NR_TDRA_SAMPLE_H

#include <linux/nr_tdra.h>

/**
 * struct nr_tdra_sample_start - starts the clock at slot 0.0
 * @fd: the daemon's open /dev/nr_tdra
 * @context: the context whose DL BWP sets the length of a slot
 * @sample_rate: in Hz
 * @slowdown: stretches the slots, for machines that cannot keep up; at least 1
 */
struct nr_tdra_sample_start {
	__s32 fd;
	__u32 context;
	__u32 sample_rate;
	__u32 slowdown;
};

/**
 * struct nr_tdra_sample_burst - what a gNB's radio would be told to do
 * @time: when, from the start of SFN 0
 * @occasion: the occasion behind it
 * @transmit: 1 for TX (PDSCH), 0 for RX (PUSCH)
 * @front_end: mask of the slot's symbols that are semi-statically in that direction
 * @refused: &enum nr_tdra_reason; if not 0, there is no burst
 */
struct nr_tdra_sample_burst {
	struct nr_tdra_time time;
	struct nr_tdra_occasion occasion;
	__u32 transmit;
	__u16 front_end;
	__u16 refused;
};

#define NR_TDRA_SAMPLE_DEVICE "/dev/nr_tdra_sample"
#define NR_TDRA_SAMPLE_START _IOW(NR_TDRA_IOC_TYPE, 0x80, struct nr_tdra_sample_start)

#endif
