/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the parts of the sample driver share. */
#ifndef NR_TDRA_SAMPLE_RADIO_H
#define NR_TDRA_SAMPLE_RADIO_H

#include <linux/hrtimer.h>
#include <linux/kfifo.h>
#include <linux/mutex.h>
#include <linux/swait.h>
#include <nr_tdra/driver.h>

#include "nr_tdra_sample.h"

/* The two directions, which are also the numbers of the two lines. */
enum { TX, RX, LINES };

/* Each fifo has one reader and one writer: the timer, and whoever holds its mutex. */
struct radio {
	struct mutex write_lock; /* also for starting */
	struct mutex read_lock; /* for .events */
	struct swait_queue_head readers; /* can be woken from a hard IRQ on PREEMPT_RT */
	struct nr_tdra_contexts *contexts; /* NULL until it has started */
	struct nr_tdra_clock clock[LINES];
	struct hrtimer timer;
	u32 slowdown, lead, lag;
	int line_on; /* or LINES, for neither */
	s64 line_off_at; /* the count at which that line is due to go off */
	DECLARE_KFIFO(grants, struct nr_tdra_grant, 256);
	DECLARE_KFIFO(events, struct nr_tdra_sample_event, 1024);
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS]; /* too big for the stack */
};

/* front_end.c */
s64 switch_front_end(struct radio *radio, s64 now);

/* lines.c. In a kernel with no GPIO, the switching shows only as events. */
#ifdef CONFIG_GPIOLIB
int lines_register(void);
void lines_unregister(void);
void set_line(unsigned int line, bool on);
#else
static inline int lines_register(void)
{
	return 0;
}

static inline void lines_unregister(void)
{
}

static inline void set_line(unsigned int line, bool on)
{
}
#endif

#endif
