package org.schumannlab.io.json;

import static org.schumannlab.io.json.JsonCodec.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.schumannlab.Internal;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.Family;
import org.schumannlab.profile.Knot;
import org.schumannlab.profile.NamedProfile;
import org.schumannlab.profile.Parameter;
import org.schumannlab.profile.Parametric;
import org.schumannlab.profile.Profile;

/** The fields of a profile, in its own file or inside a study. */
@Internal
public final class ProfileFormat {
    static final String FORMAT = "schumann-lab-profile";

    private static final int VERSION = 1;

    /** Room for the last digits of a formula's table to differ between Java runtimes. */
    private static final double FORMULA_TOLERANCE = 1e-9;

    /** A profile inside another document, with no format or version of its own. */
    static final JsonRecord<NamedProfile> PROFILE = new JsonRecord<>(
            List.of("name", "source", "parametric", "knots"), ProfileFormat::write, ProfileFormat::profile);

    private ProfileFormat() {}

    static NamedProfile fromDocument(JsonField root) {
        root.checkFormat(FORMAT, VERSION);
        return PROFILE.readBeside(root, List.of("format", "version"));
    }

    private static void write(NamedProfile profile, ObjectNode node) {
        node.put("name", profile.name()).put("source", profile.source());
        Parametric parametric = profile.parametric();
        if (parametric != null) {
            ObjectNode formula = node.putObject("parametric")
                    .put("family", parametric.family().key());
            List<Parameter> parameters = parametric.family().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                formula.put(parameters.get(i).key(), parametric.values().get(i));
            }
        }
        ArrayNode knots = node.putArray("knots");
        for (Knot knot : profile.profile().knots()) {
            knots.addArray().add(knot.altitudeKm()).add(knot.lgSigma());
        }
    }

    private static NamedProfile profile(JsonField field) {
        String name = field.get("name").text();
        String source = field.find("source").map(JsonField::text).orElse("");
        Parametric parametric =
                field.find("parametric").map(ProfileFormat::parametric).orElse(null);
        if (parametric != null && field.find("knots").isEmpty()) {
            return new NamedProfile(name, source, parametric.toProfile(), parametric);
        }
        JsonField list = field.get("knots");
        List<Knot> knots = list.elements().stream().map(ProfileFormat::knot).toList();
        Profile profile = list.within(() -> Profile.sorted(knots));
        if (parametric != null && !agree(profile, parametric.toProfile())) {
            throw list.refusal("does not agree with \"parametric\". Remove the one that should not count");
        }
        return new NamedProfile(name, source, profile, parametric);
    }

    private static boolean agree(Profile a, Profile b) {
        return Stream.concat(a.knots().stream(), b.knots().stream())
                .mapToDouble(Knot::altitudeKm)
                .allMatch(z -> Math.abs(a.lgSigmaAt(z) - b.lgSigmaAt(z)) <= FORMULA_TOLERANCE);
    }

    private static Knot knot(JsonField field) {
        List<JsonField> pair = field.elements();
        if (pair.size() != 2) {
            throw field.refusal("must be a pair: [altitude in km, lg σ]");
        }
        return new Knot(
                number(Knot.ALTITUDE).read(pair.get(0)), number(Knot.LG_SIGMA).read(pair.get(1)));
    }

    private static Parametric parametric(JsonField field) {
        Family family = JsonCodec.oneOf(Family.values(), Family::key).read(field.get("family"));
        List<Parameter> parameters = family.parameters();
        field.allowOnly(Stream.concat(Stream.of("family"), parameters.stream().map(Parameter::key))
                .toList());
        List<Double> values = parameters.stream()
                .map(parameter -> number(parameter.limit()).read(field.get(parameter.key())))
                .toList();
        return new Parametric(family, values);
    }

    public static String toText(NamedProfile profile) {
        return Json.write(Json.document(FORMAT, VERSION).setAll(PROFILE.write(profile)));
    }

    public static NamedProfile read(TextFile text) {
        return fromDocument(JsonField.root(text));
    }
}
