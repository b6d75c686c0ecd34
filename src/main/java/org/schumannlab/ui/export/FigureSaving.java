package org.schumannlab.ui.export;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.schumannlab.Progress;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.ui.state.Workspace;

/** The steps of saving figures to a file, for the export dialog and for a chart's menu. */
final class FigureSaving {
    private FigureSaving() {}

    static Optional<Path> chooseFile(Workspace workspace, Window owner, ExportPlan plan) {
        FigureFormat format = plan.format();
        return workspace
                .files()
                .save(
                        owner,
                        "export",
                        "Save " + format,
                        plan.fileName(),
                        new FileChooser.ExtensionFilter(format + " figure", "*." + format.extension()));
    }

    /** Writes the file on any thread, and returns the notice for the user. */
    static String write(Path file, FigureOrder.Built built, ExportPlan plan, Progress progress) {
        ExportOptions options = plan.fileOptions();
        Map<String, String> metadata = Provenance.of(built.study(), built.figures(), options, plan.format());
        byte[] bytes = FigureExport.bytes(plan.format(), built.figures(), options, metadata, progress);
        progress.checkCancelled();
        AtomicFile.write(file, bytes);
        return "Saved " + file.getFileName() + ": " + plan.size() + "."
                + Provenance.warning(metadata).map(text -> " " + text).orElse("");
    }
}
