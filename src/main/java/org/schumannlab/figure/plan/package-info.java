/** The declaration of a figure, and the views and settings that it names. */
@NullMarked
package org.schumannlab.figure.plan;

import org.jspecify.annotations.NullMarked;
