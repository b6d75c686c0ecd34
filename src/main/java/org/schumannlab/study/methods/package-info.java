/** The results that compare the methods of integration. */
@NullMarked
package org.schumannlab.study.methods;

import org.jspecify.annotations.NullMarked;
