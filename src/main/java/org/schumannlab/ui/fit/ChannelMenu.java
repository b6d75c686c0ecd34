package org.schumannlab.ui.fit;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.schumannlab.study.fit.MeasuredChannel;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.widget.Controls;

/** Chooses the channels that are shown and fitted, and says which are calibrated. It is hidden if there is only one. */
final class ChannelMenu extends MenuButton {
    private final Session session;

    ChannelMenu(Session session) {
        super("Channels");
        this.session = session;
        Controls.described(this, "fit-channels", "Channels", "The channels that are shown and fitted together.");
        getStyleClass().add("small");
        setMinWidth(USE_PREF_SIZE);
        session.watch(
                study -> study.observation() == null
                        ? List.<MeasuredChannel>of()
                        : study.observed().channels(),
                this::display);
    }

    private void display(List<MeasuredChannel> channels) {
        Controls.show(this, channels.size() > 1);
        List<MeasuredChannel> used =
                channels.stream().filter(MeasuredChannel::used).toList();
        getItems().clear();
        for (MeasuredChannel channel : channels) {
            add("Use " + channel.name(), channel, channel.used(), old -> old.withUsed(!old.used()))
                    .setDisable(used.equals(List.of(channel)));
        }
        getItems().add(new SeparatorMenuItem());
        for (MeasuredChannel channel : used) {
            add(
                    channel.name() + " is calibrated",
                    channel,
                    channel.calibrated(),
                    old -> old.withCalibrated(!old.calibrated()));
        }
    }

    private CheckMenuItem add(String text, MeasuredChannel channel, boolean on, UnaryOperator<MeasuredChannel> change) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(on);
        item.setOnAction(event ->
                session.change(study -> study.withObservation(study.observed().withChannel(channel.name(), change))));
        getItems().add(item);
        return item;
    }
}
