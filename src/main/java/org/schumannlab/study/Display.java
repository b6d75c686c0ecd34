package org.schumannlab.study;

import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Model;
import org.schumannlab.cavity.Propagation;
import org.schumannlab.cavity.StrokeField;

/**
 * What the figures show of the results.
 *
 * @param sensitivityMode the resonance whose sensitivity stands beside the profile
 * @param distanceKm where the field of one stroke is shown
 * @param models the approximate models that stand beside the full-wave solution
 */
public record Display(Units units, boolean logScale, int sensitivityMode, double distanceKm, List<Model> models) {
    public static final Display STANDARD = new Display(
            Units.OBSERVATORY, false, 1, 2000, List.of(Model.KNEE, Model.TWO_SCALE, Model.DAY_NIGHT, Model.EMPIRICAL));

    public Display {
        Propagation.MODE_NUMBER.check(sensitivityMode);
        StrokeField.distanceLimit(Cavity.RADIUS.max()).check(distanceKm);
        models = models.stream()
                .filter(model -> model != Model.FULL_WAVE)
                .distinct()
                .sorted()
                .toList();
    }

    public Display withUnits(Units value) {
        return new Display(value, logScale, sensitivityMode, distanceKm, models);
    }

    public Display withLogScale(boolean value) {
        return new Display(units, value, sensitivityMode, distanceKm, models);
    }

    public Display withSensitivityMode(int value) {
        return new Display(units, logScale, value, distanceKm, models);
    }

    public Display withDistanceKm(double value) {
        return new Display(units, logScale, sensitivityMode, value, models);
    }

    public Display withModels(List<Model> value) {
        return new Display(units, logScale, sensitivityMode, distanceKm, value);
    }

    public Display withModel(Model model, boolean shown) {
        return withModels(Stream.concat(models.stream(), Stream.of(model))
                .filter(other -> shown || other != model)
                .toList());
    }
}
