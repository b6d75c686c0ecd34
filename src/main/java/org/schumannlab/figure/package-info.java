/** From results to plain descriptions of figures, which the screen and the exported files share. */
@NullMarked
package org.schumannlab.figure;

import org.jspecify.annotations.NullMarked;
