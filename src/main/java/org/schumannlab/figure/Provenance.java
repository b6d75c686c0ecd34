package org.schumannlab.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Numbers;
import org.schumannlab.Version;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.FigureFile;
import org.schumannlab.io.StudyExcerpt;
import org.schumannlab.study.Study;

/** The metadata of an exported image: enough to make it again. */
public final class Provenance {
    private static final String LEFT_OUT = "Left out";

    private Provenance() {}

    /**
     * "Study" is the text of a study file, and "Export" gives the image's size and style. "Left out" is there only if the
     * study is too large, and names the fields that "Study" then lacks.
     */
    public static Map<String, String> of(
            Study study, List<Figure> figures, ExportOptions options, FigureFormat format) {
        Map<String, String> metadata = new LinkedHashMap<>();
        metadata.put("Software", "Schumann Lab " + Version.number());
        metadata.put(
                "Title",
                figures.stream().map(figure -> Markup.plain(figure.title())).collect(Collectors.joining("; ")));
        metadata.put(
                "Export",
                "figures " + figures.stream().map(Provenance::withRanges).collect(Collectors.joining(", "))
                        + "; width " + Numbers.plain(options.widthMm()) + " mm; height/width "
                        + Numbers.plain(options.aspect()) + (format.isVector() ? "" : "; " + options.dpi() + " dpi")
                        + "; font "
                        + Numbers.plain(options.fontPoints()) + " pt; columns " + options.columns()
                        + (options.blackAndWhite() ? "; black and white" : "; colour")
                        + (options.titles() ? "; titles" : "; no titles"));
        StudyExcerpt excerpt = StudyExcerpt.of(study, FigureExport.MOST_TEXT_BYTES);
        metadata.put(FigureFile.STUDY_KEY, format == FigureFormat.SVG ? forXml(excerpt.text()) : excerpt.text());
        if (!excerpt.leftOut().isEmpty()) {
            metadata.put(LEFT_OUT, String.join(", ", excerpt.leftOut()));
        }
        return metadata;
    }

    /** Says that a figure with this metadata cannot reopen its study, if that is so. */
    public static Optional<String> warning(Map<String, String> metadata) {
        return Optional.ofNullable(metadata.get(LEFT_OUT))
                .map(fields -> "The study is too large to be kept in a figure (left out: " + fields
                        + "), so the figure will not reopen it. Save the study as well.");
    }

    /** XML forbids two characters that JSON allows, so they are written as JSON's escapes. */
    private static String forXml(String json) {
        return json.replace("\uFFFE", "\\uFFFE").replace("\uFFFF", "\\uFFFF");
    }

    private static String withRanges(Figure figure) {
        return figure.id()
                + range(" x ", figure.x().range())
                + range(" y ", figure.y().range());
    }

    private static String range(String axis, @Nullable Range range) {
        return range == null ? "" : axis + Numbers.plain(range.min()) + ".." + Numbers.plain(range.max());
    }
}
