/** The state of one window: the study and its history, the preferences, and its tasks and questions. */
@NullMarked
package org.schumannlab.ui.state;

import org.jspecify.annotations.NullMarked;
