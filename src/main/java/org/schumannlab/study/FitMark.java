package org.schumannlab.study;

import java.util.regex.Pattern;
import org.schumannlab.profile.NamedProfile;

/** What the name of a profile that came from a fit says about that fit. Every legend shows it. */
enum FitMark {
    CURRENT(" (fitted)"),
    OUT_OF_DATE(" (fit out of date)"),
    /** The study no longer has the fit, or never had it. */
    EARLIER(" (earlier fit)");

    private static final Pattern ANY = Pattern.compile("(?: \\((?:fitted|fit out of date|earlier fit)\\))+");

    private final String text;

    FitMark(String text) {
        this.text = text;
    }

    /** Replaces the mark in the name. A name without one stays. */
    NamedProfile on(NamedProfile profile) {
        String name = ANY.matcher(profile.name()).replaceAll(text);
        return name.equals(profile.name()) ? profile : profile.withName(name);
    }

    static String removedFrom(String name) {
        return ANY.matcher(name).replaceAll("");
    }
}
