package org.schumannlab.figure.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.cavity.Sensitivity;
import org.schumannlab.figure.common.CavityNames;
import org.schumannlab.figure.common.Curves;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.ProfileWarnings;
import org.schumannlab.figure.common.Styles;
import org.schumannlab.figure.plan.FigurePlan;
import org.schumannlab.figure.plan.View;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.fit.FitResult;
import org.schumannlab.io.ProfilePurpose;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.chart.CurveSettings;
import org.schumannlab.study.fit.StudyFit;
import org.schumannlab.study.spectra.ProfileSensitivity;

/** The profile (Galuk's Fig. 1) and the sensitivity beside it. */
public final class ProfileFigures {
    public static final FigurePlan<Optional<ProfileSensitivity>> PROFILE = new FigurePlan<>(
                    "profile",
                    "Conductivity profile",
                    View.PROFILE,
                    ProfileSensitivity.IF_ANY,
                    (study, found) -> profile(study, found.orElse(null)))
            // Only the marks of the heights read the profile, and their labels say how.
            .withProfileWarnings((study, figure) -> List.of());

    public static final FigurePlan<ProfileSensitivity> SENSITIVITY = new FigurePlan<>(
                    "sensitivity", "Sensitivity", View.PROFILE, ProfileSensitivity.RESULT, ProfileFigures::sensitivity)
            .sharingYWith(PROFILE)
            .withProfileWarnings((study, figure) ->
                    ProfileWarnings.withPins(ProfileWarnings.of(study.uniformSide()), study, figure));

    /** Above this many knots their marks would merge into the line. */
    private static final int MOST_MARKED_KNOTS = 150;

    private static final SeriesStyle NIGHT =
            SeriesStyle.line(Ink.FOREGROUND, Dash.LONG_DASH).withWidth(2);

    private static final SeriesStyle START =
            SeriesStyle.line(Ink.FOREGROUND, Dash.SHORT_DASH).withWidth(1);

    private ProfileFigures() {}

    /**
     * The profile, or those of day and night, over the pins.
     *
     * @param found gives the marks at the electric and magnetic heights, if there is one
     */
    public static Figure profile(Study study, @Nullable ProfileSensitivity found) {
        Figure figure = Figure.of("Conductivity profile", AxisSpec.linear("lg σ, with σ in S/m"), altitude(study));

        for (Pin pin : study.pins()) {
            figure = figure.with(line(pin.profile(), Styles.of(pin)).withKey(CurveSettings.keyOf(pin)));
        }
        if (found != null && !found.band().isEmpty()) {
            figure = figure.with(
                    band("±2 total errors", found.totalBand()),
                    edges("±2 statistical", found.band()),
                    line(StudyFit.start(study), START)
                            .withName("Start of the fit")
                            .withKey("fit-start"));
        }
        for (Side side : study.kind().hasTwoSides() ? List.of(Side.values()) : List.of(Side.DAY)) {
            figure = figure.with(line(study, side));
        }
        return found == null ? figure : figure.withMarkers(heights(study, found.mode()));
    }

    /** Only the side that is edited shows its knots. */
    private static Series line(Study study, Side side) {
        NamedProfile named = study.profile(side);
        int knots = named.profile().size();
        SeriesStyle style = style(side);
        if (side == study.chosenSide() && knots <= MOST_MARKED_KNOTS) {
            style = style.withSymbol(Symbol.CIRCLE, knots > 30 ? 3.5 : 7);
        }
        boolean clear = !study.kind().hasTwoSides() || named.name().contains(", " + side.key());
        return line(clear ? named : named.withName(named.name() + " (" + side.key() + " side)"), style)
                .withKey(side == Side.DAY ? CurveSettings.PROFILE : "night-profile");
    }

    /** Both kernels are relative, so that they share an axis. */
    public static Figure sensitivity(Study study, @Nullable ProfileSensitivity found) {
        int n = study.display().sensitivityMode();
        Figure figure = Figure.of(
                        "Sensitivity of resonance " + n + " to a decade of σ over 1 km" + ofSide(study),
                        AxisSpec.linear("Sensitivity", "%/km"),
                        altitude(study))
                .withNote(study.kind().hasTwoSides() ? CavityNames.sideAlone(study) : "")
                .withHint(
                        study.kind().dipole().isEmpty()
                                        && (readsPlasma(study)
                                                || study.pins().stream().anyMatch(pin -> isPlasma(pin.profile())))
                                ? "A plasma profile is read as isotropic."
                                : "");
        if (found == null) {
            return figure;
        }
        String frequency = "Change of f ×10";
        String q = "Change of Q";
        for (Pinned<Sensitivity> pinned : found.pinned()) {
            figure = figure.with(kernels(
                    CurveSettings.keyOf(pinned.pin()),
                    pinned.result(),
                    pinned.pin().profile().name() + ", " + frequency,
                    pinned.pin().profile().name() + ", " + q,
                    Styles.of(pinned.pin()),
                    Styles.of(pinned.pin()).withWidth(0.7)));
        }
        return figure.with(kernels(
                        CurveSettings.PROFILE,
                        found.sensitivity(),
                        frequency,
                        q,
                        style(study.chosenSide()),
                        SeriesStyle.line(Ink.FOREGROUND).withWidth(1)))
                .withMarkers(heights(study, found.mode()))
                .with(Marker.atX(0).withDash(Dash.SOLID));
    }

    private static Series[] kernels(
            String key,
            Sensitivity sensitivity,
            String frequencyName,
            String qName,
            SeriesStyle frequencyStyle,
            SeriesStyle qStyle) {
        Resonance resonance = sensitivity.resonance();
        return new Series[] {
            Curves.of(
                            qName,
                            sensitivity.points(),
                            point -> 100 * point.qKernel() / resonance.q(),
                            Sensitivity.Point::altitudeKm,
                            qStyle)
                    .withKey(key + "/q"),
            Curves.of(
                            frequencyName,
                            sensitivity.points(),
                            point -> 1000 * point.frequencyKernel() / resonance.frequencyHz(),
                            Sensitivity.Point::altitudeKm,
                            frequencyStyle)
                    .withKey(key + "/f")
        };
    }

    /** The axis runs from just below the ground to a little above the highest knot, so that both ends can be grabbed. */
    private static AxisSpec altitude(Study study) {
        double top = Stream.concat(
                        Stream.of(Side.values()).map(study::profile),
                        study.pins().stream().map(Pin::profile))
                .mapToDouble(named -> named.profile().top().altitudeKm())
                .max()
                .orElseThrow();
        return AxisSpec.linear("Altitude", "km").withRange(-0.025 * top, 1.12 * top);
    }

    private static Series line(NamedProfile named, SeriesStyle style) {
        return Series.of(
                named.name(), named.profile().lgSigmas(), named.profile().altitudesKm(), style);
    }

    private static SeriesStyle style(Side side) {
        return side == Side.DAY ? Styles.CURRENT : NIGHT;
    }

    private static boolean readsPlasma(Study study) {
        return isPlasma(study.chosenProfile());
    }

    private static boolean isPlasma(NamedProfile profile) {
        return ProfilePurpose.of(profile) == ProfilePurpose.PLASMA;
    }

    private static String ofSide(Study study) {
        return study.kind().hasTwoSides() ? ", " + study.chosenSide().key() : "";
    }

    private static Series band(String name, List<FitResult.Level> levels) {
        double[] centres =
                levels.stream().mapToDouble(level -> level.lgSigma().value()).toArray();
        double[] errors =
                levels.stream().mapToDouble(level -> level.lgSigma().sd()).toArray();
        return Series.of(
                        name,
                        centres,
                        levels.stream().mapToDouble(FitResult.Level::altitudeKm).toArray(),
                        Styles.CURRENT.withWidth(0))
                .withBandInX(Curves.offset(centres, errors, -2), Curves.offset(centres, errors, 2));
    }

    /** The two edges of a band, as one line with a gap. */
    private static Series edges(String name, List<FitResult.Level> levels) {
        int size = levels.size();
        double[] x = new double[2 * size + 1];
        double[] y = new double[x.length];
        x[size] = Double.NaN;
        y[size] = Double.NaN;
        for (int i = 0; i < size; i++) {
            FitResult.Level level = levels.get(i);
            x[i] = level.lgSigma().value() - 2 * level.lgSigma().sd();
            x[size + 1 + i] = level.lgSigma().value() + 2 * level.lgSigma().sd();
            y[i] = level.altitudeKm();
            y[size + 1 + i] = level.altitudeKm();
        }
        return Series.of(name, x, y, Styles.CURRENT.withWidth(0.6));
    }

    private static List<Marker> heights(Study study, Mode mode) {
        String unit =
                " km" + ofSide(study) + (study.kind().dipole().isPresent() || readsPlasma(study) ? ", isotropic" : "");
        double electric = mode.heightMetres().getReal() / 1e3;
        double magnetic = mode.magneticHeightMetres().getReal() / 1e3;
        return List.of(
                Marker.atY(electric).withLabel("h_{e} = " + NumberText.fixed(electric, 1) + unit),
                Marker.atY(magnetic).withLabel("h_{m} = " + NumberText.fixed(magnetic, 1) + unit));
    }
}
