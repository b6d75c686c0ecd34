package org.schumannlab.ui;

import static org.schumannlab.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.schumannlab.figure.view.FigureView;

/** A user who works the controls on show at random. New tabs, views, lists, check boxes and number fields are found by type. */
final class RandomActions {
    /** These buttons change the study. Most others open a dialog, write a file or only change the layout. */
    private static final Set<String> BUTTONS = Set.of(
            "example-measurement",
            "fit",
            "recording-fit-all",
            "recording-fit",
            "recording-deselect",
            "tropical-example",
            "add-source",
            "new-strokes",
            "pin",
            "show-table");

    private final WindowDriver driver;
    private final ExampleFiles files;
    private final Random random;

    /** What the user does, and its description for the report of a failure. */
    record Action(String name, Runnable steps) {}

    private record Kind(int weight, List<Action> actions) {}

    RandomActions(WindowDriver driver, ExampleFiles files, long seed) {
        this.driver = driver;
        this.files = files;
        // The first numbers of Random are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** A sequence begins with a study and a tab, so that it does not depend on the sequence before it. */
    Action openStudy() {
        return open(any(files.studies()));
    }

    Action chooseTab() {
        return any(onFx(this::tabs));
    }

    Action next() {
        List<Action> weighted = new ArrayList<>();
        for (Kind kind : onFx(this::kinds)) {
            if (!kind.actions().isEmpty()) {
                weighted.addAll(Collections.nCopies(kind.weight(), any(kind.actions())));
            }
        }
        return any(weighted);
    }

    private List<Kind> kinds() {
        return List.of(
                new Kind(2, tabs()),
                new Kind(3, presses(button -> id(button).startsWith("view-") && !((ToggleButton) button).isSelected())),
                new Kind(3, choices(list -> id(list).equals("cavity"))),
                new Kind(
                        3,
                        controls(ComboBox.class)
                                .flatMap(list -> thereAndBack((ComboBox<?>) list))
                                .toList()),
                new Kind(2, choices(list -> !id(list).equals("cavity"))),
                new Kind(
                        1,
                        presses(button ->
                                button instanceof CheckBox || id(button).matches("edit-(day|night)|.*-one-side"))),
                new Kind(3, presses(button -> BUTTONS.contains(id(button)))),
                new Kind(2, controls(TextField.class).flatMap(this::retype).toList()),
                new Kind(
                        4,
                        FreshnessCheck.onShow(driver.workspace)
                                .filter(ChartAccess::isProfile)
                                .map(this::drag)
                                .toList()),
                new Kind(
                        1,
                        FreshnessCheck.onShow(driver.workspace)
                                .filter(ChartAccess::isChart)
                                .filter(chart -> !ChartAccess.isProfile(chart))
                                .map(this::zoom)
                                .toList()),
                new Kind(
                        1,
                        items(controls(MenuButton.class)
                                .filter(menu -> id(menu).equals("profiles"))
                                .flatMap(menu -> menu.getItems().stream()))),
                new Kind(
                        2,
                        items(menuItems()
                                .filter(item -> String.valueOf(item.getText()).matches("_(Un|Re)do.*")))),
                new Kind(2, files.all().stream().map(this::open).toList()));
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static String id(Node node) {
        return String.valueOf(node.getId());
    }

    private <T extends Node> Stream<T> controls(Class<T> type) {
        return FreshnessCheck.onShow(driver.workspace)
                .filter(node -> type.isInstance(node) && !node.isDisabled())
                .map(type::cast);
    }

    private Action inWindow(String name, Runnable steps) {
        return new Action(name, () -> driver.interact(steps));
    }

    private List<Action> tabs() {
        TabPane pane = (TabPane) FreshnessCheck.byId(driver.workspace, "tabs");
        return pane.getTabs().stream()
                .map(tab -> inWindow(
                        "go to the tab " + tab.getText(),
                        () -> pane.getSelectionModel().select(tab)))
                .toList();
    }

    private List<Action> presses(Predicate<ButtonBase> wanted) {
        return controls(ButtonBase.class)
                .filter(wanted)
                .map(button -> inWindow("press #" + id(button), button::fire))
                .toList();
    }

    private List<Action> choices(Predicate<Node> wanted) {
        return controls(ComboBox.class)
                .filter(wanted)
                .flatMap(list -> otherItems((ComboBox<?>) list))
                .toList();
    }

    private <T> Stream<Action> otherItems(ComboBox<T> list) {
        return list.getItems().stream()
                .filter(item -> !item.equals(list.getValue()))
                .map(item -> inWindow(
                        "set #" + id(list) + " to " + list.getConverter().toString(item), () -> list.setValue(item)));
    }

    /** A return to an earlier value is where a result is most easily taken from the wrong cache entry. */
    private <T> Stream<Action> thereAndBack(ComboBox<T> list) {
        T old = list.getValue();
        return otherItems(list)
                .limit(1)
                .map(there -> new Action(there.name() + ", and back", () -> {
                    there.steps().run();
                    finish();
                    driver.interact(() -> list.setValue(old));
                }));
    }

    /** Changes a number by a quarter or so. A whole number stays whole, and a refused one is taken back with Escape. */
    private Stream<Action> retype(TextField field) {
        String old = field.getText().replace('−', '-');
        if (!old.matches("-?\\d+(\\.\\d+)?")) {
            return Stream.empty();
        }
        double value = Double.parseDouble(old);
        return Stream.of(0.75 * value, 1.25 * value + (value == 0 ? 2 : 0))
                .map(next -> old.contains(".") ? String.valueOf(next) : String.valueOf(Math.round(next)))
                .map(text -> inWindow("type " + text + " into #" + id(field), () -> {
                    field.setText(text);
                    for (KeyCode key : List.of(KeyCode.ENTER, KeyCode.ESCAPE)) {
                        field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
                    }
                }));
    }

    private Action drag(Node chart) {
        int km = 40 + random.nextInt(50);
        int pixels = any(List.of(-14, -8, 8, 14));
        FigureView view = ChartAccess.view(chart);
        Point2D from = view.localToScreen(
                view.toPixel(driver.workspace.study().chosenProfile().profile().lgSigmaAt(km), km));
        return new Action(
                "drag the profile at " + km + " km by " + pixels + " px", () -> driver.pull(from, from.add(pixels, 0)));
    }

    private Action zoom(Node chart) {
        FigureView view = ChartAccess.view(chart);
        Rectangle2D plot = view.plotBounds();
        Point2D middle =
                view.localToScreen(plot.getMinX() + plot.getWidth() / 2, plot.getMinY() + plot.getHeight() / 2);
        return random.nextBoolean()
                ? new Action(
                        "turn the wheel over #" + id(view),
                        () -> driver.moveTo(middle).scroll(2, VerticalDirection.UP))
                : new Action("click on #" + id(view), () -> driver.clickOn(middle));
    }

    private Stream<MenuItem> menuItems() {
        return controls(MenuBar.class)
                .flatMap(bar -> bar.getMenus().stream())
                .flatMap(menu -> menu.getItems().stream());
    }

    private List<Action> items(Stream<MenuItem> items) {
        return items.filter(item -> item.getText() != null && !item.isDisable())
                .map(item -> inWindow("choose " + item.getText().replace("_", ""), item::fire))
                .toList();
    }

    private Action open(Path file) {
        return new Action("open " + file.getFileName(), () -> {
            driver.picks.add(file);
            driver.interact(() -> menuItems()
                    .filter(item -> "file-open".equals(item.getId()))
                    .findFirst()
                    .orElseThrow()
                    .fire());
            driver.await(() -> !driver.workspace.noticeProperty().get().startsWith("Reading"));
        });
    }

    /** Waits for the work to end, and accepts each dialog that opens meanwhile. Unsaved changes are given up. */
    void finish() {
        do {
            driver.settle();
            FreshnessCheck.awaitRest(driver, driver.workspace);
        } while (onFx(RandomActions::acceptDialog));
    }

    private static boolean acceptDialog() {
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene().lookup(".dialog-pane") instanceof DialogPane pane) {
                Button accept = pane.lookup("#answer-dont-save") instanceof Button giveUp
                        ? giveUp
                        : pane.getButtonTypes().stream()
                                .map(type -> (Button) pane.lookupButton(type))
                                .filter(button -> button.isDefaultButton() && !button.isDisabled())
                                .findFirst()
                                .orElseThrow(() -> new AssertionError(
                                        "A dialog cannot be accepted: " + ((Stage) window).getTitle()));
                accept.fire();
                return true;
            }
        }
        return false;
    }
}
