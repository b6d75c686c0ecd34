package org.schumannlab.cli.command;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.ComputationException;
import org.schumannlab.Version;
import org.schumannlab.cli.option.Arguments;
import org.schumannlab.io.Samples;
import org.schumannlab.ui.Launcher;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The top command: it opens the window, holds the other commands, and turns every failure into a message and an exit code. */
@Command(
        name = "schumann",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = SchumannCommand.VersionText.class,
        sortOptions = false,
        description = "Schumann resonance spectra from a conductivity profile. With no command, the window opens.",
        footer = "%nExit code: 0 success, 1 failed computation, 2 bad input, 130 or 143 interrupted.")
public final class SchumannCommand implements Runnable {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final List<String> COMMANDS = List.of(
            "modes",
            "resonances",
            "field",
            "spectrum",
            "diurnal",
            "psd",
            "polarisation",
            "track",
            "figures",
            "peaks",
            "fit");
    private static final List<String> WITH_RECORDING = List.of("psd", "polarisation", "track", "peaks");

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A study, an exported figure, a profile or a sample's name, to open in the window.")
    private @Nullable String file;

    /** Runs one command line with no terminal, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(out, err, descriptor -> false, args);
    }

    /** The same, with a test of whether standard output (1) or standard error (2) is a terminal. */
    public static int run(PrintWriter out, PrintWriter err, IntPredicate isTerminal, String... args) {
        ProgressLine progress = new ProgressLine(err, isTerminal, System::nanoTime);
        PrintWriter messages = new PrintWriter(progress, true);
        Interruption interruption = new Interruption();
        Thread hook = new Thread(() -> {
            String message = interruption.stop();
            progress.close();
            report(messages, message, Interruption.EXIT_CODE);
        });
        // The window has its own way to end.
        if (args.length > 0 && COMMANDS.contains(args[0])) {
            Runtime.getRuntime().addShutdownHook(hook);
        }
        try {
            return execute(out, messages, new Outputs(out, progress, interruption), args);
        } finally {
            progress.close();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException ending) {
                // The hook is running, and gives the last message.
            }
        }
    }

    private static int execute(PrintWriter out, PrintWriter err, Outputs outputs, String... args) {
        HeadStart headStart = new HeadStart(args.length > 1 && WITH_RECORDING.contains(args[0]));
        if (args.length > 1 && COMMANDS.contains(args[0])) {
            headStart.start();
        }
        CommandLine line = new CommandLine(new SchumannCommand());
        // Setting a command up takes time, so only the one that is asked for is added.
        for (String name : args.length > 0 && COMMANDS.contains(args[0])
                ? List.of(args[0])
                : args.length == 0 ? List.<String>of() : COMMANDS) {
            BaseCommand command = command(name);
            command.setOutputs(outputs);
            line.addSubcommand(name, command);
        }
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setHelpFactory(GroupedHelp::new)
                .registerConverter(Double.class, Arguments::number)
                .registerConverter(double.class, Arguments::number)
                .setParameterExceptionHandler((failure, ignored) -> report(err, usageMessage(failure, args), BAD_INPUT))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(err, failure));
        headStart.await();
        try {
            int code = line.execute(args);
            return out.checkError() && code == 0
                    ? report(err, "The output could not be written in full.", FAILED)
                    : code;
        } catch (OutOfMemoryError e) {
            return report(err, "There is not enough memory for this computation.", FAILED);
        }
    }

    @Override
    public void run() {
        if (file != null && !Samples.ids().contains(file) && !Files.exists(Arguments.path(file))) {
            throw new BadInputException("There is no command or file \"" + file + "\". The commands are "
                    + String.join(", ", COMMANDS) + ".");
        }
        Launcher.open(file);
    }

    private static BaseCommand command(String name) {
        return switch (name) {
            case "modes" -> new ModesCommand();
            case "resonances" -> new ResonancesCommand();
            case "field" -> new FieldCommand();
            case "spectrum" -> new SpectrumCommand();
            case "diurnal" -> new DiurnalCommand();
            case "track" -> new TrackCommand();
            case "psd" -> new PsdCommand();
            case "polarisation" -> new PolarisationCommand();
            case "figures" -> new FiguresCommand();
            case "peaks" -> new PeaksCommand();
            case "fit" -> new FitCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String usageMessage(ParameterException failure, String[] args) {
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        if (failure.getCommandLine().getParent() == null && args.length > 1 && !args[0].startsWith("-")) {
            return "There is no command \"" + args[0] + "\". The commands are " + String.join(", ", COMMANDS) + ".";
        }
        return String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".") + " See '" + command + " --help'.";
    }

    private static int report(PrintWriter err, Exception failure) {
        if (failure instanceof CancellationException) {
            return Interruption.EXIT_CODE;
        }
        if (failure instanceof BadInputException || failure instanceof ComputationException) {
            return report(
                    err,
                    String.valueOf(failure.getMessage()),
                    failure instanceof BadInputException ? BAD_INPUT : FAILED);
        }
        return report(err, "An unexpected error stopped the program: " + failure, FAILED);
    }

    private static int report(PrintWriter err, String message, int code) {
        err.println("schumann: " + message);
        err.flush();
        return code;
    }

    static final class VersionText implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Schumann Lab " + Version.number()};
        }
    }
}
