// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <libevdev/libevdev.h>
#include <stdlib.h>
#include <unistd.h>

#include "system/input.h"
#include "util/advice.h"
#include "util/os.h"
#include "util/progress.h"

#define RETRY_MS	5
/* A DualShock shows only once the driver has set its mode, which takes many frames. */
#define SET_UP_MS	300
/* The driver reports a new controller's press a moment before it publishes the kind. */
#define IDENTIFY_TRIES	3

static const unsigned int keys[CONTROL_COUNT] = {
	[CONTROL_UP] = BTN_DPAD_UP,
	[CONTROL_DOWN] = BTN_DPAD_DOWN,
	[CONTROL_LEFT] = BTN_DPAD_LEFT,
	[CONTROL_RIGHT] = BTN_DPAD_RIGHT,
	[CONTROL_WEST] = BTN_WEST,
	[CONTROL_SOUTH] = BTN_SOUTH,
	[CONTROL_EAST] = BTN_EAST,
	[CONTROL_TL] = BTN_TL,
	[CONTROL_NORTH] = BTN_NORTH,
	[CONTROL_TR] = BTN_TR,
	[CONTROL_TL2] = BTN_TL2,
	[CONTROL_TR2] = BTN_TR2,
	[CONTROL_THUMBL] = BTN_THUMBL,
	[CONTROL_THUMBR] = BTN_THUMBR,
	[CONTROL_SELECT] = BTN_SELECT,
	[CONTROL_START] = BTN_START,
	[CONTROL_MODE] = BTN_MODE,
	[CONTROL_MOUSE_LEFT] = BTN_LEFT,
	[CONTROL_MOUSE_MIDDLE] = BTN_MIDDLE,
	[CONTROL_MOUSE_RIGHT] = BTN_RIGHT,
	[CONTROL_MOUSE_SIDE] = BTN_SIDE,
};

static struct libevdev *open_node(const char *node)
{
	struct libevdev *device = NULL;
	int fd = open(node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd >= 0 && libevdev_new_from_fd(fd, &device))
		close(fd);

	return device;
}

static void close_node(struct libevdev **device)
{
	if (!*device)
		return;

	close(libevdev_get_fd(*device));
	libevdev_free(*device);
	*device = NULL;
}

static int value_of(const struct libevdev *device, unsigned int type, unsigned int code)
{
	return device ? libevdev_get_event_value(device, type, code) : 0;
}

static bool has_code(const struct libevdev *device, unsigned int type, unsigned int code)
{
	return device && libevdev_has_event_code(device, type, code);
}

static void read_state(struct input *input)
{
	struct input_state *state = &input->state;
	const struct libevdev *pad = input->pad;
	bool dpad_axes = !has_code(pad, EV_ABS, ABS_HAT0X) && !has_code(pad, EV_KEY, BTN_DPAD_UP);
	int x = value_of(pad, EV_ABS, dpad_axes ? ABS_X : ABS_HAT0X);
	int y = value_of(pad, EV_ABS, dpad_axes ? ABS_Y : ABS_HAT0Y);
	unsigned int stick_x = ABS_X, stick_y = ABS_Y;

	state->held = (y < 0) << CONTROL_UP | (y > 0) << CONTROL_DOWN |
		      (x < 0) << CONTROL_LEFT | (x > 0) << CONTROL_RIGHT;
	for (int i = 0; i < CONTROL_COUNT; i++)
		if (value_of(pad, EV_KEY, keys[i]) || value_of(input->mouse, EV_KEY, keys[i]))
			state->held |= BIT(i);

	/*
	 * With the d-pad on ABS_X/Y, the driver puts the stick on ABS_RX/RY. If a right stick has
	 * those, it uses ABS_RUDDER and ABS_THROTTLE.
	 */
	if (dpad_axes) {
		stick_x = has_code(pad, EV_ABS, ABS_RUDDER) ? ABS_RUDDER : ABS_RX;
		stick_y = has_code(pad, EV_ABS, ABS_THROTTLE) ? ABS_THROTTLE : ABS_RY;
	}
	state->axis[AXIS_X] = value_of(pad, EV_ABS, stick_x);
	state->axis[AXIS_Y] = value_of(pad, EV_ABS, stick_y);
	state->axis[AXIS_RX] = value_of(pad, EV_ABS, ABS_RX);
	state->axis[AXIS_RY] = value_of(pad, EV_ABS, ABS_RY);
	state->axis[AXIS_L] = value_of(pad, EV_ABS, ABS_Z);
	state->axis[AXIS_R] = value_of(pad, EV_ABS, ABS_RZ);
}

void input_require(const struct player *player)
{
	if (!*player->pad_node)
		die(EXIT_FAILURE, "the players have no event devices; run '%smodprobe evdev'",
		    sudo());
	if (access(player->pad_node, R_OK) && errno == EACCES)
		die(EXIT_FAILURE,
		    "no permission to read %s; run this command with sudo, or join the 'input' group",
		    player->pad_node);
}

void input_open(struct input *input, const struct player *player)
{
	input->pad = input->pad ?: open_node(player->pad_node);
	input->mouse = input->mouse ?: open_node(player->mouse_node);
	read_state(input);
}

void input_close(struct input *input)
{
	close_node(&input->pad);
	close_node(&input->mouse);
}

/* After an overflow the queue has a gap, so libevdev asks the kernel for the state. */
static void catch_up(struct libevdev *device)
{
	struct input_event event;

	while (libevdev_next_event(device, LIBEVDEV_READ_FLAG_SYNC, &event) ==
	       LIBEVDEV_READ_STATUS_SYNC)
		continue;
}

static bool read_report(struct libevdev **device, struct input_state *state)
{
	struct input_event event;

	while (*device) {
		int status = libevdev_next_event(*device, LIBEVDEV_READ_FLAG_NORMAL, &event);

		if (status == -EAGAIN)
			return false;
		if (status < 0) {
			close_node(device);
			return true;
		}

		if (status == LIBEVDEV_READ_STATUS_SYNC)
			catch_up(*device);
		state->at_ms = (int64_t)event.input_event_sec * 1000 +
			       event.input_event_usec / 1000;
		if (event.type == EV_SYN)
			return true;
		if (event.type == EV_REL)
			*(event.code == REL_X ? &state->x : &state->y) += event.value;
	}

	return false;
}

bool input_next(struct input *input)
{
	bool changed = read_report(&input->pad, &input->state) ||
		       read_report(&input->mouse, &input->state);

	if (changed)
		read_state(input);

	return changed;
}

static bool has_controls(const char *kind, unsigned int held)
{
	for (int i = 0; i < CONTROL_COUNT; i++)
		if (held & BIT(i) && !controller_find(kind)->label[i])
			return false;

	return true;
}

void input_identify(const struct input *input, struct adapter *adapter, int index)
{
	for (int i = 0; i < IDENTIFY_TRIES; i++) {
		if (has_controls(adapter->player[index].controller, input->state.held))
			return;
		if (i)
			sleep_ms(1);
		adapter_refresh_player(adapter, index);
	}
}

static bool has_settled(const struct adapter *adapter, int64_t waited_ms)
{
	return waited_ms >= CHANGE_LIMIT_MS ||
	       (counters_total(&adapter->counters) >= CHANGE_FRAMES &&
		(adapter_controllers(adapter) || waited_ms >= SET_UP_MS));
}

void input_await_controllers(const char *device)
{
	int64_t start = now_ms();
	static struct adapter adapter;
	struct libevdev *pad;

	/* The tap is "unknown" where the wires cannot tell what is attached. */
	if (!adapter_read(&adapter, device) || streq(adapter.taps, "unknown"))
		return;

	progress("Looking for controllers on %s", device);
	pad = open_node(adapter.player[0].pad_node);
	while (adapter_refresh(&adapter) && !has_settled(&adapter, now_ms() - start))
		sleep_ms(RETRY_MS);
	close_node(&pad);
	progress_end();
}
