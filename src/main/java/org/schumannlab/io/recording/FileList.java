package org.schumannlab.io.recording;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;

/** Finds the files of a recording among the paths that the user gave. */
final class FileList {
    static final int MAX_FILES = 20_000;
    private static final int MAX_DEPTH = 5;

    /** Files in a folder that are passed over without a word. */
    private static final Set<String> DOCUMENTS = Set.of(
            "png", "jpg", "jpeg", "gif", "svg", "pdf", "json", "xml", "html", "md", "py", "m", "ipynb", "sh", "doc",
            "docx", "xls", "xlsx", "ini", "db", "log", "md5", "sha256");

    private FileList() {}

    /** Returns the files in order of name. An info file stands for the file that it describes. */
    static List<Path> of(List<Path> paths, Progress progress) {
        Map<Path, Path> found = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path)
                    ? inFolder(path, progress)
                    : InfoFile.isOne(path) ? List.<Path>of() : List.of(path)) {
                if (found.put(file.toAbsolutePath().normalize(), file) != null) {
                    throw new BadInputException(file + " is given twice, so it would overlap itself.");
                }
            }
            checkCount(found.size());
        }
        if (found.isEmpty()) {
            paths.stream().filter(InfoFile::isOne).forEach(info -> {
                String name = info.toString();
                Path file = Path.of(name.substring(0, name.length() - InfoFile.ENDING.length()));
                found.put(file, file);
            });
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    paths.isEmpty() ? "No file is given." : paths.get(0) + ": This folder has no files of samples.");
        }
        Map<String, Path> sorted = new TreeMap<>();
        found.values().forEach(file -> sorted.put(FileName.sortKey(file) + "\0" + file, file));
        return List.copyOf(sorted.values());
    }

    private static List<Path> inFolder(Path folder, Progress progress) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    progress.checkCancelled();
                    return !inner.equals(folder) && isHidden(inner)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (!isHidden(file) && !InfoFile.isOne(file) && !DOCUMENTS.contains(FileName.extension(file))) {
                        files.add(file);
                        checkCount(files.size());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException cause) {
                    // The reading meets the same fault, and reports it.
                    files.add(file);
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new BadInputException(folder + ": The folder cannot be read (" + e.getMessage() + ").", e);
        }
        return files;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).matches("(?i)\\..*|__MACOSX|(readme|licen[cs]e)(\\.txt)?");
    }

    private static void checkCount(int count) {
        if (count > MAX_FILES) {
            throw new BadInputException(
                    "There are more than the limit of 20 000 files. Take a part of them at a time.");
        }
    }
}
