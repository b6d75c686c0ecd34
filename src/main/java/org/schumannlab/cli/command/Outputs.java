package org.schumannlab.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.io.CsvWriter;

/**
 * Writes a command's tables to files, or to standard output where the file is null. After an interruption, the finished
 * intervals are marked as incomplete and go to a file of their own.
 */
final class Outputs {
    /** Takes a table's lines in the order of time, and passes on only whole intervals. */
    static final class Rows {
        private final String header;
        private Consumer<String> out = text -> {};
        private final List<String> held = new ArrayList<>();
        private @Nullable Instant heldTime;
        private int intervals;
        private boolean complete;

        private Rows(String header) {
            this.header = header;
        }

        /** Adds some of an interval's lines, such as those of one channel. */
        void addPart(Instant time, String lines) {
            if (!time.equals(heldTime)) {
                release();
            }
            heldTime = time;
            held.add(lines);
        }

        /** Adds all the lines of so many intervals. */
        void addWhole(int count, String lines) {
            if (count > 0) {
                out.accept(intervals == 0 ? header + lines : lines);
                intervals += count;
            }
        }

        private void release() {
            if (!held.isEmpty()) {
                addWhole(1, held.get(0));
                held.subList(1, held.size()).forEach(out);
                held.clear();
            }
        }

        private void fill(Consumer<String> sink, Consumer<Rows> work) {
            out = sink;
            try {
                work.accept(this);
            } catch (CancellationException interrupted) {
                if (intervals == 0) {
                    throw interrupted;
                }
                out.accept(CsvWriter.incompleteMark(header, intervals));
                return;
            }
            release();
            if (intervals == 0) {
                out.accept(header);
            }
            complete = true;
        }
    }

    private final PrintWriter out;
    private final ProgressLine line;
    private final Interruption interruption;

    Outputs(PrintWriter out, ProgressLine line, Interruption interruption) {
        this.out = out;
        this.line = line;
        this.interruption = interruption;
    }

    /** The progress of the whole command, or of a named stage before it. An interruption cancels it. */
    Progress progress(String stage) {
        return new Progress() {
            @Override
            public void report(double fraction) {
                line.report(stage, fraction);
            }

            @Override
            public boolean isCancelled() {
                return interruption.isRequested();
            }
        };
    }

    /** Makes an interruption wait for work that has several outputs. The work must heed {@link #progress}. */
    void together(Runnable work) {
        interruption.protect(work);
    }

    /** Saves a whole file, or several in a folder. */
    void save(Path place, Runnable saving) {
        interruption.protect(() -> {
            saving.run();
            interruption.record(place + " was written in full.");
        });
    }

    void write(CsvWriter table, @Nullable String file) {
        if (file == null) {
            interruption.protect(() -> {
                print(table.toString());
                interruption.record("The table on standard output is whole.");
            });
        } else {
            save(Arguments.path(file), () -> AtomicFile.write(Arguments.path(file), table.toString()));
        }
    }

    /**
     * Writes a table while the work makes it, so it need not fit into memory.
     *
     * @param header the first line, with its end
     * @throws CancellationException after an interruption
     */
    void stream(String header, @Nullable String file, Consumer<Rows> work) {
        interruption.protect(() -> pass(header, file, work));
    }

    /** After an interruption, and {@link #together} with the work, writes the table of the finished intervals. */
    void keep(CsvWriter table, int intervals, @Nullable String file) {
        String text = table.toString();
        int body = text.indexOf('\n') + 1;
        try {
            pass(text.substring(0, body), file, rows -> {
                rows.addWhole(intervals, text.substring(body));
                throw new CancellationException();
            });
        } catch (CancellationException expected) {
            // The caller has other outputs to keep, and ends the command itself.
        }
    }

    /** The same for a file that is no table, and that tells by itself what it lacks. */
    void keep(Path file, Consumer<Path> saving) {
        Path beside = AtomicFile.incompleteName(file);
        saving.accept(beside);
        interruption.record("What was finished of " + file + " is in " + beside + ".");
    }

    private void pass(String header, @Nullable String file, Consumer<Rows> work) {
        Rows rows = new Rows(header);
        String place = "on standard output";
        String earlier = "";
        if (file == null) {
            rows.fill(this::print, work);
        } else {
            Path asked = Arguments.path(file);
            Path written = AtomicFile.writeOrSetAside(
                    asked,
                    bytes -> {
                        try {
                            rows.fill(text -> append(bytes, text), work);
                        } catch (UncheckedIOException e) {
                            throw e.getCause();
                        }
                    },
                    () -> rows.complete);
            place = "in " + written;
            earlier = !written.equals(asked) && Files.exists(asked) ? " The earlier " + asked + " is unchanged." : "";
        }
        if (rows.complete) {
            interruption.record("The table " + place + " is whole.");
            return;
        }
        interruption.record((rows.intervals == 1
                        ? "The finished interval is "
                        : "The " + rows.intervals + " finished intervals are ")
                + place + ", marked as incomplete." + earlier);
        throw new CancellationException();
    }

    private void print(String text) {
        line.writeBeside(out, text);
        if (out.checkError()) {
            throw new ComputationException("The output could not be written in full.");
        }
    }

    private static void append(OutputStream bytes, String text) {
        try {
            bytes.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
