package org.schumannlab.ui.export;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.schumannlab.Limit;
import org.schumannlab.Numbers;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.ui.kit.Preferences;

/**
 * All that is chosen in the export dialog.
 *
 * @param figures in the order of their panels
 * @param page unless custom, it sets the options' width, shape and font
 */
record ExportPlan(List<FigureId> figures, PageWidth page, ExportOptions options) {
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
        options = page.fit(options, figures.size());
    }

    /** These figures with the options used last. A stored value that is out of range gives way to the default. */
    static ExportPlan recall(Preferences stored, List<FigureId> figures) {
        ExportOptions usual = ExportOptions.DEFAULT;
        PageWidth page = Arrays.stream(PageWidth.values())
                .filter(width -> width.name().equals(stored.get(PAGE, "")))
                .findFirst()
                .orElse(PageWidth.TWO_COLUMNS);
        return new ExportPlan(
                figures,
                page,
                new ExportOptions(
                        within(stored, WIDTH, ExportOptions.WIDTH, usual.widthMm()),
                        within(stored, ASPECT, ExportOptions.ASPECT, usual.aspect()),
                        (int) within(stored, DPI, ExportOptions.DPI, usual.dpi()),
                        within(stored, FONT, ExportOptions.FONT, usual.fontPoints()),
                        stored.get(GREY, "").equals("true"),
                        !stored.get(TITLES, "").equals("false"),
                        (int) within(stored, COLUMNS, ExportOptions.COLUMNS, usual.columns())));
    }

    private static double within(Preferences stored, String key, Limit limit, double usual) {
        double value = stored.get(key, usual);
        return limit.contains(value) ? value : usual;
    }

    void remember(Preferences stored) {
        Map.<String, Object>of(
                        PAGE, page.name(),
                        WIDTH, options.widthMm(),
                        ASPECT, options.aspect(),
                        DPI, options.dpi(),
                        FONT, options.fontPoints(),
                        GREY, options.blackAndWhite(),
                        TITLES, options.titles(),
                        COLUMNS, options.columns())
                .forEach((key, value) -> {
                    if (!stored.get(key, "").equals(value.toString())) {
                        stored.put(key, value);
                    }
                });
    }

    ExportPlan withFigures(List<FigureId> value) {
        return new ExportPlan(value, page, options);
    }

    /** One journal column has room for one panel in a row. */
    ExportPlan withPage(PageWidth value) {
        return new ExportPlan(figures, value, value == PageWidth.ONE_COLUMN ? options.withColumns(1) : options);
    }

    /** For options that a journal's width leaves open. */
    ExportPlan withOptions(ExportOptions value) {
        return new ExportPlan(figures, page, value);
    }

    /** For a width, shape or font of the user's own. */
    ExportPlan withCustom(ExportOptions value) {
        return new ExportPlan(figures, value.equals(options) ? page : PageWidth.CUSTOM, value);
    }

    double heightMm() {
        return options.heightMm(panels());
    }

    ExportPlan withHeightMm(double value) {
        double perAspect = options.withAspect(1).heightMm(panels());
        Limit aspect = ExportOptions.ASPECT;
        new Limit(
                        "height at this width",
                        Numbers.round(aspect.min() * perAspect, 6),
                        Numbers.round(aspect.max() * perAspect, 6),
                        "mm")
                .check(value);
        return withCustom(options.withAspect(aspect.clamp(value / perAspect)));
    }

    /** Such as "2126 × 1318 pixels, 180 × 111.6 mm at 300 dpi". */
    String size() {
        return options.widthPixels() + " × " + options.heightPixels(panels()) + " pixels, "
                + Numbers.rounded(options.widthMm(), 4) + " × " + Numbers.rounded(heightMm(), 4) + " mm at "
                + options.dpi() + " dpi";
    }

    String fileName() {
        return (figures.size() == 1 ? figures.get(0).key() : "figures") + ".png";
    }

    private int panels() {
        return Math.max(1, figures.size());
    }
}
