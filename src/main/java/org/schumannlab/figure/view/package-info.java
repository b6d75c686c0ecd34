/** The chart in the window, with its zoom, pan and read-out. */
@NullMarked
package org.schumannlab.figure.view;

import org.jspecify.annotations.NullMarked;
