/** Reading and writing tables, profiles and studies. */
@NullMarked
package org.schumannlab.io;

import org.jspecify.annotations.NullMarked;
