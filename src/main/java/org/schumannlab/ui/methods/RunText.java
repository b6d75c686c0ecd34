package org.schumannlab.ui.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.schumannlab.figure.Words;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.study.Accuracy;
import org.schumannlab.study.Run;
import org.schumannlab.study.Study;

/** The cells of the table of runs. */
final class RunText {
    private RunText() {}

    static List<List<String>> rows(Accuracy accuracy) {
        Study study = accuracy.study();
        List<Component> components = List.of(Component.E, study.magnetic());
        List<String> header = new ArrayList<>(List.of("Run"));
        components.forEach(component ->
                header.addAll(List.of(Words.letter(component, study.display().units()) + " max (%)", "rms (%)")));
        header.add("Time (ms)");
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Integration integration : study.comparison().runs()) {
            Optional<Run> run = accuracy.runs().stream()
                    .filter(begun -> begun.integration().equals(integration))
                    .findFirst();
            List<String> cells = new ArrayList<>(List.of(integration
                    .method()
                    .objection(study.lightning())
                    .map(reason -> integration.method().label() + " " + reason)
                    .orElse(Words.run(integration, study.lightning()))));
            for (Component component : components) {
                Optional<Run.Deviation> deviation = run.flatMap(begun ->
                        begun.deviationFrom(accuracy.reference(component).spectrum(), component));
                cells.add(number(deviation.map(found -> 100 * found.largest())));
                cells.add(number(deviation.map(found -> 100 * found.rms())));
            }
            cells.add(number(run.map(begun -> 1e3 * begun.seconds())));
            rows.add(cells);
        }
        return rows;
    }

    private static String number(Optional<Double> value) {
        return value.map(known -> Markup.plain(Words.number(known, 2))).orElse("–");
    }
}
