package org.schumannlab.figure.recording;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.ShownSpectra;

/**
 * One channel's spectra on the grid of a colour map.
 *
 * @param cells by row from the lowest frequency, then by column
 * @param bulk the range of all but the weakest and the strongest cells; null if they have none
 * @param perColumn the number of intervals whose mean a column is
 */
@SuppressWarnings("ArrayRecordComponent") // A heat map copies the array.
public record SpectrogramCells(
        double[][] cells,
        Range hours,
        Range frequencies,
        @Nullable Range bulk,
        long perColumn) {
    static final Result<SpectrogramCells> RESULT = Result.of(
                    "the spectrogram",
                    study -> new Inputs(
                            study.recorded().shown(), study.recorded().shownChannel(), Recorded.placeIn(study)))
            .onlyIf(study -> study.recording() != null);

    /** Beyond these numbers, a cell is the mean of several. */
    private static final int MOST_COLUMNS = 1500;

    private static final int MOST_ROWS = 500;

    /** The colours span the cells between these quantiles, so that lines and bursts do not take them all. */
    private static final double LOW_QUANTILE = 0.01;

    private static final double HIGH_QUANTILE = 0.997;

    private record Inputs(ShownSpectra shown, String channel, Place station) implements Computation<SpectrogramCells> {
        @Override
        public SpectrogramCells compute(Memory memory, Progress progress, Consumer<SpectrogramCells> partial) {
            return of(shown.spectrogram(), channel, new RecordingAxis(shown, station));
        }

        @Override
        public int cost(SpectrogramCells result) {
            return shown.cost();
        }
    }

    static SpectrogramCells of(Spectrogram spectra, String channel, RecordingAxis axis) {
        double[] hz = spectra.frequenciesHz();
        Range whole = axis.whole();
        double stepHours = spectra.step().toMillis() / 3.6e6;
        long intervals = Math.max(1, Math.round(whole.span() / stepHours));
        long perColumn = (intervals + MOST_COLUMNS - 1) / MOST_COLUMNS;
        int perRow = (hz.length + MOST_ROWS - 1) / MOST_ROWS;
        int columns = (int) ((intervals + perColumn - 1) / perColumn);
        double[][] cells = new double[(hz.length + perRow - 1) / perRow][columns];
        int[][] counts = new int[cells.length][columns];
        double columnHours = stepHours * perColumn;
        for (Spectrogram.Slice slice : spectra.of(channel)) {
            int column =
                    (int) Math.max(0, Math.min(columns - 1, (axis.middle(slice.time()) - whole.min()) / columnHours));
            double[] powers = slice.powers();
            for (int row = 0; row < hz.length; row++) {
                if (Double.isFinite(powers[row])) {
                    cells[row / perRow][column] += powers[row];
                    counts[row / perRow][column]++;
                }
            }
        }
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < columns; column++) {
                cells[row][column] /= counts[row][column];
            }
        }
        double stepHz = (hz[hz.length - 1] - hz[0]) / (hz.length - 1);
        Range frequencies = new Range(hz[0] - stepHz / 2, hz[0] + stepHz * (cells.length * perRow - 0.5));
        return new SpectrogramCells(
                cells,
                new Range(whole.min(), whole.min() + columns * columnHours),
                frequencies,
                bulkOf(cells),
                perColumn);
    }

    String note() {
        return perColumn == 1 ? "" : "Each column is the mean of " + perColumn + " intervals.";
    }

    private static @Nullable Range bulkOf(double[][] cells) {
        double[] sorted = Arrays.stream(cells)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return null;
        }
        double low = sorted[(int) (LOW_QUANTILE * sorted.length)];
        double high = sorted[(int) (HIGH_QUANTILE * sorted.length)];
        return low < high ? new Range(low, high) : null;
    }
}
