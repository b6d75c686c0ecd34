package org.schumannlab.ui.editor;

import javafx.scene.input.KeyCode;

/** What the primary button and the arrow keys do in the profile's chart. */
enum EditingTool {
    SMOOTH(
            "Smooth",
            KeyCode.B,
            "Drag the curve to pull a smooth bump into it.",
            "↑ ↓ choose the altitude, ← → pull the curve, + − set the width."),
    KNOT(
            "Knot",
            KeyCode.K,
            "Drag a knot. A double click adds one, and a right click removes it.",
            "↑ ↓ choose a knot, ← → and Shift ↑ ↓ move it, Insert adds one, Delete removes it."),
    SHIFT(
            "Shift",
            KeyCode.S,
            "Drag up or down to move everything above the pointer.",
            "↑ ↓ choose the altitude, Shift ↑ ↓ move everything above it."),
    ZOOM(
            "Zoom",
            KeyCode.Z,
            "Drag a box to zoom, and double-click to reset. Nothing is edited.",
            "+ − zoom, the arrows pan, 0 resets.");

    final String label;
    final KeyCode key;
    final String mouseHint;
    final String keyHint;

    EditingTool(String label, KeyCode key, String mouseHint, String keyHint) {
        this.label = label;
        this.key = key;
        this.mouseHint = mouseHint;
        this.keyHint = keyHint;
    }
}
