package org.schumannlab.study.day;

import org.schumannlab.Internal;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.noise.Place;

/** The stroke whose field is mapped over the globe, and the frequency of that map. */
@Internal
public record MappedStroke(Place place, double frequencyHz) {
    /** The standard stroke is near the terminator at noon UTC, where the antipodal maximum moves far. */
    public static final MappedStroke STANDARD = new MappedStroke(new Place(0, 100), 8);

    public MappedStroke {
        Propagation.FREQUENCY.check(frequencyHz);
    }

    public MappedStroke withPlace(Place value) {
        return new MappedStroke(value, frequencyHz);
    }

    public MappedStroke withFrequencyHz(double value) {
        return new MappedStroke(place, value);
    }

    public Place antipode() {
        return new Place(-place.latitudeDeg(), place.longitudeDeg() + 180);
    }
}
