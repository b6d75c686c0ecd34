package org.schumannlab.io.json;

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

    private ProfileFormat() {}

    static NamedProfile fromDocument(JsonField root) {
        root.checkFormat(FORMAT, VERSION);
        return profile(root.allowOnly("format", "version", "name", "source", "parametric", "knots"));
    }

    /** A profile inside another document, with no format or version of its own. */
    static JsonCodec<NamedProfile> codec() {
        return JsonCodec.of(
                ProfileFormat::toNode, field -> profile(field.allowOnly("name", "source", "parametric", "knots")));
    }

    private static ObjectNode toNode(NamedProfile profile) {
        ObjectNode node = Json.object().put("name", profile.name()).put("source", profile.source());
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
        return node;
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
        return new Knot(pair.get(0).number(Knot.ALTITUDE), pair.get(1).number(Knot.LG_SIGMA));
    }

    private static Parametric parametric(JsonField field) {
        Family family = field.get("family").oneOf(List.of(Family.values()), Family::key);
        field.allowOnly(
                Stream.concat(Stream.of("family"), family.parameters().stream().map(Parameter::key))
                        .toArray(String[]::new));
        return new Parametric(
                family,
                family.parameters().stream()
                        .map(parameter -> field.get(parameter.key()).number(parameter.limit()))
                        .toList());
    }

    public static String toText(NamedProfile profile) {
        ObjectNode document = Json.document(FORMAT, VERSION);
        document.setAll(toNode(profile));
        return Json.write(document);
    }

    public static NamedProfile read(TextFile text) {
        return fromDocument(JsonField.root(text));
    }
}
