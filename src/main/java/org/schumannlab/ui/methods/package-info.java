/** The Methods tab. */
@NullMarked
package org.schumannlab.ui.methods;

import org.jspecify.annotations.NullMarked;
