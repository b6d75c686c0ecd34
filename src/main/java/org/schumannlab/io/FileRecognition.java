package org.schumannlab.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.io.hdf.HdfContents;
import org.schumannlab.io.lightning.EsriGrid;
import org.schumannlab.io.metadata.FigureFile;
import org.schumannlab.io.recording.RecordingFiles;
import org.schumannlab.io.spectrum.SpectraImport;
import org.schumannlab.io.table.FileFormats;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.table.Workbook;

/**
 * What the files that a user opens together are, told by their content. The rules are in docs/files.md.
 *
 * @param kinds one kind, or all that are possible if the content does not tell, the likeliest first
 * @param content what had to be read to tell; null if the format alone tells
 */
@Internal
public record FileRecognition(
        List<FileKind> kinds, @Nullable Opened content) {
    private static final int HEAD_BYTES = 4096;

    /**
     * Recognises the files. Only a recording can be several files or a folder.
     *
     * @throws FileQuestion if a workbook has several tables, and the answers choose none
     */
    public static FileRecognition of(List<Path> files, FileAnswers answers) {
        if (files.size() == 1
                && Files.isRegularFile(files.get(0))
                && SpectraImport.isOne(files.get(0), answers.to(FileQuestion.Topic.SHEET))) {
            return new FileRecognition(List.of(FileKind.SPECTRA), null);
        }
        if (files.stream().anyMatch(FileRecognition::isRecording)) {
            return new FileRecognition(List.of(FileKind.RECORDING), null);
        }
        if (files.size() != 1) {
            throw new BadInputException("Open one file at a time, unless the files are those of a recording.");
        }
        Path file = files.get(0);
        if (HdfContents.isOne(file) || isEsriGrid(file)) {
            return new FileRecognition(List.of(FileKind.GRID), null);
        }
        String sheet = answers.to(FileQuestion.Topic.SHEET);
        Opened content = sheet == null ? Opened.read(file) : new Opened.OfTable(Workbook.table(file, sheet));
        if (content instanceof Opened.OfTable opened) {
            return new FileRecognition(TableKinds.of(opened.table()), content);
        }
        FileKind kind = content instanceof Opened.OfProfile
                ? FileKind.PROFILE
                : FigureFile.isFigure(file) ? FileKind.FIGURE : FileKind.STUDY;
        return new FileRecognition(List.of(kind), content);
    }

    /** Whether this is a folder, or a file whose format says that it holds samples. */
    public static boolean isRecording(Path file) {
        return Files.isDirectory(file) || RecordingFiles.isOne(file) || isBareBinary(file);
    }

    /** A binary file of no known format may be samples with no header. */
    private static boolean isBareBinary(Path file) {
        byte[] head = FileFormats.firstBytes(file, HEAD_BYTES);
        return head.length == HEAD_BYTES && FileFormats.nameOf(head).isEmpty() && !TextFile.isText(head);
    }

    /** The keywords are ASCII, so dropping all other bytes finds them in any encoding. */
    private static boolean isEsriGrid(Path file) {
        String head = new String(FileFormats.firstBytes(file, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return EsriGrid.isOne(TextFile.of(head.replaceAll("[^\\s!-~]", "")));
    }
}
