package org.schumannlab.io.recording;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.schumannlab.BadInputException;
import org.schumannlab.io.FileQuestion;
import org.schumannlab.io.table.FileFormats;
import org.schumannlab.recording.RecordingRequest.Setting;

/** Reads a binary file with no header. */
final class RawFile {
    private static final int PROBE_SAMPLES = 2048;

    /** The wrong byte order turns the lowest bits into the highest, which makes a signal far rougher. */
    private static final double ROUGHER = 4;

    private RawFile() {}

    static void read(SampleFile file, SampleMetadata info, ReadingSettings overrides) throws IOException {
        long size = Files.size(file.path);
        int channels = overrides.channelCount() > 0 ? overrides.channelCount() : Math.max(1, info.channelCount());
        long promised = info.sampleCount();
        SampleType type = overrides.samples() != null ? overrides.samples() : info.sampleType();
        String origin = overrides.samples() != null ? "as given" : "from the info file";
        boolean assumed = type == null;
        checkNoHeader(file.path, type != null || info.isSierraNevada());
        if (type == null) {
            if (!info.isSierraNevada() || (promised > 0 && size > 2 * promised * channels)) {
                throw new FileQuestion(
                        Setting.SAMPLES,
                        "The file has no header, so the type and byte order of its samples are not known.",
                        SampleType.COMMON);
            }
            type = SampleType.named("int16le");
            origin = "assumed because the info file is that of Sierra Nevada";
        }
        file.columns = BinarySamples.channels(file.path, type, 0, channels, 1);
        int frame = channels * type.bytes();
        long present = size / frame;
        file.setLength(present, Math.max(present, size == promised * type.bytes() ? 0 : promised));
        if (promised > 0 && present > promised) {
            file.problems.add("It has " + present + " samples, but its info file says " + promised + ". All are used.");
        } else if (size % frame != 0 && file.problems.isEmpty()) {
            file.problems.add(
                    "It is cut short within a sample, or is not " + type.name() + ". The whole samples are used.");
        }
        file.notes.add("The samples are " + type.name() + ", " + origin + ", with "
                + (channels == 1 ? "one channel" : channels + " interleaved channels") + " in a file.");
        int probe = (int) Math.min(present, PROBE_SAMPLES);
        if (type.kind() != SampleType.Kind.FLOAT
                && probe > 100
                && roughness(file.path, type, frame, probe)
                        > ROUGHER * roughness(file.path, type.swapped(), frame, probe)) {
            String doubt = "The samples are far smoother as " + type.swapped().name() + " than as " + type.name() + ".";
            if (assumed) {
                throw new FileQuestion(Setting.SAMPLES, doubt, SampleType.COMMON);
            }
            file.notes.add(doubt + " Check the byte order.");
        }
    }

    /** Samples may begin by chance as a gzip archive does, but hardly with a format's name in capitals. */
    private static void checkNoHeader(Path file, boolean typeIsKnown) {
        byte[] head = FileFormats.firstBytes(file, FileFormats.HEAD_BYTES);
        Optional<String> format = FileFormats.nameOf(head);
        if (format.isPresent()
                && (!typeIsKnown || new String(head, StandardCharsets.ISO_8859_1).matches("(?s)[A-Z]{3}.*"))) {
            throw new BadInputException("This is " + format.get()
                    + ", which is not read as samples. Convert it to WAV, text, .npy, HDF5 or NetCDF-4.");
        }
    }

    /** The sum of the steps from sample to sample. */
    private static double roughness(Path file, SampleType type, int stride, int count) {
        double[] samples = new double[count];
        new BinarySamples(file, type, 0, stride).read(0, samples, 0, count);
        double sum = 0;
        for (int i = 1; i < count; i++) {
            sum += Math.abs(samples[i] - samples[i - 1]);
        }
        return sum;
    }
}
