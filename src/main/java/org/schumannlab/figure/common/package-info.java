/** The names, numbers and styles that figures of several topics share. */
@NullMarked
package org.schumannlab.figure.common;

import org.jspecify.annotations.NullMarked;
