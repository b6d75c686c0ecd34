package org.schumannlab.ui.spectra;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.plan.View;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.LiveSpectra;
import org.schumannlab.study.spectra.ResonanceTable;
import org.schumannlab.ui.chart.LiveFigures;
import org.schumannlab.ui.chart.LiveResult;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.TextTable;

/** The live spectra and the resonance table. */
public final class SpectraTab extends VBox {

    private final TextTable resonances = new TextTable("resonances", "Resonances", 1);
    private final Label warnings = Controls.note("");

    public SpectraTab(Workspace workspace, ObservableValue<Boolean> shown) {
        LiveFigures figures = LiveFigures.of(workspace, shown, View.SPECTRA);
        figures.charts().get(1).view().linkXTo(figures.charts().get(0).view());
        resonances.getContextMenu().getItems().add(Controls.item("Save the resonances as CSV…", "", () -> {
            Study study = workspace.study();
            BackgroundTasks.saveText(
                    workspace,
                    "Save the resonances as CSV",
                    "resonances.csv",
                    progress -> ResonanceText.csv(ResonanceTable.RESULT.get(study, workspace.analyses(), progress)));
        }));
        warnings.getStyleClass().add("caution");
        Controls.show(warnings, false);
        figures.result(LiveSpectra.RESULT).show((study, spectra) -> {
            warnings.setText(String.join("\n", spectra.warnings()));
            Controls.show(warnings, !spectra.warnings().isEmpty());
        });

        // The table has a lane of its own, because it takes longer than the spectra.
        LiveResult<ResonanceTable> table = LiveResult.calm(workspace, ResonanceTable.RESULT, shown)
                .show((study, found) -> resonances.setRows(ResonanceText.rows(study, found)));
        getChildren()
                .addAll(
                        new SideChoice(
                                workspace.session(),
                                "spectra",
                                LiveSpectra.RESULT,
                                "This method needs a uniform cavity. For day and night, take the quadrature or Monte Carlo in area."),
                        warnings,
                        Split.above(
                                figures.grid(),
                                table.marking(resonances),
                                121,
                                workspace.preferences().number("layout.resonances")));
    }
}
