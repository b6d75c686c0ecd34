package org.schumannlab.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.schumannlab.io.Samples;
import org.schumannlab.io.StudyJson;
import org.schumannlab.study.Band;
import org.schumannlab.study.Observation;
import org.schumannlab.study.Study;
import org.schumannlab.study.recording.RecordedExample;

/** Small files of each kind that the window opens. The studies have a coarse band and few steps, so they compute quickly. */
record ExampleFiles(List<Path> studies, List<Path> others) {
    private static final Path RELEASED = Path.of("src/test/resources/releases/1.0.0");
    private static final int RATE_HZ = 64;

    static ExampleFiles writeTo(Path folder) throws IOException {
        Study plain = Study.of(Samples.load("earth-mean")).withBand(new Band(6, 16, 1));
        plain = plain.withComparison(
                        plain.comparison().withRuns(plain.comparison().runs().subList(0, 2)))
                .withDay(day -> day.withStepMinutes(720).withModes(1));
        Study measured = plain.withObservation(Observation.of(Samples.syntheticSpectrum()));
        Study recorded = plain.withRecording(RecordedExample.of(RecordedExample.START, Duration.ofHours(12), 2, 0.25));
        return new ExampleFiles(
                List.of(
                        study(folder, "plain", plain),
                        study(folder, "measured", measured),
                        study(folder, "recorded", recorded),
                        study(
                                folder,
                                "day-night",
                                measured.asDayNight(Samples.load("earth-day"), Samples.load("earth-night")))),
                List.of(
                        RELEASED.resolve("profile.csv"),
                        RELEASED.resolve("storms.csv"),
                        Path.of("src/test/resources/org/schumannlab/io/twin-spectrum.csv"),
                        samples(folder.resolve("coil.csv"))));
    }

    List<Path> all() {
        return Stream.concat(studies.stream(), others.stream()).toList();
    }

    private static Path study(Path folder, String name, Study study) {
        Path file = folder.resolve(name + "." + StudyJson.EXTENSION);
        StudyJson.write(file, study);
        return file;
    }

    /** Five minutes of one channel: noise through a resonator at 7.8 Hz. */
    private static Path samples(Path file) throws IOException {
        Random random = new Random(1);
        double turn = 2 * Math.PI * 7.8 / RATE_HZ;
        double radius = Math.exp(-turn / 10);
        double last = 0;
        double beforeLast = 0;
        StringBuilder text = new StringBuilder("time_utc,NS (pT)\n");
        for (int i = 0; i < 300 * RATE_HZ; i++) {
            double next = 2 * radius * Math.cos(turn) * last - radius * radius * beforeLast + random.nextGaussian();
            beforeLast = last;
            last = next;
            text.append(RecordedExample.START.plusNanos(i * 1_000_000_000L / RATE_HZ))
                    .append(',')
                    .append((float) (next + random.nextGaussian()))
                    .append('\n');
        }
        return Files.writeString(file, text);
    }
}
