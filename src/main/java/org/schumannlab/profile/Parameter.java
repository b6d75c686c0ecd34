package org.schumannlab.profile;

import org.schumannlab.Limit;

/**
 * One parameter of a {@link Family} of profiles.
 *
 * @param key its name in files and on the command line
 * @param label its name in the window
 * @param standard the published or usual value
 */
public record Parameter(String key, String label, Limit limit, double standard) {

    static Parameter of(String key, String name, String symbol, String unit, double min, double standard, double max) {
        String label = Character.toUpperCase(name.charAt(0)) + name.substring(1) + " " + symbol;
        return new Parameter(key, label, new Limit(name, min, max, unit), standard);
    }
}
