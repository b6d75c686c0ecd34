package org.schumannlab.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.Progress;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.recording.Channel;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;
import org.schumannlab.recording.Stretch;

/** Opens recordings for the tests of their readers. */
abstract class RecordingDriver {
    static final Path SAMPLES = Path.of("src/test/resources/recordings");

    @TempDir
    Path folder;

    /** The samples of the files that make.py writes. */
    static int sample(int channel, int i) {
        return 256 * (channel == 0 ? i % 101 - 50 : 37 * i % 89 - 44);
    }

    static double[] expected(int channel, int count, double scale) {
        return IntStream.range(0, count)
                .mapToDouble(i -> scale * sample(channel, i))
                .toArray();
    }

    /** @param settings each as in SAMPLE_RATE=256 */
    static Recording open(Path path, String... settings) {
        RecordingRequest request = RecordingRequest.of(List.of(path));
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            request = request.with(Setting.valueOf(parts[0]), parts[1]);
        }
        return Recordings.open(request, Progress.NONE);
    }

    static FileQuestion question(Setting setting, Path path, String... settings) {
        FileQuestion question = catchThrowableOfType(FileQuestion.class, () -> open(path, settings));
        assertThat(question).isNotNull();
        assertThat(question.setting()).isEqualTo(setting);
        return question;
    }

    /** The first stretch, read in pieces of an odd size. */
    static double[] samples(Recording recording, int channel) {
        Stretch stretch = recording.channels().get(channel).stretches().get(0);
        double[] all = new double[(int) stretch.length()];
        for (int at = 0; at < all.length; at += 173) {
            stretch.read(at, all, at, Math.min(173, all.length - at));
        }
        return all;
    }

    static List<String> names(Recording recording) {
        return recording.channels().stream().map(Channel::name).toList();
    }

    Path text(String name, String head, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                head + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", "", "\n")));
    }
}
