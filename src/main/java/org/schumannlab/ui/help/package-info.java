/** Help, About, the log, and the dialog for unexpected errors. */
@NullMarked
package org.schumannlab.ui.help;

import org.jspecify.annotations.NullMarked;
