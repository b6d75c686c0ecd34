package org.schumannlab.cli.command;

import java.nio.file.Path;
import java.util.Locale;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.io.ProfileJson;
import org.schumannlab.io.StudyJson;
import org.schumannlab.io.report.JointReport;
import org.schumannlab.study.Match;

/** The kinds of file that {@code fit --save-profile} writes, told by their names. */
final class FitFiles {
    private FitFiles() {}

    static boolean isStudy(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + StudyJson.EXTENSION);
    }

    static void save(Match match, String name) {
        Path file = Arguments.path(name);
        if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
            ProfileJson.write(file, JointReport.profile(match));
        } else if (isStudy(name)) {
            StudyJson.write(file, match.study());
        } else {
            AtomicFile.write(file, CsvWriter.profile(JointReport.profile(match)));
        }
    }
}
