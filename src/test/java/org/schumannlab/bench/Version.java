package org.schumannlab.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A version of the program, which is run in processes of its own.
 *
 * @param source the folder from which the jar was built, if it is known
 */
record Version(Path jar, Optional<Path> source) {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String MAVEN = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";

    /** The wall time of a process that succeeded, and the lines of its standard output. */
    record Run(double seconds, List<String> lines) {}

    /** Takes a jar, or else builds a commit of this repository in the given new folder. */
    static Version of(String jarOrCommit, Path folder) throws IOException, InterruptedException {
        if (jarOrCommit.endsWith(".jar")) {
            return new Version(Path.of(jarOrCommit).toRealPath(), Optional.empty());
        }
        Path here = Path.of(".");
        String commit = run(here, List.of("git", "rev-parse", "--verify", jarOrCommit + "^{commit}"))
                .lines()
                .get(0);
        run(here, List.of("git", "clone", "--quiet", "--shared", "--no-checkout", ".", folder.toString()));
        run(folder, List.of("git", "checkout", "--quiet", commit));
        return built(folder);
    }

    static Version built(Path source) throws IOException, InterruptedException {
        System.err.println("Building " + source.toRealPath());
        run(source, List.of(MAVEN, "-q", "-B", "-Dquick", "-Dmaven.test.skip", "-Dspotless.check.skip", "package"));
        return new Version(source.resolve("target/schumann.jar").toRealPath(), Optional.of(source));
    }

    Run command(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-jar", jar.toString()));
        command.addAll(arguments);
        return run(Path.of("."), command);
    }

    /** Runs a class of the present benchmarks with this version's library. */
    Run withLibrary(Class<?> main) throws IOException, InterruptedException {
        String path = jar + File.pathSeparator + System.getProperty("java.class.path");
        return run(Path.of("."), List.of(JAVA, "-Xmx256m", "-XX:+UseSerialGC", "-cp", path, main.getName()));
    }

    /** Runs this version's own benchmark of the given name. */
    Run ownBenchmark(String name) throws IOException, InterruptedException {
        return run(source.orElseThrow(), List.of(MAVEN, "-q", "-B", "-Dquick", "-Pbench", "-Dbench.main=" + name));
    }

    private static Run run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("schumann-out", ".txt");
        Path err = Files.createTempFile("schumann-err", ".txt");
        try {
            long start = System.nanoTime();
            int exitCode = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start()
                    .waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            List<String> lines = lines(out);
            if (exitCode != 0) {
                throw new IOException("%s ended with the exit code %d:%n%s%n%s"
                        .formatted(
                                String.join(" ", command),
                                exitCode,
                                String.join("\n", lines.subList(0, Math.min(20, lines.size()))),
                                String.join("\n", lines(err))));
            }
            return new Run(seconds, lines);
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static List<String> lines(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
