/** The cavity with a day side and a night side: its field, its spectra and the Sun that turns it. */
@NullMarked
package org.schumannlab.daynight;

import org.jspecify.annotations.NullMarked;
