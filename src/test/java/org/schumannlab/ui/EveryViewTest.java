package org.schumannlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.schumannlab.figure.view.FigureView;
import org.schumannlab.io.Samples;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Band;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.DayChoices;
import org.schumannlab.study.recording.RecordedExample;
import org.schumannlab.study.recording.RecordingView;

/** Checks that hold for all that the window can show. New tabs and views are found without being named here. */
public class EveryViewTest extends WindowDriver {
    /** The first is the least window without its frame. */
    public static final List<double[]> SIZES = List.of(
            new double[] {WindowBounds.MIN_WIDTH - 8, WindowBounds.MIN_HEIGHT - 32},
            new double[] {1100, 640},
            new double[] {1366, 740},
            new double[] {1920, 1080},
            new double[] {3840, 2160});

    private static final List<Class<?>> INPUTS = List.of(
            ButtonBase.class,
            TextInputControl.class,
            ComboBoxBase.class,
            ChoiceBox.class,
            Slider.class,
            Spinner.class,
            TableView.class,
            ListView.class,
            FigureView.class);

    private final Set<String> named = new TreeSet<>();
    private final Set<String> nameless = new TreeSet<>();
    private final Set<String> cut = new TreeSet<>();
    private final Set<String> layoutFaults = new TreeSet<>();
    private final List<String> cssWarnings = new CopyOnWriteArrayList<>();

    private final Logger css = Logger.getLogger("javafx.css");
    private final Handler cssHandler = new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord entry) {
            cssWarnings.add(entry.getMessage());
        }
    };

    @AfterEach
    void stopListening() {
        css.removeHandler(cssHandler);
    }

    /** A visit to every view takes long, so one visit in each theme gathers the findings for all four cases. */
    @TestFactory
    List<DynamicTest> inEveryViewAndDialog() {
        css.addHandler(cssHandler);
        // The light theme is loaded again, so that its own warnings are heard too.
        interact(() -> workspace.darkProperty().set(true));
        interact(() -> workspace.darkProperty().set(false));
        visitViews(root -> {
            inspect(root);
            tryEverySize(root);
        });
        visitDialogs(this::inspect);

        interact(() -> workspace.darkProperty().set(true));
        // Showing a view styles it, and that is all that the check for warnings needs.
        visitViews(root -> {});
        visitDialogs(root -> {});
        return List.of(
                dynamicTest("every input control has an accessible name", this::everyInputControlHasAnAccessibleName),
                dynamicTest("neither theme gives CSS warnings", this::neitherThemeGivesCssWarnings),
                dynamicTest("no label is cut short", this::noLabelIsCutShort),
                dynamicTest("nothing is cut off at any size, and the layout comes back", this::nothingIsCutOff));
    }

    private void everyInputControlHasAnAccessibleName() {
        assertThat(nameless).isEmpty();
        assertThat(named)
                .contains(
                        "Choice#method",
                        "TableView#knots",
                        "ToggleButton#view-stroke",
                        "Slider#simplify-count",
                        "TextArea#licence-text");
    }

    private void neitherThemeGivesCssWarnings() {
        assertThat(cssWarnings).isEmpty();

        interact(() -> lookup("#export").query().setStyle("-fx-background-color: -no-such-colour;"));
        settle();
        assertThat(cssWarnings).as("a planted fault is noticed").isNotEmpty();
    }

    private void noLabelIsCutShort() {
        assertThat(cut).isEmpty();

        interact(() -> lookup("#show-settings").<ToggleButton>query().setMaxWidth(40));
        settle();
        assertThat(onFx(() -> cutShort(workspace.stage().getScene().getRoot())))
                .as("a planted fault is noticed")
                .contains("Settings");
    }

    private void nothingIsCutOff() {
        assertThat(layoutFaults).isEmpty();

        interact(() -> {
            Parent root = workspace.stage().getScene().getRoot();
            resize(root, 500, 600);
            assertThat(LayoutFaults.in(root))
                    .as("a window below the least size is noticed")
                    .anyMatch(fault -> fault.startsWith("cut off"));
        });
    }

    private void inspect(Parent root) {
        inputs(root).forEach(node -> (hasName(node) ? named : nameless).add(describe(node)));
        cut.addAll(cutShort(root));
    }

    private void tryEverySize(Parent root) {
        Map<Node, Bounds> before = LayoutFaults.places(root);
        for (double[] size : SIZES) {
            resize(root, size[0], size[1]);
            LayoutFaults.in(root).forEach(fault -> layoutFaults.add((int) size[0] + " px, " + fault));
        }
        resize(root, root.getScene().getWidth(), root.getScene().getHeight());
        Map<Node, Bounds> after = LayoutFaults.places(root);
        before.forEach((node, place) -> {
            if (!place.equals(after.get(node))) {
                layoutFaults.add("not back in place: " + node);
            }
        });
    }

    /** The root is resized in place of the window, which cannot be larger than the screen. Each pass stands for a frame. */
    public static void resize(Parent root, double width, double height) {
        root.resize(width, height);
        SnapshotParameters onePixel = new SnapshotParameters();
        onePixel.setViewport(new Rectangle2D(0, 0, 1, 1));
        for (int pass = 0; pass < 3; pass++) {
            // Like a frame, a snapshot styles and lays out what has changed. applyCss would style every node again.
            root.snapshot(onePixel, null);
        }
    }

    public static List<String> cutShort(Parent root) {
        return root.lookupAll(".text").stream()
                .filter(node -> node instanceof Text text && text.getText().endsWith("..."))
                .map(Node::getParent)
                .filter(parent -> parent instanceof Labeled && parent.isVisible())
                .map(parent -> ((Labeled) parent).getText())
                .toList();
    }

    /** Shows each drawer, tab and view in turn, and hands the window's root to the check. */
    private void visitViews(Consumer<Parent> check) {
        change(study -> Study.of(NamedProfile.of(Family.KNEE.standard())).withBand(new Band(6, 10, 1)));
        visit(workspace.stage(), check);
        change(study -> StudyBar.dayAgainstNight(study));
        interact(() -> lookup("#show-table").<ToggleButton>query().setSelected(true));
        for (String id : List.of("#example-measurement", "#tropical-example")) {
            interact(() -> workspace.stage().getScene().getRoot().lookup(id).fireEvent(new ActionEvent()));
        }
        visit(workspace.stage(), check);
        change(study -> study.withComparison(
                        study.comparison().withRuns(study.comparison().runs().subList(0, 2)))
                .withDisplay(study.display().withDay(DayChoices.STANDARD.withStepMinutes(720)))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night")));
        visit(workspace.stage(), check);
        interact(() -> lookup("#show-source-table").<ToggleButton>query().setSelected(true));
        change(study -> study.withRecording(RecordedExample.twoDays()
                .withView(view -> view.withModel(false)
                        .withSelected(new RecordingView.Span(RecordedExample.START, RecordedExample.START)))));
        visit(workspace.stage(), check);
        change(study -> CavityKinds.turnedTo(
                study.withRecording(null).withDay(day -> day.withStepMinutes(1440)),
                CavityKinds.named("magnetised"),
                List.of(Samples.load("earth-plasma-day"), Samples.load("earth-plasma-night"))));
        visit(workspace.stage(), check);
    }

    /** Opens each dialog in turn, and hands its root to the check. */
    private void visitDialogs(Consumer<Parent> check) {
        for (String item :
                List.of("Export figures…", "Simplify profile…", "Rename profile…", "Help", "About Schumann Lab")) {
            visitOpened(() -> menuItem(item).fire(), check);
        }
        interact(() -> menuItem("Methods").fire());
        visitOpened(() -> lookup("#edit-runs").<Button>query().fire(), check);
        visitOpened(() -> lookup("#fit-options").<Button>query().fire(), check);
    }

    private MenuItem menuItem(String text) {
        return lookup(".menu-bar").<MenuBar>query().getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> text.equals(String.valueOf(item.getText()).replace("_", "")))
                .findFirst()
                .orElseThrow();
    }

    private void visitOpened(Runnable open, Consumer<Parent> check) {
        interact(open);
        Window opened = onFx(() -> Window.getWindows().stream()
                .filter(other -> other instanceof Stage && !other.equals(workspace.stage()))
                .findFirst()
                .orElseThrow());
        visit(opened, check);
        interact(opened::hide);
    }

    private void visit(Window shown, Consumer<Parent> check) {
        Parent root = onFx(() -> shown.getScene().getRoot());
        Runnable look = () -> {
            settle();
            interact(() -> check.accept(root));
        };
        look.run();
        if (onFx(() -> root.lookup(".tab-pane")) instanceof TabPane tabs) {
            for (Tab tab : onFx(() -> List.copyOf(tabs.getTabs()))) {
                interact(() -> tabs.getSelectionModel().select(tab));
                look.run();
                List<ToggleButton> views = onFx(() -> views(root));
                // Views within a view come first, while the view that holds them is still on show.
                for (int i = views.size() - 1; i >= 0; i--) {
                    ToggleButton view = views.get(i);
                    interact(() -> view.setSelected(true));
                    look.run();
                }
            }
        }
    }

    private static List<ToggleButton> views(Node root) {
        return inputs(root)
                .filter(node -> node instanceof ToggleButton
                        && String.valueOf(node.getId()).startsWith("view-"))
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .map(ToggleButton.class::cast)
                .toList();
    }

    /** The parts of an input control are its skin's business. */
    private static Stream<Node> inputs(Node node) {
        if (INPUTS.stream().anyMatch(type -> type.isInstance(node))) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(EveryViewTest::inputs)
                : Stream.empty();
    }

    private static boolean hasName(Node node) {
        String name = node.getAccessibleText() == null && node instanceof Labeled labeled
                ? labeled.getText()
                : node.getAccessibleText();
        return (name != null && !name.isBlank())
                || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null;
    }

    private static String describe(Node node) {
        return node.getClass().getSimpleName()
                + (node.getId() == null ? " in " + node.getParent() : "#" + node.getId());
    }
}
