/** The profile editor. */
@NullMarked
package org.schumannlab.ui.editor;

import org.jspecify.annotations.NullMarked;
