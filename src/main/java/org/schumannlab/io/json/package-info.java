/** The JSON formats of profiles and studies. */
@NullMarked
package org.schumannlab.io.json;

import org.jspecify.annotations.NullMarked;
