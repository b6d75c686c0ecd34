/** What every kind of cavity offers over the globe, with the uniform and the day–night cavity in that form. */
@NullMarked
package org.schumannlab.globe;

import org.jspecify.annotations.NullMarked;
