package org.schumannlab.ui.export;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.PageDefaults;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.ui.state.Preferences;

/**
 * All that is chosen in the export dialog.
 *
 * @param figures the figures, in the order of their panels
 * @param page unless custom, it sets the options' width, shape and font
 */
record ExportPlan(List<FigureId> figures, FigureFormat format, PageWidth page, ExportOptions options) {
    private static final String FORMAT = "export.format";
    private static final String PAGE = "export.page";
    private static final String WIDTH = "export.width-mm";
    private static final String ASPECT = "export.aspect";
    private static final String DPI = "export.dpi";
    private static final String FONT = "export.font-pt";
    private static final String GREY = "export.black-and-white";
    private static final String TITLES = "export.titles";
    private static final String COLUMNS = "export.columns";

    ExportPlan {
        figures = List.copyOf(figures);
        options = page == PageWidth.CUSTOM ? options : PageDefaults.fit(page.applyTo(options), figures.size());
    }

    /** These figures with the options used last. A stored value that is out of range gives way to the default. */
    static ExportPlan recall(Preferences stored, List<FigureId> figures) {
        ExportOptions usual = ExportOptions.DEFAULT;
        PageWidth page = Arrays.stream(PageWidth.values())
                .filter(width -> width.name().equals(stored.get(PAGE, "")))
                .findFirst()
                .orElse(PageWidth.TWO_COLUMNS);
        FigureFormat format = Arrays.stream(FigureFormat.values())
                .filter(value -> value.name().equals(stored.get(FORMAT, "")))
                .findFirst()
                .orElse(FigureFormat.PNG);
        return new ExportPlan(
                        figures,
                        format,
                        page,
                        new ExportOptions(
                                within(stored, WIDTH, ExportOptions.WIDTH, usual.widthMm()),
                                within(stored, ASPECT, ExportOptions.ASPECT, usual.aspect()),
                                (int) within(stored, DPI, ExportOptions.DPI, usual.dpi()),
                                within(stored, FONT, ExportOptions.FONT, usual.fontPoints()),
                                stored.get(GREY, "").equals("true"),
                                !stored.get(TITLES, "").equals("false"),
                                (int) within(stored, COLUMNS, ExportOptions.COLUMNS, usual.columns())))
                .withPage(page);
    }

    /** The plan that made an exported figure, with a journal's width if that gives the same options. */
    static ExportPlan of(Provenance.Export export, FigureFormat format) {
        return Arrays.stream(PageWidth.values())
                .map(page -> new ExportPlan(export.figures(), format, page, export.options()))
                .filter(plan -> plan.options.equals(export.options()))
                .findFirst()
                .orElseThrow();
    }

    private static double within(Preferences stored, String key, Limit limit, double usual) {
        double value = stored.get(key, usual);
        return limit.contains(value) ? value : usual;
    }

    void remember(Preferences stored) {
        Map.<String, Object>of(
                        FORMAT,
                        format.name(),
                        PAGE,
                        page.name(),
                        WIDTH,
                        options.widthMm(),
                        ASPECT,
                        options.aspect(),
                        DPI,
                        options.dpi(),
                        FONT,
                        options.fontPoints(),
                        GREY,
                        options.blackAndWhite(),
                        TITLES,
                        options.titles(),
                        COLUMNS,
                        options.columns())
                .forEach((key, value) -> {
                    if (!stored.get(key, "").equals(value.toString())) {
                        stored.put(key, value);
                    }
                });
    }

    /**
     * The plan with other figures. At a journal's width the columns follow their number, unless the user has chosen the
     * columns.
     */
    ExportPlan withFigures(List<FigureId> value) {
        ExportPlan next = new ExportPlan(value, format, page, options);
        return options.columns() == PageDefaults.columns(options.widthMm(), panels()) ? next.withPage(page) : next;
    }

    ExportPlan withFormat(FigureFormat value) {
        return new ExportPlan(figures, value, page, options);
    }

    /** The plan with another page width. A journal's width also sets its usual number of columns. */
    ExportPlan withPage(PageWidth value) {
        int columns = value == PageWidth.CUSTOM
                ? options.columns()
                : PageDefaults.columns(value.applyTo(options).widthMm(), panels());
        return new ExportPlan(figures, format, value, options.withColumns(columns));
    }

    /**
     * The plan with a typed width. A journal's width selects that preset. At any other width, the columns, font and
     * shape follow it unless the user chose them.
     */
    ExportPlan withWidthMm(double value) {
        ExportOptions next = options.withWidthMm(value);
        for (PageWidth preset : List.of(PageWidth.ONE_COLUMN, PageWidth.TWO_COLUMNS)) {
            if (value != options.widthMm() && preset.applyTo(next).equals(next)) {
                return withPage(preset);
            }
        }
        if (options.columns() == PageDefaults.columns(options.widthMm(), panels())) {
            next = next.withColumns(PageDefaults.columns(value, panels()));
        }
        ExportOptions before = PageDefaults.fit(options, panels());
        ExportOptions after = PageDefaults.fit(next, panels());
        return withCustom(
                next.withFontPoints((options.fontPoints() == before.fontPoints() ? after : options).fontPoints())
                        .withAspect((options.aspect() == before.aspect() ? after : options).aspect()));
    }

    /** The options for the file. The resolution chosen for PNG has no effect on the other formats. */
    ExportOptions fileOptions() {
        return format.isVector() ? options.withDpi(ExportOptions.DEFAULT.dpi()) : options;
    }

    /** Says that the sheet is taller than a page, if it is. */
    Optional<String> pageWarning() {
        return PageDefaults.warning(options, panels());
    }

    /** The plan with a change to options that a journal's width does not set. */
    ExportPlan withOptions(ExportOptions value) {
        return new ExportPlan(figures, format, page, value);
    }

    /** The plan with a width, shape or font that the user has chosen. */
    ExportPlan withCustom(ExportOptions value) {
        return new ExportPlan(figures, format, value.equals(options) ? page : PageWidth.CUSTOM, value);
    }

    double heightMm() {
        return options.heightMm(panels());
    }

    ExportPlan withHeightMm(double value) {
        return withCustom(options.withHeightMm(value, panels()));
    }

    /** The size in words, such as "2126 × 1318 pixels, 180 × 111.6 mm at 300 dpi". PDF and SVG have only the millimetres. */
    String size() {
        String onPaper = Numbers.rounded(options.widthMm(), 4) + " × " + Numbers.rounded(heightMm(), 4) + " mm";
        return format.isVector()
                ? onPaper
                : options.widthPixels() + " × " + options.heightPixels(panels()) + " pixels, " + onPaper + " at "
                        + options.dpi() + " dpi";
    }

    String fileName() {
        return (figures.size() == 1 ? figures.get(0).key() : "figures") + "." + format.extension();
    }

    private int panels() {
        return Math.max(1, figures.size());
    }
}
