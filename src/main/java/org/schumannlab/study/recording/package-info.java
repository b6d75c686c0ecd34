/** A study's recording, with its results. */
@NullMarked
package org.schumannlab.study.recording;

import org.jspecify.annotations.NullMarked;
