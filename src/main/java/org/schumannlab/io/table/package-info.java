/** Reads text files and workbooks as tables of cells, whatever the cells mean. */
@NullMarked
package org.schumannlab.io.table;

import org.jspecify.annotations.NullMarked;
