// SPDX-License-Identifier: GPL-2.0-only
/* The measurements, which treat this driver and its peers alike. */

#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "adapter.h"
#include "bench.h"
#include "chip.h"
#include "input.h"

#define SPIN_LOOPS		60000000L
#define PERIOD_POLLS		50
#define PRESS_LIMIT_MS		200
/* A press is never due before the simulator has been told of it. */
#define PRESS_LEAD_US		100
#define CONTACT_REST_US		45000
#define TICK_US			4000
#define WATCH_STEP_US		50
#define SLOW_FRAME_US		400
#define BLOCKED_STEP_US		23
#define BLOCKED_SPAN_MS		120
/* The same as the polling thread's, so that watching for a poll does not interrupt it. */
#define READER_PRIORITY		1
/* PulseAudio's, which is the lowest of the sound servers'. */
#define AUDIO_PRIORITY		5
/* 64 samples at 48 kHz, and the time that it takes to mix them. */
#define AUDIO_PERIOD_NS		1333333
#define AUDIO_WORK_US		200

static const struct direction {
	const char *label;
	bool vertical;
	int value;
} directions[] = {
	{ "Up", true, -1 }, { "Right", false, 1 }, { "Down", true, 1 }, { "Left", false, -1 },
};

static double quiet_spin_us;
static double quiet_lateness_us;

static void set_thread_priority(pid_t thread, int priority)
{
	struct sched_param param = { .sched_priority = priority };

	if (sched_setscheduler(thread, priority ? SCHED_FIFO : SCHED_OTHER, &param))
		die("cannot set priority %d: %m", priority);
}

static void set_priority(int priority)
{
	set_thread_priority(0, priority);
}

static void spin(void)
{
	long i;

	for (i = 0; i < SPIN_LOOPS; i++)
		asm volatile("");
}

/* Times a fixed amount of work, at a priority below every driver's. */
static double spin_us(void)
{
	int64_t start;

	set_priority(0);
	start = now_us();
	spin();
	start = now_us() - start;
	set_priority(READER_PRIORITY);

	return start;
}

/* The longest delay in waking a thread that has a sound server's priority. */
static double worst_lateness_us(void)
{
	int64_t end = now_us() + BLOCKED_SPAN_MS * US_PER_MS, worst = 0, start;

	set_priority(AUDIO_PRIORITY);
	while ((start = now_us()) < end) {
		sleep_us(BLOCKED_STEP_US);
		start = now_us() - start - BLOCKED_STEP_US;
		worst = start > worst ? start : worst;
	}
	set_priority(READER_PRIORITY);

	return worst;
}

/* Measures the machine with no driver running. */
void measure_init(void)
{
	use_first_core(0);
	quiet_spin_us = spin_us();
	quiet_lateness_us = worst_lateness_us();
}

static int64_t await_poll(const struct subject *subject, long long polls)
{
	while (subject_polls(subject) < polls)
		sleep_us(WATCH_STEP_US);

	return now_us();
}

double measure_period_us(const struct subject *subject)
{
	long long first = subject_polls(subject) + 1;
	int64_t start = await_poll(subject, first);
	long long left;

	/* No period is under 1 ms. */
	while ((left = first + PERIOD_POLLS - subject_polls(subject)) > 2)
		sleep_ms(left - 2);

	return (double)(await_poll(subject, first + PERIOD_POLLS) - start) / PERIOD_POLLS;
}

/* The time that polls take from other work, interrupts and context switches included. */
static double cpu_once_us(const struct subject *subjects, int count)
{
	long long polls = 0;
	double lost_us;
	int i;

	for (i = 0; i < count; i++)
		polls -= subject_polls(&subjects[i]);
	lost_us = spin_us() - quiet_spin_us;
	for (i = 0; i < count; i++)
		polls += subject_polls(&subjects[i]);

	return lost_us / polls;
}

/* Measures twice and takes the lesser, in case the kernel had other work during one. */
double measure_cpu_us(const struct subject *subjects, int count)
{
	double first = cpu_once_us(subjects, count), second = cpu_once_us(subjects, count);

	return first < second ? first : second;
}

static double mean_spin_us(int spins)
{
	double us = 0;
	int i;

	for (i = 0; i < spins; i++)
		us += spin_us() / spins;

	return us;
}

/* The same as a share of the core. Long periods need more @spins. */
double measure_share_percent(int spins)
{
	double first = mean_spin_us(spins), second = mean_spin_us(spins);
	double us = first < second ? first : second;

	return us > quiet_spin_us ? 100 * (us - quiet_spin_us) / us : 0;
}

/* gamecon reports a PlayStation pad's directions as the ends of an analogue axis. */
static void centre_axis(const struct libevdev *pad, struct input_event *event)
{
	int centre;

	if (event->type != EV_ABS)
		return;
	centre = (libevdev_get_abs_minimum(pad, event->code) +
		  libevdev_get_abs_maximum(pad, event->code)) / 2;
	event->value = (event->value > centre) - (event->value < centre);
}

static bool is_press(const struct input_event *event, const struct direction *direction)
{
	bool vertical = event->code == ABS_Y || event->code == ABS_HAT0Y;

	return event->type == EV_ABS && vertical == direction->vertical &&
	       event->value == direction->value;
}

/* Returns when the press was read. Every other press is counted in @wrong. */
static int64_t await_press(const struct subject *subject, int player,
			   const struct direction *direction, int *wrong)
{
	struct pollfd fds[BENCH_MAX_PLAYERS];
	int i, players = subject->players;
	struct input_event event;
	int64_t seen = 0;

	for (i = 0; i < players; i++)
		fds[i] = (struct pollfd) { libevdev_get_fd(subject->pad[i]), POLLIN };

	while (!seen) {
		if (poll(fds, players, PRESS_LIMIT_MS) <= 0)
			die("%s: player %d's press never came", subject->setup->name, player + 1);

		for (i = 0; i < players; i++)
			while (fds[i].revents && input_next(subject->pad[i], &event)) {
				centre_axis(subject->pad[i], &event);
				if (i == player && !seen && is_press(&event, direction))
					seen = now_us();
				else if (event.type != EV_SYN && event.value)
					(*wrong)++;
			}
	}

	return seen;
}

/* Makes press @number after @delay_us, and returns its latency. Presses go round the players. */
static double time_press(const struct subject *subject, int number, int64_t delay_us, int *wrong)
{
	int players = subject->players, player = number % players;
	const struct direction *direction = &directions[number / players % 4];
	int64_t at = now_us() + PRESS_LEAD_US + delay_us, seen;

	sim(subject->chip, "at %lldus press %s %s", (long long)at, subject->socket[player],
	    direction->label);
	seen = await_press(subject, player, direction, wrong);
	sim(subject->chip, "hold %s", subject->socket[player]);

	return seen - at;
}

static int compare_doubles(const void *a, const void *b)
{
	return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b);
}

/* This driver's period follows what the players do, and the presses must cover all of it. */
static double present_period_us(const struct subject *subject, double otherwise_us)
{
	return subject->setup->peer ? adapter_read_int(subject->device, "poll_period_us") :
				      otherwise_us;
}

/* Each press falls at a random moment in its own slice of the period, so the mean is steady. */
static struct latency time_presses(const struct subject *subject, int presses, double period_us,
				   int pause)
{
	struct latency latency = { };
	int slice[presses], i;
	double us[presses];

	for (i = 0; i < presses; i++) {
		int other = random_below(i + 1);

		slice[i] = other == i ? i : slice[other];
		slice[other] = i;
	}

	for (i = 0; i < presses; i++) {
		int64_t delay_us;

		sleep_us(subject->setup->press_gap_us);
		period_us = present_period_us(subject, period_us);
		delay_us = (slice[i] * period_us + random_below(period_us)) / presses;
		us[i] = time_press(subject, i, pause * period_us + delay_us, &latency.wrong);
		latency.mean_us += us[i] / presses;
	}

	qsort(us, presses, sizeof(us[0]), compare_doubles);
	latency.p99_us = us[(presses * 99 + 99) / 100 - 1];

	return latency;
}

struct latency measure_latency(const struct subject *subject, int presses)
{
	double period_us = measure_period_us(subject);

	/* Whole periods, so that a contact is not closed again while it is being debounced. */
	return time_presses(subject, presses, period_us,
			    CONTACT_REST_US / (4 * subject->players * period_us));
}

/*
 * The pauses are long, so that each press finds the driver at rest. The presses are spread over
 * the kernel's tick, which is a multiple of the period of any driver that polls.
 */
struct latency measure_chattering_latency(const struct subject *subject, int presses)
{
	return time_presses(subject, presses, TICK_US, 2 * CONTACT_REST_US / TICK_US);
}

struct latency measure_latency_with_hog(const struct subject *subject, int presses)
{
	struct latency latency;
	pid_t hog = fork();

	if (hog < 0)
		die("cannot start the hog: %m");
	if (!hog) {
		set_priority(0);
		for (;;)
			spin();
	}

	latency = measure_latency(subject, presses);
	kill(hog, SIGKILL);
	waitpid(hog, NULL, 0);

	return latency;
}

static void play_audio(double *worst_late_us)
{
	int64_t due_ns;

	set_priority(AUDIO_PRIORITY);
	for (due_ns = now_us() * NS_PER_US + AUDIO_PERIOD_NS; ; due_ns += AUDIO_PERIOD_NS) {
		int64_t due_us = due_ns / NS_PER_US, woken_us;
		struct timespec due = { due_us / US_PER_S, due_us % US_PER_S * NS_PER_US };

		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
		woken_us = now_us();
		if (woken_us - due_us > *worst_late_us)
			*worst_late_us = woken_us - due_us;
		while (now_us() < woken_us + AUDIO_WORK_US)
			;
	}
}

/*
 * Times presses while a thread like a sound server's runs. The polling thread is given
 * @driver_priority, unless that is 0.
 */
struct audio measure_audio(const struct subject *subject, int presses, int driver_priority)
{
	double *worst_late_us = mmap(NULL, sizeof(double), PROT_READ | PROT_WRITE,
				     MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t player = worst_late_us == MAP_FAILED ? -1 : fork();
	struct audio audio;

	if (player < 0)
		die("cannot start the audio thread: %m");
	if (!player)
		play_audio(worst_late_us);
	if (driver_priority)
		set_thread_priority(adapter_thread(subject->device), driver_priority);

	/* Page faults delay the audio thread's first wake-ups, so those do not count. */
	sleep_ms(BLOCKED_SPAN_MS);
	*worst_late_us = 0;
	audio.latency = measure_latency(subject, presses);
	audio.worst_late_us = *worst_late_us;
	kill(player, SIGKILL);
	waitpid(player, NULL, 0);
	munmap(worst_late_us, sizeof(double));

	return audio;
}

/* The latency of a press that has just missed a poll. */
double measure_worst_press_us(const struct subject *subject)
{
	int wrong = 0;
	double us;

	await_poll(subject, subject_polls(subject) + 1);
	/* Let a frame that sleeps in the middle finish. */
	us = time_press(subject, 0, SLOW_FRAME_US, &wrong);
	if (wrong)
		die("%s: a wrong event came with the first press", subject->setup->name);

	return us;
}

/* The longest that the driver keeps a sound server's thread waiting, while it reports events. */
double measure_blocked_us(const struct subject *subject)
{
	double us;
	int i;

	for (i = 0; i < 4; i++)
		sim(subject->chip, "after %dms hold %s %s", (i + 1) * BLOCKED_SPAN_MS / 6,
		    subject->socket[0], i % 2 ? "" : "Up");
	us = worst_lateness_us() - quiet_lateness_us;
	input_drain(subject->pad[0]);

	return us > 0 ? us : 0;
}
