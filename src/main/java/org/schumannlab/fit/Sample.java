package org.schumannlab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Numbers;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.fit.lines.LineFinder;
import org.schumannlab.fit.statistics.Bins;
import org.schumannlab.fit.statistics.RobustStatistics;

/** A measurement with each row marked as used or not, and the used rows as columns. Immutable. */
public final class Sample {
    /** Why a row does or does not count. */
    public enum Use {
        /** The row counts. */
        USED,
        /** The row lies outside the band. */
        OUT_OF_BAND,
        /** The row's power or uncertainty is zero, negative or missing. */
        INVALID,
        /** The row lies in one of the user's masks. */
        MASKED,
        /** The row lies in an interference line. */
        LINE
    }

    private final Measurement measurement;
    private final Selection selection;
    private final List<Interval> lines;
    private final Use[] uses;

    private final double[] frequenciesHz;
    private final double[] powers;

    private final double[] errors;

    private final Bins bins;

    /** Marks each row of the measurement by the selection, and finds the interference lines if it asks for that. */
    public Sample(Measurement measurement, Selection selection) {
        this.measurement = measurement;
        this.selection = selection;
        lines = !selection.maskLines()
                ? List.of()
                : new LineFinder(measurement, selection.band(), selection.masks(), Cavity.EARTH_RADIUS_KM)
                        .lines().stream()
                                .filter(line -> line.overlaps(selection.band())
                                        && selection.spared().stream().noneMatch(line::overlaps))
                                .toList();
        double[] all = measurement.frequenciesHz();
        uses = new Use[all.length];
        Arrays.setAll(
                uses,
                row -> !selection.band().contains(all[row])
                        ? Use.OUT_OF_BAND
                        : !measurement.isValid(row)
                                ? Use.INVALID
                                : Interval.anyContains(selection.masks(), all[row])
                                        ? Use.MASKED
                                        : Interval.anyContains(lines, all[row]) ? Use.LINE : Use.USED);
        frequenciesHz = used(all);
        powers = used(measurement.powers());
        errors = used(measurement.errors());
        bins = new Bins(frequenciesHz, powers, errors);
    }

    /** The measurement, with all its rows. */
    public Measurement measurement() {
        return measurement;
    }

    /** The band and the masks that chose the rows. */
    public Selection selection() {
        return selection;
    }

    /** The interference lines that are masked. */
    public List<Interval> lines() {
        return lines;
    }

    /** Why a row of the measurement, counted from 0, does or does not count. */
    public Use use(int row) {
        return uses[row];
    }

    /** The number of rows with this use. */
    public long count(Use use) {
        return Arrays.stream(uses).filter(use::equals).count();
    }

    @Internal
    public int usedCount() {
        return powers.length;
    }

    @Internal
    public double[] usedHz() {
        return frequenciesHz.clone();
    }

    @Internal
    public double[] usedPowers() {
        return powers.clone();
    }

    /** The array is empty if the measurement has no uncertainties. */
    @Internal
    public double[] usedErrors() {
        return errors.clone();
    }

    /** The used rows as a fit of the profile takes them. The caller must not change the arrays. */
    @Internal
    public Bins bins() {
        return bins;
    }

    /** The used rows of a column of the measurement. */
    public double[] used(double[] column) {
        double[] used = new double[column.length];
        int count = 0;
        for (int row = 0; row < column.length; row++) {
            if (uses[row] == Use.USED) {
                used[count++] = column[row];
            }
        }
        return Arrays.copyOf(used, count);
    }

    /** A column for the measurement: the curve at the rows within the interval, and NaN at the others. */
    public double[] onRows(Interval interval, UnaryOperator<double[]> curve) {
        double[] all = measurement.frequenciesHz();
        double[] inside = Arrays.stream(all).filter(interval::contains).toArray();
        PrimitiveIterator.OfDouble values =
                Arrays.stream(inside.length == 0 ? inside : curve.apply(inside)).iterator();
        return Arrays.stream(all)
                .map(hz -> interval.contains(hz) ? values.nextDouble() : Double.NaN)
                .toArray();
    }

    /** The median ratio of the used rows to a column of model powers; 1 if the model is nowhere positive among them. */
    public double levelOver(double[] column) {
        double[] model = used(column);
        double ratio = RobustStatistics.median(
                IntStream.range(0, model.length).filter(i -> model[i] > 0).mapToDouble(i -> powers[i] / model[i]));
        return Double.isFinite(ratio) ? ratio : 1;
    }

    /** A sentence with the counts of rows. */
    public String describe() {
        StringJoiner text = new StringJoiner("; ", "", ".");
        text.add(count(Use.USED) + " of " + uses.length + " rows are used, from "
                + Numbers.rounded(selection.band().fromHz(), 5) + " to "
                + Numbers.rounded(selection.band().toHz(), 5) + " Hz");
        if (count(Use.LINE) > 0) {
            text.add(count(Use.LINE) + " are masked in " + lines.size()
                    + (lines.size() == 1 ? " interference line" : " interference lines"));
        }
        if (count(Use.MASKED) > 0) {
            text.add(count(Use.MASKED) + " are masked by choice");
        }
        if (count(Use.INVALID) > 0) {
            text.add(count(Use.INVALID) + " are masked as zero, negative or missing");
        }
        return text.toString();
    }

    /** The sentence of {@link #describe}, and another if a fit of the profile averages the rows in bins. */
    @Internal
    public String describeForFit() {
        return bins.averagesRows()
                ? describe() + " For the fit they are averaged in " + bins.size() + " bins."
                : describe();
    }

    @Internal
    public void requireRows(int least) {
        if (powers.length < least) {
            throw new BadInputException("At least " + least + " usable rows are needed. " + describe());
        }
    }
}
