/* SPDX-License-Identifier: GPL-2.0-only */
/* An adapter in sysfs, by the name of its platform device. */
#ifndef LIB_ADAPTER_H
#define LIB_ADAPTER_H

#include <sys/types.h>

#include "util.h"

#define DRIVER_ROOT		"/sys/bus/platform/drivers/multitap"

const char *adapter_path(const char *device, const char *attribute);
const char *adapter_read(const char *device, const char *attribute);
int adapter_read_int(const char *device, const char *attribute);
/* Returns 0 or a negative errno. */
int adapter_write(const char *device, const char *attribute, const char *text);
/* Sets poll_interval_ms to a number or to "auto". */
void adapter_set_interval(const char *device, const char *ms);
/* One counter of stats/, and the sum of those that count bad frames. */
long long adapter_stat(const char *device, const char *name);
long long adapter_bad_frames(const char *device);
/* The bad frames that a healthy adapter on a quiet guest should not have. */
long long adapter_avoidable_frames(const char *device);
/* Good and bad together, and all of stats/ on one line. */
long long adapter_frames(const char *device);
const char *adapter_stats(const char *device);

bool adapter_is_bound(const char *device);
/* Returns 0 or the probe's negative errno. */
int adapter_bind(const char *device);
/* Does nothing if the adapter is not bound. */
void adapter_unbind(const char *device);
void adapter_unbind_all(void);

/* The attribute reads @text within @limit_ms. */
bool adapter_shows(const char *device, const char *attribute, const char *text, int limit_ms);
/* The same for playerNN/controller. Players count from 1 throughout the library. */
bool adapter_sees(const char *device, int player, const char *controller, int limit_ms);

/* The adapter's polling thread, and the CPU time that it has had. */
pid_t adapter_thread(const char *device);
int64_t adapter_cpu_us(const char *device);

#endif
