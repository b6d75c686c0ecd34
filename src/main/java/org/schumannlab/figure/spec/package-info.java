/** Plain, immutable descriptions of figures. Nothing here knows JavaFX. */
@NullMarked
package org.schumannlab.figure.spec;

import org.jspecify.annotations.NullMarked;
