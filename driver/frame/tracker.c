// SPDX-License-Identifier: GPL-2.0-only
/*
 * None of these protocols has a checksum, and a plug can move at any moment.
 * So a new controller must be seen twice, a bad frame changes nothing, and a
 * socket that stays unreadable is released.
 */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/string.h>

#include "tracker.h"

/*
 * A socket is released when it has gone without a believed reading for this long
 * and for this many frames. Time alone would not do: it also passes during a long
 * poll interval or a stall. Those frames are read at the hardware's full rate.
 */
#define TRACKER_HOLD_MS		40
#define TRACKER_MISSES		5
/* Fewer while every device is closed, because frames are then half a second apart. */
#define TRACKER_CLOSED_MISSES	3
/* With frames further apart than this, a stick's deferred value does not wait for the next. */
#define TRACKER_DEFER_MS	25

/* Starts from an empty adapter, given its layout, debounce time and filter. */
void multitap_tracker_init(struct multitap_tracker *tracker)
{
	unsigned int i;

	if (!tracker->layout.blind)
		return;

	for (i = 0; i < tracker->layout.sockets; i++) {
		tracker->track[i].state.kind = tracker->layout.kind[i];
		tracker->track[i].last.kind = tracker->layout.kind[i];
	}
	for (i = 0; i < tracker->layout.taps; i++)
		tracker->tap[i] = MULTITAP_TAP_UNKNOWN;
}

static void track_forget_input(struct multitap_track *track)
{
	track->state = (struct multitap_state) { .kind = track->state.kind };
	memset(track->last.axes, 0, sizeof(track->last.axes));
	memset(track->older_buttons, 0, sizeof(track->older_buttons));
	track->stale_motion = true;
	memset(track->edge_at, 0, sizeof(track->edge_at));
}

static void track_release(struct multitap_track *track)
{
	track_forget_input(track);
	track->last = (struct multitap_state) { .kind = track->last.kind };
}

/* Lets go of every button, and remembers what is attached. */
void multitap_tracker_release(struct multitap_tracker *tracker)
{
	unsigned int i;

	for (i = 0; i < tracker->layout.sockets; i++)
		track_release(&tracker->track[i]);
}

/* Counts a frame that gave nothing, and returns whether to give up on what was believed @since. */
static bool tracker_miss(unsigned int *misses, ktime_t since, ktime_t now, bool was_closed)
{
	if (*misses < TRACKER_MISSES)
		(*misses)++;

	return *misses >= (was_closed ? TRACKER_CLOSED_MISSES : TRACKER_MISSES) &&
	       ktime_after(now, ktime_add_ms(since, TRACKER_HOLD_MS));
}

/* A contact's first edge passes at once; the bounces after it are ignored. */
static u32 track_debounce(struct multitap_track *track, u32 changes, unsigned int ms, ktime_t now)
{
	u32 rest;

	for (rest = changes; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest);

		if (ktime_before(now, ktime_add_ms(track->edge_at[i], ms)))
			changes &= ~BIT(i);
		else
			track->edge_at[i] = now;
	}

	return changes;
}

/* Returns those of the @changes in a reading of @buttons that have been seen often enough. */
static u32 track_filter(struct multitap_tracker *tracker, const struct multitap_track *track,
			u32 buttons, u32 changes)
{
	/* A turbo button may show only in every other reading. */
	u32 turbo = track->older_buttons[0] & track->older_buttons[2];
	u32 new_presses = changes & buttons & ~track->last.buttons & ~turbo;

	tracker->holds_press |= tracker->confirms_presses && new_presses;
	if (multitap_tracker_filters(tracker))
		return changes & ~new_presses & (buttons | ~track->last.buttons);

	return tracker->confirms_presses ? changes & ~new_presses : changes;
}

/* A filtered or deferred axis is reported one reading late, unless that one was a stray. */
static void track_believe_axes(struct multitap_track *track, const struct multitap_socket *socket,
			       bool filters)
{
	u32 late = filters ? GENMASK(MULTITAP_AXIS_COUNT - 1, 0) : socket->deferred_axes;
	s16 axes[MULTITAP_AXIS_COUNT];
	u32 rest;

	memcpy(axes, socket->state.axes, sizeof(axes));
	for (rest = late | socket->unread_axes; rest; rest &= rest - 1) {
		unsigned int i = __ffs(rest);
		int believed = track->state.axes[i], last = track->last.axes[i], now = axes[i];
		bool stray = abs(now - last) > abs(now - believed);

		axes[i] = stray || socket->unread_axes & BIT(i) ? believed : last;
	}
	memcpy(track->state.axes, axes, sizeof(axes));
}

static void track_believe(struct multitap_tracker *tracker, struct multitap_track *track,
			  const struct multitap_socket *socket, ktime_t now)
{
	const struct multitap_state *reading = &socket->state;
	u32 buttons = track->state.buttons, changes;

	/* A pad that changes its mode keeps the buttons that it still holds. */
	if (reading->kind != track->state.kind)
		buttons &= reading->buttons;

	changes = track_filter(tracker, track, reading->buttons, buttons ^ reading->buttons);
	if (tracker->debounce_ms)
		changes = track_debounce(track, changes, tracker->debounce_ms, now);

	track_believe_axes(track, socket, multitap_tracker_filters(tracker));
	track->state.kind = reading->kind;
	track->state.buttons = buttons ^ changes;
	track->state.dx = track->pending_dx;
	track->state.dy = track->pending_dy;

	track->believed_at = now;
	track->misses = 0;
	track->doubts = 0;
}

static void track_drop_deferred_axes(struct multitap_track *track)
{
	memcpy(track->last.axes, track->state.axes, sizeof(track->last.axes));
}

/* Takes in a well-formed reading, and returns whether it was believed. */
static bool track_read(struct multitap_tracker *tracker, struct multitap_track *track,
		       const struct multitap_socket *socket, ktime_t now)
{
	const struct multitap_state *reading = &socket->state;
	bool same_kind = reading->kind == track->last.kind;
	bool sure = same_kind && !socket->unsure &&
		    !((reading->buttons ^ track->state.buttons) & socket->suspect);
	/* A mouse that was plugged in during the frame may have sent anything. */
	bool keep_motion = same_kind && !track->stale_motion;
	/* Suspect buttons neither confirm a change for the filter, nor hold one back. */
	u32 buttons = (reading->buttons & ~socket->suspect) |
		      (track->last.buttons & socket->suspect);

	/* Reading a mouse clears its motion, so that of doubted frames has to be added up. */
	track->pending_dx = keep_motion ? track->pending_dx + reading->dx : 0;
	track->pending_dy = keep_motion ? track->pending_dy + reading->dy : 0;

	if (sure) {
		track_believe(tracker, track, socket, now);
		track->pending_dx = 0;
		track->pending_dy = 0;
	} else if (track->doubts < TRACKER_MISSES) {
		track->doubts++;
	}

	if (keep_motion) {
		track->pending_dx += socket->deferred_dx;
		track->pending_dy += socket->deferred_dy;
	}
	track->stale_motion = false;
	track->older_buttons[2] = track->older_buttons[1];
	track->older_buttons[1] = track->older_buttons[0];
	track->older_buttons[0] = track->last.buttons;
	track->last = *reading;
	track->last.buttons = buttons;
	if (socket->unread_axes)
		track_drop_deferred_axes(track);

	return sure;
}

/* Returns whether a release or an axis waits for the next reading. */
static bool track_holds_back(const struct multitap_tracker *tracker,
			     const struct multitap_track *track)
{
	return (multitap_tracker_filters(tracker) && track->state.buttons & ~track->last.buttons) ||
	       memcmp(track->state.axes, track->last.axes, sizeof(track->last.axes));
}

/* Takes in one socket of a frame, and returns whether to read again at once. */
static bool track_update(struct multitap_tracker *tracker, struct multitap_track *track,
			 const struct multitap_socket *socket, bool fault, ktime_t now,
			 bool was_closed)
{
	bool slow = ktime_after(now, ktime_add_ms(track->believed_at, TRACKER_DEFER_MS));

	/* Otherwise the filter, debouncing or a bad frame could show a new reader an old press. */
	if (was_closed)
		track_forget_input(track);

	if (socket->resting && !fault) {
		track->state.dx = 0;
		track->state.dy = 0;
		return was_closed || track->again;
	}

	if (fault) {
		track->pending_dx = 0;
		track->pending_dy = 0;
		track->doubts = 0;
		track_drop_deferred_axes(track);
		/* A release that the filter holds back passes now, or it could come too late. */
		if (multitap_tracker_filters(tracker) && !track->misses)
			track->state.buttons ^=
				track_debounce(track, track->state.buttons & ~track->last.buttons,
					       tracker->debounce_ms, now);
	} else if (!socket->skipped && track_read(tracker, track, socket, now)) {
		return slow && track_holds_back(tracker, track);
	}

	track->state.dx = 0;
	track->state.dy = 0;
	if (tracker_miss(&track->misses, track->believed_at, now, was_closed)) {
		track->state.kind = tracker->layout.blind ? track->state.kind : MULTITAP_NONE;
		track_forget_input(track);
		if (fault)
			track->last = track->state;
	}

	return track->misses < TRACKER_MISSES ||
	       (!fault && !socket->skipped && track->doubts < TRACKER_MISSES);
}

static void tracker_update_taps(struct multitap_tracker *tracker,
				const struct multitap_frame *frame, ktime_t now, bool was_closed)
{
	unsigned int i;

	if (!frame->fault) {
		tracker->good_at = now;
		tracker->misses = 0;
	} else if (!tracker_miss(&tracker->misses, tracker->good_at, now, was_closed)) {
		return;
	}

	for (i = 0; i < tracker->layout.taps; i++) {
		enum multitap_presence tap = frame->fault ? MULTITAP_TAP_ABSENT : frame->tap[i];

		if (tap == tracker->last_tap[i])
			tracker->tap[i] = tap;
		tracker->last_tap[i] = tap;
	}
}

/*
 * Takes in a frame that began at @now, and returns whether to read again at once.
 * @was_closed says that the frame before it was not reported to anybody.
 */
bool multitap_tracker_update(struct multitap_tracker *tracker,
			     const struct multitap_frame *frame, ktime_t now, bool was_closed)
{
	/* A new reader should not wait a poll interval for its first two frames. */
	bool again = was_closed;
	unsigned int i;

	tracker->holds_press = false;
	tracker->changed = false;
	tracker->in_use = false;
	for (i = 0; i < tracker->layout.sockets; i++) {
		struct multitap_track *track = &tracker->track[i];
		const struct multitap_state *state = &track->state;
		const struct multitap_state before = *state;

		track->again = track_update(tracker, track, &frame->socket[i],
					    frame->fault || frame->socket[i].fault, now,
					    was_closed);
		again |= track->again;
		tracker->changed |= state->buttons != before.buttons || state->kind != before.kind;
		tracker->in_use |= state->buttons || state->dx || state->dy ||
				   memcmp(state->axes, before.axes, sizeof(before.axes));
	}

	if (!tracker->layout.blind)
		tracker_update_taps(tracker, frame, now, was_closed);

	return again || tracker->holds_press;
}
