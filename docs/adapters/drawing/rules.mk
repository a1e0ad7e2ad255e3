# SPDX-License-Identifier: GPL-2.0-only
#
# The pictures and tables here are committed, so that they can be read without
# building anything. "make lint" sees that they follow the wiring data.

DRAWING := docs/adapters/drawing
WIRING_DOCS = $(foreach adapter,$(ADAPTERS),$(addprefix $(BUILD)/adapters/$(adapter),.svg .md))
PICTURE_SCRIPTS := $(addprefix $(DRAWING)/,circuit.awk svg.awk connectors.awk picture.awk)
TABLE_SCRIPTS := $(addprefix $(DRAWING)/,circuit.awk tables.awk)

.PHONY: wiring-docs check-wiring-docs

$(BUILD)/adapters/%.svg: $(WIRING)/%.wiring $(WIRING_READER) $(PICTURE_SCRIPTS)
	@mkdir -p $(@D)
	@$(call from_wiring,$(PICTURE_SCRIPTS:%=-f %))

$(BUILD)/adapters/%.md: $(WIRING)/%.wiring $(WIRING_READER) $(TABLE_SCRIPTS) docs/adapters/%.md
	@mkdir -p $(@D)
	@$(call from_wiring,$(TABLE_SCRIPTS:%=-f %) -v page=docs/adapters/$*.md)

wiring-docs: $(WIRING_DOCS) ## Redraw docs/adapters/ from the wiring data
	@cp $^ docs/adapters/

check-wiring-docs: $(WIRING_DOCS)
	@for file in $^; do \
		diff -u docs/adapters/$${file##*/} $$file || \
			{ echo 'Run "make wiring-docs" and look at the pictures.'; exit 1; }; \
	done

LINT_CHECKS += check-wiring-docs
