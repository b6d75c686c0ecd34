/** A measured spectrum, its peaks, and the fit of the profile to it. */
@NullMarked
package org.schumannlab.ui.fit;

import org.jspecify.annotations.NullMarked;
