package org.schumannlab.ui.fit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Selection;
import org.schumannlab.fit.Variable;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.state.Workspace;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;
import org.schumannlab.ui.widget.MaskText;
import org.schumannlab.ui.widget.NumberTable;

/** The band, the masks and what the fit may change. Changes show at once; OK keeps them as one undo step. */
final class FitOptions {
    private final Session session;
    private final Analyses analyses;

    /** The study for as long as the dialog is open, which also keeps the forms from outliving it. */
    private final ObjectProperty<Study> study;

    private FitOptions(Session session, Analyses analyses) {
        this.analyses = analyses;
        this.session = session;
        study = new SimpleObjectProperty<>(session.study());
    }

    static void show(Workspace workspace) {
        FitOptions options = new FitOptions(workspace.session(), workspace.analyses());
        Form<Study> form = options.form();
        // The height has room for a refusal under a field, so the dialog keeps its size and its buttons their place.
        ScrollPane fields = new ScrollPane(form);
        fields.setFitToWidth(true);
        fields.setPrefSize(290, 480);
        HBox content = new HBox(8, fields, Controls.grow(options.variables()));
        content.getStyleClass().add("padded");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).disableProperty().bind(form.invalidProperty());
        dialog.setOnHidden(event -> {
            form.commit();
            if (ButtonType.OK.equals(dialog.getResult())) {
                workspace.session().endGesture();
            } else {
                workspace.session().cancelGesture();
            }
        });
        workspace.session().beginGesture();
        workspace.dress(dialog, "Fit options").show();
        form.lookup("#fit-from").requestFocus();
    }

    private void set(Study next) {
        session.set(next);
        study.set(next);
    }

    private Form<Study> form() {
        Form<Study> form = new Form<>(study, this::set);

        form.heading("Band");
        form.number(
                "fit-from",
                "From (Hz)",
                "The lowest frequency that counts.",
                now -> band(now).fromHz(),
                (now, hz) -> withBand(now, new Interval(hz, band(now).toHz())));
        form.number(
                "fit-to",
                "To (Hz)",
                "The highest frequency that counts.",
                now -> band(now).toHz(),
                (now, hz) -> withBand(now, new Interval(band(now).fromHz(), hz)));
        form.heading("Masks (Hz)");
        form.text(
                "fit-masks",
                "Masks (Hz)",
                "Frequencies to leave out, each range as from–to, with semicolons between ranges.",
                "such as 16.5-16.9; 33-34",
                now -> MaskText.format(now.observed().selection().masks()),
                (now, text) -> withMasks(now, MaskText.parse(text)));
        form.check(
                "mask-lines",
                "Mask interference lines",
                "Find interference lines and leave them out. Their rows are crosses.",
                now -> now.observed().selection().maskLines(),
                (now, on) -> now.withObservation(
                        now.observed().withSelection(now.observed().selection().withMaskLines(on))));
        Label rows = Controls.note("");
        rows.setId("fit-rows");
        form.wide(rows);
        form.watch(now -> {
            RowCount count = RowCount.of(now.observed(), analyses);
            rows.setText(count.text());
            rows.getStyleClass().remove("problem");
            if (count.tooFew()) {
                rows.getStyleClass().add("problem");
            }
        });
        form.heading("Fitted with the profile");
        form.check(
                "fit-rings",
                "The lightning's distances",
                "A free intensity in each of 32 rings around the station. Without this, the study's own lightning is only scaled.",
                now -> settings(now).rings(),
                (now, on) -> with(now, settings(now).withRings(on)));
        form.check(
                "fit-background",
                "A background",
                "Noise that is not from the cavity, for each channel: a + b/f, and steeper terms where the data ask for them.",
                now -> settings(now).background(),
                (now, on) -> with(now, settings(now).withBackground(on)));
        form.check(
                        "fit-formula",
                        "Keep the profile's formula",
                        "Fit the formula's parameters. Without this, smooth offsets are fitted to its curve.",
                        now -> settings(now).parameters(),
                        (now, on) -> with(now, settings(now).withParameters(on)))
                .onlyIf(now -> StudyFit.start(now).parametric() != null);
        form.wide(
                Controls.note(
                        "Offsets are added to lg σ and joined by a spline. The prior is one standard deviation around the starting value. The source spectrum goes as f to the power of its slope."));
        form.wide(Controls.button(
                "fit-defaults",
                "Restore the defaults",
                "Free every variable, with its usual bounds and prior.",
                () -> set(with(study.get(), FitSettings.STANDARD))));
        return form;
    }

    private Node variables() {
        NumberTable<Variable> table = new NumberTable<>("fit-variables", "Variables of the fit");
        table.setPrefSize(470, 300);
        TableColumn<Variable, Variable> free = new TableColumn<>("Free");
        free.setSortable(false);
        free.getStyleClass().add("words");
        free.setEditable(false);
        free.setPrefWidth(230);
        free.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        free.setCellFactory(column -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Variable variable, boolean empty) {
                super.updateItem(variable, empty);
                setGraphic(variable == null ? null : checkBox(variable));
            }
        });
        table.view().getColumns().add(free);
        column(table, "Lower", Freedom::min, Freedom::withMin);
        column(table, "Upper", Freedom::max, Freedom::withMax);
        column(table, "Prior ±", Freedom::priorSd, Freedom::withPriorSd);
        study.addListener((property, before, now) -> table.setItems(variables(now)));
        table.setItems(variables(study.get()));
        return table;
    }

    private CheckBox checkBox(Variable variable) {
        CheckBox box = Controls.described(
                new CheckBox(variable.label()),
                "free-" + variable.key(),
                variable.label(),
                "Clear this to hold it at " + Numbers.rounded(variable.start(), 4) + " "
                        + variable.limit().unit());
        box.setSelected(variable.freedom().free());
        box.setOnAction(event -> change(variable, variable.freedom().withFree(box.isSelected())));
        return box;
    }

    private void column(
            NumberTable<Variable> table,
            String title,
            ToDoubleFunction<Freedom> read,
            BiFunction<Freedom, Double, Freedom> edit) {
        table.addColumn(title, variable -> read.applyAsDouble(variable.freedom()), (row, value) -> {
            Variable variable = variables(study.get()).get(row);
            change(variable, edit.apply(variable.freedom(), value));
        });
    }

    private void change(Variable variable, Freedom freedom) {
        set(with(study.get(), settings(study.get()).with(variable.withFreedom(freedom))));
    }

    private static List<Variable> variables(Study study) {
        return settings(study).variables(StudyFit.start(study));
    }

    private static FitSettings settings(Study study) {
        return study.observed().settings();
    }

    private static Study with(Study study, FitSettings settings) {
        return study.withObservation(study.observed().withSettings(settings));
    }

    private static Interval band(Study study) {
        return study.observed().selection().band();
    }

    private static Study withMasks(Study study, List<Interval> masks) {
        Selection old = study.observed().selection();
        return study.withObservation(
                study.observed().withSelection(new Selection(old.band(), masks, old.maskLines(), old.spared())));
    }

    private static Study withBand(Study study, Interval band) {
        return study.withObservation(
                study.observed().withSelection(study.observed().selection().withBand(band)));
    }
}
