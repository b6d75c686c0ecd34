package org.schumannlab.magnetised;

import java.util.List;
import java.util.Optional;
import org.schumannlab.Internal;
import org.schumannlab.Limit;
import org.schumannlab.globe.CavityKind;
import org.schumannlab.globe.CavityModel;
import org.schumannlab.globe.Dipole;
import org.schumannlab.globe.TwoSides;
import org.schumannlab.noise.Method;

/** A day profile and a night profile in the field of a dipole. */
@Internal
public record MagnetisedKind(Dipole field) implements CavityKind {

    public MagnetisedKind() {
        this(Dipole.EARTH_2025);
    }

    @Override
    public String key() {
        return "magnetised";
    }

    @Override
    public String label() {
        return "Magnetised";
    }

    @Override
    public List<String> sampleIds() {
        return List.of("earth-plasma-day", "earth-plasma-night");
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
    public Optional<Dipole> dipole() {
        return Optional.of(field);
    }

    @Override
    public CavityKind withDipole(Dipole value) {
        return new MagnetisedKind(value);
    }

    @Override
    public Limit frequencies() {
        return MagnetisedCavity.FREQUENCY;
    }

    @Override
    public boolean allows(Method method) {
        return method == Method.EXACT;
    }

    @Override
    public CavityModel model(Settings settings) {
        return new MagnetisedModel(TwoSides.of(settings), field, settings.sun(), false);
    }
}
