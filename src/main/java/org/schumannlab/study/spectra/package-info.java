/** The results of a study's profile: spectra, resonances, models and sensitivity. */
@NullMarked
package org.schumannlab.study.spectra;

import org.jspecify.annotations.NullMarked;
