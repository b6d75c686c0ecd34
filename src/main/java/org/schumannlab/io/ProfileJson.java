package org.schumannlab.io;

import java.nio.file.Path;
import org.schumannlab.io.json.ProfileFormat;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.profile.NamedProfile;

/** The project's own profile file: a name, a source, and knots as pairs of altitude in km and lg σ. */
public final class ProfileJson {

    private ProfileJson() {}

    /** Reads a profile's file. A refusal starts with the file's name. */
    public static NamedProfile read(Path file) {
        return TextFile.naming(file, () -> ProfileFormat.read(TextFile.read(file)));
    }

    /** The profile that this text of a file holds. */
    public static NamedProfile parse(String json) {
        return ProfileFormat.read(TextFile.of(json));
    }

    /** Saves the profile, whole or not at all. */
    public static void write(Path file, NamedProfile profile) {
        AtomicFile.write(file, toText(profile));
    }

    /** The text of the profile's file. */
    public static String toText(NamedProfile profile) {
        return ProfileFormat.toText(profile);
    }
}
