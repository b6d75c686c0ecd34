/** The tab with a day at the station. */
@NullMarked
package org.schumannlab.ui.day;

import org.jspecify.annotations.NullMarked;
