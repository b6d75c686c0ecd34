/** The menu and the dialogs that adjust one chart. */
@NullMarked
package org.schumannlab.ui.chart;

import org.jspecify.annotations.NullMarked;
