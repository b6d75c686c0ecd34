/** The map of storm regions and the station. */
@NullMarked
package org.schumannlab.ui.sources;

import org.jspecify.annotations.NullMarked;
