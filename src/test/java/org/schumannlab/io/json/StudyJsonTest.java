package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.schumannlab.BadInputException;
import org.schumannlab.Limit;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.StrokeField;
import org.schumannlab.fit.FitSettings;
import org.schumannlab.fit.Freedom;
import org.schumannlab.fit.Interval;
import org.schumannlab.fit.Measurement;
import org.schumannlab.io.Opened;
import org.schumannlab.io.StudyJson;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.noise.Source;
import org.schumannlab.noise.Sources;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Parametric;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.Band;
import org.schumannlab.study.Comparison;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;

class StudyJsonTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "null",
            "true",
            "-1",
            "0",
            "0.5",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "\"\"",
            "\"knee\"",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "\"",
            "\\",
            "\\u12",
            "\n",
            "\0",
            "σ",
            "NaN");
    private static final Pattern VALUE = Pattern.compile("(?<=: |\\[|, )(\"[^\"]*\"|[-\\w.]+)");

    @Provide
    Arbitrary<Study> studies() {
        Arbitrary<String> names = Arbitraries.oneOf(
                Arbitraries.strings().all().ofMaxLength(8),
                Arbitraries.of(
                        "",
                        " ",
                        "a\"b\\c",
                        "{\n\"x\"",
                        "день\r\nночь",
                        "\0",
                        "🌍",
                        "half \uD83C",
                        "\uFEFF",
                        "=1+1",
                        "null"));
        return Combinators.combine(Arbitraries.longs(), names.list().ofSize(4))
                .as((seed, texts) -> study(new Random(seed), texts));
    }

    @Property(seed = "1", tries = 300)
    void aStudyReopensEqualInAnyLocale(@ForAll("studies") Study study) {
        String text = StudyJson.toText(study);
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("en-US", "de-DE", "ru-RU")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(StudyJson.toText(study)).isEqualTo(text);
                assertThat(StudyJson.parse(text)).isEqualTo(study);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Property(seed = "2", tries = 100)
    void aSavedFileIsRecognisedAndReopensEqual(@ForAll("studies") Study study) throws IOException {
        Path file = Files.createTempFile("study", ".txt");
        try {
            StudyJson.write(file, study);
            assertThat(StudyJson.read(file)).isEqualTo(study);
            assertThat(Opened.read(file)).isEqualTo(new Opened.OfStudy(study));
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "3", tries = 2000)
    @Tag("slow")
    void mutatedTextIsReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = StudyJson.toText(study(random, List.of("a", "b")));
        for (int i = random.nextInt(2); i < 2; i++) {
            text = mutated(text, random);
        }
        String damaged = text;
        Path file = Files.writeString(Files.createTempFile("study", ".schumann"), damaged);
        try {
            readOrRefuse(() -> StudyJson.parse(damaged));
            readOrRefuse(() -> Opened.read(file));
        } finally {
            Files.delete(file);
        }
    }

    private static void readOrRefuse(Supplier<Object> reading) {
        try {
            assertThat(reading.get()).isNotNull();
        } catch (BadInputException e) {
            assertThat(e).message().isNotBlank();
        }
    }

    /** Half of the mutations replace one value, so that the text stays JSON and the fields' own checks are reached. */
    private static String mutated(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        String scrap = oneOf(SCRAPS, random);
        Matcher value = VALUE.matcher(text);
        if (random.nextBoolean() && value.find(start)) {
            return text.substring(0, value.start()) + scrap + text.substring(value.end());
        }
        int end = random.nextInt(10) == 0 ? text.length() : Math.min(text.length(), start + random.nextInt(30));
        return text.substring(0, start) + scrap + text.substring(end);
    }

    private static Study study(Random random, List<String> texts) {
        Study study = Study.of(profile(random, texts));
        List<Pin> pins = new ArrayList<>();
        for (int slot = 0; slot < Pin.SLOTS; slot++) {
            if (random.nextInt(4) == 0) {
                pins.add(new Pin(profile(random, texts), slot));
            }
        }
        Collections.shuffle(pins, random);
        double radiusKm = within(Cavity.RADIUS, random);
        Storms storms = study.setup()
                .storms()
                .withRatePerSecond(within(Lightning.RATE, random))
                .withMoment(within(Lightning.MOMENT, random))
                .withDecayMs(within(Lightning.DECAY, random))
                .withExclusionKm(within(Lightning.exclusionLimit(radiusKm), random));
        return study.withPins(pins)
                .withSetup(study.setup().withRadiusKm(radiusKm))
                .withStorms(storms)
                .withBand(band(random))
                .withIntegration(integration(random))
                .withSources(sources(random))
                .withObservation(random.nextBoolean() ? null : observation(random, texts))
                .withDisplay(study.display()
                        .withUnits(oneOf(List.of(Units.values()), random))
                        .withLogScale(random.nextBoolean())
                        .withModel(oneOf(List.of(Model.values()), random), random.nextBoolean())
                        .withSensitivityMode((int) within(Propagation.MODE_NUMBER, random))
                        .withDistanceKm(within(StrokeField.distanceLimit(radiusKm), random)))
                .withComparison(study.comparison()
                        .withRuns(Stream.generate(() -> integration(random))
                                .limit((long) within(Comparison.RUN_COUNT, random))
                                .toList())
                        .withReference(random.nextBoolean() ? null : integration(random)));
    }

    private static Sources sources(Random random) {
        Supplier<Place> place = () -> new Place(within(Place.LATITUDE, random), within(Place.LONGITUDE, random));
        FlashMap map = new FlashMap(
                "grid",
                new FlashMap.Axis(-10, 0.5, 2),
                new FlashMap.Axis(170, 7.5, 3),
                random.doubles(6).toArray());
        return new Sources(
                place.get(),
                Stream.generate(() -> new Source(
                                place.get(), within(Source.INTENSITY, random), within(Source.RADIUS, random)))
                        .limit(random.nextInt(3))
                        .toList(),
                random.nextInt(3) == 0 ? map : null,
                within(Source.INTENSITY, random));
    }

    private static Observation observation(Random random, List<String> texts) {
        double[] powers = random.doubles(10, -1, 5).toArray();
        powers[3] = Double.NaN;
        Observation observation = Observation.of(new Measurement(
                oneOf(texts, random),
                oneOf(List.of(Component.values()), random),
                random.doubles(10, 0, 60).sorted().toArray(),
                powers,
                random.doubles(random.nextBoolean() ? 10 : 0).toArray()));
        return observation
                .withMatchLevel(random.nextBoolean())
                .withOverSpectra(random.nextBoolean())
                .withSelection(observation
                        .selection()
                        .masking(new Interval(5, 9))
                        .unmasking(new Interval(6, 7))
                        .withMaskLines(random.nextBoolean()))
                .withSettings(new FitSettings(
                        random.nextBoolean(),
                        random.nextBoolean(),
                        random.nextBoolean(),
                        Map.of("slope", new Freedom(random.nextBoolean(), -1, 2, within(Freedom.PRIOR, random)))));
    }

    private static NamedProfile profile(Random random, List<String> texts) {
        if (random.nextBoolean()) {
            Family family = oneOf(List.of(Family.values()), random);
            List<Double> values = family.parameters().stream()
                    .map(parameter -> within(parameter.limit(), random))
                    .toList();
            return NamedProfile.of(new Parametric(family, values)).withName(oneOf(texts, random));
        }
        List<Knot> knots = Stream.generate(() -> within(Knot.ALTITUDE, random) + 0.0)
                .distinct()
                .limit(2 + random.nextInt(8))
                .map(altitude -> new Knot(altitude, within(Knot.LG_SIGMA, random)))
                .toList();
        return new NamedProfile(oneOf(texts, random), oneOf(texts, random), Profile.sorted(knots));
    }

    private static Band band(Random random) {
        double a = within(Propagation.FREQUENCY, random);
        double b = within(Propagation.FREQUENCY, random);
        return new Band(Math.min(a, b), Math.max(a, b), Math.max(within(Band.STEP, random), Math.abs(a - b) / 99_000));
    }

    private static Integration integration(Random random) {
        return Integration.STANDARD
                .withMethod(oneOf(List.of(Method.values()), random))
                .withSteps((int) within(Integration.STEPS, random) / 2 * 2)
                .withTolerance(within(Integration.TOLERANCE, random))
                .withTrials((long) within(Integration.TRIALS, random))
                .withSeed(oneOf(List.of(Long.MIN_VALUE, Long.MAX_VALUE, 0L, random.nextLong()), random))
                .withSameStrokes(random.nextBoolean());
    }

    /** Any allowed value, often an end of the range, its neighbour, or −0. */
    private static double within(Limit limit, Random random) {
        double value = random.nextBoolean()
                ? limit.clamp(limit.min() + (limit.max() - limit.min()) * random.nextDouble())
                : oneOf(
                        List.of(limit.min(), limit.max(), Math.nextUp(limit.min()), Math.nextDown(limit.max()), -0.0),
                        random);
        return limit.contains(value) ? value : limit.min();
    }

    private static <T> T oneOf(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
