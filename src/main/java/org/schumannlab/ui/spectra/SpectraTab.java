package org.schumannlab.ui.spectra;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.application.Platform;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.plan.View;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LiveSpectra;
import org.schumannlab.study.spectra.ResonanceTable;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.chart.SideNote;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.TextTable;

/** The live spectra and the resonance table. */
public final class SpectraTab extends VBox {
    private static final double TABLE_HEIGHT = 121;
    private static final double LEAST_TABLE_HEIGHT = 80;

    private static final PseudoClass DENSE = PseudoClass.getPseudoClass("dense");

    private final TextTable resonances = new TextTable("resonances", "Resonances", 1);

    public SpectraTab(Workspace workspace, ObservableValue<Boolean> shown) {
        LiveFigures figures = LiveFigures.of(workspace, shown, View.SPECTRA);
        figures.charts().get(1).view().linkXTo(figures.charts().get(0).view());
        resonances.getContextMenu().getItems().add(Controls.item("Save the resonances as CSV…", "", () -> {
            Study study = workspace.study();
            BackgroundTasks.saveText(
                    workspace,
                    "Save the resonances as CSV",
                    "resonances.csv",
                    progress -> CsvWriter.warned(
                            ProfileWarnings.of(ResonanceTable.RESULT.subject(study)),
                            ResonanceText.csv(ResonanceTable.RESULT.get(study, workspace.analyses(), progress))));
        }));

        workspace
                .session()
                .watch(
                        study -> study.kind().dipole().isPresent(),
                        manyLines -> resonances.pseudoClassStateChanged(DENSE, manyLines));

        // The table has a lane of its own, because it takes longer than the spectra.
        LiveResult<ResonanceTable> table = LiveResult.calm(workspace, ResonanceTable.RESULT, shown)
                .show((study, found) -> resonances.setRows(ResonanceText.rows(study, found)));
        getChildren()
                .addAll(
                        new SideNote(
                                workspace.session(),
                                "spectra",
                                LiveSpectra.RESULT,
                                study -> "This method needs a uniform cavity. For the whole cavity, take the quadrature"
                                        + (study.kind().allows(Method.MONTE_CARLO) ? " or Monte Carlo in area." : ".")),
                        above(
                                figures,
                                new MagneticChart(workspace, shown, figures),
                                table.marking(resonances),
                                workspace.preferences().number("layout.resonances")));
    }

    /** The two plots are equally tall, and where they would be too low the table gives way. */
    private static Split above(LiveFigures figures, MagneticChart lower, Region table, DoubleProperty chosenShare) {
        ChartPane upper = figures.charts().get(0);

        upper.view().setXLabelVisible(false);
        upper.enlargedProperty()
                .addListener((property, before, now) -> upper.view().setXLabelVisible(now));
        DoubleExpression forUpper = PlotRoom.neededBy(upper);
        DoubleExpression forLower = lower.neededHeight();
        GridPane charts = Controls.grid(1, upper, lower);
        charts.getRowConstraints().setAll(row(forUpper), row(forLower));
        DoubleUnaryOperator usual = total -> Math.max(
                Math.max(0.4 * total, total - TABLE_HEIGHT * Math.max(1, total / 700)),
                Math.min(forUpper.get() + forLower.get(), total - LEAST_TABLE_HEIGHT));
        Split split =
                new Split(Orientation.VERTICAL, figures.marking(charts), table, new Split.Position(usual, chosenShare));
        List.of(forUpper, forLower)
                .forEach(needed -> needed.subscribe(height -> Platform.runLater(split::requestLayout)));
        return split;
    }

    private static RowConstraints row(DoubleExpression height) {
        RowConstraints row = new RowConstraints();
        row.setMinHeight(0);
        row.prefHeightProperty().bind(height);
        row.setVgrow(Priority.ALWAYS);
        return row;
    }
}
