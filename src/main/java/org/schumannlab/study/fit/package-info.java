/** A study's measurement and its fit, with their results. */
@NullMarked
package org.schumannlab.study.fit;

import org.jspecify.annotations.NullMarked;
