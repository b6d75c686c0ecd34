/** The public classes that read and write files, and the recognition of what a file holds. The subpackages do the work. */
@NullMarked
package org.schumannlab.io;

import org.jspecify.annotations.NullMarked;
