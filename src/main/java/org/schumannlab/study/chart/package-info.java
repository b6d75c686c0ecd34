/** What the user has chosen on the charts. No computed number depends on it. */
@NullMarked
package org.schumannlab.study.chart;

import org.jspecify.annotations.NullMarked;
