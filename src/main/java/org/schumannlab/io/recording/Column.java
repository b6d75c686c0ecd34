package org.schumannlab.io.recording;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.schumannlab.io.table.HeaderLine;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.SampleSource;

/**
 * One channel of a file.
 *
 * @param name empty if the file gives none
 * @param missing the samples that are known to be missing
 * @param stored how the samples follow from the numbers in the file
 */
record Column(String name, String unit, double clipLevel, SampleSource source, long missing, Stored stored) {

    Column(String name, String unit, double clipLevel, SampleSource source, long missing) {
        this(name, unit, clipLevel, source, missing, new Stored(0, 1));
    }

    Column(String name, String unit, double clipLevel, SampleSource source) {
        this(name, unit, clipLevel, source, 0);
    }

    static Column of(SampleType type, SampleSource source) {
        return new Column(
                "",
                type.unit(),
                type.clipLevel(),
                source,
                0,
                new Stored(type.kind() == SampleType.Kind.UINT ? type.halfRange() : 0, 1));
    }

    Column named(String other) {
        return new Column(other, unit, clipLevel, source, missing, stored);
    }

    /** Returns this column with each sample multiplied, and with another clip level. */
    Column times(double factor, double level) {
        return new Column(
                name,
                unit,
                level,
                factor == 1 ? source : mapped(x -> factor * x).source,
                missing,
                new Stored(stored.middle, factor * stored.scale));
    }

    /** A mark may be written as the file stores it, or as it is scaled. Single precision is enough, since a file may have no more. */
    Column without(Collection<Double> marks) {
        double[] sorted = marks.stream()
                .flatMapToDouble(mark -> DoubleStream.of(mark - stored.middle, (mark - stored.middle) * stored.scale))
                .map(mark -> (float) mark)
                .sorted()
                .toArray();
        return marks.isEmpty() ? this : mapped(x -> Arrays.binarySearch(sorted, (float) x) < 0 ? x : Double.NaN);
    }

    Column mapped(DoubleUnaryOperator change) {
        return new Column(
                name,
                unit,
                clipLevel,
                (first, into, offset, count) -> {
                    source.read(first, into, offset, count);
                    for (int i = offset; i < offset + count; i++) {
                        into[i] = change.applyAsDouble(into[i]);
                    }
                },
                missing,
                stored);
    }

    /** Whether its unit is that of a field or a voltage, with no number in it. */
    boolean hasPlainUnit() {
        return !unit.equals(Channel.COUNTS) && !unit.matches(".*\\d.*") && HeaderLine.isUnitOfSamples(unit);
    }

    Column inUnit(String other) {
        return new Column(name, other, clipLevel, source, missing, stored);
    }

    /** A sample is (the stored number − middle) × scale. */
    record Stored(double middle, double scale) {}
}
