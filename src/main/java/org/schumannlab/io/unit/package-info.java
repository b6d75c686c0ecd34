/** The one grammar of units and prefixes, which every kind of file uses. */
@NullMarked
package org.schumannlab.io.unit;

import org.jspecify.annotations.NullMarked;
