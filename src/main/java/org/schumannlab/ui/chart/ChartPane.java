package org.schumannlab.ui.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.ProfileCurves;
import org.schumannlab.figure.common.AxisLimits;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.layout.Ranges;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.study.chart.AxisSettings;
import org.schumannlab.study.chart.ChartSettings;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;

/**
 * One figure in the window. Its pane gives it the figure as computed; it applies the study's choices for that figure,
 * and puts each zoom and each click on the legend into the study.
 */
public final class ChartPane extends StackPane {
    /** Asks the window to enlarge the chart, or to put it back. */
    public static final EventType<Event> ENLARGE = new EventType<>(Event.ANY, "ENLARGE_CHART");

    /** Tells the window that the {@link #warnings} have changed. */
    public static final EventType<Event> WARNED = new EventType<>(Event.ANY, "CHART_WARNED");

    /** An axis whose ends move by less than this share of its span has not been zoomed. */
    private static final double UNMOVED = 1e-6;

    /** With fewer pixels than this under the plot, a button there would cover the axis' numbers. */
    private static final double ROOM_FOR_BUTTON = 32;

    private final Session session;
    private final FigureId id;
    private final FigureView view = new FigureView();
    private final ContextMenu menu = new ContextMenu();
    private final Button reset = Controls.button(
            "reset-zoom", "Reset zoom", "Return to the typed limits, or else to the whole figure.", view::resetZoom);
    private final BooleanProperty enlarged = new SimpleBooleanProperty();
    private final BooleanProperty legendNeeded = new SimpleBooleanProperty(true);
    private final Label draftMark = Controls.label("Draft", "draft-mark");
    private final RefinedFigure refined;

    private List<String> resultWarnings = List.of();
    private List<String> warnings = List.of();
    private Figure computed = view.figure();
    private Figure unadjusted = view.figure();

    /** Makes the chart of a figure whose zoom computes nothing. */
    public ChartPane(Workspace workspace, FigureId id) {
        this(workspace, id, new SimpleBooleanProperty(true));
    }

    /** A chart that computes more frequencies for a zoom only while it is shown. */
    public ChartPane(Workspace workspace, FigureId id, ObservableValue<Boolean> shown) {
        this.id = id;
        session = workspace.session();

        refined = new RefinedFigure(workspace, id, shown, this::draw);
        view.setId(id.key());
        view.darkProperty().bind(workspace.darkProperty());
        view.setOnZoom(this::zoom);
        getStyleClass().add("chart-pane");
        workspace.views().put(id, view);
        addEventFilter(MouseEvent.MOUSE_ENTERED, event -> workspace.views().put(id, view));
        reset.getStyleClass().addAll("small", "over-chart");
        reset.visibleProperty().bind(view.zoomedProperty());
        StackPane.setAlignment(reset, Pos.BOTTOM_RIGHT);
        draftMark.setVisible(false);
        draftMark.setMouseTransparent(true);
        StackPane.setAlignment(draftMark, Pos.TOP_LEFT);
        view.addRedrawListener(() -> {
            draftMark.setTranslateX(
                    view.plotBounds().getMinX() + (view.plotBounds().getWidth() - draftMark.getWidth()) / 2);
            draftMark.setTranslateY(view.plotBounds().getMinY() + 4);
            double below = view.getHeight() - view.plotBounds().getMaxY();
            reset.setTranslateY(below < ROOM_FOR_BUTTON ? -below : 0);
        });
        getChildren().addAll(view, draftMark, reset, enlargeButton());
        ChangeListener<Boolean> legend =
                (property, before, now) -> view.setLegendVisible(legendNeeded.get() || enlarged.get());
        legendNeeded.addListener(legend);
        enlarged.addListener(legend);
        setMinSize(0, 0);
        view.setMinSize(0, 0);
        Controls.grow(this);

        setEventDispatcher(new ControlClick(getEventDispatcher()));
        // The right button also pans, so the menu opens on a click that did not move, and not on the press.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                menu.getItems().setAll(workspace.exportItems(id));
                menu.getItems().addAll(ChartMenu.items(workspace, this));
                menu.show(this, event.getScreenX(), event.getScreenY());
            }
        });
        ChartClicks.install(workspace, this);
        session.watch(study -> Adjustments.of(study, id), settings -> {
            draw(computed);
            refined.update();
        });
        // A change of the cavity may leave the figure as it is, and change only what it is called.
        session.watch(
                study ->
                        id.plan().result().takesSide(study) ? study.chosenSide().key() : "",
                side -> draw(computed));
    }

    public FigureId figureId() {
        return id;
    }

    public FigureView view() {
        return view;
    }

    /** Takes the figure as computed, with none of the user's choices. */
    public void show(Figure figure) {
        show(figure, List.of(), false);
    }

    /** A draft's error is not estimated, so the warnings of the last full result stay. */
    void show(Figure figure, List<String> ofResult, boolean draft) {
        resultWarnings = draft ? resultWarnings : ofResult;
        draftMark.setVisible(draft);
        refined.show(figure, draft);
    }

    /** The figure on show, before the user's choices. */
    public Figure unadjusted() {
        return unadjusted;
    }

    /** What must stand beside the figure on show. */
    public List<String> warnings() {
        return warnings;
    }

    public ChartSettings settings() {
        return Adjustments.of(session.study(), id);
    }

    /** Changes the choices for this figure in one undo step. */
    public void change(UnaryOperator<ChartSettings> change) {
        session.change(study -> PowerScale.change(study, id, unadjusted, change));
    }

    /** Lets gestures move the x axis alone, so that the y axis goes on following the data. */
    public void zoomAlongXOnly() {
        view.setOnZoom((x, y) -> zoom(x, y == null ? null : Ranges.y(view.figure())));
    }

    /** A chart whose zoom follows another's needs no button of its own. */
    public void hideResetButton() {
        getChildren().remove(reset);
    }

    /** Hides the legend while the pane's own one is true for this chart: until a curve is hidden in only some charts. */
    public void leaveLegendToPane() {
        session.watch(
                study -> Adjustments.of(study, id).curves().entrySet().stream()
                        .anyMatch(curve ->
                                curve.getValue().hidden() && !Adjustments.isHidden(study, id.tab(), curve.getKey())),
                this::setLegendNeeded);
    }

    /** A legend that is not needed, because a neighbour has the same, shows only while the chart is enlarged. */
    public void setLegendNeeded(boolean needed) {
        legendNeeded.set(needed);
    }

    /** The window sets this. */
    public BooleanProperty enlargedProperty() {
        return enlarged;
    }

    void toggleEnlarged() {
        fireEvent(new Event(ENLARGE));
    }

    private Button enlargeButton() {
        Button button = Controls.button(
                "enlarge-" + id.key(), "Enlarge", "Let this chart fill the window.", this::toggleEnlarged);
        button.getStyleClass().addAll("small", "enlarge");
        button.setGraphic(new Region());
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.visibleProperty().bind(enlarged.not());
        StackPane.setAlignment(button, Pos.BOTTOM_LEFT);
        return button;
    }

    private void draw(Figure figure) {
        computed = figure;
        unadjusted =
                CavityNames.withSideNamed(ProfileCurves.inherit(figure, session.study()), id.plan(), session.study());
        List<String> before = warnings;
        warnings = Stream.concat(id.plan().profileWarnings(session.study(), figure).stream(), resultWarnings.stream())
                .toList();
        if (!warnings.equals(before)) {
            fireEvent(new Event(WARNED));
        }
        ChartSettings settings = settings();
        Figure adjusted = Adjustments.forWindow(unadjusted, settings);
        view.setFigure(adjusted);
        view.showZoom(
                AxisLimits.range(adjusted.x(), settings.x().zoom()),
                AxisLimits.range(adjusted.y(), settings.y().zoom()));
    }

    private void zoom(@Nullable Range x, @Nullable Range y) {
        Figure shown = view.figure();
        session.set(Adjustments.change(
                session.study(),
                id,
                settings -> settings.withX(zoomed(settings.x(), shown.x(), Ranges.x(shown), x))
                        .withY(zoomed(settings.y(), shown.y(), Ranges.y(shown), y))));
    }

    /** An axis that the gesture did not move goes on following the data. */
    private static AxisSettings zoomed(AxisSettings settings, AxisSpec axis, Range before, @Nullable Range now) {
        if (now == null) {
            return settings.withZoom(null);
        }
        DoubleUnaryOperator scale = axis.log() ? Math::log : value -> value;
        double min = scale.applyAsDouble(before.min());
        double max = scale.applyAsDouble(before.max());
        double moved = Math.abs(scale.applyAsDouble(now.min()) - min) + Math.abs(scale.applyAsDouble(now.max()) - max);
        return moved < UNMOVED * (max - min) || !AxisSettings.Limits.canBe(now.min(), now.max())
                ? settings
                : settings.withZoom(new AxisSettings.Limits(now.min(), now.max(), axis.unit()));
    }
}
