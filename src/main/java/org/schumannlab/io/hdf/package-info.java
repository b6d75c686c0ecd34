/** Reads the arrays and attributes of HDF5 and NetCDF-4 files. */
@NullMarked
package org.schumannlab.io.hdf;

import org.jspecify.annotations.NullMarked;
