/** Controls that every pane uses. They know nothing of the study or the window. */
@NullMarked
package org.schumannlab.ui.widget;

import org.jspecify.annotations.NullMarked;
