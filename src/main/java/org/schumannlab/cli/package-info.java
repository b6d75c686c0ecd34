/** The program's entry, and its output on a console. */
@NullMarked
package org.schumannlab.cli;

import org.jspecify.annotations.NullMarked;
