/** Opening, saving and recovering studies, and importing tables. */
@NullMarked
package org.schumannlab.ui.files;

import org.jspecify.annotations.NullMarked;
