package org.schumannlab.ui.editor;

import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.schumannlab.study.Side;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.widget.Controls;

/** Chooses which profile of a day–night cavity is edited. A uniform cavity hides it. */
final class SideButtons extends HBox {

    SideButtons(Session session) {
        for (Side side : Side.values()) {
            ToggleButton button = Controls.described(
                    new ToggleButton(side.label()),
                    "edit-" + side.key(),
                    side.label(),
                    "The tools, the table, the profile's menus and files work on the " + side.key()
                            + " profile. So do the views that need a uniform cavity.");
            button.setOnAction(event -> {
                button.setSelected(true);
                session.change(study -> study.withDayNight(old -> old.withSide(side)));
            });
            session.watch(study -> study.chosenSide() == side, button::setSelected);
            button.setMinWidth(USE_PREF_SIZE);
            getChildren().add(button);
        }
        Controls.joinAsPills(this).setId("sides");
        session.watch(study -> study.kind().hasTwoSides(), shown -> Controls.show(this, shown));
    }
}
