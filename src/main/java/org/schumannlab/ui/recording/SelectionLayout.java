package org.schumannlab.ui.recording;

import javafx.scene.layout.Region;

/** The charts against time, with the selected spectrum at their right, or under them if the tab is narrow. */
final class SelectionLayout extends Region {
    private static final double LEAST_WIDTH_FOR_COLUMNS = 680;

    /** The charts' tools need at least this width. */
    private static final double LEAST_CHARTS_WIDTH = 520;

    private final Region charts;
    private final SpectrumPane spectrum;

    /** The spectrum takes room only while it is visible. */
    SelectionLayout(Region charts, SpectrumPane spectrum) {
        this.charts = charts;
        this.spectrum = spectrum;
        getChildren().addAll(charts, spectrum);
        setMinSize(0, 0);
        setPrefSize(400, 300);
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double height = getHeight();
        boolean beside = width >= LEAST_WIDTH_FOR_COLUMNS;
        double usual = Math.max(0.62 * width, Math.min(0.68 * width, width - 370));
        double withWholeTable = Math.max(LEAST_CHARTS_WIDTH, width - spectrum.neededWidth());
        double left = spectrum.isVisible() && beside ? snapSizeX(Math.min(usual, withWholeTable)) : width;
        double top = spectrum.isVisible() && !beside ? snapSizeY(0.62 * height) : height;
        charts.resizeRelocate(0, 0, left, top);
        if (spectrum.isVisible()) {
            spectrum.resizeRelocate(
                    beside ? left : 0, beside ? 0 : top, beside ? width - left : width, beside ? height : height - top);
        }
    }
}
