package org.schumannlab.ui.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.figure.common.QuantityNames;
import org.schumannlab.figure.common.RunNames;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Method;
import org.schumannlab.study.Run;
import org.schumannlab.study.Study;
import org.schumannlab.study.methods.MethodRules;
import org.schumannlab.study.methods.RunComparison;

/** The cells of the table of runs. Its errors are against the exact result, whichever reference the charts have. */
final class RunText {
    private RunText() {}

    static List<List<String>> rows(Study study, RunComparison comparison) {
        List<Component> components = List.of(Component.E, MethodRules.comparedMagnetic(study));
        List<String> header = new ArrayList<>(List.of("Error against " + RunNames.reference(Method.EXACT, study)));
        for (Component component : components) {
            String letter = QuantityNames.letter(component, study.display().units());
            header.addAll(List.of(letter + " max (%)", letter + " rms (%)"));
        }
        header.addAll(List.of("Frequencies", "ms/frequency"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int i = 0; i < study.comparison().runs().size(); i++) {
            Integration integration = study.comparison().runs().get(i);
            Optional<Run> run = comparison.result(integration);
            List<String> cells = new ArrayList<>(List.of(Markup.plain(RunNames.brief(study, i))
                    + MethodRules.objection(study, integration.method())
                            .map(reason -> ": " + reason)
                            .orElse("")));
            for (Component component : components) {
                Optional<Run.Deviation> deviation = run.flatMap(begun -> begun.deviationFrom(
                        comparison
                                .partOf(integration)
                                .exact(integration.method())
                                .spectrum(),
                        component));
                cells.add(number(deviation.map(found -> 100 * found.largest())));
                cells.add(number(deviation.map(found -> 100 * found.rms())));
            }

            cells.add(
                    run.map(begun -> NumberText.count(begun.spectrum().size())).orElse("–"));
            cells.add(number(
                    run.map(begun -> 1e3 * begun.seconds() / begun.spectrum().size())));
            rows.add(cells);
        }
        return rows;
    }

    private static String number(Optional<Double> value) {
        return value.map(known -> Markup.plain(NumberText.number(known, 2))).orElse("–");
    }
}
