/**
 * The library's types for a measured spectrum, its peaks and the profile that explains it. The work is done in the packages
 * below this one.
 */
@NullMarked
package org.schumannlab.fit;

import org.jspecify.annotations.NullMarked;
