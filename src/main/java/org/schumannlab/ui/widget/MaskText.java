package org.schumannlab.ui.widget;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Numbers;
import org.schumannlab.fit.Interval;
import org.schumannlab.io.TableReader;

/** Masks as they are typed: "16.5–16.9; 33–34". */
public final class MaskText {
    /** The separator of masks. A comma with no space after it does not count, since it may be a decimal mark. */
    private static final Pattern BETWEEN_MASKS = Pattern.compile(";|,\\s|,$");

    private static final Pattern BETWEEN_ENDS = Pattern.compile("(?<![eE])[-–—−:]|\\.\\.|to");

    private MaskText() {}

    public static String format(List<Interval> masks) {
        return masks.stream()
                .map(mask -> Numbers.plain(mask.fromHz()) + "–" + Numbers.plain(mask.toHz()))
                .collect(Collectors.joining("; "));
    }

    public static List<Interval> parse(String text) {
        return BETWEEN_MASKS
                .splitAsStream(text)
                .filter(mask -> !mask.isBlank())
                .map(MaskText::interval)
                .toList();
    }

    /** One interval, or null for an empty text. */
    public static @Nullable Interval band(String text) {
        if (!text.isBlank() && BETWEEN_ENDS.split(text, -1).length != 2) {
            throw new BadInputException("Give the band as from–to, such as 6-25.");
        }
        return text.isBlank() ? null : interval(text);
    }

    private static Interval interval(String mask) {
        String[] ends = BETWEEN_ENDS.split(mask.replaceAll("(?i)hz", ""), -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
            throw new BadInputException("Give each mask as from–to, with semicolons between masks: 16.5-16.9; 33-34.");
        }
        return new Interval(TableReader.number(ends[0].strip()), TableReader.number(ends[1].strip()));
    }
}
