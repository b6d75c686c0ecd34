package org.schumannlab.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.layout.Palette;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.surface.CanvasSurface;
import org.schumannlab.figure.view.LineSample;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;

/** Whether each curve of a chart is shown, and its name, colour, line and symbols. */
final class CurvesDialog {
    /** The widths are fixed, so that no choice makes a row outgrow the dialog. */
    private static final double SAMPLE_WIDTH = 64;

    private static final double CHOICE_WIDTH = 130;
    private static final double SWATCH_SIZE = 12;

    static final String MARKUP_HINT = "Write h_{e} for a subscript and 10^{4} for a superscript.";

    private CurvesDialog() {}

    /** The first series of each key that has a name. */
    static List<Series> curves(Figure figure) {
        Set<String> keys = new HashSet<>();
        return figure.series().stream()
                .filter(series -> !series.name().isEmpty() && keys.add(series.key()))
                .toList();
    }

    /** Opens the dialog, with the focus on the curve of this key if there is one. */
    static void show(Workspace workspace, ChartPane chart, String key) {
        GridPane grid = new GridPane();
        grid.setHgap(8);
        grid.setVgap(4);
        grid.addRow(
                0,
                Controls.label("Show"),
                Controls.label("Name"),
                Controls.label("Colour"),
                Controls.label("Line"),
                Controls.label("Width"),
                Controls.label("Symbol"));
        List<Row> rows = new ArrayList<>();
        for (Series series : curves(chart.unadjusted())) {
            rows.add(new Row(chart, series, grid, rows.size() + 1));
        }
        SettingsDialog.show(
                workspace,
                chart,
                "Curves",
                grid,
                rows.stream()
                        .filter(row -> row.key.equals(key))
                        .<Node>map(row -> row.name)
                        .findFirst()
                        .orElse(grid),
                "A name and a look hold in every chart. An empty name keeps the curve's own.\n" + MARKUP_HINT,
                settings -> {
                    ChartSettings next = settings;
                    for (Row row : rows) {
                        next = next.withCurve(row.key, before -> row.read());
                    }
                    return next;
                });
    }

    /** The fields of one curve. */
    private static final class Row {
        private final String key;
        private final CheckBox shown = new CheckBox();
        private final TextField name = new TextField();
        private final Choice<Optional<CurveSettings.Colour>> colour;
        private final Choice<Optional<CurveSettings.Line>> line;
        private final Choice<Optional<CurveSettings.Width>> width;
        private final Choice<Optional<CurveSettings.Symbol>> symbol;

        Row(ChartPane chart, Series series, GridPane grid, int row) {
            key = series.key();
            CurveSettings before = chart.settings().curve(key);
            String own = Markup.plain(series.name());
            Controls.described(shown, "curve-shown-" + row, "Show " + own, "A hidden curve is left out of exports.");
            shown.setSelected(!before.hidden());
            Controls.described(name, "curve-name-" + row, "Name of " + own, own);
            name.setText(before.name());
            name.setPromptText(own);
            name.setPrefColumnCount(18);
            colour = choice("curve-colour-" + row, "Colour of " + own, CurveSettings.Colour.values(), before.colour());
            line = choice("curve-line-" + row, "Line of " + own, CurveSettings.Line.values(), before.line());
            width = choice("curve-width-" + row, "Width of " + own, CurveSettings.Width.values(), before.width());
            symbol = choice("curve-symbol-" + row, "Symbol of " + own, CurveSettings.Symbol.values(), before.symbol());
            line.setDisable(!series.style().hasLine());
            width.setDisable(!series.style().hasLine());
            symbol.setDisable(series.isPolygon());
            if (!series.style().hasLine()) {
                symbol.getItems().remove(Optional.of(CurveSettings.Symbol.NONE));
            }
            colour.setCellFactory(list -> swatchCell(series, chart.view().palette()));
            colour.setButtonCell(swatchCell(series, chart.view().palette()));
            StackPane sample = new StackPane();
            sample.setMinWidth(SAMPLE_WIDTH);
            sample.setPrefWidth(SAMPLE_WIDTH);
            Runnable draw = () -> sample.getChildren()
                    .setAll(new LineSample(
                            Adjustments.style(series.style(), look()),
                            chart.view().darkProperty()));
            Stream.of(colour, line, width, symbol)
                    .forEach(choice -> choice.valueProperty().addListener(changed -> draw.run()));
            draw.run();
            grid.addRow(row, shown, name, colour, line, width, symbol, sample);
        }

        CurveSettings read() {
            return look().withHidden(!shown.isSelected()).withName(name.getText());
        }

        private CurveSettings look() {
            return CurveSettings.NONE
                    .withColour(colour.getValue().orElse(null))
                    .withLine(line.getValue().orElse(null))
                    .withWidth(width.getValue().orElse(null))
                    .withSymbol(symbol.getValue().orElse(null));
        }

        /** A colour's name beside a square in the shade that the curve would have. */
        private static ListCell<Optional<CurveSettings.Colour>> swatchCell(Series series, Palette palette) {
            return new ListCell<>() {
                @Override
                protected void updateItem(Optional<CurveSettings.Colour> item, boolean empty) {
                    super.updateItem(item, empty);
                    setText(empty ? null : label(item));
                    setGraphic(empty ? null : swatch(item.orElse(null)));
                }

                private Node swatch(CurveSettings.@Nullable Colour chosen) {
                    Ink ink = Adjustments.style(series.style(), CurveSettings.NONE.withColour(chosen))
                            .ink();
                    return new Rectangle(SWATCH_SIZE, SWATCH_SIZE, CanvasSurface.paint(palette.of(ink)));
                }
            };
        }

        private static String label(Optional<? extends Enum<?>> option) {
            return option.map(Row::words).orElse("Automatic");
        }

        private static <T extends Enum<T>> Choice<Optional<T>> choice(
                String id, String name, T[] options, @Nullable T chosen) {
            Choice<Optional<T>> choice = new Choice<>(
                    id,
                    name,
                    name + ".",
                    Stream.concat(
                                    Stream.of(Optional.<T>empty()),
                                    Arrays.stream(options).map(Optional::of))
                            .toList(),
                    Row::label,
                    picked -> {});
            choice.setPrefWidth(CHOICE_WIDTH);
            choice.display(Optional.ofNullable(chosen));
            return choice;
        }

        private static String words(Enum<?> option) {
            return option.name().charAt(0)
                    + option.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }
}
