package org.schumannlab.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.profile.Parametric;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.LayoutBoundary;
import org.schumannlab.ui.widget.LiveLabel;
import org.schumannlab.ui.widget.ToolRow;

/** The profile editor: its tools, the chart with the sensitivity beside it, and a drawer for the table or the sliders. */
public final class ProfilePane extends VBox {
    /** The least width of the pane, in pixels. */
    public static final double NARROW_WIDTH = 264;

    /** From this width on, the pane also shows the sensitivity. */
    public static final double FULL_WIDTH = 372;

    private final EditorState state;
    private final ObservableValue<Boolean> wide = widthProperty().greaterThanOrEqualTo(FULL_WIDTH);

    public ProfilePane(Workspace workspace) {
        state = new EditorState(workspace);
        ProfileCharts charts = new ProfileCharts(state, wide);
        Label hint = new LiveLabel("note", "hint");
        hint.setId("hint");
        hint.setWrapText(true);
        hint.textProperty().bind(state.hint);

        LayoutBoundary hintRoom = new LayoutBoundary(hint);
        hintRoom.setMinHeight(34);

        StackPane drawer = new StackPane();
        drawer.setMinHeight(0);
        drawer.prefHeightProperty().bind(heightProperty().multiply(0.31));
        drawer.minHeightProperty().bind(drawer.prefHeightProperty());
        drawer.maxHeightProperty().bind(drawer.prefHeightProperty());
        Controls.show(drawer, false);
        // The drawer opens above its buttons, so that they stay in place.
        getChildren()
                .addAll(
                        new SideButtons(workspace.session()),
                        toolBar(),
                        charts,
                        hintRoom,
                        new TopWarning(workspace),
                        drawer,
                        drawerBar(drawer));
        setMinWidth(NARROW_WIDTH);
    }

    private Node toolBar() {
        ToggleGroup group = new ToggleGroup();
        HBox buttons = new HBox();
        for (EditingTool tool : EditingTool.values()) {
            ToggleButton button = Controls.described(
                    new ToggleButton(tool.label),
                    "tool-" + tool.name().toLowerCase(Locale.ROOT),
                    tool.label,
                    tool.mouseHint + "\nIn the chart, the key " + tool.key.getName() + " picks this tool. "
                            + tool.keyHint);
            button.setMinWidth(USE_PREF_SIZE);
            button.setToggleGroup(group);
            button.setSelected(tool == state.tool.get());
            button.setOnAction(event -> {
                state.tool.set(tool);
                button.setSelected(true);
            });
            group.selectedToggleProperty().addListener((property, before, now) -> {
                if (button.equals(now)) {
                    state.tool.set(tool);
                }
            });
            state.tool.addListener((property, before, now) -> button.setSelected(now == tool));
            buttons.getChildren().add(button);
        }
        state.tool.addListener((property, before, now) -> state.hint.set(now.mouseHint));

        Slider slider = Controls.described(
                new Slider(EditorState.WIDTH.min(), EditorState.WIDTH.max(), 0),
                "bump-width",
                "Bump width",
                "The full width of the bump at half its height.");
        slider.getStyleClass().add("small");
        slider.setBlockIncrement(1);

        slider.valueProperty().bindBidirectional(state.widthKm);
        slider.pressedProperty().addListener((property, before, pressed) -> state.choiceShown.set(pressed));
        Label width = Controls.label("", "quiet");
        width.textProperty().bind(state.widthKm.map(km -> NumberText.fixed(km.doubleValue(), 0) + " km"));
        width.setPrefWidth(40);
        HBox widthRow = Controls.row(Controls.label("Width", "quiet"), slider, width);
        widthRow.visibleProperty().bind(state.tool.isEqualTo(EditingTool.SMOOTH));
        slider.prefWidthProperty()
                .bind(widthProperty()
                        .map(all -> all.doubleValue() < FULL_WIDTH ? 150.0 : Math.min(200.0, all.doubleValue() - 314)));
        return new ToolRow(Controls.joinAsPills(buttons), widthRow);
    }

    private Node drawerBar(StackPane drawer) {
        ToggleGroup group = new ToggleGroup();
        ToggleButton table = Controls.described(
                new ToggleButton("Table"),
                "show-table",
                "Table",
                "The knots as numbers: edit them, or copy and paste with a spreadsheet.");
        ToggleButton sliders = Controls.described(
                new ToggleButton("Parameters"),
                "show-parameters",
                "Parameters",
                "Sliders for a profile that a formula describes.");

        group.getToggles().addAll(table, sliders);
        Map<Toggle, Node> built = new HashMap<>();
        group.selectedToggleProperty().addListener((property, before, now) -> {
            Controls.show(drawer, now != null);
            drawer.getChildren()
                    .setAll(
                            now == null
                                    ? List.of()
                                    : List.of(built.computeIfAbsent(
                                            now,
                                            toggle -> table.equals(toggle)
                                                    ? new KnotTable(state, table.selectedProperty())
                                                    : new ParameterSliders(state.session()))));
        });
        state.session()
                .watch(
                        study -> Optional.ofNullable(study.chosenProfile().parametric())
                                .map(Parametric::family),
                        family -> family.ifPresent(any -> sliders.setSelected(true)));

        Button simplify = Controls.button(
                "simplify",
                "Simplify…",
                "Keep only a few knots, and see the error that this brings.",
                () -> SimplifyDialog.show(state.workspace));
        simplify.getStyleClass().add("small");
        Choice<Integer> mode = new Choice<>(
                "sensitivity-mode",
                "Resonance of the sensitivity chart",
                "The narrow chart shows by how many per cent this resonance's frequency f (times ten) and its Q change when σ rises tenfold over 1 km.",
                IntStream.rangeClosed(1, 8).boxed().toList(),
                n -> "Sensitivity: mode " + n,
                n -> state.session()
                        .change(study -> study.withDisplay(study.display().withSensitivityMode(n))));
        mode.getStyleClass().add("small");
        state.session().watch(study -> study.display().sensitivityMode(), mode::display);

        mode.visibleProperty().bind(wide);
        mode.managedProperty().bind(wide);
        HBox bar = Controls.row(Controls.joinAsPills(new HBox(table, sliders)), simplify, Controls.spacer(), mode);
        bar.getStyleClass().add("tools");
        return bar;
    }
}
