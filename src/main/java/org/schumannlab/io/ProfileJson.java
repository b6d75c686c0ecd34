package org.schumannlab.io;

import java.nio.file.Path;
import org.schumannlab.io.json.ProfileFormat;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.NamedProfile;

/** The project's own profile file: a name, a source, and knots as pairs of altitude in km and lg σ. */
public final class ProfileJson {

    private ProfileJson() {}

    /** A refusal starts with the file's name. */
    public static NamedProfile read(Path file) {
        return TextFile.naming(file, () -> ProfileFormat.read(TextFile.read(file)));
    }

    public static NamedProfile parse(String json) {
        return ProfileFormat.read(TextFile.of(json));
    }

    public static void write(Path file, NamedProfile profile) {
        AtomicFile.write(file, toText(profile));
    }

    public static String toText(NamedProfile profile) {
        return ProfileFormat.toText(profile);
    }
}
