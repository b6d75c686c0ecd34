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

    /** Channels whose levels are further apart than this many decades are brought together by a power of ten. */
    private static final double MOST_DECADES = 1;

    static List<ChannelLook> of(List<MeasuredChannel> channels, Units units) {
        List<String> names = channels.stream().map(MeasuredChannel::name).toList();
        double first = unitFactor(channels.get(0), units) * level(channels.get(0));
        return IntStream.range(0, channels.size())
                .mapToObj(c -> {
                    MeasuredChannel channel = channels.get(c);
                    double factor = unitFactor(channel, units);
                    double decades = Math.log10(first / (factor * level(channel)));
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
