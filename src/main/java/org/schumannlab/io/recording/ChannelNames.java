package org.schumannlab.io.recording;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Says which channel each column of a file belongs to. */
final class ChannelNames {
    static final String LEFT_OUT = "-";

    private ChannelNames() {}

    /**
     * The given name of each channel that the files' names tell, as NS for CH1 and EW for CH2. Empty unless the request
     * has as many names as the files' names have channels.
     */
    static Map<String, String> renaming(List<Path> files, ReadingSettings overrides) {
        List<String> own = files.stream()
                .map(file -> FileName.channel(String.valueOf(file.getFileName())))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        Map<String, String> renamed = new HashMap<>();
        if (own.size() > 1 && own.size() == overrides.channelNames().size()) {
            for (int i = 0; i < own.size(); i++) {
                String given = overrides.channelNames().get(i);
                renamed.put(overrides.channelNames().containsAll(own) ? given : own.get(i), given);
            }
        }
        return renamed;
    }

    /**
     * Returns the channel of each column.
     *
     * @param given the one channel that the user wants from this file; empty for all
     */
    static List<String> of(SampleFile file, String given, ReadingSettings overrides, Map<String, String> renamed) {
        int count = file.columns.size();
        List<String> own = IntStream.range(0, count)
                .mapToObj(c -> file.columns.get(c).name().isEmpty()
                        ? String.valueOf(c + 1)
                        : standard(file.columns.get(c).name()))
                .toList();
        if (overrides.channelCount() > 0 && overrides.channelCount() != count) {
            throw question(
                    "It has " + count + (count == 1 ? " channel" : " channels") + ", not " + overrides.channelCount()
                            + ".",
                    own);
        }
        List<String> names = overrides.channelNames().isEmpty()
                ? own
                : overrides.channelNames().stream().map(ChannelNames::standard).toList();
        List<String> used =
                names.stream().filter(name -> !name.equals(LEFT_OUT)).toList();
        if (used.isEmpty() || used.contains("") || Set.copyOf(used).size() < used.size()) {
            throw question(
                    "Each channel needs a name of its own, and one must be used: " + String.join(",", names) + ".",
                    List.of());
        }
        if (!given.isEmpty()) {
            file.channelIsGiven = true;
            if (used.size() > 1 && !used.contains(given)) {
                throw question(
                        "It has the channels " + String.join(", ", used) + ", and it is not known which is " + given
                                + ".",
                        List.of());
            }
            return names.stream()
                    .map(name -> name.equals(used.size() == 1 ? used.get(0) : given) ? given : LEFT_OUT)
                    .toList();
        }
        String inName = FileName.channel(file.name());
        if (count == 1
                && overrides.channelNames().isEmpty()
                && !inName.isEmpty()
                && !List.of("NS", "EW", "E").contains(own.get(0))) {
            String name = standard(renamed.getOrDefault(inName, inName));
            file.notes.add(
                    file.name().contains("sensor_") && !inName.contains("sensor_") && renamed.isEmpty()
                            ? "sensor_0 is taken as NS and sensor_1 as EW, as at Sierra Nevada."
                            : "Files with " + inName + " in their names are "
                                    + (name.equals(LEFT_OUT) ? "left out." : "channel " + name + "."));
            return List.of(name);
        }
        return names;
    }

    private static String standard(String name) {
        String letters = name.toUpperCase(Locale.ROOT)
                .replaceFirst("^[BH][-_ ]?(?=NS|EW)", "")
                .replaceAll("(?<=\\w)[-–_/](?=\\w)", "");
        return List.of("NS", "EW", "E").contains(letters) ? letters : name;
    }

    private static FileQuestion question(String message, List<String> names) {
        return new FileQuestion(
                Setting.CHANNELS, message, names.isEmpty() ? List.of() : List.of(String.join(",", names)));
    }
}
