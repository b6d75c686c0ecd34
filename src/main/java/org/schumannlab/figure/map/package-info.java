/** Maps of the globe. */
@NullMarked
package org.schumannlab.figure.map;

import org.jspecify.annotations.NullMarked;
