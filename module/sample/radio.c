// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * An SDR-style driver on nr_tdra's API. No radio is involved: its counter is made from
 * CLOCK_TAI, and where a real driver would program its DMA, this one queues an event for read().
 */

#include <linux/fs.h>
#include <linux/math64.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <nr_tdra/compat.h>

#include "radio.h"

#define LEAST_PAUSE_NS 2000

/* There is one front end, so one radio runs at a time. */
static atomic_t running;

/* A real driver would read its hardware's counter here. */
static s64 read_counter(const struct radio *radio)
{
	u64 samples = mul_u64_u32_div(ktime_get_clocktai_ns(), radio->clock[TX].rate, NSEC_PER_SEC);

	return div_u64(samples, radio->slowdown);
}

/* The time of CLOCK_TAI at which the counter has reached @count. */
static ktime_t time_of(const struct radio *radio, s64 count)
{
	return mul_u64_u32_div(count * radio->slowdown, NSEC_PER_SEC, radio->clock[TX].rate) + 1;
}

static void queue_bursts(struct radio *radio, const struct nr_tdra_grant *grant, s64 now)
{
	struct nr_tdra_sample_event event = { .now = now, .kind = NR_TDRA_SAMPLE_BURST };
	struct nr_tdra_result result;
	struct nr_tdra_clock clock;
	struct nr_tdra_span span;
	unsigned int i;

	if (nr_tdra_resolve(radio->contexts, grant, &result, radio->occasions,
			    ARRAY_SIZE(radio->occasions))) {
		event.kind = NR_TDRA_SAMPLE_REFUSED;
		event.reason = result.refusal.reason;
		kfifo_put(&radio->events, event);
		return;
	}
	clock = radio->clock[result.uplink ? RX : TX];
	clock.context = grant->context;
	/* SIB1 has normal CP even in a BWP with extended CP. */
	if (!result.uplink && result.numerology.symbols == 14)
		clock.flags |= NR_TDRA_CLOCK_NORMAL_CP;
	for (i = 0; i < result.count; i++) {
		event.occasion = radio->occasions[i];
		if (event.occasion.omitted ||
		    nr_tdra_place(radio->contexts, &clock, &event.occasion, now, &span, NULL))
			continue;
		event.sample = span.sample;
		event.samples = span.samples;
		event.receive = result.uplink;
		kfifo_put(&radio->events, event);
	}
}

/* Returns the count at which a DL slot starts, where it is nearest to @now; or @now if none. */
static s64 start_of_slot(struct radio *radio, unsigned int sfn, unsigned int slot, s64 now)
{
	const struct nr_tdra_occasion first = { .sfn = sfn, .slot = slot, .length = 1 };
	struct nr_tdra_span span;

	if (nr_tdra_place(radio->contexts, &radio->clock[TX], &first, now, &span, NULL))
		return now;
	return span.sample;
}

/* Asks which slot it is, and returns the count at which that ends. */
static s64 end_of_slot(struct radio *radio, s64 now)
{
	struct nr_tdra_slot slot = { .context = radio->clock[TX].context };
	struct nr_tdra_span symbol;

	/* With no context, look again in a millisecond. */
	if (nr_tdra_locate(radio->contexts, &radio->clock[TX], now, &symbol, NULL) ||
	    nr_tdra_read_slot(radio->contexts, &slot))
		return now + radio->clock[TX].rate / 1000;
	if (symbol.slot + 1 < 10 << slot.numerology.mu)
		return start_of_slot(radio, symbol.sfn, symbol.slot + 1, now);
	return start_of_slot(radio, (symbol.sfn + 1) % 1024, 0, now);
}

/*
 * Runs in hard-IRQ context, at the start of each slot and at each edge of a window. It counts
 * no ticks: all follows from the counter, so a late tick shifts nothing.
 */
static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct radio *radio = container_of(timer, struct radio, timer);
	s64 now = read_counter(radio);
	s64 next_edge = switch_front_end(radio, now);
	s64 next_slot = end_of_slot(radio, now);
	struct nr_tdra_grant grant;

	/* Grants are resolved one slot ahead, along with any whose slot has passed. */
	while (kfifo_peek(&radio->grants, &grant) &&
	       start_of_slot(radio, grant.sfn, grant.slot, now) <= next_slot) {
		queue_bursts(radio, &grant, now);
		kfifo_skip(&radio->grants);
	}
	if (!kfifo_is_empty(&radio->events))
		swake_up_one(&radio->readers);

	/* However late this tick was, the rest of the machine gets some time before the next. */
	hrtimer_set_expires(timer, max(time_of(radio, min(next_edge, next_slot)),
				       ktime_add_ns(ktime_get_clocktai(), LEAST_PAUSE_NS)));
	return HRTIMER_RESTART;
}

static int start_radio(struct radio *radio, const struct nr_tdra_sample_start *start)
{
	struct nr_tdra_clock clock = { .context = start->context, .rate = start->sample_rate };
	struct nr_tdra_contexts *contexts;
	struct nr_tdra_span span;
	int err;

	if (!start->slowdown || start->slowdown > NR_TDRA_SAMPLE_MAX_SLOWDOWN ||
	    max(start->lead, start->lag) > clock.rate / 1000)
		return -EINVAL;
	/* With no slowdown, this is the SFN of every cell that follows TAI. */
	clock.origin = div_u64(NR_TDRA_TAI_EPOCH * clock.rate, start->slowdown);

	/* From here on the contexts outlive the daemon's file, and the daemon. */
	contexts = nr_tdra_fdget(start->fd);
	if (IS_ERR(contexts))
		return PTR_ERR(contexts);
	err = nr_tdra_locate(contexts, &clock, clock.origin, &span, NULL);
	if (!err && atomic_xchg(&running, 1))
		err = -EBUSY;
	if (err) {
		nr_tdra_put(contexts);
		return err;
	}

	radio->contexts = contexts;
	radio->clock[TX] = clock;
	radio->clock[RX] = clock;
	radio->clock[RX].flags = NR_TDRA_CLOCK_UPLINK;
	radio->slowdown = start->slowdown;
	radio->lead = start->lead;
	radio->lag = start->lag;
	hrtimer_start(&radio->timer, ktime_get_clocktai(), HRTIMER_MODE_ABS_HARD);
	return 0;
}

static int run_ioctl(struct radio *radio, unsigned int cmd, void __user *arg)
{
	struct nr_tdra_sample_start start;
	struct nr_tdra_span span;
	int err;

	switch (cmd) {
	case NR_TDRA_SAMPLE_START:
		if (copy_from_user(&start, arg, sizeof(start)))
			return -EFAULT;
		return start_radio(radio, &start);
	case NR_TDRA_SAMPLE_NOW:
		if (!radio->contexts)
			return -EINVAL;
		err = nr_tdra_locate(radio->contexts, &radio->clock[TX], read_counter(radio), &span,
				     NULL);
		if (!err && copy_to_user(arg, &span, sizeof(span)))
			return -EFAULT;
		return err;
	default:
		return -ENOTTY;
	}
}

static long radio_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct radio *radio = file->private_data;
	int err;

	mutex_lock(&radio->write_lock);
	err = run_ioctl(radio, cmd, (void __user *)arg);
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
	if (!kfifo_put(&radio->grants, grant))
		done = -EAGAIN;
	mutex_unlock(&radio->write_lock);
	return done;
}

static ssize_t radio_read(struct file *file, char __user *to, size_t size, loff_t *pos)
{
	struct radio *radio = file->private_data;
	unsigned int copied = 0;
	int err;

	if (size < sizeof(struct nr_tdra_sample_event))
		return -EINVAL;
	if (mutex_lock_interruptible(&radio->read_lock))
		return -ERESTARTSYS;
	err = swait_event_interruptible_exclusive(radio->readers, !kfifo_is_empty(&radio->events));
	if (!err)
		err = kfifo_to_user(&radio->events, to, size, &copied);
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
	INIT_KFIFO(radio->events);
	radio->line_on = LINES;
	hrtimer_setup(&radio->timer, tick, CLOCK_TAI, HRTIMER_MODE_ABS_HARD);
	file->private_data = radio;
	return stream_open(inode, file);
}

static int radio_release(struct inode *inode, struct file *file)
{
	struct radio *radio = file->private_data;

	hrtimer_cancel(&radio->timer);
	if (radio->line_on != LINES)
		set_line(radio->line_on, false);
	if (radio->contexts) {
		nr_tdra_put(radio->contexts);
		atomic_set_release(&running, 0);
	}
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

static int __init sample_init(void)
{
	int err = lines_register();

	if (err)
		return err;
	err = misc_register(&radio_device);
	if (err)
		lines_unregister();
	return err;
}
module_init(sample_init);

static void __exit sample_exit(void)
{
	misc_deregister(&radio_device);
	lines_unregister();
}
module_exit(sample_exit);

MODULE_DESCRIPTION("Sample SDR-style user of nr_tdra, with no radio");
MODULE_LICENSE("Dual MIT/GPL");
