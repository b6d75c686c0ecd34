package org.schumannlab.ui.chart;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.plan.View;
import org.schumannlab.study.DayNight;
import org.schumannlab.study.Result;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Views;

/** In a day–night study, the row that says that a view needs a uniform cavity, and offers the day or the night side. */
public final class SideChoice extends HBox {
    private final Session session;
    private final Result<?> result;
    private final boolean optional;
    private final HBox buttons = new HBox();

    /**
     * The row is on show while results of this kind take a side. The runs may take one or not, so their row also offers
     * the day–night cavity.
     *
     * @param id put before the ids of the buttons
     */
    public SideChoice(Session session, String id, Result<?> result, String reason) {
        super(8);
        this.session = session;
        this.result = result;
        optional = result.equals(RunComparison.RESULT);
        if (optional) {
            add(id + "-day-and-night", "Day and night", "Compute in the day–night cavity.", Optional.empty());
        }
        for (Side side : Side.values()) {
            add(
                    id + "-" + side.key() + "-side",
                    side.label(),
                    "Take the " + side.key() + " profile all round the globe, with the storms "
                            + (result.followsTime() ? "as they are at this time." : "at their daily mean."),
                    Optional.of(side));
        }
        Controls.joinAsPills(buttons);
        Label text = Controls.note(reason);
        text.setMinWidth(0);
        setId(id + "-sides");
        getStyleClass().add("side-row");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
        getChildren().addAll(buttons, text);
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
                on -> new SideChoice(workspace.session(), id, result, "This view needs a uniform cavity.")
                        .above(LiveFigures.of(workspace, on, view).grid()));
    }

    /** This row over a view. */
    public Node above(Node view) {
        VBox both = new VBox(this, Controls.grow(view));
        both.setMinSize(0, 0);
        return Controls.grow(both);
    }

    private void add(String id, String title, String help, Optional<Side> side) {
        ToggleButton button = Controls.described(new ToggleButton(title), id, title, help);
        button.setMinWidth(USE_PREF_SIZE);
        UnaryOperator<DayNight> choose = old ->
                side.map(old::withSide).orElse(old).withRunsOnSide(optional ? side.isPresent() : old.runsOnSide());
        button.setOnAction(event -> {
            session.change(study -> study.withDayNight(choose));
            button.setSelected(true);
        });
        session.watch(study -> taken(study).equals(side), button::setSelected);
        buttons.getChildren().add(button);
    }

    private Optional<Side> taken(Study study) {
        return result.takesSide(study) ? Optional.of(study.chosenSide()) : Optional.empty();
    }
}
