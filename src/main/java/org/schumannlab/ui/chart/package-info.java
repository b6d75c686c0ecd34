/** Charts in the window that follow the study. */
@NullMarked
package org.schumannlab.ui.chart;

import org.jspecify.annotations.NullMarked;
