/** From a measured spectrum to its peaks, and to the profile that explains it. */
@NullMarked
package org.schumannlab.fit;

import org.jspecify.annotations.NullMarked;
