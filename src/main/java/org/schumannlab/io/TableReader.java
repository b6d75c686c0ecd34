package org.schumannlab.io;

import java.nio.file.Path;
import org.schumannlab.BadInputException;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.DecimalMark;
import org.schumannlab.io.table.TableParser;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.table.Workbook;

/** Reads a table of numbers as people and programs save it. The rules are in docs/files.md. */
public final class TableReader {
    private TableReader() {}

    /** Reads a file of up to 50 MB. A refusal starts with the file's name. */
    public static Table read(Path file) {
        return Workbook.table(file, null);
    }

    /** Reads text, such as a paste from a spreadsheet. */
    public static Table parse(String text) {
        return TableParser.read(TextFile.of(text));
    }

    /** One number as a user types it, in any of the spellings that a cell may have. */
    public static double number(String text) {
        String typed = text.strip();
        String number = Cells.number(typed);
        if (number == null) {
            throw new BadInputException(
                    typed.isEmpty() ? "A number is needed." : Cells.quote(typed) + " is not a number.");
        }
        if (new DecimalMark(true).isInDoubt(number)) {
            throw new BadInputException(
                    Cells.quote(typed) + " is ambiguous. Use a decimal point, or leave the comma out.");
        }
        return Double.parseDouble(number.replace(',', '.'));
    }
}
