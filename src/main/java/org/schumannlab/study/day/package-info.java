/** The results of a cavity under the Sun: a day at the station, and one stroke's map. */
@NullMarked
package org.schumannlab.study.day;

import org.jspecify.annotations.NullMarked;
