package org.schumannlab.ui.editor;

import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.profile.Edits;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.Profile;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;

/** What the parts of the editor share. None of it is in the study. */
final class EditorState {
    static final Limit WIDTH = new Limit("bump's width", 1, 40, "km");

    final Workspace workspace;
    final ObjectProperty<EditingTool> tool = new SimpleObjectProperty<>(EditingTool.SMOOTH);
    final DoubleProperty widthKm = new SimpleDoubleProperty(12);

    /** The altitude that the keys and the table work at. */
    final DoubleProperty chosenKm = new SimpleDoubleProperty(55);

    /** The altitude that a press would take hold of, or NaN. */
    final DoubleProperty hoverKm = new SimpleDoubleProperty(Double.NaN);

    /** Whether the chosen altitude is marked in the chart. */
    final BooleanProperty choiceShown = new SimpleBooleanProperty();

    final StringProperty hint = new SimpleStringProperty(EditingTool.SMOOTH.mouseHint);

    EditorState(Workspace workspace) {
        this.workspace = workspace;
    }

    Session session() {
        return workspace.session();
    }

    Profile profile() {
        return workspace.study().chosenProfile().profile();
    }

    ProfileGrip gripAt(double altitudeKm) {
        return ProfileGrip.near(tool.get(), profile(), altitudeKm, widthKm.get());
    }

    void set(Profile table) {
        session().change(study -> study.edited(table));
    }

    /** Applies an edit, or gives the reason for its refusal as the hint. */
    void edit(UnaryOperator<Profile> change) {
        try {
            set(change.apply(profile()));
        } catch (BadInputException e) {
            hint.set(e.getMessage());
        }
    }

    /** Adds a knot on the curve, half way from this one to the next, and chooses it. */
    void insertAbove(int index) {
        Profile profile = profile();
        double z = index + 1 < profile.size()
                ? (profile.knot(index).altitudeKm() + profile.knot(index + 1).altitudeKm()) / 2
                : Knot.ALTITUDE.clamp(profile.top().altitudeKm() + 5);
        edit(old -> Edits.addKnot(old, z, old.lgSigmaAt(z)));
        chosenKm.set(z);
    }
}
