"""Writes the NetCDF files of NetCdfGridTest, with made-up numbers. Needs netCDF4 and h5py. Run it in this folder."""

import zlib

import h5py
import netCDF4
import numpy as np

LAT = np.array([-10.0, 10, 30, 50])
LON = np.array([190.0, 210, 230, 250, 270])
MAP = np.arange(20.0).reshape(4, 5) % 7
HOLES = np.ma.masked_equal(MAP, 0)


def start(name, lat=LAT, lon=LON, names=("lat", "lon"), **dimensions):
    file = netCDF4.Dataset(name, "w")
    for axis, values, unit in zip(names, (lat, lon), ("degrees_north", "degrees_east")):
        file.createDimension(axis, len(values))
        add(file, axis, "f4", (axis,), values, dict(zlib=len(values) > 100), units=unit)
    for dimension, length in dimensions.items():
        file.createDimension(dimension, length)
    return file


def add(file, name, kind, dimensions, values, storage={}, **attributes):
    variable = file.createVariable(name, kind, dimensions, **storage)
    variable.setncatts(attributes)
    if values is not None:
        variable[:] = values
    return variable


YX = ("lat", "lon")
with start("storage.nc", lat=LAT[::-1], time=None) as f:
    down, holes = MAP[::-1], HOLES[::-1]
    add(f, "plain", "f8", YX, down, units="km-2 yr-1")
    add(f, "swapped", "f4", YX[::-1], down.T)
    add(f, "big_endian", ">f4", YX, down, dict(endian="big"))
    add(f, "chunked", "f4", YX, down, dict(zlib=True, shuffle=True, chunksizes=(3, 2)))
    add(f, "checksum", "f8", YX, down, dict(zlib=True, shuffle=True, fletcher32=True, chunksizes=(3, 2)))
    add(f, "fill", "f4", YX, holes, dict(fill_value=7.5))
    add(f, "default_fill", "i2", YX, holes)
    add(f, "missing", "f4", YX, holes.filled(7.1)).setncattr_string("missing_value", "7.1")
    add(f, "packed", "i2", YX, holes, dict(fill_value=77), scale_factor=0.25, add_offset=100.0)
    add(f, "valid", "i4", YX, holes.filled(8)).valid_range = np.int32([0, 7])
    add(f, "unsigned", "i1", YX, (down * 32).astype("u1").view("i1")).setncatts(dict(_Unsigned="true", scale_factor=1 / 32))
    add(f, "one_time", "f4", ("time",) + YX, down[None])
    sparse = add(f, "unwritten", "f4", YX, None, dict(chunksizes=(1, 1)))
    for row, column in zip(*down.nonzero()):
        sparse[row, column] = down[row, column]
    add(f.createGroup("group"), "inner", "f4", YX, down)
    add(f, "counts", "i4", YX, down, units="count")
    add(f, "doubtful", "f4", YX, down, units="flashes/year")

# The layout of the LIS/OTD monthly climatology: the month comes last. The grid is square, so lengths tell nothing.
with start("months.nc", lon=LON[:4], names=("Latitude", "Longitude"), Month=4) as f:
    months = np.ma.stack([MAP[:, :4].T * k for k in (1, 2, 3, 6)], axis=2)
    months[1, 0, 3] = np.ma.masked
    add(f, "HRMC_COM_FR", "f4", ("Longitude", "Latitude", "Month"), months, dict(zlib=True), units="count/km^2/day")

with start("huge.nc", lat=np.arange(-89.5, 90), lon=np.arange(0.5, 360), time=3650) as f:
    add(f, "days", "f4", ("time",) + YX, None, dict(zlib=True, chunksizes=(1, 180, 360)))[1] = 1
    add(f, "one_chunk", "f4", ("time",) + YX, None, dict(zlib=True, chunksizes=(1000, 180, 360)))

with start("overlong-chunk.nc") as f:
    add(f, "density", "f4", YX, MAP, dict(zlib=True, shuffle=False))
with h5py.File("overlong-chunk.nc", "r+") as f:
    f["density"].id.write_direct_chunk((0, 0), zlib.compress(bytes(100_000)))

# The rows at the poles are half cells, and the longitudes are the cells' eastern edges.
with start("cells.nc", lat=np.array([90.0, 30, -30, -90]), ends=2) as f:
    f["lat"].bounds, f["lon"].bounds = "lat_edges", "lon_edges"
    add(f, "lat_edges", "f4", ("lat", "ends"), [[90, 60], [60, 0], [0, -60], [-60, -90]])
    add(f, "lon_edges", "f4", ("lon", "ends"), np.c_[LON - 20, LON])
    add(f, "in_time", "f4", YX, MAP, cell_methods="time: sum area: mean")
    add(f, "by_axes", "f4", YX, MAP, cell_methods="time: mean lat: lon: sum")
    add(f, "pixel", "f4", YX, MAP, units="flashes pixel^-1")
    add(f, "both", "f4", YX, MAP, units="km-2", cell_methods="area: sum")
