# SPDX-License-Identifier: GPL-2.0-only
#
# Reads "common" and one NAME.wiring (see README.md) for the generators.
# Records of a kind are numbered from 1 in arrays named after their fields.

function fail(message) {
	print FILENAME ":" FNR ": " message >"/dev/stderr"
	failed = 1
	exit 1
}

function text_from(field,    text) {
	if (field > NF)
		fail("a '" $1 "' record needs " field " fields")
	for (text = $field; ++field <= NF;)
		text = text " " $field
	return text
}

function line_of(param) {
	if (!(param in line_by_param))
		fail("there is no line '" param "'")
	return line_by_param[param]
}

function claim_param(param) {
	if (param in claimed_params)
		fail("parameter '" param "' exists already")
	claimed_params[param]
}

function claim_gpio(gpio) {
	if (!(gpio in position_of))
		fail("GPIO" gpio " is not on the header")
	if (gpio in claimed_gpios)
		fail("GPIO" gpio " is taken already")
	claimed_gpios[gpio]
}

/^#/ || !NF {
	next
}

$1 == "adapter" {
	adapter = $2
	compatible = $3
	title = text_from(4)
	next
}

$1 == "plug" {
	plug_id[++plugs] = $2
	plug_connector[$2] = $3
	plug_text[$2] = text_from(4)
	next
}

$1 == "tie" {
	for (field = 4; field <= NF; field++)
		tie_level[$2, $field] = $3
	next
}

$1 == "line" {
	claim_param($4)
	claim_gpio($7)
	if (!($2 in list_size))
		list_name[++lists] = $2
	if ($3 != list_size[$2]++)
		fail("the entries of '" $2 "' must count up from 0")
	line_by_param[$4] = ++lines
	line_list[lines] = $2
	line_index[lines] = $3
	line_param[lines] = $4
	line_direction[lines] = $5
	line_rest[lines] = $6
	line_gpio[lines] = $7
	line_default[lines] = $8 == "default"
	line_pins[lines] = $9
	line_text[lines] = text_from(10)
	next
}

$1 == "count" {
	list_counts[$2] = text_from(3)
	next
}

$1 == "drop" {
	claim_param($2)
	drop_param[++drops] = $2
	for (field = 3; field <= NF; field++)
		dropped[drops, line_of($field)]
	next
}

$1 == "clock" {
	claim_param($2)
	claim_gpio($4)
	clock_param = $2
	clock_hz = $3
	clock_gpio = $4
	clock_pins = $5
	clock_text = text_from(6)
	next
}

$1 == "option" {
	claim_param($2)
	option_param[++options] = $2
	option_type[options] = $3
	option_property[options] = $4
	option_text[options] = text_from(5)
	next
}

$1 == "preset" {
	claim_param($2)
	preset_param[++presets] = $2
	preset_text[presets] = text_from(4)
	for (field = split($3, words, /[,=]/); field > 0; field -= 2)
		preset_gpio[presets, line_of(words[field - 1])] = words[field]
	next
}

$1 == "header" {
	header_pins = $2
	header_gpio[$2] = $3
	header_function[$2] = $4
	position_of[$3] = $2
	next
}

{
	fail("unknown record '" $1 "'")
}

END {
	if (failed)
		exit 1
}
