/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The periods of SPS and configured grants. */
#ifndef NR_TDRA_OCCASIONS_PERIOD_H
#define NR_TDRA_OCCASIONS_PERIOD_H

#include "core/resolve/job.h"

/* Repetitions that take @symbols from first to last must not outlast a period that is asked for. */
static inline int tdra_check_fits_period(struct tdra_job *job, unsigned int symbols)
{
	if (unlikely(job->period) && symbols > job->period)
		return tdra_fail(job, NR_TDRA_ERR_OUTLASTS_PERIOD, IN_TIMELINE(period), symbols,
				 job->period);
	return 0;
}

static inline int tdra_check_slots_fit_period(struct tdra_job *job, unsigned int slots)
{
	return tdra_check_fits_period(job, (slots - 1) * job->link->numerology.symbols +
						   job->row.length);
}

int tdra_start_periods(struct tdra_job *job);
int tdra_enter_period(struct tdra_job *job);
bool tdra_period_has_process(const struct tdra_job *job);
unsigned int tdra_period_process(const struct tdra_job *job);

#endif
