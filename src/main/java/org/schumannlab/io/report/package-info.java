/** Writes results as CSV tables and as text. */
@NullMarked
package org.schumannlab.io.report;

import org.jspecify.annotations.NullMarked;
