package org.schumannlab.globe;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.noise.Method;

/** A day profile and a night profile that turn with the Sun. */
@Internal
public record DayNightKind() implements CavityKind {
    @Override
    public String key() {
        return "day-night";
    }

    @Override
    public String label() {
        return "Day and night";
    }

    @Override
    public List<String> sampleIds() {
        return List.of("earth-day", "earth-night");
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public boolean hasTwoSides() {
        return true;
    }

    @Override
    public boolean hasTime() {
        return true;
    }

    @Override
    public boolean hasStation() {
        return true;
    }

    @Override
    public boolean allows(Method method) {
        return method == Method.EXACT || method == Method.MONTE_CARLO;
    }

    @Override
    public CavityModel model(Settings settings) {
        return new DayNightModel(TwoSides.of(settings), settings.sun());
    }
}
