package org.schumannlab.study.fit;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;
import org.schumannlab.Progress;
import org.schumannlab.fit.Measurement;
import org.schumannlab.fit.Sample;
import org.schumannlab.fit.Selection;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Observation;

/** A measurement's rows as a selection leaves them, with its interference lines found. */
@Internal
public record MeasuredSample(Measurement measurement, Selection selection) implements Computation<Sample> {
    /** One for each channel in use; none without an observation. */
    public static List<MeasuredSample> of(@Nullable Observation observation) {
        return observation == null
                ? List.of()
                : observation.usedChannels().stream()
                        .map(channel -> new MeasuredSample(channel.measurement(), observation.selection()))
                        .toList();
    }

    public Sample get(Memory memory) {
        return memory.get(this, Progress.NONE);
    }

    @Override
    public Sample compute(Memory memory, Progress progress, Consumer<Sample> partial) {
        return new Sample(measurement, selection);
    }

    @Override
    public int cost(Sample result) {
        return measurement.size();
    }
}
