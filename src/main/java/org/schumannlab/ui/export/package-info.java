/** Exporting figures and their numbers. */
@NullMarked
package org.schumannlab.ui.export;

import org.jspecify.annotations.NullMarked;
