package org.schumannlab.figure.view;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractErrorDataSet;
import org.schumannlab.figure.spec.Series;

/** One series of a figure as ChartFX's data set, with its band as the errors of y. It is used again for each new figure. */
final class SeriesData extends AbstractErrorDataSet<SeriesData> {
    private static final long serialVersionUID = 1;

    /** The series' place in the figure. */
    final int index;

    private transient Series series;

    SeriesData(int index, Series series) {
        super("Series " + (index + 1), 2, ErrorType.NO_ERROR, ErrorType.ASYMMETRIC);
        this.index = index;
        this.series = series;
    }

    Series series() {
        return series;
    }

    void show(Series next) {
        series = next;
    }

    @Override
    public int getDataCount() {
        return series.size();
    }

    @Override
    public double get(int dimension, int point) {
        return dimension == DIM_X ? series.x(point) : series.y(point);
    }

    @Override
    public double getErrorNegative(int dimension, int point) {
        return hasErrors(dimension) ? series.y(point) - series.low(point) : 0;
    }

    @Override
    public double getErrorPositive(int dimension, int point) {
        return hasErrors(dimension) ? series.high(point) - series.y(point) : 0;
    }

    @Override
    public DataSet set(DataSet other, boolean copy) {
        throw new UnsupportedOperationException("A figure's series cannot be changed.");
    }

    private boolean hasErrors(int dimension) {
        return dimension == DIM_Y && series.band() == Series.Spread.Y;
    }
}
