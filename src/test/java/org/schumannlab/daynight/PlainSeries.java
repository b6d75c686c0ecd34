package org.schumannlab.daynight;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.special.Erf;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Heights;
import org.schumannlab.cavity.Mode;
import org.schumannlab.math.Constants;
import org.schumannlab.noise.Place;

/**
 * The day–night field in a plain way that shares no numerics with the solver. The stroke is the source. For each whole
 * order, a Runge–Kutta method integrates ln y and R = y′/(h_m y) from both poles. A Gaussian filter sums the series.
 */
final class PlainSeries {
    private final Heights day;
    private final Heights night;
    private final Terminator terminator;
    private final double hz;
    private final double radiusKm;

    PlainSeries(DayNightCavity cavity, double hz) {
        this.hz = hz;
        day = heights(cavity.day());
        night = heights(cavity.night());
        terminator = cavity.terminator();
        radiusKm = cavity.day().radiusKm();
    }

    private Heights heights(Cavity cavity) {
        Mode mode = cavity.modes(new double[] {hz}, Progress.NONE).get(0);
        return new Heights(
                mode.heightMetres().divide(1e3), mode.magneticHeightMetres().divide(1e3));
    }

    private Heights at(double s) {
        return day.towards(night, terminator.nightShare(2 * Math.atan(Math.exp(s)) - 1e-12));
    }

    /** For a stroke of 1e5 A·m·s. Neither place may be on the Sun's axis. */
    StationField field(Place sun, Place station, Place stroke) {
        double chi = sun.angleTo(station);
        double s = Math.log(Math.tan(chi / 2));
        double source = Math.log(Math.tan(sun.angleTo(stroke) / 2));
        double phi = sun.bearingTo(stroke) - sun.bearingTo(station);
        double distance = Math.hypot(s - source, Math.IEEEremainder(phi, 2 * Math.PI));
        double flat = hz / 4 + 10;
        double orders = flat + 100 / distance;
        Complex value = Complex.ZERO;
        Complex flux = Complex.ZERO;
        Complex turning = Complex.ZERO;
        for (int m = 0; m < orders && (m - hz) * Math.abs(s - source) < 30; m++) {
            double side = s < source ? -1 : 1;
            double[] own = fromPole(m, side, s, source);
            double[] atStation = Arrays.copyOf(own, 4);
            integrate(m, own, s, source);
            double[] other = fromPole(m, -side, source, source);
            Complex g = new Complex(atStation[0] - own[0], atStation[1] - own[1])
                    .exp()
                    .divide(new Complex(own[2] - other[2], own[3] - other[3]).multiply(side))
                    .multiply((m == 0 ? 0.5 : 1) / Math.PI * Erf.erfc((m - flat) * distance / 10 - 5) / 2);
            value = value.add(g.multiply(Math.cos(m * phi)));
            flux = flux.add(g.multiply(new Complex(atStation[2], atStation[3])).multiply(Math.cos(m * phi)));
            turning = turning.add(g.multiply(-m * Math.sin(m * phi)));
        }
        Complex scale = at(source).electricKm().reciprocal().multiply(1e5 / 1e3);
        Complex alongChi = flux.multiply(scale).divide(1e3 * radiusKm * Math.sin(chi));
        Complex alongPhi = turning.multiply(scale).divide(at(s).magneticKm()).divide(1e3 * radiusKm * Math.sin(chi));
        double away = station.bearingTo(sun) + Math.PI;
        return new StationField(
                value.multiply(scale)
                        .divide(at(s).electricKm())
                        .multiply(new Complex(0, 2 * Math.PI * hz * Constants.MU_0)),
                alongChi.multiply(Math.sin(away)).subtract(alongPhi.multiply(Math.cos(away))),
                alongChi.multiply(-Math.cos(away)).subtract(alongPhi.multiply(Math.sin(away))));
    }

    /** Starts so far towards the pole that the error of the first value has died out. */
    private double[] fromPole(int m, double side, double to, double source) {
        double from = m > hz ? to + side * 20.0 / m : side * (14 + Math.max(Math.abs(to), Math.abs(source)));
        Complex ratio = at(from).magneticKm().reciprocal().multiply(-side * m);
        double[] state = {0, 0, ratio.getReal(), ratio.getImaginary()};
        integrate(m, state, from, to);
        return state;
    }

    private void integrate(int m, double[] state, double from, double to) {
        double sign = Math.signum(to - from);
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        DoubleStream.of(-0.5, 0.5)
                                .map(half -> Math.toRadians(terminator.angleDeg() + half * terminator.widthDeg()))
                                .map(chi -> Math.log(Math.tan(chi / 2)))
                                .filter(s -> (s - from) * (s - to) < 0))
                .map(s -> sign * s)
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            if (cuts[i] - cuts[i - 1] > 1e-10) {
                double start = sign * cuts[i - 1];
                double end = sign * cuts[i];
                new DormandPrince853Integrator(0, 1, 1e-14, 1e-12)
                        .integrate(equations(m, Math.min(start, end), Math.max(start, end)), start, state, end, state);
            }
        }
    }

    private FirstOrderDifferentialEquations equations(int m, double low, double high) {
        return new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 4;
            }

            @Override
            public void computeDerivatives(double s, double[] state, double[] slopes) {
                Heights here = at(Math.max(low + 1e-11, Math.min(high - 1e-11, s)));
                Complex ratio = new Complex(state[2], state[3]);
                Complex growth = ratio.multiply(here.magneticKm());
                Complex change = here.eigenvalue(new Complex(hz), radiusKm)
                        .divide(-Math.cosh(s) * Math.cosh(s))
                        .add((double) m * m)
                        .divide(here.magneticKm())
                        .subtract(growth.multiply(ratio));
                slopes[0] = growth.getReal();
                slopes[1] = growth.getImaginary();
                slopes[2] = change.getReal();
                slopes[3] = change.getImaginary();
            }
        };
    }
}
