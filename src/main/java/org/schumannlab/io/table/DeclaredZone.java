package org.schumannlab.io.table;

import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.io.table.Declaration.Kind;
import org.schumannlab.io.time.Zones;

/**
 * What a file says about the zone of times that have none of their own.
 *
 * @param source the words that speak of it; null if there are none
 * @param id null unless those words settle it
 */
@Internal
public record DeclaredZone(
        @Nullable Declaration source, @Nullable ZoneId id) {
    /**
     * The heading of the times goes before a setting such as "time zone: UTC+2". A sentence settles nothing, since it
     * may as well tell the station's zone as that of the times.
     */
    public static DeclaredZone of(String heading, Collection<Declaration> remarks) {
        String words = Zones.mention(heading);
        if (!words.isEmpty()) {
            return new DeclaredZone(new Declaration(Kind.ZONE, "zone", words, heading.strip()), Zones.parse(words));
        }
        List<Declaration> zones =
                remarks.stream().filter(found -> found.kind() == Kind.ZONE).toList();
        for (Declaration found : zones) {
            if (!found.key().isEmpty()) {
                return new DeclaredZone(found, found.zone());
            }
        }
        Declaration sentence = zones.stream()
                .filter(found -> !found.changesNothing())
                .filter(found -> found.zone() != null
                        || Declaration.ABOUT_TIMES.matcher(found.words()).find())
                .findFirst()
                .orElse(null);
        return new DeclaredZone(sentence, null);
    }

    /** The words by which the times may not be in UTC, if they settle no zone; otherwise empty. */
    public String doubt() {
        return source == null || id != null ? "" : source.words().isEmpty() ? source.value() : source.words();
    }
}
