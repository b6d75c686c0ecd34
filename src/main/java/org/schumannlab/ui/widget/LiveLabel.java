package org.schumannlab.ui.widget;

import javafx.scene.control.Label;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.LabelSkin;

/**
 * A label of text alone, for text that changes during a drag. An ordinary label adds its text node again at each change,
 * and its styles must then be looked up again.
 */
public final class LiveLabel extends Label {
    public LiveLabel(String... styleClasses) {
        getStyleClass().addAll(styleClasses);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new LabelSkin(this) {
            @Override
            protected void updateChildren() {
                if (getChildren().isEmpty()) {
                    super.updateChildren();
                }
            }
        };
    }
}
