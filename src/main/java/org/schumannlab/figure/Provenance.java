package org.schumannlab.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.Version;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.json.StudyExcerpt;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.study.Study;

/** The metadata of an exported image: enough to make it again. */
public final class Provenance {
    private static final String LEFT_OUT = "Left out";

    private static final Pattern EXPORT =
            Pattern.compile("figures ([^;]*); width (\\S+) mm; height/width ([^;]+)(?:; (\\d+) dpi)?; font (\\S+) pt;"
                    + " columns (\\d+); (black and white|colour); (titles|no titles)");

    /** The panels of an exported image, in their order, and its size and style. */
    public record Export(List<FigureId> figures, ExportOptions options) {}

    private Provenance() {}

    /** Reads the entry "Export". Empty if it is not as this program writes it. */
    public static Optional<Export> export(String entry) {
        Matcher parts = EXPORT.matcher(entry);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<FigureId> figures = Stream.of(parts.group(1).split(", ", -1))
                .map(panel -> panel.replaceFirst(" .*", ""))
                .flatMap(key ->
                        Stream.of(FigureId.values()).filter(id -> id.key().equals(key)))
                .distinct()
                .toList();
        try {
            return Optional.of(new Export(
                    figures,
                    new ExportOptions(
                            Double.parseDouble(parts.group(2)),
                            Double.parseDouble(parts.group(3)),
                            parts.group(4) == null ? ExportOptions.DEFAULT.dpi() : Integer.parseInt(parts.group(4)),
                            Double.parseDouble(parts.group(5)),
                            !parts.group(7).equals("colour"),
                            parts.group(8).equals("titles"),
                            Integer.parseInt(parts.group(6)))));
        } catch (NumberFormatException | BadInputException e) {
            return Optional.empty();
        }
    }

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
                FigureFile.EXPORT_KEY,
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
