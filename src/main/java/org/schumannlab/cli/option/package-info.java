/** The flags that several commands share. */
@NullMarked
package org.schumannlab.cli.option;

import org.jspecify.annotations.NullMarked;
