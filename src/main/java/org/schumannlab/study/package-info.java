/** Everything that the user has set, as one immutable value, and what is computed from it. */
@NullMarked
package org.schumannlab.study;

import org.jspecify.annotations.NullMarked;
