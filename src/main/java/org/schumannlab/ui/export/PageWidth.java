package org.schumannlab.ui.export;

import org.schumannlab.figure.layout.ExportOptions;

/** The widths that journals print at. Each brings a font and a shape that suit its panels. */
enum PageWidth {
    ONE_COLUMN("One journal column, 85 mm"),
    TWO_COLUMNS("Two journal columns, 180 mm"),
    CUSTOM("Custom size");

    private static final double WIDE_PANEL_MM = 120;
    private static final double NARROW_PANEL_MM = 70;

    private final String label;

    PageWidth(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    ExportOptions fit(ExportOptions options, int figures) {
        if (this == CUSTOM) {
            return options;
        }
        ExportOptions sized =
                options.withWidthMm(this == ONE_COLUMN ? ExportOptions.ONE_COLUMN_MM : ExportOptions.TWO_COLUMNS_MM);
        double panelMm = sized.widthMm() / Math.max(1, Math.min(figures, options.columns()));
        if (panelMm >= WIDE_PANEL_MM) {
            return sized.withFontPoints(ExportOptions.DEFAULT.fontPoints()).withAspect(ExportOptions.DEFAULT.aspect());
        }
        return panelMm >= NARROW_PANEL_MM
                ? sized.withFontPoints(7).withAspect(0.85)
                : sized.withFontPoints(6).withAspect(1.1);
    }
}
