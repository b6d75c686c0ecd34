package org.schumannlab.figure.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.figure.common.MeasuredRows;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.noise.Component;
import org.schumannlab.study.Units;
import org.schumannlab.study.fit.MeasuredChannel;

/**
 * How one of a measurement's channels is drawn beside the others.
 *
 * @param label its name, with its unit and any factor where the axis cannot give them
 * @param factor from its powers to the axis
 */
record ChannelLook(String label, double factor, Ink ink, Symbol symbol, Dash dash) {
    private static final List<Symbol> SYMBOLS = List.of(Symbol.CIRCLE, Symbol.TRIANGLE, Symbol.SQUARE);
    private static final List<Dash> DASHES = List.of(Dash.SOLID, Dash.DASHED, Dash.DOTTED);

    /** Units whose levels are further apart than this many decades are brought together by a power of ten. */
    private static final double MOST_DECADES = 1;

    /** Uncalibrated channels of one field are taken to be in one unit if their levels are within this many decades. */
    private static final double MOST_DECADES_IN_ONE_UNIT = 2;

    /** Channels in one unit share one factor, so that the stronger is drawn higher. */
    static List<ChannelLook> of(List<MeasuredChannel> channels, Units units) {
        List<String> names = channels.stream().map(MeasuredChannel::name).toList();
        List<MeasuredChannel> firstUnit = inUnitOf(channels.get(0), channels);
        double first = unitFactor(firstUnit, units) * level(channels.get(0));
        return IntStream.range(0, channels.size())
                .mapToObj(c -> {
                    MeasuredChannel channel = channels.get(c);
                    List<MeasuredChannel> alike = inUnitOf(channel, channels);
                    double factor = unitFactor(alike, units);
                    double decades = Math.log10(first / (factor * level(alike.get(0))));
                    double shift = Math.abs(decades) > MOST_DECADES ? Math.pow(10, Math.rint(decades)) : 1;
                    String unit = shareUnit(channels)
                            ? ""
                            : channel.calibrated() ? ", " + power(channel, units) : ", not calibrated";
                    return new ChannelLook(
                            channel.name() + unit + MeasuredRows.times(shift),
                            factor * shift,
                            Styles.ink(names, channel.name()),
                            SYMBOLS.get(c % SYMBOLS.size()),
                            DASHES.get(c % DASHES.size()));
                })
                .toList();
    }

    static AxisSpec axis(List<MeasuredChannel> channels, Units units) {
        if (!shareUnit(channels)) {
            return AxisSpec.linear("Power density");
        }
        Component first = component(channels.get(0));
        return channels.size() == 1
                ? QuantityNames.powerAxis(first, units)
                : QuantityNames.sharedPowerAxis(first, units);
    }

    SeriesStyle points() {
        return SeriesStyle.points(ink, symbol).withSymbol(symbol, 3);
    }

    SeriesStyle line() {
        return SeriesStyle.line(ink, dash).withWidth(1.5);
    }

    private static boolean shareUnit(List<MeasuredChannel> channels) {
        return channels.stream()
                .allMatch(
                        channel -> channel.calibrated() && (channels.size() == 1 || component(channel) != Component.E));
    }

    private static String power(MeasuredChannel channel, Units units) {
        return QuantityNames.powerAxis(component(channel), units).unit();
    }

    private static List<MeasuredChannel> inUnitOf(MeasuredChannel channel, List<MeasuredChannel> all) {
        return all.stream()
                .filter(other -> other.calibrated() == channel.calibrated()
                        && (component(other) == Component.E) == (component(channel) == Component.E))
                .filter(other -> channel.calibrated()
                        || other.equals(channel)
                        || Math.abs(Math.log10(level(other) / level(channel))) <= MOST_DECADES_IN_ONE_UNIT)
                .toList();
    }

    private static double unitFactor(List<MeasuredChannel> alike, Units units) {
        return alike.stream()
                .mapToDouble(channel -> unitFactor(channel, units))
                .min()
                .orElseThrow();
    }

    private static double unitFactor(MeasuredChannel channel, Units units) {
        return channel.calibrated() || units == Units.RELATIVE
                ? units.factor(channel.measurement().powers(), component(channel))
                : 1;
    }

    private static double level(MeasuredChannel channel) {
        double[] sorted = Arrays.stream(channel.measurement().powers())
                .filter(power -> power > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static Component component(MeasuredChannel channel) {
        return channel.measurement().component();
    }
}
