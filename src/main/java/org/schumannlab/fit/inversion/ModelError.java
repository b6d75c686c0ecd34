package org.schumannlab.fit.inversion;

/**
 * The standard error of ν that comes from taking the real cavity as uniform and isotropic, as shares of Re ν and Im ν.
 * The figures rest on one day at one station; docs/fitting.md says how they were found.
 */
record ModelError(double reShare, double imShare) {
    static final ModelError ONE_COIL = new ModelError(0.019, 0.16);

    /** Two coils err in different ways, and their errors are taken as independent. */
    static final ModelError TWO_COILS =
            new ModelError(ONE_COIL.reShare / Math.sqrt(2), ONE_COIL.imShare / Math.sqrt(2));

    /** No electric spectrum was at hand to measure that channel's error, so E counts as a coil alone and adds nothing. */
    static ModelError of(InverseProblem problem) {
        return problem.channels.stream().filter(FitChannel::isCoil).count() == 2 ? TWO_COILS : ONE_COIL;
    }
}
