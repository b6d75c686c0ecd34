package org.schumannlab.noise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Legendre;

/** Lightning spread evenly over rings around the receiver, with no preferred bearing. */
public final class Rings {
    private Rings() {}

    /**
     * The power density (mV²/m²/Hz or pT²/Hz) of each ring at each mode's frequency, per C²km²/s of the ring's
     * intensity. A ring is the difference of two caps, each in closed form.
     *
     * @param edgesKm rising distances, the last of them the antipode's
     * @param component E for the electric field; any other component gives B at one horizontal antenna
     */
    public static double[][] powers(List<Mode> modes, double[] edgesKm, Component component) {
        double[] angles = Arrays.stream(edgesKm)
                .map(km -> km * 1e3 / modes.get(0).radiusMetres())
                .toArray();
        double[] shares = shares(edgesKm);
        double[][] powers = new double[shares.length][modes.size()];
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            Legendre legendre = new Legendre(mode.nu());
            double factor = Spectrum.factor(mode, component);
            double beyond = 0;
            for (int ring = shares.length - 1; ring >= 0; ring--) {
                Sums sums = new ExactIntegrator(1, angles[ring]).sum(mode, legendre);
                double from = (component == Component.E ? sums.electric() : sums.northSouth()).value();
                powers[ring][i] = factor * Math.max(0, from - beyond) / shares[ring];
                beyond = from;
            }
        }
        return powers;
    }

    /** Each ring's share of the globe's area. */
    public static double[] shares(double[] edgesKm) {
        double perKm = Math.PI / edgesKm[edgesKm.length - 1];
        return IntStream.range(1, edgesKm.length)
                .mapToDouble(i -> (Math.cos(perKm * edgesKm[i - 1]) - Math.cos(perKm * edgesKm[i])) / 2)
                .toArray();
    }
}
