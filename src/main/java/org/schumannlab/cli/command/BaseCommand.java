package org.schumannlab.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.ComputationException;
import org.schumannlab.Progress;
import org.schumannlab.Throttle;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.TopEffect;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.Messages;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.AtomicFile;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: the two streams, and progress on standard error for a run that takes long. */
abstract class BaseCommand implements Runnable, Messages {
    private static final long PROGRESS_MILLIS = 3000;

    /** A text that is made while it is written. */
    interface Pieces {
        void writeTo(Consumer<String> out);
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public final void tell(String message) {
        requireNonNull(spec).commandLine().getErr().println(message);
    }

    /** Writes a table to the file, or to standard output if there is none. */
    final void write(CsvWriter table, @Nullable String file) {
        if (file == null) {
            requireNonNull(spec).commandLine().getOut().print(table);
        } else {
            AtomicFile.write(Arguments.path(file), table.toString());
        }
    }

    /** Writes a table piece by piece, for one that may not fit into memory. */
    final void write(Pieces table, @Nullable String file) {
        if (file != null) {
            AtomicFile.write(Arguments.path(file), bytes -> {
                Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
                try {
                    table.writeTo(piece -> append(out, piece));
                } catch (UncheckedIOException e) {
                    throw e.getCause();
                }
                out.flush();
            });
            return;
        }
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        table.writeTo(piece -> {
            out.write(piece);
            if (out.checkError()) {
                throw new ComputationException("The output could not be written in full.");
            }
        });
    }

    private static void append(Writer out, String piece) {
        try {
            out.write(piece);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final void warnOfEmptyRows(Tracks tracks) {
        long empty =
                tracks.points().stream().filter(point -> point.peak() == null).count();
        if (empty > 0) {
            warn(empty + " of " + tracks.points().size() + " rows have no values. The column status says why.");
        }
    }

    final Progress progress() {
        Throttle throttle = Throttle.everyMillis(PROGRESS_MILLIS);
        return fraction -> throttle.run(() -> tell(Math.round(100 * fraction) + "% done"));
    }

    /** The effect is that in an isotropic cavity. With two profiles, the warning names the side. */
    final void warnIfTopMatters(Study study, double frequencyHz) {
        boolean twoProfiles = study.kind().hasTwoSides() && !CavityOptions.hasOneProfileInField(study);
        String inField = study.kind().dipole().isPresent()
                ? " That is without the magnetic field, in which the wave reaches higher."
                : "";
        for (Side side : twoProfiles ? List.of(Side.values()) : List.of(Side.DAY)) {
            TopEffect.ifItMatters(
                            new Cavity(
                                    study.profile(side).profile(), study.setup().radiusKm()),
                            frequencyHz)
                    .ifPresent(top -> warn((twoProfiles ? side.label() + ": " : "") + top.describe() + inField));
        }
    }
}
