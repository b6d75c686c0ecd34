package org.schumannlab.cavity;

/** A mesh with each step cut into equal parts, from the top down. It holds all that no frequency changes. Immutable. */
final class Steps {

    /** Lengths and altitudes are in metres. */
    final double[] length;

    final double[] bottom;
    final double[] bottomSigma;

    /** σ and 1/r² at each step's two Gauss points. */
    final double[] upperSigma;

    final double[] lowerSigma;
    final double[] upperInverseSquare;
    final double[] lowerInverseSquare;

    /** The number of parts is a power of two. */
    Steps(Mesh mesh, int parts, double radiusMetres) {
        int count = parts * mesh.size();
        length = new double[count];
        bottom = new double[count];
        bottomSigma = new double[count];
        upperSigma = new double[count];
        lowerSigma = new double[count];
        upperInverseSquare = new double[count];
        lowerInverseSquare = new double[count];
        int at = 0;
        for (int i = mesh.size() - 1; i >= 0; i--) {
            double h = mesh.length(i) / parts;
            double toUpper = mesh.upperShare(i);
            double toLower = mesh.lowerShare(i);
            for (int cut = 1; cut < parts; cut *= 2) {
                toUpper = Math.sqrt(toUpper);
                toLower = Math.sqrt(toLower);
            }
            double sigma = mesh.sigmaAtTop(i);
            double r = radiusMetres + mesh.top(i);
            for (int j = 0; j < parts; j++, at++) {
                double upper = r - h * Mesh.UPPER;
                double lower = r - h * (1 - Mesh.UPPER);
                length[at] = h;
                upperSigma[at] = sigma * toUpper;
                lowerSigma[at] = sigma * toLower;
                upperInverseSquare[at] = 1 / (upper * upper);
                lowerInverseSquare[at] = 1 / (lower * lower);
                r -= h;
                sigma *= toUpper * toLower;
                bottom[at] = r - radiusMetres;
                bottomSigma[at] = sigma;
            }
        }
    }
}
