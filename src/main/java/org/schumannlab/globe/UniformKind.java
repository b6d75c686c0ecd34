package org.schumannlab.globe;

import java.util.List;
import org.schumannlab.Internal;
import org.schumannlab.noise.Method;

/** The paper's cavity: one profile all round the globe. */
@Internal
public record UniformKind() implements CavityKind {
    @Override
    public String key() {
        return "uniform";
    }

    @Override
    public String label() {
        return "Uniform";
    }

    @Override
    public List<String> sampleIds() {
        return List.of();
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public boolean hasTwoSides() {
        return false;
    }

    @Override
    public boolean hasTime() {
        return false;
    }

    @Override
    public boolean hasStation() {
        return false;
    }

    @Override
    public boolean allows(Method method) {
        return true;
    }

    @Override
    public CavityModel model(Settings settings) {
        return new OneProfile(settings.day(), settings.radiusKm());
    }
}
