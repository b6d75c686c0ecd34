package org.schumannlab.profile;

import org.jspecify.annotations.Nullable;

/**
 * A profile with its name and credit.
 *
 * @param source where the numbers come from; may be empty
 * @param parametric the formula that gave the table, or null for a plain table
 */
public record NamedProfile(
        String name,
        String source,
        Profile profile,
        @Nullable Parametric parametric) {

    /** Names a plain table of knots, which has no formula. */
    public NamedProfile(String name, String source, Profile profile) {
        this(name, source, profile, null);
    }

    /** The formula's profile, with its family's name and credit. */
    public static NamedProfile of(Parametric parametric) {
        Family family = parametric.family();
        return new NamedProfile(family.label(), family.source(), parametric.toProfile(), parametric);
    }

    /** A copy with another value of {@link #name()}. */
    public NamedProfile withName(String newName) {
        return new NamedProfile(newName, source, profile, parametric);
    }

    /** This profile without its formula. The knots stay the same. */
    public NamedProfile asTable() {
        return new NamedProfile(name, source, profile);
    }

    /** This profile after an edit: a plain table whose name and credit say that it is no longer the original. */
    public NamedProfile edited(Profile table) {
        if (table.equals(profile)) {
            return this;
        }
        String mark = " (edited)";
        String prefix = "Edited from: ";
        return new NamedProfile(
                name.endsWith(mark) ? name : name + mark,
                source.isEmpty() || source.startsWith(prefix) ? source : prefix + source,
                table);
    }
}
