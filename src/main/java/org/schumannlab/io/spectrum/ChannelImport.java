package org.schumannlab.io.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.fit.track.MeanSpectrum;
import org.schumannlab.io.MeasurementImport;
import org.schumannlab.io.SpectrumColumns;
import org.schumannlab.io.Table;
import org.schumannlab.study.fit.MeasuredChannel;

/**
 * Columns of one table read as the channels of a measurement. One of several counts as calibrated if the table gives its
 * unit.
 *
 * @param columns the choices that were used for each channel, with no part left open
 * @param assumptions sentences for the user about all that the table did not say itself
 */
@Internal
public record ChannelImport(List<MeasuredChannel> channels, List<SpectrumColumns> columns, List<String> assumptions) {

    /**
     * Chooses all columns of values if each is named after a different antenna. Otherwise it returns one open choice.
     */
    public static List<SpectrumColumns> detect(Table table) {
        List<Integer> values = table.columns(column -> table.holdsNumbers(column)
                && !table.isRowIndex(column)
                && !SpectrumLabel.of(table, column).isFrequency()
                && !SpectrumLabel.of(table, column).isError());
        long antennas = values.stream()
                .map(column -> SpectrumLabel.of(table, column).channel())
                .filter(channel -> !channel.isEmpty())
                .distinct()
                .count();
        return values.size() > 1 && antennas == values.size()
                ? values.stream()
                        .map(column -> SpectrumColumns.DETECT.withValue(table.reference(column)))
                        .toList()
                : List.of(SpectrumColumns.DETECT);
    }

    public static ChannelImport of(Table table, String name, List<SpectrumColumns> given) {
        List<MeasurementImport> all = given.stream()
                .map(columns -> MeasurementImport.of(table, name, columns))
                .toList();
        List<SpectrumColumns> columns =
                all.stream().map(MeasurementImport::columns).toList();
        if (columns.stream().map(SpectrumColumns::value).distinct().count() < all.size()) {
            throw new BadInputException("Each channel needs a column of values of its own.");
        }
        List<String> names = names(table, all);
        List<MeasuredChannel> channels = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (MeasurementImport one : all) {
            String channel = names.get(channels.size());
            channels.add(
                    new MeasuredChannel(channel, one.measurement(), all.size() == 1 || MeasurementReader.hasUnit(one)));
            for (String note : one.assumptions()) {
                boolean shared =
                        all.stream().allMatch(other -> other.assumptions().contains(note));
                notes.add(shared ? note : channel + ": " + note);
            }
        }
        return new ChannelImport(
                List.copyOf(channels), columns, notes.stream().distinct().toList());
    }

    /** The channels as a fit takes them: halved if the table is known to be one-sided. */
    public ChannelImport forFit() {
        if (!assumptions.contains(MeasurementReader.ONE_SIDED)) {
            return this;
        }
        return new ChannelImport(
                channels.stream()
                        .map(one -> new MeasuredChannel(
                                one.name(), MeanSpectrum.halved(one.measurement()), one.calibrated()))
                        .toList(),
                columns,
                Stream.concat(assumptions.stream(), Stream.of(MeanSpectrum.HALVED))
                        .toList());
    }

    /** The first kind of name that tells the channels apart. */
    private static List<String> names(Table table, List<MeasurementImport> all) {
        if (all.size() == 1) {
            return List.of(all.get(0).measurement().name());
        }
        List<String> usual = new ArrayList<>();
        List<String> numbered = new ArrayList<>();
        for (MeasurementImport one : all) {
            int column = table.column(Objects.requireNonNull(one.columns().value()));
            String channel = SpectrumLabel.channel(one.measurement().component());
            usual.add(channel.isEmpty() ? MeasurementReader.columnName(table, column) : channel);
            numbered.add("column " + (column + 1));
        }
        return Set.copyOf(usual).size() == all.size() ? usual : numbered;
    }
}
