/** Background computation, with progress and cancellation. */
@NullMarked
package org.schumannlab.ui.service;

import org.jspecify.annotations.NullMarked;
