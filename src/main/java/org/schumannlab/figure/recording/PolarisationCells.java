package org.schumannlab.figure.recording;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.schumannlab.Progress;
import org.schumannlab.Warned;
import org.schumannlab.figure.common.NumberText;
import org.schumannlab.noise.Place;
import org.schumannlab.recording.CoilFaults;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Spectrogram;
import org.schumannlab.result.Computation;
import org.schumannlab.result.Memory;
import org.schumannlab.study.Result;
import org.schumannlab.study.recording.MeanPolarisation;
import org.schumannlab.study.recording.Recorded;
import org.schumannlab.study.recording.ShownSpectra;

/**
 * The coils' polarisation on the grid of a colour map. A cell holds the mean powers and the mean cross-spectrum.
 *
 * @param grids one for each of {@link Polarisation#CHANNELS}
 * @param briefIntervals the number that are left blank, since they have few segments
 */
public record PolarisationCells(List<SpectrogramCells> grids, long briefIntervals, List<String> warnings) {

    public static final Result<PolarisationCells> RESULT = Result.of(
                    "the polarisation", study -> new Inputs(study.recorded().shown(), Recorded.placeIn(study)))
            .onlyIf(MeanPolarisation.RESULT::appliesTo);

    private record Inputs(ShownSpectra shown, Place station) implements Computation<PolarisationCells> {
        @Override
        public PolarisationCells compute(Memory memory, Progress progress, Consumer<PolarisationCells> partial) {
            Warned<Spectrogram> coils = shown.polarisation();
            Spectrogram spectra = coils.value()
                    .withSlices(coils.value().slices().stream()
                            .filter(slice -> !CoilFaults.areFew(slice.segments()))
                            .toList());
            RecordingAxis axis = new RecordingAxis(shown, station);
            return new PolarisationCells(
                    Polarisation.CHANNELS.stream()
                            .map(channel -> SpectrogramCells.of(spectra, channel, axis))
                            .toList(),
                    coils.value().of(Polarisation.NS).size()
                            - spectra.of(Polarisation.NS).size(),
                    coils.warnings());
        }

        @Override
        public int cost(PolarisationCells result) {
            return shown.cost();
        }
    }

    /** Says which intervals are blank for their few segments. Empty if there is none. */
    public String blankNote() {
        return briefIntervals == 0
                ? ""
                : "Left blank: " + NumberText.count(briefIntervals) + (briefIntervals == 1 ? " interval" : " intervals")
                        + " with " + CoilFaults.FEW_SEGMENTS + ".";
    }

    /** One quantity in each cell, by row and then by column. */
    double[][] of(ToDoubleFunction<Polarisation> quantity) {
        return IntStream.range(0, grids.get(0).cells().length)
                .mapToObj(row -> Polarisation.of(
                                grids.stream().map(grid -> grid.cells()[row]).toList())
                        .stream()
                        .mapToDouble(quantity)
                        .toArray())
                .toArray(double[][]::new);
    }
}
