package org.schumannlab.io.recording;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.hdf.HdfContents;
import org.schumannlab.io.table.Cells;
import org.schumannlab.io.table.FileFormats;
import org.schumannlab.io.table.TextFile;
import org.schumannlab.io.table.TextLines;
import org.schumannlab.io.time.NamedTime;
import org.schumannlab.io.time.Timestamp;
import org.schumannlab.recording.Recording;
import org.schumannlab.recording.RecordingRequest;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Opens recordings. The files are only read. */
@Internal
public final class Recordings {
    static final int HEAD_BYTES = 4096;
    private static final Set<String> PACKED = Set.of("gz", "zip", "bz2", "xz", "zst", "7z", "rar", "tar", "npz");
    private static final Set<String> OTHER_FORMATS = Set.of(
            "flac", "mp3", "ogg", "opus", "m4a", "aif", "aiff", "w64", "au", "caf", "mat", "mseed", "ats", "xlsx",
            "xls", "png", "jpg", "pdf");
    private static final Set<String> WITH_HEADER = Set.of("wav", "npy", "h5", "hdf5");

    private Recordings() {}

    /**
     * Reads the files' headers and puts them in order. Text files are read through once, so call this in the background.
     *
     * @throws FileQuestion if the request lacks a setting that the files do not tell
     */
    public static Recording open(RecordingRequest request, Progress progress) {
        ReadingSettings overrides = ReadingSettings.of(request);
        List<List<Path>> lists = request.sources().stream()
                .map(source -> FileList.of(source.paths(), progress))
                .toList();
        double total = lists.stream().mapToInt(List::size).sum();
        if (total == 0) {
            throw new BadInputException("No file is given.");
        }
        RecordingAssembler assembler = new RecordingAssembler(overrides);
        InfoFile infoFiles = new InfoFile();
        int done = 0;
        for (int s = 0; s < lists.size(); s++) {
            String channel = request.sources().get(s).channel();
            Map<String, String> renamed = channel.isEmpty() ? ChannelNames.renaming(lists.get(s), overrides) : Map.of();
            ReadingSettings forFile = renamed.isEmpty() ? overrides : overrides.withoutChannels();
            boolean anyRead = false;
            BadInputException refusal = null;
            for (Path path : lists.get(s)) {
                progress.checkCancelled();
                try {
                    SampleFile file = read(path, infoFiles, forFile, progress.part(done / total, (done + 1) / total));
                    assembler.add(file, ChannelNames.of(file, channel, forFile, renamed));
                    anyRead = true;
                } catch (BadInputException e) {
                    if (e instanceof FileQuestion question && question.setting() == Setting.DATE_ORDER) {
                        throw TextFile.named(path, e);
                    }
                    assembler.passOver(path, e, !request.paths().contains(path));
                    if (refusal == null || (e instanceof FileQuestion && !(refusal instanceof FileQuestion))) {
                        refusal = TextFile.named(path, e);
                    }
                }
                progress.report(++done / total);
            }
            if (!anyRead && refusal != null) {
                throw refusal;
            }
        }
        return assembler.recording();
    }

    private static SampleFile read(Path path, InfoFile infoFiles, ReadingSettings overrides, Progress progress) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(
                    Files.exists(path)
                            ? "This is not a plain file, or it lies too deep in its folder."
                            : "There is no such file.");
        }
        SampleFile file = new SampleFile(path);
        try {
            SampleMetadata info = infoFiles.read(path, overrides);
            readFormat(file, info, overrides, progress);
            if (file.length() <= 0) {
                throw new BadInputException("It has no samples.");
            }
            file.complete(info);
            file.checkTimeScale(overrides);

            if (file.counter != null) {
                file.counter.finish(file, overrides.rateHz());
            }
        } catch (EOFException e) {
            throw new BadInputException("It is cut short within its header.", e);
        } catch (IOException e) {
            throw TextFile.refusal(e);
        }
        NamedTime named = FileName.start(file.name());
        if (named != null && file.start == null) {
            file.start = named.stamp();
            file.unreadTime = named.unread();
        } else if (named != null
                && file.start != null
                && overrides.start() == null
                && differs(named.stamp(), file.start)) {
            file.problems.add("The start may be wrong: the time "
                    + Cells.quote(named.stamp().text()) + " in its name differs from that from " + file.start.origin()
                    + ". If the name is right, give the start.");
        }
        return file;
    }

    /** A name is often rounded, so it counts only if it has minutes and is more than one off. */
    private static boolean differs(Timestamp named, Timestamp start) {
        return named.text().replaceAll("\\D", "").length() >= "yyyymmddhhmm".length() && !named.isWithin(60, start);
    }

    private static void readFormat(SampleFile file, SampleMetadata info, ReadingSettings overrides, Progress progress)
            throws IOException {
        byte[] bytes = FileFormats.firstBytes(file.path, HEAD_BYTES);
        String head = new String(bytes, StandardCharsets.ISO_8859_1);
        String extension = FileName.extension(file.path);
        if (bytes.length == 0) {
            throw new BadInputException(
                    Files.isReadable(file.path) ? "The file is empty." : "There is no permission to read this file.");
        } else if (WavFile.isOne(head)) {
            WavFile.read(file);
        } else if (NpyFile.isOne(head)) {
            NpyFile.read(file, overrides);
            NumberedTime.takeFromArray(file, overrides, progress);
        } else if (HdfContents.isOne(file.path)) {
            HdfSamples.read(file, overrides);
            NumberedTime.takeFromArray(file, overrides, progress);
        } else if (PACKED.contains(extension)) {
            throw new BadInputException("This is an archive. Unpack it first.");
        } else if (OTHER_FORMATS.contains(extension)) {
            throw new BadInputException(
                    "A ." + extension + " file is not read as samples. Convert it to WAV, text, .npy or HDF5.");
        } else if (WITH_HEADER.contains(extension)) {
            throw new BadInputException("It lacks the header of a ." + extension + " file.");
        } else if (TextLines.isText(bytes)) {
            TextSamples.read(file, info, overrides, progress);
        } else {
            RawFile.read(file, info, overrides);
        }
    }
}
