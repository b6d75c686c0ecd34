package org.schumannlab.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.schumannlab.BadInputException;
import org.schumannlab.profile.NamedProfile;

/** The published profiles that come with the program. */
public final class Samples {
    private static final List<String> IDS = List.of("earth-mean", "earth-day", "earth-night", "earth-median", "knee");

    private Samples() {}

    /** The names by which they are loaded, the default first. */
    public static List<String> ids() {
        return IDS;
    }

    public static NamedProfile load(String id) {
        if (!IDS.contains(id)) {
            throw new BadInputException(
                    "There is no sample " + Cells.quote(id) + ". The samples are " + String.join(", ", IDS) + ".");
        }
        try (InputStream in = Samples.class.getResourceAsStream("/org/schumannlab/sample-profiles/" + id + ".json")) {
            return ProfileJson.fromDocument(
                    JsonField.root(TextFile.decode(requireNonNull(in, id).readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
