/* SPDX-License-Identifier: GPL-2.0-only */
/* Functions that the debug kernel lacks, and that only code which never runs there calls. */

/* udev needs sockets but not TCP/IP, without which late 6.12 releases do not link. */
#pragma weak __reqsk_free

/* These filter trace events by process. */
#define register_trace_prio_sched_process_fork(...)	(-ENODEV)
#define register_trace_prio_sched_process_free(...)	(-ENODEV)
#define register_trace_prio_sched_switch(...)	(-ENODEV)
#define register_trace_prio_sched_wakeup(...)	(-ENODEV)
#define register_trace_prio_sched_wakeup_new(...)	(-ENODEV)
#define register_trace_prio_sched_waking(...)	(-ENODEV)
