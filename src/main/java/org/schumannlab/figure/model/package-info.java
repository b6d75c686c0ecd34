/** Figures of the profile, its spectra and its propagation. */
@NullMarked
package org.schumannlab.figure.model;

import org.jspecify.annotations.NullMarked;
