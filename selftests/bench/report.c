// SPDX-License-Identifier: GPL-2.0-only
/* Prints results for report.awk: a set-up, a name and a value, with tabs between. */

#include <stdio.h>

#include "bench.h"

void report(const char *setup, const char *prefix, const char *name, double value)
{
	printf("%s\t%s%s\t%g\n", setup, prefix, name, value);
	fflush(stdout);
}

void report_latency(const char *setup, const char *prefix, struct latency latency)
{
	report(setup, prefix, "mean", latency.mean_us);
	report(setup, prefix, "p99", latency.p99_us);
	report(setup, prefix, "wrong", latency.wrong);
}
