package org.schumannlab.io;

import static org.schumannlab.io.FileKind.GRID;
import static org.schumannlab.io.FileKind.PROFILE;
import static org.schumannlab.io.FileKind.SOURCES;
import static org.schumannlab.io.FileKind.SPECTRUM;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.schumannlab.io.lightning.LightningKinds;
import org.schumannlab.io.profile.ColumnLabel;
import org.schumannlab.io.spectrum.SpectrumLabel;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.ColumnSample;
import org.schumannlab.io.table.TableRemarks;
import org.schumannlab.io.table.WrittenAngle;

/** Tells what a table holds: from the names of its columns, then from the text above it, then from its numbers. */
final class TableKinds {
    /** A profile reaches at least this many km, and most spectra end below this many Hz. */
    private static final double LEAST_TOP = 60;

    /** Fewer rows than this may be in order by chance. */
    private static final int FEW_ROWS = 10;

    private final Table table;
    private final LightningKinds lightning;
    private final List<ColumnSample> samples;

    private TableKinds(Table table) {
        this.table = table;
        lightning = new LightningKinds(table);
        samples = ColumnSample.of(table);
    }

    /** Returns at least one kind, the likeliest first. */
    static List<FileKind> of(Table table) {
        TableKinds kinds = new TableKinds(table);
        List<FileKind> found = kinds.byNames();
        if (found.isEmpty()) {
            found = kinds.byTitles();
        }
        return found.isEmpty() ? kinds.byNumbers() : found;
    }

    private List<FileKind> byNames() {
        int altitude = first(c -> new ColumnLabel(table.name(c)).isAltitude());
        int frequency = first(c -> new SpectrumLabel(table.name(c)).isFrequency());
        int latitude = first(c -> table.nameMatches(c, LightningKinds.LATITUDE_NAME));
        int longitude = first(c -> table.nameMatches(c, LightningKinds.LONGITUDE_NAME));
        boolean conductivity = first(c -> new ColumnLabel(table.name(c)).isValue()) >= 0;
        if (table.hasHeader() && lightning.isMatrix() && altitude < 0 && frequency < 0) {
            return List.of(GRID);
        }
        // A profile or a spectrum may repeat its station's place in every row.
        boolean places = latitude >= 0
                && longitude >= 0
                && !(table.rowCount() > 1 && isConstant(latitude) && isConstant(longitude));
        List<FileKind> kinds = new ArrayList<>(places ? lightning.kinds() : List.of());
        boolean profile = altitude >= 0 && (conductivity || (frequency < 0 && !places && !namesPower()));
        if (frequency >= 0
                && !(profile && altitude < frequency)
                && (!places || samples.get(frequency).isMonotone())) {
            kinds.add(SPECTRUM);
        }
        if (profile) {
            kinds.add(PROFILE);
        }
        if (kinds.isEmpty() && namesPower()) {
            kinds.add(SPECTRUM);
        } else if (kinds.isEmpty() && conductivity && table.columnCount() == 2) {
            kinds.add(PROFILE);
        }
        return List.copyOf(kinds);
    }

    private boolean namesPower() {
        return first(c -> new SpectrumLabel(table.name(c)).scale().isPresent()) >= 0;
    }

    /** A title may give the place of a profile or a spectrum, so coordinates count only if nothing else is named. */
    private List<FileKind> byTitles() {
        List<ColumnLabel> titles = TableRemarks.linesOf(table).stream()
                .map(title -> new ColumnLabel(title.toLowerCase(Locale.ROOT)))
                .toList();
        Predicate<String> said = pattern -> titles.stream().anyMatch(title -> title.has(pattern));
        boolean profile = titles.stream().anyMatch(ColumnLabel::isValue)
                && titles.stream().anyMatch(ColumnLabel::isAltitude);
        boolean spectrum = said.test("spectr|psd|спектр") && said.test("freq|hz|частот|гц");
        if (profile != spectrum) {
            return List.of(profile ? PROFILE : SPECTRUM);
        }
        boolean places = said.test(LightningKinds.LATITUDE_NAME) && said.test(LightningKinds.LONGITUDE_NAME);
        return places && axes().isEmpty() ? lightning.kinds() : List.of();
    }

    private List<FileKind> byNumbers() {
        if (!lightning.hasTimes()
                && lightning.isMatrix()
                && Cells.number(table.text(0, 1)) != null
                && !table.hasHeader()) {
            return WrittenAngle.parse(table.text(0, 0)) == null ? List.of(GRID) : List.of(SOURCES);
        }
        List<ColumnSample> axes = axes();
        boolean places = lightning.mayBePlaces();
        if (places && (axes.isEmpty() || lightning.kinds().contains(GRID))) {
            return lightning.kinds();
        }
        if (axes.isEmpty()) {
            return List.of(PROFILE, SPECTRUM, SOURCES, GRID);
        }
        if (axes.stream().anyMatch(axis -> samples.stream().anyMatch(values -> isProfile(axis, values)))) {
            return List.of(PROFILE);
        }
        if (table.rowCount() < FEW_ROWS) {
            return places ? List.of(PROFILE, SOURCES, SPECTRUM) : List.of(PROFILE, SPECTRUM);
        }
        if (samples.size() == 2 && risesWith(samples.get(0), samples.get(1))) {
            return List.of(PROFILE, SPECTRUM);
        }
        boolean spectrum = axes.size() == 1 && axes.get(0).max() < LEAST_TOP;
        return spectrum ? List.of(SPECTRUM) : List.of(SPECTRUM, PROFILE);
    }

    /** The columns that could be altitudes or frequencies: in order, hardly below zero, and with no header one of the first two. */
    private List<ColumnSample> axes() {
        return samples.stream()
                .limit(table.hasHeader() ? samples.size() : 2)
                .filter(sample -> sample.isMonotone() && sample.min() > -1 && sample.max() > 1)
                .toList();
    }

    /** Whether the values, as σ or lg σ, rise from below 10⁻⁸ S/m by four decades or more along the axis. */
    private static boolean isProfile(ColumnSample axis, ColumnSample values) {
        int last = axis.size() - 1;
        boolean upwards = axis.cell(last) > axis.cell(0);
        double bottom = values.cell(upwards ? 0 : last);
        double top = values.cell(upwards ? last : 0);
        boolean linear = values.min() > 0;
        double lgBottom = linear ? Math.log10(bottom) : bottom;
        double lgTop = linear ? Math.log10(top) : top;
        return axis.max() >= LEAST_TOP && lgBottom > -25 && lgBottom < -8 && lgTop - lgBottom >= 4;
    }

    /** Conductivity and electron density rise all the way, as no spectrum with resonances does. */
    private static boolean risesWith(ColumnSample a, ColumnSample b) {
        return a.isMonotone()
                && b.isMonotone()
                && (a.cell(a.size() - 1) > a.cell(0)) == (b.cell(b.size() - 1) > b.cell(0));
    }

    private boolean isConstant(int column) {
        return samples.get(column).min() == samples.get(column).max();
    }

    /** The first column that passes the test, or −1. */
    private int first(IntPredicate test) {
        return IntStream.range(0, table.columnCount()).filter(test).findFirst().orElse(-1);
    }
}
