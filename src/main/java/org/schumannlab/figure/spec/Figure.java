package org.schumannlab.figure.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a figure shows. Every text is in {@link Markup}.
 *
 * @param id a name fit for a file, such as {@code spectrum-e}
 * @param series drawn in order, the last on top
 * @param note what a reader needs under the plot, such as why it is empty or what it leaves out; or empty
 * @param hint an explanation under the plot on screen, which is never exported; or empty
 * @param equalAspect whether a unit of x is as long as a unit of y
 * @param grid whether lines cross the plot at the ticks
 */
public record Figure(
        String id,
        String title,
        AxisSpec x,
        AxisSpec y,
        List<Series> series,
        List<Marker> markers,
        List<Label> labels,
        String note,
        String hint,
        @Nullable HeatMap heatMap,
        boolean equalAspect,
        boolean grid) {
    public Figure {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
        labels = List.copyOf(labels);
    }

    /** A figure with nothing between its axes yet. */
    public static Figure of(String id, String title, AxisSpec x, AxisSpec y) {
        return new Figure(id, title, x, y, List.of(), List.of(), List.of(), "", "", null, false, true);
    }

    /** A figure with no id yet. */
    public static Figure of(String title, AxisSpec x, AxisSpec y) {
        return of("", title, x, y);
    }

    public Figure withId(String newId) {
        return new Figure(newId, title, x, y, series, markers, labels, note, hint, heatMap, equalAspect, grid);
    }

    /** Adds series. */
    public Figure with(Series... more) {
        return withSeries(joined(series, more));
    }

    public Figure with(Marker... more) {
        return withMarkers(joined(markers, more));
    }

    public Figure with(Label... more) {
        return withLabels(joined(labels, more));
    }

    public Figure withSeries(List<Series> all) {
        return new Figure(id, title, x, y, all, markers, labels, note, hint, heatMap, equalAspect, grid);
    }

    public Figure withMarkers(List<Marker> all) {
        return new Figure(id, title, x, y, series, all, labels, note, hint, heatMap, equalAspect, grid);
    }

    public Figure withLabels(List<Label> all) {
        return new Figure(id, title, x, y, series, markers, all, note, hint, heatMap, equalAspect, grid);
    }

    public Figure withTitle(String newTitle) {
        return new Figure(id, newTitle, x, y, series, markers, labels, note, hint, heatMap, equalAspect, grid);
    }

    public Figure withX(AxisSpec axis) {
        return new Figure(id, title, axis, y, series, markers, labels, note, hint, heatMap, equalAspect, grid);
    }

    public Figure withY(AxisSpec axis) {
        return new Figure(id, title, x, axis, series, markers, labels, note, hint, heatMap, equalAspect, grid);
    }

    public Figure withNote(String newNote) {
        return new Figure(id, title, x, y, series, markers, labels, newNote, hint, heatMap, equalAspect, grid);
    }

    public Figure withHint(String newHint) {
        return new Figure(id, title, x, y, series, markers, labels, note, newHint, heatMap, equalAspect, grid);
    }

    /** The text under the plot. */
    public String footer(boolean onScreen) {
        return onScreen ? (note + " " + hint).strip() : note;
    }

    public Figure withHeatMap(@Nullable HeatMap map) {
        return new Figure(id, title, x, y, series, markers, labels, note, hint, map, equalAspect, grid);
    }

    public Figure withEqualAspect() {
        return new Figure(id, title, x, y, series, markers, labels, note, hint, heatMap, true, grid);
    }

    public Figure withGrid(boolean shown) {
        return new Figure(id, title, x, y, series, markers, labels, note, hint, heatMap, equalAspect, shown);
    }

    private static <T> List<T> joined(List<T> first, T[] more) {
        List<T> all = new ArrayList<>(first);
        all.addAll(Arrays.asList(more));
        return all;
    }
}
