/** What every layer shares: the two kinds of failure, progress, limits and the version. */
@NullMarked
package org.schumannlab;

import org.jspecify.annotations.NullMarked;
