package org.schumannlab.io.table;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.schumannlab.Internal;

/** The readers' fixed regular expressions, each compiled once: a wide table asks the same of every column's name. */
@Internal
public final class PatternCache {
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private PatternCache() {}

    public static boolean find(String pattern, String text) {
        return COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(text).find();
    }
}
