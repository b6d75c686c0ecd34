package org.schumannlab.ui.sources;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.io.TableReader;
import org.schumannlab.io.table.WrittenAngle;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.NumberTable;

/** The sources and the station as numbers. */
final class SourceTable extends VBox {
    private final Workspace workspace;
    private final NumberTable<Source> table = new NumberTable<>("sources", "Storm regions");

    SourceTable(Workspace workspace) {
        this.workspace = workspace;
        column(
                "Latitude\n(°)",
                source -> source.place().latitudeDeg(),
                WrittenAngle::latitude,
                (source, value) ->
                        source.withPlace(new Place(value, source.place().longitudeDeg())));
        column(
                "Longitude\n(°)",
                source -> source.place().longitudeDeg(),
                WrittenAngle::longitude,
                (source, value) -> source.withPlace(new Place(source.place().latitudeDeg(), value)));
        column("Radius\n(km)", Source::radiusKm, Source::withRadiusKm);
        column("Intensity\n(C²km²/s)", Source::intensity, Source::withIntensity);
        column(
                "Cycle\n(0–1)",
                source -> source.cycle().depth(),
                (source, value) -> source.withCycle(source.cycle().withDepth(value)));
        column(
                "Peak\n(h)",
                source -> source.cycle().peakHour(),
                (source, value) -> source.withCycle(source.cycle().withPeakHour(value)));
        table.addResult(
                "Distance\n(km)",
                source -> NumberText.count(
                        Math.round(workspace.study().sources().station().angleTo(source.place())
                                * workspace.study().setup().radiusKm())));
        table.view().setPlaceholder(Controls.note("There are no sources. Add one, or double-click on the map."));
        Runnable remove = () -> SourceActions.remove(workspace, table.selectedRows());
        Runnable add = () -> SourceActions.add(workspace, new Place(0, 20));
        table.onKey("Delete", remove);
        table.onKey("Insert", add);
        workspace
                .session()
                .watch(study -> List.of(study.sources(), study.setup().radiusKm()), changed -> {
                    table.setItems(workspace.study().sources().regions());
                    table.view().refresh();
                });
        HBox buttons = Controls.row(
                Controls.button(
                        "add-source", "Add", "Add a storm region (Insert). A radius of zero makes it a point.", add),
                Controls.button("remove-sources", "Remove", "Remove the selected sources (Delete).", remove));
        buttons.getChildren().forEach(button -> button.getStyleClass().add("small"));
        Label cycles = Controls.note("");
        cycles.setId("cycle-note");
        workspace
                .session()
                .watch(
                        study -> study.kind().hasTime(),
                        dayNight -> cycles.setText(
                                dayNight
                                        ? "Cycle is the depth of the daily change of intensity. Its peak is in the storm’s local time."
                                        : "Cycle and Peak act in a cavity with a time of day. A uniform cavity takes each storm’s daily mean."));
        buttons.getChildren().add(cycles);
        buttons.getStyleClass().add("tools");
        getChildren().addAll(Controls.grow(table), buttons);
    }

    private void column(String title, ToDoubleFunction<Source> read, BiFunction<Source, Double, Source> change) {
        column(title, read, TableReader::number, change);
    }

    private void column(
            String title,
            ToDoubleFunction<Source> read,
            ToDoubleFunction<String> parse,
            BiFunction<Source, Double, Source> change) {
        table.addColumn(
                title,
                read,
                parse,
                (row, value) -> SourceActions.change(
                        workspace,
                        sources -> sources.withRegion(
                                row, change.apply(sources.regions().get(row), value))));
    }
}
