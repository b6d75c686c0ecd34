package org.schumannlab.ui.chart;

import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.View;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** In a cavity with two sides, the row that says that a view shows one side as a uniform cavity. The profile pane chooses the side. */
public final class SideNote extends HBox {
    /**
     * The row is on show while results of this kind take a side. The runs may take one or not, so their row is on show in
     * either case, and has a box for that.
     *
     * @param id put before the ids of the row and its box
     */
    public SideNote(Session session, String id, Result<?> result, String reason) {
        this(session, id, result, study -> reason);
    }

    /** A row whose reason depends on the study. */
    public SideNote(Session session, String id, Result<?> result, Function<Study, String> reason) {
        super(8);
        boolean optional = result.equals(RunComparison.RESULT);
        if (optional) {
            CheckBox alone = Controls.described(
                    new CheckBox("One side alone"),
                    id + "-one-side",
                    "One side alone",
                    "Take one profile all round the globe, with the storms as they are at this time.");
            alone.setMinWidth(USE_PREF_SIZE);
            alone.setOnAction(event ->
                    session.change(study -> study.withDayNight(old -> old.withRunsOnSide(alone.isSelected()))));
            session.watch(result::takesSide, alone::setSelected);
            getChildren().add(alone);
        }
        Label text = Controls.note("");
        text.setId(id + "-side-note");
        text.setMinWidth(0);
        session.watch(
                study -> result.takesSide(study)
                        ? study.chosenSide().label() + " alone, as chosen in the profile pane"
                                + (study.kind().dipole().isPresent() ? ", with no magnetic field. " : ". ")
                                + reason.apply(study)
                        : reason.apply(study),
                text::setText);
        setId(id + "-sides");
        getStyleClass().add("side-row");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
        getChildren().add(text);
        session.watch(
                study -> optional ? !study.kind().isUniform() : result.takesSide(study),
                shown -> Controls.show(this, shown));
    }

    /** Adds a view whose figures need a uniform cavity, under this row. */
    public static ToggleButton addView(Workspace workspace, Views views, View view, String id) {
        Result<?> result = FigureId.in(view).get(0).plan().result();
        return LiveFigures.addTo(
                views,
                view,
                on -> new SideNote(workspace.session(), id, result, "This view needs a uniform cavity.")
                        .above(LiveFigures.of(workspace, on, view).grid()));
    }

    /** This row over a view. */
    public Node above(Node view) {
        VBox both = new VBox(this, Controls.grow(view));
        both.setMinSize(0, 0);
        return Controls.grow(both);
    }
}
