package org.schumannlab.recording;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/**
 * Which files make a recording, and what the user says about them.
 *
 * @param settings the text that the user gave for each; it overrides the files, and is checked when they are read
 */
@Internal
public record RecordingRequest(List<Source> sources, Map<Setting, String> settings) {

    /**
     * Files and folders.
     *
     * @param channel the one channel that they hold, such as NS; empty if the files name their channels
     */
    public record Source(String channel, List<Path> paths) {
        public Source {
            paths = List.copyOf(paths);
        }
    }

    /** What the user can say about the files, and the form of the text. */
    public enum Setting {
        /** The sample rate, as a number in Hz. */
        SAMPLE_RATE,
        /** The type of a file with no header: int16le, int16be, int32le, float32le and so on. */
        SAMPLES,
        /** The number of interleaved channels; or their names in order, between commas, with - for one to leave out. */
        CHANNELS,
        /** The time of the first sample, in ISO 8601. */
        START,
        /** The HDF5 datasets to read, between commas. */
        DATASET,
        /** {@code dmy}, {@code mdy} or {@code ymd}, for dates that can be read in more than one way. */
        DATE_ORDER,
        /** The number that multiplies the samples to give the unit that their file states. */
        SAMPLE_FACTOR,
        /** The numbers that mark a missing sample, between commas, beside those that a file declares; or {@code none}. */
        MISSING_VALUE
    }

    public RecordingRequest {
        sources = List.copyOf(sources);
        settings = Collections.unmodifiableMap(copy(settings));
    }

    /** Files and folders that name their own channels. */
    public static RecordingRequest of(List<Path> paths) {
        return new RecordingRequest(List.of(new Source("", paths)), Map.of());
    }

    /** This request with one setting changed. Null or blank text takes the setting away. */
    public RecordingRequest with(Setting setting, @Nullable String text) {
        Map<Setting, String> changed = copy(settings);
        if (text == null || text.isBlank()) {
            changed.remove(setting);
        } else {
            changed.put(setting, text.strip());
        }
        return new RecordingRequest(sources, changed);
    }

    public @Nullable String get(Setting setting) {
        return settings.get(setting);
    }

    /** The files and folders of all sources. */
    public List<Path> paths() {
        return sources.stream().flatMap(source -> source.paths().stream()).toList();
    }

    /** This request with each path replaced, as when the files have moved. */
    public RecordingRequest withPaths(UnaryOperator<Path> change) {
        return new RecordingRequest(
                sources.stream()
                        .map(source -> new Source(
                                source.channel(),
                                source.paths().stream().map(change).toList()))
                        .toList(),
                settings);
    }

    private static Map<Setting, String> copy(Map<Setting, String> settings) {
        Map<Setting, String> copy = new EnumMap<>(Setting.class);
        copy.putAll(settings);
        return copy;
    }
}
