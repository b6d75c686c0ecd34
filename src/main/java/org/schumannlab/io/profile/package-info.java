/** Reads a table as a conductivity profile. */
@NullMarked
package org.schumannlab.io.profile;

import org.jspecify.annotations.NullMarked;
