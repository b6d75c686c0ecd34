package org.schumannlab.study.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.schumannlab.BadInputException;
import org.schumannlab.Internal;
import org.schumannlab.fit.Measurement;
import org.schumannlab.recording.LeftOut;
import org.schumannlab.recording.Polarisation;
import org.schumannlab.recording.Spectrogram;

/** A recording's spectra as a study keeps them, with what was left out and what was assumed. Equal by content. */
@Internal
public final class KeptSpectra {
    /** These limits keep a study's file within what can be opened again. A month of three channels fits. */
    public static final long MOST_VALUES = 14_000_000;

    public static final int MOST_SPECTRA = 60_000;

    private static final int MOST_FREQUENCIES = 20_000;

    /** Further spans and notes are dropped, and a note says so. */
    private static final int MOST_LEFT_OUT = 50_000;

    private static final int MOST_NOTES = 1000;

    private final Spectrogram all;
    private final Spectrogram polarisation;
    private final String noPolarisation;
    private final List<LeftOut> leftOut;
    private final List<String> notes;
    private final List<String> problems;
    private final List<String> channels;
    private final int rows;
    private final @Nullable Instant expectedLast;

    /**
     * Keeps spectra.
     *
     * @param notes what was assumed
     * @param problems a sentence for each file that was passed over or read only in part
     */
    public KeptSpectra(Spectrogram all, List<LeftOut> leftOut, List<String> notes, List<String> problems) {
        rows = all.frequenciesHz().length;
        checkSize(all.slices().size(), rows);
        this.all = all;
        this.leftOut = leftOut.stream().limit(MOST_LEFT_OUT).toList();
        List<String> told = new ArrayList<>(notes);
        if (leftOut.size() > MOST_LEFT_OUT) {
            told.add(0, "The trace marks only the first " + MOST_LEFT_OUT + " left-out spans.");
        }
        this.notes = shortened(told);
        this.problems = shortened(problems);
        channels = all.channels();
        polarisation = all.withSlices(List.of());
        noPolarisation = "";
        expectedLast = null;
    }

    private KeptSpectra(
            KeptSpectra from, Spectrogram polarisation, String noPolarisation, @Nullable Instant expectedLast) {
        this.polarisation = polarisation;
        this.noPolarisation = noPolarisation;
        all = from.all;
        leftOut = from.leftOut;
        notes = from.notes;
        problems = from.problems;
        channels = from.channels;
        rows = from.rows;
        this.expectedLast = expectedLast;
    }

    /** These spectra as the first of a run that will go on to about this time. That is not saved. */
    public KeptSpectra fillingUpTo(Instant time) {
        return new KeptSpectra(this, polarisation, noPolarisation, time.isAfter(last()) ? time : last());
    }

    /** These spectra, with no more to come. */
    public KeptSpectra asItIs() {
        return new KeptSpectra(this, polarisation, noPolarisation, null);
    }

    /**
     * These spectra with the coils' polarisation.
     *
     * @param slices for each time, one for each of {@link Polarisation#CHANNELS}
     * @param whyNone a sentence, if it could not be computed; else empty
     */
    public KeptSpectra withPolarisation(List<Spectrogram.Slice> slices, String whyNone) {
        int size = Polarisation.CHANNELS.size();
        for (int i = 0; i < slices.size(); i++) {
            Spectrogram.Slice slice = slices.get(i);
            Spectrogram.Slice first = slices.get(i - i % size);
            if (slices.size() % size != 0
                    || !slice.channel().equals(Polarisation.CHANNELS.get(i % size))
                    || !slice.time().equals(first.time())
                    || slice.segments() != first.segments()) {
                throw new BadInputException("The polarisation must have " + String.join(", ", Polarisation.CHANNELS)
                        + " at each time, from the same segments.");
            }
        }
        return new KeptSpectra(this, all.withSlices(slices), whyNone, expectedLast);
    }

    /** The coils' powers and cross-spectrum, as {@link Polarisation#CHANNELS}. It may have no slices. */
    public Spectrogram polarisation() {
        return polarisation;
    }

    public boolean hasPolarisation() {
        return !polarisation.slices().isEmpty();
    }

    /** Why the polarisation could not be computed; empty if it was, or if that was not tried. */
    public String noPolarisation() {
        return noPolarisation;
    }

    /** Whether a study can keep so many spectra. */
    public static boolean hasRoomFor(long spectra, int frequencies) {
        return spectra <= MOST_SPECTRA && spectra * frequencies <= MOST_VALUES;
    }

    public boolean isFilling() {
        return expectedLast != null;
    }

    /** Refuses spectra that a study cannot keep, before they are computed. */
    public static void checkSize(long spectra, int frequencies) {
        if (spectra == 0) {
            throw new BadInputException("The recording gives no spectrum.");
        }
        if (frequencies < Measurement.ROW_COUNT.min() || frequencies > MOST_FREQUENCIES) {
            throw new BadInputException("Each spectrum has " + frequencies + " frequencies, but it must have from 8 to "
                    + MOST_FREQUENCIES + ". Change the band or the step.");
        }
        if (!hasRoomFor(spectra, frequencies)) {
            throw new BadInputException("That makes " + spectra + " spectra of " + frequencies
                    + " frequencies. A study keeps up to " + MOST_SPECTRA + " spectra and " + MOST_VALUES / 1_000_000
                    + " million values. Take longer intervals, a narrower band, a larger step or fewer files.");
        }
    }

    public Spectrogram all() {
        return all;
    }

    public List<LeftOut> leftOut() {
        return leftOut;
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> problems() {
        return problems;
    }

    public List<String> channels() {
        return channels;
    }

    /** The number of powers in all spectra. */
    public long values() {
        return (long) rows * (all.slices().size() + polarisation.slices().size());
    }

    public Instant first() {
        return all.slices().get(0).time();
    }

    /** The time of the last spectrum, which may be yet to come. */
    public Instant last() {
        return expectedLast != null
                ? expectedLast
                : all.slices().get(all.slices().size() - 1).time();
    }

    /** The times of a recording with no start count from 1970. They tell nothing of the Sun. */
    public boolean isDated() {
        return first().atOffset(ZoneOffset.UTC).getYear() != 1970;
    }

    /** Whether some time of day occurs twice. */
    public boolean canFold() {
        return isDated()
                && Duration.between(first(), last())
                                .plus(all.step().dividedBy(2))
                                .toDays()
                        >= 1;
    }

    public LocalDate middleDate() {
        return LocalDate.ofInstant(
                first().plus(Duration.between(first(), last()).dividedBy(2)), ZoneOffset.UTC);
    }

    private static List<String> shortened(List<String> sentences) {
        return sentences.size() <= MOST_NOTES + 1
                ? List.copyOf(sentences)
                : Stream.concat(
                                sentences.stream().limit(MOST_NOTES),
                                Stream.of("And " + (sentences.size() - MOST_NOTES) + " more."))
                        .toList();
    }

    private static boolean same(Spectrogram.Slice one, Spectrogram.Slice other) {
        return one.time().equals(other.time())
                && one.channel().equals(other.channel())
                && one.segments() == other.segments()
                && one.leftOut() == other.leftOut()
                && Arrays.equals(one.powers(), other.powers());
    }

    private static boolean same(List<Spectrogram.Slice> one, List<Spectrogram.Slice> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> same(one.get(i), other.get(i)));
    }

    private List<Object> outline() {
        return List.of(
                isFilling(),
                noPolarisation,
                all.slices().size(),
                all.step(),
                all.resolutionHz(),
                channels.stream().map(all::unit).toList(),
                leftOut,
                notes,
                problems);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof KeptSpectra that
                        && outline().equals(that.outline())
                        && Arrays.equals(all.frequenciesHz(), that.all.frequenciesHz())
                        && same(all.slices(), that.all.slices())
                        && same(polarisation.slices(), that.polarisation.slices()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(first(), last(), rows, channels);
    }
}
