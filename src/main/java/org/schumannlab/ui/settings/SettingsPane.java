package org.schumannlab.ui.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import org.schumannlab.daynight.Terminator;
import org.schumannlab.figure.plan.Setting;
import org.schumannlab.noise.Method;
import org.schumannlab.noise.Place;
import org.schumannlab.study.Setup;
import org.schumannlab.study.Storms;
import org.schumannlab.study.Study;
import org.schumannlab.study.Units;
import org.schumannlab.ui.state.Session;
import org.schumannlab.ui.widget.Choice;
import org.schumannlab.ui.widget.Controls;
import org.schumannlab.ui.widget.Form;

/** The band, the lightning, the method's parameters, the planet and the display: each only where it acts. */
public final class SettingsPane extends ScrollPane {
    private final Form<Study> form;
    private Set<Setting> acting = Set.of();

    public SettingsPane(Session session) {
        form = new Form<>(session.studyProperty(), session::set);
        DayFields.addDay(form, acts(Setting.DAY_STEP), acts(Setting.DAY_MODES));
        DayFields.addStroke(form, acts(Setting.STROKE));
        TrackFields.add(form, acts(Setting.TRACKS));
        addBand();
        addLightning();
        addStation();
        addTerminator();
        DipoleFields.add(form, acts(Setting.DIPOLE));
        addMethod(session);
        // The radius acts everywhere. It stands beside the method, and on every tab unless it is the Earth's.
        Predicate<Study> planet =
                acts(Setting.METHOD).or(study -> study.setup().radiusKm() != Setup.STANDARD.radiusKm());
        form.heading("Planet").onlyIf(planet);
        form.number(
                        "radius",
                        "Radius (km)",
                        "The radius a of the perfectly conducting ground. The resonance frequencies scale as 1/a.",
                        study -> study.setup().radiusKm(),
                        (study, km) -> study.withSetup(study.setup().withRadiusKm(km)))
                .onlyIf(planet);
        form.heading("Display").onlyIf(acts(Setting.UNITS));
        form.choice(
                        "units",
                        "Units",
                        "The units of fields and powers in every chart. Observatories give the magnetic field as B = μ₀H in picotesla.",
                        List.of(Units.values()),
                        Units::label,
                        study -> study.display().units(),
                        (study, units) -> study.withDisplay(study.display().withUnits(units)))
                .onlyIf(acts(Setting.UNITS));
        List<Node> rows = List.copyOf(form.getChildren());
        Label none = Controls.note("This view has no settings.");
        none.setId("no-settings");
        form.wide(none).onlyIf(study -> rows.stream().noneMatch(Node::isVisible));
        setId("settings");
        setContent(form);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** Shows these settings and hides the others. What is typed but not yet entered is applied first. */
    public void showOnly(Set<Setting> settings) {
        if (!settings.equals(acting)) {
            form.commit();
            acting = Set.copyOf(settings);
            form.refresh();
        }
    }

    private Predicate<Study> acts(Setting... any) {
        return study -> Arrays.stream(any).anyMatch(acting::contains);
    }

    private void addBand() {
        form.heading("Band").onlyIf(acts(Setting.BAND));
        form.number(
                        "band-start",
                        "From (Hz)",
                        "The lowest frequency of the spectra, from 0.1 Hz.",
                        study -> study.setup().band().startHz(),
                        (study, hz) -> study.withBand(study.setup()
                                .band()
                                .withStartHz(study.kind().frequencies().check(hz))))
                .onlyIf(acts(Setting.BAND));
        form.number(
                        "band-stop",
                        "To (Hz)",
                        "The highest frequency of the spectra, up to 1000 Hz. The magnetised cavity is solved up to 120 Hz.",
                        study -> study.setup().band().stopHz(),
                        (study, hz) -> study.withBand(study.setup()
                                .band()
                                .withStopHz(study.kind().frequencies().check(hz))))
                .onlyIf(acts(Setting.BAND));
        form.number(
                        "band-step",
                        "Step (Hz)",
                        "The spacing of the frequencies. The resonance table does not depend on it.",
                        study -> study.setup().band().stepHz(),
                        (study, hz) -> study.withBand(study.setup().band().withStepHz(hz)))
                .onlyIf(acts(Setting.STEP));
    }

    private void addLightning() {
        Predicate<Study> withSources =
                acts(Setting.LIGHTNING).and(study -> !study.sources().isEmpty());
        // Beside sources, the strength of uniform lightning no longer cancels in a ratio.
        Predicate<Study> mixed = withSources.and(study -> study.setup().storms().uniform());
        Predicate<Study> uniform = acts(Setting.RATE)
                .and(study -> study.setup().storms().uniform())
                .or(mixed);
        Predicate<Study> oneStroke = acts(Setting.MOMENT).and(acts(Setting.RATE).negate());
        form.heading("Lightning").onlyIf(acts(Setting.LIGHTNING, Setting.RATE, Setting.MOMENT, Setting.DECAY));
        storms(
                        "exclusion",
                        "Exclusion (km)",
                        "Strokes nearer to the receiver than this are left out, from every source. The magnetic power grows without bound as it shrinks.",
                        Storms::exclusionKm,
                        Storms::withExclusionKm)
                .onlyIf(acts(Setting.LIGHTNING));
        storms(
                        "decay",
                        "Decay time (ms)",
                        "The time τ in which a stroke's current decays. The power is divided by 1 + ω²τ²; zero is the paper's impulse.",
                        Storms::decayMs,
                        Storms::withDecayMs)
                .onlyIf(acts(Setting.DECAY));
        form.check(
                        "uniform",
                        "Add uniform lightning",
                        "Lightning spread evenly over the globe, besides the sources.",
                        study -> study.setup().storms().uniform(),
                        (study, on) -> study.withStorms(study.setup().storms().withUniform(on)))
                .onlyIf(withSources);
        storms(
                        "rate",
                        "Strokes per second",
                        "The rate L of uniform lightning over the whole globe. Its power is proportional to it.",
                        Storms::ratePerSecond,
                        Storms::withRatePerSecond)
                .onlyIf(uniform);
        storms(
                        "moment",
                        "Moment (A·m·s)",
                        "The current moment of one stroke, and of those of uniform lightning: 100 000 A·m·s is 100 C·km. The power goes as its square.",
                        Storms::moment,
                        Storms::withMoment)
                .onlyIf(uniform.or(oneStroke));
        form.number(
                        "grid-intensity",
                        "Grid (C²km²/s)",
                        "The total intensity of the grid's lightning. Observed totals are near 200 000.",
                        study -> study.sources().mapIntensity(),
                        (study, total) -> study.withSources(study.sources().withMapIntensity(total)))
                .onlyIf(withSources.and(study -> study.sources().map() != null));
    }

    private void addTerminator() {
        Predicate<Study> shown = acts(Setting.TERMINATOR);
        form.heading("Terminator").onlyIf(shown);
        form.number(
                        "terminator-angle",
                        "Angle (°)",
                        "From the point under the Sun to the middle of the transition. The Sun sets at 90° on the ground, and at about 98° at an altitude of 60 km.",
                        study -> terminator(study).angleDeg(),
                        (study, degrees) -> study.withDayNight(old -> old.withTerminator(
                                new Terminator(degrees, old.terminator().widthDeg()))))
                .onlyIf(shown);
        form.number(
                        "terminator-width",
                        "Width (°)",
                        "The angle over which the day's heights turn into the night's: 8° is about half an hour, and zero is a sharp terminator.",
                        study -> terminator(study).widthDeg(),
                        (study, degrees) -> study.withDayNight(old -> old.withTerminator(
                                new Terminator(old.terminator().angleDeg(), degrees))))
                .onlyIf(shown);
    }

    /** The study's terminator, or the standard one for a uniform cavity, whose rows are hidden. */
    private static Terminator terminator(Study study) {
        return study.kind().hasTwoSides() ? study.dayAndNight().terminator() : Terminator.STANDARD;
    }

    /**
     * Adds the station's rows. They are hidden for a uniform cavity under uniform lightning, where the place makes no
     * difference.
     */
    private void addStation() {
        Predicate<Study> placed = acts(Setting.STATION);
        form.heading("Station").onlyIf(placed);
        form.latitude(
                        "station-latitude",
                        "Latitude (°)",
                        "North is positive. You can also type 47.6 N.",
                        study -> study.sources().station().latitudeDeg(),
                        (study, degrees) -> study.withSources(study.sources()
                                .withStation(new Place(
                                        degrees, study.sources().station().longitudeDeg()))))
                .onlyIf(placed);
        form.longitude(
                        "station-longitude",
                        "Longitude (°)",
                        "East is positive. You can also type 3.32 W.",
                        study -> study.sources().station().longitudeDeg(),
                        (study, degrees) -> study.withSources(study.sources()
                                .withStation(new Place(study.sources().station().latitudeDeg(), degrees))))
                .onlyIf(placed);
    }

    private Form<Study>.Row storms(
            String id,
            String name,
            String help,
            ToDoubleFunction<Storms> read,
            BiFunction<Storms, Double, Storms> change) {
        return form.number(
                id,
                name,
                help,
                study -> read.applyAsDouble(study.setup().storms()),
                (study, value) -> study.withStorms(change.apply(study.setup().storms(), value)));
    }

    private void addMethod(Session session) {
        Predicate<Study> shown = acts(Setting.METHOD);
        form.heading("Method").onlyIf(shown);
        Choice<Method> choice = IntegrationFields.methods(
                "method",
                session::study,
                method -> session.change(study ->
                        study.withIntegration(study.setup().integration().withMethod(method))));
        choice.setMaxWidth(Double.MAX_VALUE);
        session.watch(study -> study.setup().integration().method(), choice::display);
        session.watch(study -> List.of(study.sources().isEmpty(), study.kind()), changed -> choice.refresh());
        form.wide(choice).onlyIf(shown);
        Label about = Controls.note("");
        form.wide(about).onlyIf(shown);
        form.watch(study -> about.setText(
                switch (study.setup().integration().method()) {
                    case EXACT -> aboutExact(study);
                    case ZONAL ->
                        "Galuk's eq. 9: E only, over the whole sphere. The exclusion acts only on the table's peaks, which use the exact method.";
                    case SIMPSON -> "Simpson's rule over distance (Galuk's eq. 7).";
                    case MONTE_CARLO -> "Random strokes, even over the area (Galuk's eq. 4).";
                    case MONTE_CARLO_ANGLE -> "Random strokes, even over distance (Galuk's eq. 5).";
                }));
        IntegrationFields.addTo(form, "", study -> study.setup().integration(), Study::withIntegration, shown);
    }

    private static String aboutExact(Study study) {
        if (!study.kind().isUniform()) {
            return "Quadrature over the lightning, with no random numbers and no parameters.";
        }
        return study.sources().isEmpty()
                ? "The integral over the globe in closed form. It has no parameters."
                : "Quadrature over distance, with no random numbers and no parameters.";
    }
}
