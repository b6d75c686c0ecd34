package org.schumannlab.ui.export;

import org.schumannlab.figure.layout.ExportOptions;

/** The widths that journals print at. */
enum PageWidth {
    ONE_COLUMN("One journal column, 85 mm"),
    TWO_COLUMNS("Two journal columns, 180 mm"),
    CUSTOM("Custom size");

    private final String label;

    PageWidth(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    ExportOptions applyTo(ExportOptions options) {
        return switch (this) {
            case ONE_COLUMN -> options.withWidthMm(ExportOptions.ONE_COLUMN_MM);
            case TWO_COLUMNS -> options.withWidthMm(ExportOptions.TWO_COLUMNS_MM);
            case CUSTOM -> options;
        };
    }
}
