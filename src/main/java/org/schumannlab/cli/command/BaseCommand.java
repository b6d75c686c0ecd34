package org.schumannlab.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Progress;
import org.schumannlab.cli.option.CavityOptions;
import org.schumannlab.cli.option.Messages;
import org.schumannlab.fit.track.Tracks;
import org.schumannlab.io.CsvWriter;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Side;
import org.schumannlab.study.Study;
import org.schumannlab.study.spectra.ProfileTop;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: the two streams, the progress, and the writing of tables. */
abstract class BaseCommand implements Runnable, Messages {

    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable Outputs outputs;

    final void setOutputs(Outputs value) {
        outputs = value;
    }

    final Outputs outputs() {
        return requireNonNull(outputs);
    }

    @Override
    public final void tell(String message) {
        requireNonNull(spec).commandLine().getErr().println(message);
    }

    /** Writes a table to the file, or to standard output if there is none. */
    final void write(CsvWriter table, @Nullable String file) {
        outputs().write(table, file);
    }

    /**
     * Computes tracks and writes them. An interruption keeps those that the work has last handed to its consumer.
     */
    final void writeTracks(
            Function<Consumer<Tracks>, Tracks> work, Function<Tracks, CsvWriter> table, @Nullable String file) {
        AtomicReference<Tracks> finished = new AtomicReference<>(new Tracks(List.of()));
        outputs().together(() -> {
            try {
                Tracks tracks = work.apply(finished::set);

                warnOfEmptyRows(tracks);
                write(table.apply(tracks), file);
            } catch (CancellationException interrupted) {
                Tracks tracks = requireNonNull(finished.get());
                long intervals = tracks.points().stream()
                        .map(Tracks.Point::time)
                        .distinct()
                        .count();
                outputs().keep(table.apply(tracks), (int) intervals, file);
                throw interrupted;
            }
        });
    }

    private void warnOfEmptyRows(Tracks tracks) {
        long empty =
                tracks.points().stream().filter(point -> point.peak() == null).count();
        if (empty > 0) {
            warn(empty + " of " + tracks.points().size() + " rows have no values. The column status says why.");
        }
    }

    final Progress progress() {
        return outputs().progress("");
    }

    /** Opening a recording takes no time for binary files and long for text, so it is counted by itself. */
    final Progress opening() {
        return outputs().progress("Opening ");
    }

    /** The effect is that in an isotropic cavity. With two profiles, the warning names the side. */
    final void warnIfTopMatters(Study study, double frequencyHz) {
        boolean twoProfiles = study.kind().hasTwoSides() && !CavityOptions.hasOneProfileInField(study);

        for (Side side : twoProfiles ? List.of(Side.values()) : List.of(Side.DAY)) {
            new Memory()
                    .get(ProfileTop.of(study, List.of(side), frequencyHz), Progress.NONE)
                    .ifPresent(top -> warn((twoProfiles ? side.label() + ": " : "") + top.describe()));
        }
    }
}
