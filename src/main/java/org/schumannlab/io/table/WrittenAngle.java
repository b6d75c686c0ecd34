package org.schumannlab.io.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.TableReader;

/**
 * A coordinate as people write it: {@code 8°S}, {@code W 60.5}, {@code 5°30′15″ N} or {@code -5:30:15}.
 *
 * @param degrees with the sign as written, whatever the hemisphere
 * @param hemisphere N, S, E, W or empty
 */
@Internal
public record WrittenAngle(double degrees, String hemisphere) {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final String SIDE = "((?i:north|south|east|west)|[NSEWnsew]|[сювз]\\.? ?[шд]\\.?)?";
    private static final Pattern FORM = Pattern.compile(SIDE + " ?([-+−–])?" + NUMBER
            + "(?:(?: ?[°º˚d:] ?| ?deg ?|[ -])" + NUMBER + "(?:(?: ?['′’m:] ?|[ -])" + NUMBER
            + "(?: ?(?:[\"″”]|''|′′|’’)|(?<=m[\\d.,]{1,12})s)?| ?['′’m])?| ?(?:[°º˚]|deg))? ?" + SIDE);

    /** Returns null if the cell is no angle, or its minutes or seconds are out of range. */
    public static @Nullable WrittenAngle parse(String cell) {
        Matcher form = FORM.matcher(cell.replace('\u00a0', ' '));
        if (cell.length() > 40 || !form.matches() || (form.group(1) != null && form.group(6) != null)) {
            return null;
        }
        double size = join(part(form.group(3)), part(form.group(4)), part(form.group(5)));
        String side = form.group(1) != null ? form.group(1) : form.group(6);
        boolean negative = form.group(2) != null && !form.group(2).equals("+");
        return Double.isNaN(size)
                ? null
                : new WrittenAngle(negative ? -size : size, side == null ? "" : hemisphere(side));
    }

    /** The degrees north of a typed latitude: a number, or an angle such as {@code 47.6 N}. */
    public static double latitude(String text) {
        return typed(text.strip(), "latitude", "N", "S");
    }

    /** The degrees east of a typed longitude: a number, or an angle such as {@code 3.32 W}. */
    public static double longitude(String text) {
        return typed(text.strip(), "longitude", "E", "W");
    }

    private static double typed(String text, String name, String positive, String negative) {
        WrittenAngle angle = parse(text);
        if (angle == null) {
            return TableReader.number(text);
        }
        if (angle.hemisphere.isEmpty()) {
            return angle.degrees;
        }
        if (!angle.hemisphere.equals(positive) && !angle.hemisphere.equals(negative)) {
            throw new BadInputException(
                    "A " + name + " is " + positive + " or " + negative + ", not " + angle.hemisphere + ".");
        }
        if (angle.degrees < 0) {
            throw new BadInputException("\"" + text + "\" has both a minus sign and a hemisphere. Give only one.");
        }
        return angle.hemisphere.equals(negative) ? 0 - angle.degrees : angle.degrees;
    }

    static boolean hasHemisphere(String cell) {
        WrittenAngle angle = cell.chars().anyMatch(Character::isLetter) ? parse(cell) : null;
        return angle != null && !angle.hemisphere().isEmpty();
    }

    /** Returns N, S, E or W for a cell that names only a hemisphere, and otherwise an empty text. */
    public static String hemisphere(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT).replaceAll("[°. ]", "")) {
            case "n", "north", "northern", "сш" -> "N";
            case "s", "south", "southern", "юш" -> "S";
            case "e", "east", "eastern", "вд" -> "E";
            case "w", "west", "western", "зд" -> "W";
            default -> "";
        };
    }

    /**
     * Adds minutes and seconds to degrees. Returns NaN unless both are below 60 and only the last part has a fraction.
     */
    public static double join(double degrees, double minutes, double seconds) {
        boolean sound = minutes >= 0
                && minutes < 60
                && seconds >= 0
                && seconds < 60
                && (minutes + seconds == 0 || degrees == Math.rint(degrees))
                && (seconds == 0 || minutes == Math.rint(minutes));
        return sound ? Math.copySign(Math.abs(degrees) + (minutes + seconds / 60) / 60, degrees) : Double.NaN;
    }

    private static double part(@Nullable String number) {
        return number == null ? 0 : Double.parseDouble(number.replace(',', '.'));
    }
}
