package org.example;

import java.util.List;
import org.schumannlab.Progress;
import org.schumannlab.cavity.Cavity;
import org.schumannlab.cavity.Mode;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Component;
import org.schumannlab.noise.Integration;
import org.schumannlab.noise.Lightning;
import org.schumannlab.noise.Spectrum;

/** Prints the power spectra of the mean Earth profile near its first three resonances. */
public final class PrintSpectrum {
    private PrintSpectrum() {}

    public static void main(String[] args) {
        double[] frequenciesHz = {4, 7.8, 14, 20};
        Cavity cavity = new Cavity(Samples.load("earth-mean").profile());
        List<Mode> modes = cavity.modes(frequenciesHz, Progress.NONE);
        Spectrum spectrum = Integration.STANDARD.spectrum(modes, Lightning.STANDARD, Progress.NONE);

        double[] electric = spectrum.power(Component.E);
        double[] magnetic = spectrum.power(Component.B);
        System.out.println("frequency_hz,e_mv2_per_m2_hz,b_pt2_per_hz");
        for (int i = 0; i < frequenciesHz.length; i++) {
            System.out.println(frequenciesHz[i] + "," + electric[i] + "," + magnetic[i]);
        }
    }
}
