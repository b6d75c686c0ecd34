/** What the panes share: the study being edited, forms, charts and dialogs. */
@NullMarked
package org.schumannlab.ui.kit;

import org.jspecify.annotations.NullMarked;
