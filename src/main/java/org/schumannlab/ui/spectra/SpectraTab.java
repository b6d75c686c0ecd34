package org.schumannlab.ui.spectra;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.SpectrumFigures;
import org.schumannlab.study.Inputs;
import org.schumannlab.study.Overview;
import org.schumannlab.study.Study;
import org.schumannlab.ui.chart.ChartPane;
import org.schumannlab.ui.chart.ResultPane;
import org.schumannlab.ui.chart.SideChoice;
import org.schumannlab.ui.service.Lane;
import org.schumannlab.ui.state.BackgroundTasks;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Split;
import org.schumannlab.ui.widget.TextTable;

/** The live spectra and the resonance table. */
public final class SpectraTab extends VBox {
    private final ChartPane electric;
    private final ChartPane magnetic;
    private final TextTable resonances = new TextTable("resonances", "Resonances", 1);
    private final Label warnings = Controls.note("");

    public SpectraTab(Workspace workspace, ObservableValue<Boolean> shown) {
        electric = new ChartPane(workspace, FigureId.SPECTRUM_E, shown);
        magnetic = new ChartPane(workspace, FigureId.SPECTRUM_H, shown);
        magnetic.view().linkXTo(electric.view());
        resonances.getContextMenu().getItems().add(Controls.item("Save the resonances as CSV…", "", () -> {
            Study study = workspace.study();
            BackgroundTasks.saveText(
                    workspace,
                    "Save the resonances as CSV",
                    "resonances.csv",
                    progress -> ResonanceText.csv(study, workspace.analyses(), progress));
        }));
        warnings.getStyleClass().add("caution");
        Controls.show(warnings, false);
        Lane<Study, Overview> lane = workspace.follow(
                "the spectra",
                Inputs.SPECTRA,
                shown,
                (study, progress, partial) -> Overview.of(study, workspace.analyses(), progress),
                this::show);

        // The table has a lane of its own, because it takes longer than the spectra.
        Lane<Study, List<List<String>>> tableLane = workspace.followCalmly(
                "the resonances",
                Inputs.RESONANCES,
                shown,
                (study, progress, partial) -> ResonanceText.rows(study, workspace.analyses(), progress),
                resonances::setRows);
        getChildren()
                .addAll(
                        new SideChoice(
                                workspace.session(),
                                "spectra",
                                Inputs.SPECTRA,
                                "This method needs a uniform cavity. For day and night, take the quadrature or Monte Carlo in area."),
                        warnings,
                        Split.above(
                                new ResultPane(Controls.grid(1, electric, magnetic), lane),
                                new ResultPane(resonances, tableLane),
                                121,
                                workspace.preferences().number("layout.resonances")));
    }

    private void show(Overview overview) {
        electric.show(SpectrumFigures.spectrum(overview, FigureId.SPECTRUM_E));
        magnetic.show(SpectrumFigures.spectrum(overview, FigureId.SPECTRUM_H));

        warnings.setText(String.join("\n", overview.warnings()));
        Controls.show(warnings, !overview.warnings().isEmpty());
    }
}
