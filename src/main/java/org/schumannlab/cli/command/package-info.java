/** One class for each command, and the helpers of the commands. */
@NullMarked
package org.schumannlab.cli.command;

import org.jspecify.annotations.NullMarked;
