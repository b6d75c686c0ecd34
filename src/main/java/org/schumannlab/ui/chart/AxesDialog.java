package org.schumannlab.ui.chart;

import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.common.AxisLimits;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.io.TableReader;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/** A chart's title and grid, and the label, limits and scale of its axes. */
final class AxesDialog {
    /** The part whose field has the focus at first. */
    enum Part {
        TITLE,
        X,
        Y
    }

    private AxesDialog() {}

    static void show(Workspace workspace, ChartPane chart, Part first) {
        GridPane grid = new GridPane();
        grid.setHgap(8);
        grid.setVgap(6);
        TextField title = words(
                "chart-title",
                "Title",
                chart.settings().title(),
                chart.unadjusted().title());
        grid.add(Controls.label("Title"), 0, 0);
        grid.add(title, 1, 0, 6, 1);
        Row x = new Row(chart, true, grid);
        Row y = new Row(chart, false, grid);
        CheckBox lines =
                Controls.described(new CheckBox("Grid"), "chart-grid", "Grid", "Lines across the plot at the ticks.");
        lines.setSelected(chart.settings().grid());
        grid.add(lines, 1, 3);
        if (PowerScale.isOnY(workspace.study(), chart.figureId(), chart.unadjusted())) {
            y.log.setText("Logarithmic, in all charts of power");
        }
        SettingsDialog.show(
                workspace,
                chart,
                "Axes and title",
                grid,
                switch (first) {
                    case TITLE -> title;
                    case X -> x.from;
                    case Y -> y.from;
                },
                "An empty field keeps the chart's own text, or follows the data. The unit is added to a label.\n"
                        + CurvesDialog.MARKUP_HINT,
                settings -> settings.withX(x.read())
                        .withY(y.read())
                        .withTitle(title.getText())
                        .withGrid(lines.isSelected()));
    }

    private static TextField words(String id, String name, String chosen, String own) {
        TextField field = Controls.described(new TextField(chosen), id, name, name + ".");
        field.setPromptText(Markup.plain(own));
        field.setPrefColumnCount(16);
        return field;
    }

    /** The fields of one axis. */
    private static final class Row {
        private final Figure figure;
        private final ChartSettings settings;
        private final boolean horizontal;
        private final AxisSpec own;
        private final AxisSettings before;
        private final TextField label;
        private final TextField from;
        private final TextField to;
        private final CheckBox log = new CheckBox("Logarithmic");
        private final String atFirst;

        Row(ChartPane chart, boolean horizontal, GridPane grid) {
            this.horizontal = horizontal;
            figure = chart.unadjusted();
            settings = chart.settings();
            own = horizontal ? figure.x() : figure.y();
            before = horizontal ? settings.x() : settings.y();
            String letter = horizontal ? "x" : "y";
            AxisSpec shown = Adjustments.axis(figure, horizontal, before);
            label = words(letter + "-label", "Label of the " + letter + " axis", before.label(), own.quantity());
            from = field(letter + "-from", "Lower limit of the " + letter + " axis");
            to = field(letter + "-to", "Upper limit of the " + letter + " axis");
            Range limits = AxisLimits.of(shown, before);
            if (limits != null) {
                from.setText(text(limits.min(), limits));
                to.setText(text(limits.max(), limits));
            }
            Controls.described(log, letter + "-log", "Logarithmic " + letter + " axis", "Shows positive values only.");
            log.setSelected(shown.log());
            log.setDisable(!shown.log() && !Adjustments.offersLog(figure, horizontal));
            log.setOnAction(event -> prompt());
            prompt();
            atFirst = entries();
            grid.addRow(
                    horizontal ? 1 : 2,
                    Controls.label(letter + " axis"),
                    label,
                    Controls.label(own.unit().isEmpty() ? "" : "(" + Markup.plain(own.unit()) + ")"),
                    from,
                    Controls.label("to"),
                    to,
                    log);
        }

        AxisSettings read() {
            return scaleAndLimits().withLabel(label.getText());
        }

        private AxisSettings scaleAndLimits() {
            if (entries().equals(atFirst)) {
                return before;
            }
            if (from.getText().isBlank() && to.getText().isBlank()) {
                return new AxisSettings(scale(), null);
            }
            try {
                double min = number(from);
                if (log.isSelected() && min <= 0) {
                    throw new BadInputException("A logarithmic axis must start above zero.");
                }
                return new AxisSettings(scale(), new AxisSettings.Limits(min, number(to), own.unit()));
            } catch (BadInputException e) {
                throw new BadInputException(Markup.plain(own.label()) + ": " + e.getMessage(), e);
            }
        }

        private String entries() {
            return from.getText() + "\n" + to.getText() + "\n" + log.isSelected();
        }

        private @Nullable Boolean scale() {
            return log.isSelected() == own.log() ? null : log.isSelected();
        }

        /** An empty field shows the limit that the axis would choose. */
        private void prompt() {
            AxisSettings free = new AxisSettings(scale(), null);
            Figure fitted = Adjustments.forWindow(figure, settings.withX(free).withY(free));
            Range range = horizontal ? Ranges.x(fitted) : Ranges.y(fitted);
            from.setPromptText(text(range.min(), range));
            to.setPromptText(text(range.max(), range));
        }

        private static double number(TextField field) {
            return TableReader.number(field.getText().isBlank() ? field.getPromptText() : field.getText());
        }

        /** The value with enough digits to tell the ends of a narrow range apart. */
        private static String text(double value, Range range) {
            return Numbers.rounded(value, 5 + (int) Math.max(0, Math.log10(Math.abs(value) / range.span())));
        }

        private static TextField field(String id, String name) {
            TextField field = Controls.described(new TextField(), id, name, name + ".");
            field.setPrefColumnCount(8);
            field.setAlignment(Pos.CENTER_RIGHT);
            return field;
        }
    }
}
