package org.schumannlab.io.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks files that have no starts. They follow each other by name, so samples that are lost move all later times. */
final class NamedOrder {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,15})(\\D*)");

    private NamedOrder() {}

    /**
     * A sentence on the first place at which samples seem to be lost.
     *
     * @param files those of one channel, in their order
     */
    static Optional<String> warning(List<SampleFile> files, List<Path> passedOver) {
        List<Long> steps = IntStream.range(1, files.size())
                .mapToObj(i -> step(files.get(i - 1).path, files.get(i).path))
                .toList();
        // Files may be numbered by their first second or sample.
        long usual = steps.size() < 2
                ? 1
                : steps.stream().filter(step -> step > 0).min(Long::compare).orElse(1L);
        List<Path> lost = new ArrayList<>(passedOver);
        lost.removeIf(path -> !FileName.extension(path).equals(FileName.extension(files.get(0).path)));
        List<String> lostKeys = lost.stream().map(FileName::sortKey).toList();
        for (int i = 0; i < files.size(); i++) {
            Path path = files.get(i).path;
            String from = i == 0 ? "" : FileName.sortKey(files.get(i - 1).path);
            String to = FileName.sortKey(path);
            Optional<String> cause = IntStream.range(0, lost.size())
                    .filter(k -> lostKeys.get(k).compareTo(from) > 0
                            && lostKeys.get(k).compareTo(to) < 0)
                    .mapToObj(lost::get)
                    .filter(other -> !from.isEmpty() || step(other, path) > 0)
                    .map(other -> other.getFileName() + " is passed over")
                    .findFirst();
            if (cause.isEmpty() && i > 0 && files.get(i - 1).cutShort) {
                cause = Optional.of(files.get(i - 1).name() + " is cut short");
            } else if (cause.isEmpty() && i > 0 && steps.get(i - 1) > usual) {
                cause = Optional.of(
                        "a number is missing after " + files.get(i - 1).name());
            }
            if (cause.isPresent()) {
                return Optional.of("The times from " + path + " on are too early by any samples that are lost: "
                        + cause.get() + ", and the files have no starts. Put each file's start in its name.");
            }
        }
        return Optional.empty();
    }

    /** The difference of the last numbers in two names that are otherwise the same; else 0. */
    private static long step(Path before, Path next) {
        Matcher a = NUMBERED.matcher(before.toString().replaceFirst("\\.\\p{L}\\w*$", ""));
        Matcher b = NUMBERED.matcher(next.toString().replaceFirst("\\.\\p{L}\\w*$", ""));
        return a.matches()
                        && b.matches()
                        && a.group(1).equals(b.group(1))
                        && a.group(3).equals(b.group(3))
                ? Long.parseLong(b.group(2)) - Long.parseLong(a.group(2))
                : 0;
    }
}
