/** Conductivity against altitude: the table, parametric families, and edits as pure functions. */
@NullMarked
package org.schumannlab.profile;

import org.jspecify.annotations.NullMarked;
