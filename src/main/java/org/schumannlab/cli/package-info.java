/** The command line: one class per command, and main. */
@NullMarked
package org.schumannlab.cli;

import org.jspecify.annotations.NullMarked;
