package org.schumannlab.cli.command;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.FrequencyOption;
import org.schumannlab.cli.option.ProfileInput;
import org.schumannlab.cli.option.SpectrumOptions;
import org.schumannlab.cli.option.SunOptions;
import org.schumannlab.figure.Adjustments;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.PageDefaults;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.Dipole;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.CavityKinds;
import org.schumannlab.study.Study;
import org.schumannlab.study.day.DayComparison;
import org.schumannlab.study.methods.RunComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The paper's five figures as PNG, SVG or PDF files. No display is needed.")
final class FiguresCommand extends BaseCommand {

    @Mixin
    private ProfileInput input = new ProfileInput();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the files; it is made if need be.")
    private String out = "";

    @Option(names = "--format", paramLabel = "F", description = "png (the default), svg or pdf.")
    private String formatName = "png";

    @Option(names = "--dpi", paramLabel = "N", description = "A PNG's resolution, from 72 to 1200 (default 300).")
    private @Nullable Double dpi;

    @Option(
            names = "--width-mm",
            paramLabel = "W",
            description = "The width on paper (default 180; one journal column is 85).")
    private @Nullable Double widthMm;

    @Option(
            names = "--height-mm",
            paramLabel = "H",
            description = "The height on paper (by default it suits the width).")
    private @Nullable Double heightMm;

    @Option(
            names = "--one-sheet",
            description = "Put all the figures in one file, figures.png (or .svg, .pdf), as lettered panels.")
    private boolean oneSheet;

    @Option(
            names = "--columns",
            paramLabel = "N",
            description = "How many panels of the sheet stand side by side (by default it suits the width).")
    private @Nullable Double columns;

    @Option(
            names = "--font-pt",
            paramLabel = "PT",
            description = "The font size (default 9, and less in a narrow figure).")
    private @Nullable Double fontPoints;

    @Option(names = "--black-and-white", description = "Use greys and line patterns instead of colours.")
    private boolean blackAndWhite;

    @Option(names = "--no-titles", description = "Leave the titles to the captions.")
    private boolean noTitles;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description =
                    "Make these figures instead of the five: ${COMPLETION-CANDIDATES}. Some need day and night, the magnetic field, a fit or a recording.")
    private @Nullable List<String> only;

    @Mixin
    private FrequencyOption frequencies = new FrequencyOption();

    @Mixin
    private SpectrumOptions spectrum = new SpectrumOptions();

    @Mixin
    private CavityOptions cavityFlags = new CavityOptions();

    @Mixin
    private SunOptions sun = new SunOptions();

    @Override
    public void run() {
        FigureFormat format = Arguments.choice("--format", formatName, FigureFormat.values(), FigureFormat::extension);

        List<FigureId> ids = only == null
                ? FigureId.PAPER
                : only.stream()
                        .map(name -> Arguments.choice("--only", name, FigureId.values(), FigureId::key))
                        .distinct()
                        .toList();
        int panels = oneSheet ? ids.size() : 1;
        ExportOptions options = options(format, panels);
        Study opened = input.study(this);
        Study cavity = cavityFlags.apply(opened, this);
        Study banded = cavity.withBand(frequencies.band(cavity));
        Study study = withMethodsToCompare(atTime(spectrum.apply(banded, this), opened, ids), ids);
        Analyses analyses = new Analyses();
        // All are drawn before any is written, so that a failure leaves no mix of old and new files.
        Map<String, byte[]> files = new LinkedHashMap<>();
        Set<String> warnings = new LinkedHashSet<>();
        PageDefaults.warning(options, panels).ifPresent(warnings::add);

        List<Figure> figures = new ArrayList<>();
        for (FigureId id : ids) {
            if (!id.appliesTo(study)) {
                throw new BadInputException(
                        "This study has nothing for the figure " + id.key() + "." + remedy(id, study));
            }

            Figure figure = id.build(
                    study,
                    analyses,
                    progress().part((double) figures.size() / ids.size(), (figures.size() + 1.0) / ids.size()));
            figures.add(figure);
            warnings.addAll(id.warnings(study, figure, analyses, Progress.NONE));
            if (figure.note().contains(Adjustments.NO_DATA)) {
                warnings.add("The figure " + id.key() + " is empty. " + Adjustments.NO_DATA
                        + " Open the study and reset that chart's axes.");
            }
        }
        for (int first = 0; first < figures.size(); first += panels) {
            List<Figure> sheet = figures.subList(first, first + panels);
            Map<String, String> metadata = Provenance.of(study, sheet, options, format);
            Provenance.warning(metadata).ifPresent(warnings::add);
            files.put(
                    (oneSheet ? "figures" : ids.get(first).key()) + "." + format.extension(),
                    FigureExport.bytes(format, sheet, options, metadata, Progress.NONE));
        }
        warnings.forEach(this::warn);
        warnIfTopMatters(study, study.setup().band().startHz());

        Path folder = folder();
        outputs().save(folder, () -> files.forEach((name, bytes) -> AtomicFile.write(folder.resolve(name), bytes)));
    }

    /** A cavity with one method would leave the figures that compare methods empty, so they take one side. */
    private Study withMethodsToCompare(Study study, List<FigureId> ids) {
        if (Stream.of(Method.values()).filter(study.kind()::allows).count() > 1
                || ids.stream().noneMatch(id -> id.plan().result().equals(RunComparison.RESULT))) {
            return study;
        }
        tell("Note: This cavity has one method, so the methods are compared on its "
                + study.chosenSide().key() + " side as an isotropic uniform cavity.");
        return study.withDayNight(dayNight -> dayNight.withRunsOnSide(true));
    }

    /** Only the figures that depend on the Sun ask for it and for a station. */
    private Study atTime(Study untimed, Study opened, List<FigureId> ids) {
        boolean needsSun = ids.stream().anyMatch(id -> id.plan().names(Setting.TIME, untimed));
        Study study = needsSun || sun.isGiven() ? sun.apply(untimed, opened, this) : untimed;
        if (!needsSun) {
            return study;
        }
        spectrum.checkCavity(study, opened);
        boolean ofDay = study.kind().hasTime()
                && ids.stream().anyMatch(id -> id.plan().result().equals(DayComparison.RESULT));
        if (ofDay && !opened.kind().hasTime() && !sun.isGiven()) {
            throw new BadInputException("The figures of a day need its date. Give --time T, as in 2025-03-01T12:00Z.");
        }
        if (ofDay && study.dayAndNight().placedSun() != null) {
            if (!opened.kind().hasTime()) {
                throw new BadInputException(
                        "The figures of a day need its date, and --sun gives none. Give --time T instead, as in 2025-03-01T12:00Z.");
            }
            tell("Note: The Sun was placed by hand. The figures of the day take the true Sun of "
                    + study.dayAndNight().date() + " instead.");
        }
        return SunOptions.withStormsSettled(study, input, this);
    }

    private String remedy(FigureId id, Study study) {
        Predicate<CavityKind> hasIt = kind -> id.appliesTo(CavityKinds.turnedTo(study, kind, List.of(study.profile())));
        if (study.kind().dipole().isEmpty()
                && !hasIt.test(CavityKinds.DAY_NIGHT)
                && hasIt.test(CavityKinds.inField(Dipole.EARTH_2025))) {
            return " It needs the magnetic field: give --geomagnetic.";
        }
        if (!id.plan().names(Setting.TIME, study)) {
            return "";
        }
        return input.timeOfSide() == null
                ? " It needs day and night: give --night NIGHT."
                : " It needs day and night, and --side makes the cavity uniform. Leave out --side.";
    }

    private ExportOptions options(FigureFormat format, int panels) {
        if (columns != null && !oneSheet) {
            throw new BadInputException("--columns needs --one-sheet.");
        }
        ExportOptions options =
                ExportOptions.DEFAULT.withBlackAndWhite(blackAndWhite).withTitles(!noTitles);
        options = Arguments.apply(
                options, "--dpi", dpi, (value, n) -> value.withDpi((int) ExportOptions.DPI.checkWhole(n)));
        if (dpi != null && format.isVector()) {
            warn("--dpi has no effect on " + format + " files.");
            options = options.withDpi(ExportOptions.DEFAULT.dpi());
        }
        options = Arguments.apply(options, "--width-mm", widthMm, ExportOptions::withWidthMm);
        options = Arguments.apply(
                options.withColumns(PageDefaults.columns(options.widthMm(), panels)),
                "--columns",
                columns,
                (value, n) -> value.withColumns((int) ExportOptions.COLUMNS.checkWhole(n)));
        options = Arguments.apply(
                PageDefaults.fit(options, panels),
                "--height-mm",
                heightMm,
                (value, mm) -> value.withHeightMm(mm, panels));
        return Arguments.apply(options, "--font-pt", fontPoints, ExportOptions::withFontPoints);
    }

    private Path folder() {
        try {
            return Files.createDirectories(Arguments.path(out));
        } catch (IOException e) {
            throw new BadInputException(
                    "The folder " + out + " cannot be made: "
                            + (e instanceof FileAlreadyExistsException
                                    ? "a file has that name."
                                    : "check its path and permissions."),
                    e);
        }
    }

    /** The figures' names, for the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(FigureId.values()).map(FigureId::key).iterator();
        }
    }
}
