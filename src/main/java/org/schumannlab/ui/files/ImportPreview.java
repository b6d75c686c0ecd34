package org.schumannlab.ui.files;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.io.OpenChoiceException;
import org.schumannlab.io.ProfileColumns;
import org.schumannlab.io.ProfileImport;
import org.schumannlab.io.Table;

/**
 * What a table gives under the user's choices so far.
 *
 * @param columns the choices to show, with columns by number; a null part is not settled
 * @param result null if the choices give no profile
 * @param problem why there is no profile
 * @param open the choice that the user has to make next, if that is the problem
 */
record ImportPreview(
        ProfileColumns columns,
        @Nullable ProfileImport result,
        String problem,
        OpenChoiceException.@Nullable Choice open) {

    /**
     * Reads the table.
     *
     * @param chosen the user's own choices, with columns by number; the other parts are detected
     */
    static ImportPreview of(Table table, String name, ProfileColumns chosen) {
        try {
            ProfileImport result = ProfileImport.of(
                    table,
                    name,
                    new ProfileColumns(
                            key(table, chosen.altitudeColumn()),
                            key(table, chosen.valueColumn()),
                            chosen.altitudeUnit(),
                            chosen.quantity()));
            return new ImportPreview(result.columns(), result, "", null);
        } catch (BadInputException e) {
            OpenChoiceException.Choice open = e instanceof OpenChoiceException question ? question.choice() : null;
            return new ImportPreview(
                    filled(chosen, ProfileImport.suggest(table), open), null, String.valueOf(e.getMessage()), open);
        }
    }

    private static @Nullable String key(Table table, @Nullable String number) {
        return number == null ? null : table.reference(Integer.parseInt(number) - 1);
    }

    /**
     * The user's choices, completed by the likely ones. The open choice stays blank, and so does a likely unit or
     * quantity that belongs to another column.
     */
    private static ProfileColumns filled(
            ProfileColumns chosen, ProfileColumns likely, OpenChoiceException.@Nullable Choice open) {
        String altitude = either(
                chosen.altitudeColumn(), likely.altitudeColumn(), open != OpenChoiceException.Choice.ALTITUDE_COLUMN);
        String value =
                either(chosen.valueColumn(), likely.valueColumn(), open != OpenChoiceException.Choice.VALUE_COLUMN);
        return new ProfileColumns(
                altitude,
                value,
                either(
                        chosen.altitudeUnit(),
                        likely.altitudeUnit(),
                        open != OpenChoiceException.Choice.ALTITUDE_UNIT
                                && Objects.equals(altitude, likely.altitudeColumn())),
                either(
                        chosen.quantity(),
                        likely.quantity(),
                        open != OpenChoiceException.Choice.QUANTITY && Objects.equals(value, likely.valueColumn())));
    }

    private static <T> @Nullable T either(@Nullable T chosen, @Nullable T likely, boolean suggest) {
        return chosen == null && suggest ? likely : chosen;
    }
}
