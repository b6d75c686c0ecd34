/** The Settings pane. */
@NullMarked
package org.schumannlab.ui.settings;

import org.jspecify.annotations.NullMarked;
