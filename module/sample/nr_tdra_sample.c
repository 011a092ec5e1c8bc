// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * An SDR-style driver on nr_tdra's API. No radio is involved: where a real
 * driver would program its DMA, this one queues the burst for read().
 */

#include <linux/fs.h>
#include <linux/hrtimer.h>
#include <linux/kfifo.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/swait.h>
#include <linux/uaccess.h>
#include <nr_tdra/compat.h>
#include <nr_tdra/driver.h>

#include "nr_tdra_sample.h"

/* Each fifo has one reader and one writer: the clock, and whoever holds its mutex. */
struct radio {
	struct mutex write_lock; /* also for starting */
	struct mutex read_lock; /* for .bursts */
	struct swait_queue_head readers; /* can be woken from a hard IRQ on PREEMPT_RT */
	struct nr_tdra_contexts *contexts;
	struct hrtimer clock;
	ktime_t slot_time;
	u32 sample_rate;
	u16 frame_slots;
	u16 sfn;
	u16 slot;
	DECLARE_KFIFO(grants, struct nr_tdra_grant, 256);
	DECLARE_KFIFO(bursts, struct nr_tdra_sample_burst, 1024);
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS]; /* too big for the stack */
};

static void queue_bursts(struct radio *radio, const struct nr_tdra_grant *grant)
{
	struct nr_tdra_sample_burst burst = { 0 };
	struct nr_tdra_result result;
	unsigned int i;

	if (nr_tdra_resolve(radio->contexts, grant, &result, radio->occasions,
			    ARRAY_SIZE(radio->occasions))) {
		burst.refused = result.refusal.reason;
		kfifo_put(&radio->bursts, burst);
		return;
	}
	for (i = 0; i < result.count; i++) {
		const struct nr_tdra_occasion *occasion = &radio->occasions[i];
		struct nr_tdra_slot slot = {
			.context = grant->context,
			.flags = result.uplink ? NR_TDRA_SLOT_UL_BWP : 0,
			.sfn = occasion->sfn,
			.slot = occasion->slot,
		};

		/* Reading the slot fails if the daemon has just deleted the context. */
		if (occasion->omitted || nr_tdra_read_slot(radio->contexts, &slot) ||
		    nr_tdra_time(result.numerology, occasion, radio->sample_rate, &burst.time))
			continue;
		burst.occasion = *occasion;
		burst.transmit = !result.uplink;
		burst.front_end = result.uplink ? slot.uplink : slot.downlink;
		kfifo_put(&radio->bursts, burst);
	}
}

/* Runs in hard-IRQ context, once a slot. */
static enum hrtimer_restart tick(struct hrtimer *clock)
{
	struct radio *radio = container_of(clock, struct radio, clock);
	struct nr_tdra_grant grant;

	while (kfifo_peek(&radio->grants, &grant) && grant.sfn == radio->sfn &&
	       grant.slot == radio->slot) {
		queue_bursts(radio, &grant);
		kfifo_skip(&radio->grants);
	}
	if (!kfifo_is_empty(&radio->bursts))
		swake_up_one(&radio->readers);

	if (++radio->slot == radio->frame_slots) {
		radio->slot = 0;
		radio->sfn = (radio->sfn + 1) % 1024;
	}
	hrtimer_forward_now(clock, radio->slot_time);
	return HRTIMER_RESTART;
}

static int start_clock(struct radio *radio, const struct nr_tdra_sample_start *start)
{
	struct nr_tdra_slot slot = { .context = start->context };
	struct nr_tdra_contexts *contexts;
	int err;

	if (radio->contexts)
		return -EBUSY;
	if (!start->slowdown || !start->sample_rate || start->sample_rate > NR_TDRA_MAX_SAMPLE_RATE)
		return -EINVAL;
	/* From here on the contexts outlive the daemon's file, and the daemon. */
	contexts = nr_tdra_fdget(start->fd);
	if (IS_ERR(contexts))
		return PTR_ERR(contexts);
	err = nr_tdra_read_slot(contexts, &slot);
	if (err) {
		nr_tdra_put(contexts);
		return err;
	}

	radio->contexts = contexts;
	radio->sample_rate = start->sample_rate;
	radio->frame_slots = 10 << slot.numerology.mu;
	radio->slot_time = (u64)start->slowdown * (NSEC_PER_MSEC >> slot.numerology.mu);
	hrtimer_start(&radio->clock, radio->slot_time, HRTIMER_MODE_REL_HARD);
	return 0;
}

static long radio_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct radio *radio = file->private_data;
	struct nr_tdra_sample_start start;
	int err;

	if (cmd != NR_TDRA_SAMPLE_START)
		return -ENOTTY;
	if (copy_from_user(&start, (void __user *)arg, sizeof(start)))
		return -EFAULT;
	mutex_lock(&radio->write_lock);
	err = start_clock(radio, &start);
	mutex_unlock(&radio->write_lock);
	return err;
}

static ssize_t radio_write(struct file *file, const char __user *from, size_t size, loff_t *pos)
{
	struct radio *radio = file->private_data;
	struct nr_tdra_grant grant;
	ssize_t done = sizeof(grant);

	if (size < sizeof(grant))
		return -EINVAL;
	if (copy_from_user(&grant, from, sizeof(grant)))
		return -EFAULT;
	mutex_lock(&radio->write_lock);
	/* A slot that the clock never reaches would block the queue. */
	if (grant.sfn >= 1024 || grant.slot >= radio->frame_slots)
		done = -EINVAL;
	else if (!kfifo_put(&radio->grants, grant))
		done = -EAGAIN;
	mutex_unlock(&radio->write_lock);
	return done;
}

static ssize_t radio_read(struct file *file, char __user *to, size_t size, loff_t *pos)
{
	struct radio *radio = file->private_data;
	unsigned int copied = 0;
	int err;

	if (size < sizeof(struct nr_tdra_sample_burst))
		return -EINVAL;
	if (mutex_lock_interruptible(&radio->read_lock))
		return -ERESTARTSYS;
	err = swait_event_interruptible_exclusive(radio->readers, !kfifo_is_empty(&radio->bursts));
	if (!err)
		err = kfifo_to_user(&radio->bursts, to, size, &copied);
	mutex_unlock(&radio->read_lock);
	return err ?: (ssize_t)copied;
}

static int radio_open(struct inode *inode, struct file *file)
{
	struct radio *radio = kvzalloc(sizeof(*radio), GFP_KERNEL_ACCOUNT);

	if (!radio)
		return -ENOMEM;
	mutex_init(&radio->write_lock);
	mutex_init(&radio->read_lock);
	init_swait_queue_head(&radio->readers);
	INIT_KFIFO(radio->grants);
	INIT_KFIFO(radio->bursts);
	hrtimer_setup(&radio->clock, tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	file->private_data = radio;
	return stream_open(inode, file);
}

static int radio_release(struct inode *inode, struct file *file)
{
	struct radio *radio = file->private_data;

	hrtimer_cancel(&radio->clock);
	if (radio->contexts)
		nr_tdra_put(radio->contexts);
	kvfree(radio);
	return 0;
}

static const struct file_operations radio_fops = {
	.owner = THIS_MODULE,
	.open = radio_open,
	.release = radio_release,
	.read = radio_read,
	.write = radio_write,
	.unlocked_ioctl = radio_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static struct miscdevice radio_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "nr_tdra_sample",
	.fops = &radio_fops,
};

module_misc_device(radio_device);

MODULE_DESCRIPTION("Sample SDR-style user of nr_tdra, with no radio");
MODULE_LICENSE("Dual MIT/GPL");
