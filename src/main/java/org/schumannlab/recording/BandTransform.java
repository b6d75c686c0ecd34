package org.schumannlab.recording;

/**
 * The wanted rows of X(k) = Σ x(j) exp(−2πi jk/N), for real segments that are windowed and padded to N samples. Threads can share one
 * object.
 */
interface BandTransform {

    /** The quicker way for these rows, if an interval has up to so many segments. */
    static BandTransform of(SpectrumRows rows, int segments) {
        return BatchTransform.suits(rows, segments)
                ? new BatchTransform(rows.window(), rows.paddedLength(), rows.first(), rows.count())
                : new SeriesTransform(rows.window(), rows.paddedLength(), rows.first(), rows.count());
    }

    /** The most segments that are transformed together. */
    int batchSize();

    /** Roughly how many numbers a worker holds. */
    int workerSize();

    Worker newWorker();

    /** One thread's arrays. */
    interface Worker {
        /**
         * X(k) of each segment, less its mean. A factor of modulus 1 that all segments share may
         * be missing. The next call overwrites the arrays.
         *
         * @param offsets where the segments start among the samples
         * @param count the number of segments, from 1 to {@link #batchSize}
         */
        Amplitudes amplitudes(double[] samples, int[] offsets, double[] means, int count);
    }
}
