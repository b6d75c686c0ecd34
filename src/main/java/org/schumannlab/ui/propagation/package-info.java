/** The full-wave solution beside the approximate models. */
@NullMarked
package org.schumannlab.ui.propagation;

import org.jspecify.annotations.NullMarked;
