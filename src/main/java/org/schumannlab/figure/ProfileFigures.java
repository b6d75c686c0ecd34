package org.schumannlab.figure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.cavity.Mode;
import org.schumannlab.cavity.Resonance;
import org.schumannlab.cavity.Sensitivity;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.fit.FitResult;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Profile;
import org.schumannlab.study.CurveSettings;
import org.schumannlab.study.Pin;
import org.schumannlab.study.Pinned;
import org.schumannlab.study.Sounding;
import org.schumannlab.study.Study;

/** The profile (Galuk's Fig. 1) and the sensitivity beside it. */
public final class ProfileFigures {
    /** Above this many knots their marks would merge into the line. */
    private static final int MOST_MARKED_KNOTS = 150;

    private ProfileFigures() {}

    /**
     * The profile over its pins.
     *
     * @param sounding gives the marks at the electric and magnetic heights, if there is one
     */
    public static Figure profile(Study study, @Nullable Sounding sounding) {
        Profile profile = study.profile().profile();
        SeriesStyle style = profile.size() > MOST_MARKED_KNOTS
                ? Styles.CURRENT
                : Styles.CURRENT.withSymbol(Symbol.CIRCLE, profile.size() > 30 ? 3.5 : 7);
        Figure figure = Figure.of(
                FigureId.PROFILE.key(),
                "Conductivity profile",
                AxisSpec.linear("lg σ, with σ in S/m"),
                altitude(study));
        for (Pin pin : study.pins()) {
            figure = figure.with(line(pin.profile(), Styles.of(pin)).withKey(CurveSettings.keyOf(pin)));
        }
        if (sounding != null && !sounding.band().isEmpty()) {
            figure = figure.with(band(sounding.band()));
        }
        figure = figure.with(line(study.profile(), style).withKey(CurveSettings.PROFILE));
        return sounding == null ? figure : figure.withMarkers(heights(sounding.mode()));
    }

    /** Both kernels are relative, so that they share an axis. */
    public static Figure sensitivity(Study study, @Nullable Sounding sounding) {
        int n = study.display().sensitivityMode();
        Figure figure = Figure.of(
                FigureId.SENSITIVITY.key(),
                "Sensitivity of resonance " + n + " to a decade of σ over 1 km",
                AxisSpec.linear("Sensitivity (%/km)"),
                altitude(study));
        if (sounding == null) {
            return figure;
        }
        String frequency = "Frequency ×10";
        String q = "Q";
        for (Pinned<Sensitivity> pinned : sounding.pinned()) {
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
                        sounding.sensitivity(),
                        frequency,
                        q,
                        Styles.CURRENT,
                        SeriesStyle.line(Ink.FOREGROUND).withWidth(1)))
                .withMarkers(heights(sounding.mode()))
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

    /** From just below the ground to a little above the highest knot, so that both ends can be grabbed. */
    private static AxisSpec altitude(Study study) {
        double top = Stream.concat(
                        Stream.of(study.profile()), study.pins().stream().map(Pin::profile))
                .mapToDouble(named -> named.profile().top().altitudeKm())
                .max()
                .orElseThrow();
        return AxisSpec.linear("Altitude (km)").withRange(-0.025 * top, 1.12 * top);
    }

    private static Series line(NamedProfile named, SeriesStyle style) {
        return Series.of(
                named.name(), named.profile().lgSigmas(), named.profile().altitudesKm(), style);
    }

    private static Series band(List<FitResult.Level> levels) {
        double[] centres =
                levels.stream().mapToDouble(level -> level.lgSigma().value()).toArray();
        double[] errors =
                levels.stream().mapToDouble(level -> level.lgSigma().sd()).toArray();
        return Series.of(
                        "±2 standard errors",
                        centres,
                        levels.stream().mapToDouble(FitResult.Level::altitudeKm).toArray(),
                        Styles.CURRENT.withWidth(0))
                .withBandInX(Curves.offset(centres, errors, -2), Curves.offset(centres, errors, 2));
    }

    private static List<Marker> heights(Mode mode) {
        double electric = mode.heightMetres().getReal() / 1e3;
        double magnetic = mode.magneticHeightMetres().getReal() / 1e3;
        return List.of(
                Marker.atY(electric).withLabel("h_{e} = " + Words.fixed(electric, 1) + " km"),
                Marker.atY(magnetic).withLabel("h_{m} = " + Words.fixed(magnetic, 1) + " km"));
    }
}
