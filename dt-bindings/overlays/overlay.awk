# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the source of an adapter's Raspberry Pi overlay.
#
# Usage: awk [-v clock=pi|pi5] -f read.awk -f overlay.awk common NAME.wiring
#
# The clock has overlays of its own because each model has another label for its
# provider, and the firmware refuses an overlay that mentions a missing label.

BEGIN {
	# A GPIO specifier is three cells: controller, pin, flags.
	ENTRY_BYTES = 12
	PIN_OFFSET = 4
	FLAGS_OFFSET = 8
	GPIO_ACTIVE_LOW = 1
	GPIO_PULL_UP = 16

	GPCLK0["pi"] = "<&clocks 38>"		# BCM2835_CLOCK_GP0
	GPCLK0["pi5"] = "<&rp1_clocks 33>"	# RP1_CLK_GP0
	GPCLK0_FUNCTION["pi", 4] = "alt0"
	GPCLK0_FUNCTION["pi", 20] = "alt5"
	GPCLK0_FUNCTION["pi5", 4] = GPCLK0_FUNCTION["pi5", 20] = "gpclk0"

	OPTION_SUFFIX["flag"] = "?"
	OPTION_SUFFIX["number"] = ":0"
	OPTION_SUFFIX["text"] = ""
}

# An open input has to read high, as it does on a console.
function flags(line) {
	return line_direction[line] == "out" ? 0 : GPIO_PULL_UP
}

function cell(line, offset) {
	return line_list[line] "-gpios:" line_index[line] * ENTRY_BYTES + offset
}

function patch(node, action, literal) {
	patches = patches (patches ? "," : "") "\n\t\t\t<&" node ">, \"" action "\""
	if (literal)
		patches = patches ", " literal
}

function print_param(param) {
	print "\t\t" param " =" patches ";"
	patches = ""
}

# An empty value stands for the one that the user gives.
function set_line(line, gpio,    value) {
	value = gpio == "" ? "" : "=" gpio
	if (line_list[line] in list_counts) {
		patch("adapter", cell(line, 0) "=", "<&gpio>")
		patch("adapter", cell(line, FLAGS_OFFSET) "=" flags(line))
	}
	patch("adapter", cell(line, PIN_OFFSET) value)
	if (line == 1)
		patch("adapter", "reg:0" value)
}

# A property can be deleted but not shortened. At run time "dtoverlay" leaves
# references to the kernel, which refuses one whose cell is gone; writing a
# literal cell is what makes "dtoverlay" forget a reference.
function delete_list(list,    line) {
	for (line = 1; line <= lines; line++)
		if (line_list[line] == list && line_default[line])
			patch("adapter", cell(line, 0) "=", "<0>")
	patch("adapter", list "-gpios?=0")
}

function print_line_params(line,    plain) {
	set_line(line, "")
	print_param(line_param[line])

	plain = flags(line)
	patch("adapter", cell(line, FLAGS_OFFSET) \
	      "{0=" plain ",off=" plain ",no=" plain ",n=" plain ",false=" plain \
	      ",=" plain + GPIO_ACTIVE_LOW "}")
	print_param(line_param[line] "-inv")
}

function print_drop(drop,    line, rebuilt) {
	for (line = 1; line <= lines; line++) {
		if ((drop, line) in dropped && !(line_list[line] in rebuilt)) {
			delete_list(line_list[line])
			rebuilt[line_list[line]]
		}
	}
	for (line = 1; line <= lines; line++)
		if (line_list[line] in rebuilt && line_default[line] && !((drop, line) in dropped))
			set_line(line, line_gpio[line])
	print_param(drop_param[drop])
}

function print_preset(preset,    list, line) {
	for (list = 1; list <= lists; list++)
		if (list_name[list] in list_counts)
			delete_list(list_name[list])
	for (line = 1; line <= lines; line++)
		if ((preset, line) in preset_gpio)
			set_line(line, preset_gpio[preset, line])
	print_param(preset_param[preset])
}

function print_overrides(    i) {
	print "\n\t__overrides__ {"
	for (i = 1; i <= lines; i++)
		print_line_params(i)
	for (i = 1; i <= drops; i++)
		print_drop(i)
	for (i = 1; i <= presets; i++)
		print_preset(i)
	for (i = 1; i <= options; i++) {
		patch("adapter", option_property[i] OPTION_SUFFIX[option_type[i]])
		print_param(option_param[i])
	}
	if (clock) {
		patch("clock_pin", "pins{4=gpio4,20=gpio20}")
		patch("clock_pin", "function{4=" GPCLK0_FUNCTION[clock, 4] \
				   ",20=" GPCLK0_FUNCTION[clock, 20] "}")
		patch("clock_pin", "reg:0")
		print_param(clock_param)
	}
	print "\t};"
}

function print_list(list,    line, entries) {
	for (line = 1; line <= lines; line++)
		if (line_list[line] == list && line_default[line])
			entries = entries (entries ? ", " : "") \
				  "<&gpio " line_gpio[line] " " flags(line) ">"
	if (entries)
		print "\t\t" list "-gpios = " entries ";"
}

function print_adapter(    list) {
	print "\n&{/} {"
	printf "\tadapter: multitap-%s@%x {\n", adapter, line_gpio[1]
	print "\t\tcompatible = \"" compatible "\";"
	for (list = 1; list <= lists; list++)
		print_list(list_name[list])
	if (clock) {
		print "\t\tclocks = " GPCLK0[clock] ";"
		print "\t\tassigned-clocks = " GPCLK0[clock] ";"
		print "\t\tassigned-clock-rates = <" clock_hz ">;"
		print "\t\tpinctrl-names = \"default\";"
		print "\t\tpinctrl-0 = <&clock_pin>;"
	}
	print "\t};\n};"
}

function print_clock_pin() {
	print "\n&gpio {"
	printf "\tclock_pin: multitap-clock@%x {\n", clock_gpio
	print "\t\tpins = \"gpio" clock_gpio "\";"
	print "\t\tfunction = \"" GPCLK0_FUNCTION[clock, clock_gpio] "\";"
	print "\t};\n};"
}

END {
	print "// SPDX-License-Identifier: GPL-2.0-only"
	print "// " title ". Generated from " adapter ".wiring."
	print "/dts-v1/;\n/plugin/;\n\n/ {"
	print "\tcompatible = \"" (clock == "pi5" ? "brcm,bcm2712" : "brcm,bcm2835") "\";"
	print_overrides()
	print "};"
	print_adapter()
	if (clock)
		print_clock_pin()
}
