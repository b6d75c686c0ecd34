package org.schumannlab.io.recording;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.WrittenAngle;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.StatedPlace;

/** Finds a station's place among the names and values that describe its samples. */
final class StationPlaces {
    static final StatedPlace SIERRA_NEVADA = new StatedPlace(
            new Place(37.03, -3.32), "The info files are those of the Sierra Nevada station, so its place is offered.");

    private static final String OWNER = "(station|site|sensor|gps|geodetic|geographic)?";
    private static final Pattern LATITUDE = Pattern.compile(OWNER + "lat(itude)?(deg(rees)?)?(n|north)?");
    private static final Pattern LONGITUDE = Pattern.compile(OWNER + "lon(g|gitude)?(deg(rees)?)?(e|east)?");

    /** Files that agree to this angle, about 1 km, are of one station. A GPS receiver's place wanders a little. */
    private static final double SAME_RADIANS = Math.toRadians(0.01);

    private StationPlaces() {}

    /**
     * The place that these values state, if they speak of one.
     *
     * @param values by their names in small letters and digits
     * @param origin where they stand, in words that follow "from"
     */
    static Optional<StatedPlace> in(Map<String, String> values, String origin) {
        String latitude = value(values, LATITUDE);
        String longitude = value(values, LONGITUDE);
        if (latitude.isEmpty() && longitude.isEmpty()) {
            return Optional.empty();
        }
        double north = degrees(latitude, "N", "S");
        double east = degrees(longitude, "E", "W");
        if (Place.LATITUDE.contains(north) && Place.LONGITUDE.contains(east)) {
            return Optional.of(new StatedPlace(new Place(north, east), "The place is from " + origin + "."));
        }
        String stated = "The latitude " + Cells.quote(latitude) + " and the longitude " + Cells.quote(longitude);
        return Optional.of(new StatedPlace(null, stated + " from " + origin + " give no certain place."));
    }

    /** The one place of all that the files state. */
    static StatedPlace common(Collection<SampleFile> files) {
        List<StatedPlace> stated =
                files.stream().flatMap(file -> file.places.stream()).toList();
        List<Place> places =
                stated.stream().map(StatedPlace::place).filter(Objects::nonNull).toList();
        if (places.stream().anyMatch(place -> place.angleTo(places.get(0)) > SAME_RADIANS)) {
            return new StatedPlace(null, "The files name different places.");
        }
        return stated.stream()
                .filter(one -> places.isEmpty() || one.place() != null)
                .findFirst()
                .orElse(StatedPlace.NONE);
    }

    private static String value(Map<String, String> values, Pattern name) {
        return values.entrySet().stream()
                .filter(entry -> name.matcher(entry.getKey()).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** Returns NaN for a text that is no angle, that names another axis' hemisphere, or that has both a minus and a hemisphere. */
    private static double degrees(String text, String ahead, String back) {
        WrittenAngle angle = WrittenAngle.parse(text);
        if (angle == null || angle.hemisphere().isEmpty()) {
            return angle == null ? Double.NaN : angle.degrees();
        }
        double sign = angle.hemisphere().equals(ahead) ? 1 : angle.hemisphere().equals(back) ? -1 : Double.NaN;
        return angle.degrees() < 0 ? Double.NaN : sign * angle.degrees();
    }
}
