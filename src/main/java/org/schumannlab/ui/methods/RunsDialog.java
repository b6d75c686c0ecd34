package org.schumannlab.ui.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.jspecify.annotations.Nullable;
import org.schumannlab.figure.common.RunNames;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Study;
import org.schumannlab.study.methods.MethodRules;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.ui.settings.IntegrationFields;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** Edits the runs and their reference. Changes apply at once, Cancel takes them back, and the window stays usable. */
final class RunsDialog {
    private final Workspace workspace;
    private final ListView<Integration> list = new ListView<>();

    /** The study with the index of the run being edited, which is −1 if there is none. */
    private record Chosen(Study study, int index) {
        Integration run() {
            return index < 0 ? Integration.STANDARD : study.comparison().runs().get(index);
        }

        Chosen withRun(Integration run) {
            List<Integration> runs = new ArrayList<>(study.comparison().runs());
            runs.set(index, run);
            return new Chosen(study.withComparison(study.comparison().withRuns(runs)), index);
        }
    }

    private final ObjectProperty<Chosen> chosen;

    /** What Cancel goes back to: the runs as they were at the opening, or as last changed from outside the dialog. */
    private Comparison kept;

    private boolean applying;
    private boolean closed;

    RunsDialog(Workspace workspace) {
        this.workspace = workspace;
        kept = workspace.study().comparison();
        chosen = new SimpleObjectProperty<>(new Chosen(workspace.study(), -1));
    }

    void show() {
        list.setId("run-list");
        list.setAccessibleText("Runs");
        list.setPrefSize(330, 210);
        list.setFixedCellSize(26);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Integration run, boolean empty) {
                super.updateItem(run, empty);
                setText(
                        run == null
                                ? null
                                : Markup.plain(RunNames.withEffort(
                                                run, RunComparison.RESULT.subject(workspace.study())))
                                        + (run.method().isRandom() ? ", seed " + run.seed() : ""));
            }
        });
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> follow(now.intValue()));
        ChangeListener<Study> listener = (property, before, now) -> {
            if (!applying && !now.comparison().equals(before.comparison())) {
                kept = now.comparison();
            }
            follow(chosen.get().index());
        };
        workspace.session().studyProperty().addListener(listener);
        follow(0);

        CheckBox same = Controls.described(
                new CheckBox("Smooth curves (one random draw for each run)"),
                "all-same-strokes",
                "Smooth curves in every run",
                IntegrationFields.SAME_STROKES_HELP);
        same.setOnAction(event -> set(workspace.study().comparison().withSameStrokes(same.isSelected())));
        chosen.subscribe(state -> same.setSelected(state.study().comparison().hasSameStrokes()));
        CheckBox all = Controls.described(
                new CheckBox("Random runs at every frequency"),
                "all-frequencies",
                "Random runs at every frequency",
                "Compute and draw Monte Carlo runs at every frequency of the band. Otherwise about 50 are taken, which keeps the runs apart.");
        all.setOnAction(event -> set(workspace.study().comparison().withAllFrequencies(all.isSelected())));
        chosen.subscribe(state -> all.setSelected(state.study().comparison().allFrequencies()));
        VBox runs = new VBox(
                8,
                Controls.grow(list),
                same,
                all,
                Controls.row(
                        Controls.button("add-run", "Add", "Add a run like the chosen one.", this::add),
                        Controls.button("remove-run", "Remove", "Remove the chosen run.", this::remove),
                        Controls.spacer(),
                        Controls.button(
                                "paper-runs",
                                "As in the paper",
                                "Go back to the runs and references of Figs. 4 and 5.",
                                () -> set(Comparison.PAPER))));
        VBox forms = new VBox(runForm(), referenceForm());
        forms.setPrefSize(290, 370);
        HBox content = new HBox(6, runs, forms);
        content.getStyleClass().add("padded");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initModality(Modality.NONE);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            workspace.session().studyProperty().removeListener(listener);
            if (ButtonType.CANCEL.equals(dialog.getResult())) {
                set(kept);
            }
            closed = true;
        });
        workspace.dress(dialog, "Runs to compare").show();
    }

    private void follow(int wanted) {
        Study study = workspace.study();
        List<Integration> runs = study.comparison().runs();
        int index = Math.min(wanted < 0 ? Math.max(0, chosen.get().index()) : wanted, runs.size() - 1);
        chosen.set(new Chosen(study, index));
        if (!list.getItems().equals(runs)) {
            list.getItems().setAll(runs);
        }
        if (wanted >= 0) {
            list.getSelectionModel().select(index);
        }
    }

    private Node runForm() {
        Form<Chosen> form = new Form<>(chosen, next -> apply(next.study()));
        form.heading("Chosen run");
        Choice<Method> method = IntegrationFields.methods(
                "run-method",
                () -> RunComparison.RESULT.subject(workspace.study()),
                picked -> apply(chosen.get()
                        .withRun(chosen.get().run().withMethod(picked))
                        .study()));
        method.setMaxWidth(Double.MAX_VALUE);
        form.wide(method);
        form.watch(state -> {
            method.display(state.run().method());
            form.setDisable(state.index() < 0);
        });
        IntegrationFields.addTo(form, "run-", Chosen::run, Chosen::withRun);
        return form;
    }

    private Node referenceForm() {
        Form<Study> form = new Form<>(chosen.map(Chosen::study), this::apply);
        form.heading("Reference");
        Function<Study, Integration> read =
                study -> Objects.requireNonNullElse(study.comparison().reference(), Integration.STANDARD);
        BiFunction<Study, Integration, Study> write =
                (study, run) -> study.withComparison(study.comparison().withReference(run));
        List<Optional<Method>> options = Stream.concat(
                        Stream.of(Optional.<Method>empty()),
                        Arrays.stream(Method.values()).map(Optional::of))
                .toList();
        Choice<Optional<Method>> method = new Choice<>(
                "reference-method",
                "Reference",
                "What the runs are measured against. The paper takes the zonal series for E and Simpson's rule for H; with sources or two sides, the quadrature stands in.",
                options,
                option -> option.map(known -> MethodRules.label(RunComparison.RESULT.subject(workspace.study()), known))
                        .orElse("As in the paper"),
                option -> change(study -> study.withComparison(study.comparison()
                        .withReference(option.map(read.apply(study).withSeed(0)::withMethod)
                                .orElse(null)))));
        method.setObjections(option ->
                option.flatMap(known -> MethodRules.objection(RunComparison.RESULT.subject(workspace.study()), known)));
        method.setMaxWidth(Double.MAX_VALUE);
        form.wide(method);
        form.watch(study -> method.display(
                Optional.ofNullable(study.comparison().reference()).map(Integration::method)));
        IntegrationFields.addTo(form, "reference-", read, write);
        return form;
    }

    private void add() {
        Comparison comparison = workspace.study().comparison();
        Integration like = chosen.get().run();
        Integration added = like.method().isRandom() ? like.withSeed(comparison.lastSeed() + 1) : like;
        if (workspace.attempt(
                "No run was added",
                () -> set(comparison.withRuns(Stream.concat(comparison.runs().stream(), Stream.of(added))
                        .toList())))) {
            follow(comparison.runs().size());
        }
    }

    private void remove() {
        List<Integration> runs = workspace.study().comparison().runs();
        set(workspace
                .study()
                .comparison()
                .withRuns(IntStream.range(0, runs.size())
                        .filter(i -> i != chosen.get().index())
                        .mapToObj(runs::get)
                        .toList()));
    }

    private void set(Comparison comparison) {
        change(study -> study.withComparison(comparison));
    }

    private void change(UnaryOperator<Study> change) {
        apply(change.apply(workspace.study()));
    }

    /** Applies a change while the dialog is open. A field that loses the focus at the closing must not undo Cancel. */
    private void apply(Study next) {
        if (!closed) {
            applying = true;
            workspace.session().set(next);
            applying = false;
        }
    }
}
