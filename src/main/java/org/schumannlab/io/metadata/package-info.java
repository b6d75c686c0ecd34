/** Reads the study that an exported PNG, PDF or SVG file holds. */
@NullMarked
package org.schumannlab.io.metadata;

import org.jspecify.annotations.NullMarked;
