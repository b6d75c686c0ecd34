package org.schumannlab.figure.common;

import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Study;
import org.schumannlab.study.methods.MethodRules;

/** A distinct name for each of a study's runs, in markup. Runs of the same method and effort are numbered. */
public final class RunNames {
    private RunNames() {}

    /** "Monte Carlo, area, 10 000 trials, run 2". */
    private static String full(Study study, int index) {
        Integration run = study.comparison().runs().get(index);
        return RunNames.withEffort(run, study) + cap(run.method()) + number(study, index);
    }

    /** For the legend and the table: "10⁴ trials, run 2". The envelope's entry names the method, so long as only one is random. */
    public static String brief(Study study, int index) {
        List<Integration> runs = study.comparison().runs();
        long randomMethods = runs.stream()
                .map(Integration::method)
                .filter(Method::isRandom)
                .distinct()
                .count();
        Integration run = runs.get(index);
        return run.method().isRandom() && randomMethods == 1 ? trials(run) + number(study, index) : full(study, index);
    }

    /** Follows the name of the one method that sums over the whole sphere. */
    public static String cap(Method method) {
        return method == Method.ZONAL ? " (no cap)" : "";
    }

    public static String envelope(Integration run) {
        return "±2σ of " + run.method().label() + ", " + trials(run);
    }

    /** The method as it reads after "against". */
    public static String reference(Method method, Study study) {
        return switch (method) {
            case EXACT ->
                MethodRules.label(study, method).equals(method.label()) ? "the exact result" : "the quadrature";
            case ZONAL -> "the zonal series with no excluded cap";
            case SIMPSON -> "Simpson's rule";
            case MONTE_CARLO, MONTE_CARLO_ANGLE -> method.label();
        };
    }

    private static String trials(Integration run) {
        String digits = Long.toString(run.trials());
        return (digits.matches("10{4,}") ? "10^{" + (digits.length() - 1) + "}" : NumberText.count(run.trials()))
                + " trials";
    }

    private static String number(Study study, int index) {
        List<String> names = study.comparison().runs().stream()
                .map(run -> RunNames.withEffort(run, study))
                .toList();
        List<Integer> alike = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(names.get(index)))
                .boxed()
                .toList();
        return alike.size() > 1 ? ", run " + (alike.indexOf(index) + 1) : "";
    }

    /** The method with the parameter that sets its accuracy. */
    public static String withEffort(Integration run, Study study) {
        return MethodRules.label(study, run.method())
                + switch (run.method()) {
                    case EXACT -> "";
                    case ZONAL -> ", to " + NumberText.number(run.tolerance(), 3);
                    case SIMPSON -> ", " + NumberText.count(run.steps()) + " steps";
                    case MONTE_CARLO, MONTE_CARLO_ANGLE -> ", " + NumberText.count(run.trials()) + " trials";
                };
    }
}
