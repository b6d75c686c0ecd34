/** The files of raw recordings. The rules are in docs/files.md. */
@NullMarked
package org.schumannlab.io.recording;

import org.jspecify.annotations.NullMarked;
