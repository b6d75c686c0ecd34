package org.schumannlab.ui.export;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import org.schumannlab.Numbers;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.ui.widget.Form;

/** The export dialog's fields for format, size and style. */
final class OptionFields {
    private static final double WIDTH = 250;

    private OptionFields() {}

    static Form<ExportPlan> of(ObjectProperty<ExportPlan> state) {
        Form<ExportPlan> form = new Form<>(state, state::set);
        form.setMinWidth(WIDTH);
        form.setPrefWidth(WIDTH);
        format(form);
        size(form);
        style(form);
        return form;
    }

    private static void format(Form<ExportPlan> form) {
        form.heading("Format");
        form.choice(
                "export-format",
                "Format",
                "PDF and SVG hold lines and text that stay sharp at any size. PNG holds pixels.",
                List.of(FigureFormat.values()),
                FigureFormat::name,
                ExportPlan::format,
                ExportPlan::withFormat);
    }

    private static void size(Form<ExportPlan> form) {
        form.heading("Size");
        form.choice(
                "export-page",
                "Printed width",
                "A journal's width also sets the font, the shape and the columns, to fit a page.",
                List.of(PageWidth.values()),
                PageWidth::label,
                ExportPlan::page,
                ExportPlan::withPage);
        form.number(
                "export-width",
                "Width (mm)",
                "The width of the whole image on paper.",
                plan -> plan.options().widthMm(),
                ExportPlan::withWidthMm);
        form.number(
                "export-height",
                "Height (mm)",
                "The height of the whole image on paper. It sets the panels' shape, which is kept when the width changes.",
                plan -> Numbers.round(plan.heightMm(), 4),
                ExportPlan::withHeightMm);
        form.number(
                        "export-columns",
                        "Columns of panels",
                        "How many panels stand side by side.",
                        plan -> plan.options().columns(),
                        (plan, count) -> plan.withOptions(
                                plan.options().withColumns((int) ExportOptions.COLUMNS.checkWhole(count))))
                .onlyIf(plan -> plan.figures().size() > 1);
        form.number(
                        "export-dpi",
                        "Resolution (dpi)",
                        "From 72 to 1200, written into the file. Journals ask for 300, or 600 and more for line art.",
                        plan -> plan.options().dpi(),
                        (plan, dpi) ->
                                plan.withOptions(plan.options().withDpi((int) ExportOptions.DPI.checkWhole(dpi))))
                .onlyIf(plan -> !plan.format().isVector());
    }

    private static void style(Form<ExportPlan> form) {
        form.heading("Style");
        form.number(
                "export-font",
                "Font size (pt)",
                "The size of the axis titles on paper. Other text, lines and ticks grow with it.",
                plan -> plan.options().fontPoints(),
                (plan, points) -> plan.withCustom(plan.options().withFontPoints(points)));
        form.check(
                "export-grey",
                "Black and white",
                "Use greys and line patterns instead of colours.",
                plan -> plan.options().blackAndWhite(),
                (plan, grey) -> plan.withOptions(plan.options().withBlackAndWhite(grey)));
        form.check(
                "export-titles",
                "Titles",
                "Print each figure's title, or leave it to the caption. Panel letters stay.",
                plan -> plan.options().titles(),
                (plan, titles) -> plan.withOptions(plan.options().withTitles(titles)));
    }
}
