"""Writes attributes.h5, kinds.nc, fields.npy, unsigned-times.npy and time-scales.h5, with the samples of ../make.py. The other files here are made up too."""
import h5py
import netCDF4
import numpy as np

i = np.arange(300)
x = (256 * (i % 101 - 50)).astype("i2")

with h5py.File("attributes.h5", "w", libver="latest") as file:
    file.attrs["sample_rate"] = 256
    for name, attributes in {
        "clean": {},
        "fill": dict(_FillValue=np.int16(512)),
        "marks": dict(missing_value=[512, -9999]),
        "text_mark": dict(missing_value="512"),
        "range": dict(valid_range=np.int16([-20000, 511])),
        "unit": dict(units="mV"),
        "gain": dict(gain=2.5),
        "rate": dict(sampling_frequency="0.128 kHz"),
        "start": dict(start_time="2025-03-01 12:00:00 +02:00"),
        "zone": dict(start_time="2025-03-01 12:00:00", time_zone="UTC+2"),
        "other_mark": dict(nodata=512),
        "unit_list": dict(units=["pT", "mV/m"]),
        "scale_list": dict(units="pT", scale_factor=[2.0, 3.0], fill_value="not set"),
        "lone_zone": dict(time_zone="UTC+2"),
        "comment": dict(comment="The coil was sampled at 100 Hz"),
        "zone_above/x": dict(start_time="2025-03-01 12:00:00"),
        "two_starts/x": dict(start_time="2025-03-01 12:00:00"),
        "on_times/x": {},
        "unit_above/x": {},
        "mark_above/x": {},
    }.items():
        file.create_dataset(name, data=x).attrs.update(attributes)
    file["zone_above"].attrs["time_zone"] = "UTC+2"
    file["unit_above"].attrs["units"] = "nT"
    file["mark_above"].attrs["missing_value"] = -9999
    file["two_starts/time"] = 1740787200 + i / 256
    file.create_dataset("on_times/time", data=i / 256).attrs.update(units="s", t0="2025-03-01T10:00Z")
    compact = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    compact.set_layout(h5py.h5d.COMPACT)
    file.create_dataset("compact", data=x, dcpl=compact)
    for name, size in {"three_bytes": 3, "padded": 4}.items():
        kind = h5py.h5t.STD_I32BE.copy()
        kind.set_precision(24)
        kind.set_size(size)
        h5py.h5d.create(file.id, name.encode(), kind, h5py.h5s.create_simple((300,))).write(h5py.h5s.ALL, h5py.h5s.ALL, x)

with netCDF4.Dataset("kinds.nc", "w") as file:
    file.createDimension("record", 300)
    times = file.createVariable("record", "f8", "record")
    times.setncatts(dict(units="seconds since 0001-01-01", calendar="proleptic_gregorian"))
    times[:] = 739310 * 86400 + i / 256
    group = file.createGroup("coil")
    group.createVariable("unfinished", "i2", "record")[:200] = x[:200]
    unsigned = group.createVariable("unsigned", "i2", "record")
    unsigned[:] = (x.astype(int) + 32769).astype("u2").view("i2")
    unsigned.setncatts(dict(_Unsigned="true", missing_value=np.int16(513 - 32768)))

records = np.zeros(300, np.dtype([("NS", "i2"), ("site", "U3"), ("taken", "M8[us]")], align=True))
records["NS"], records["taken"] = x, np.datetime64("2025-03-01", "us") + 4000 * i
np.save("fields.npy", records)
np.save("unsigned-times.npy", np.rec.fromarrays([(1740787200000 + 4 * i).astype("u8"), x], names="time,NS"))

with h5py.File("time-scales.h5", "w") as file:
    gps = 1424865618
    for name, attributes in {
        "system": dict(sample_rate=50, start_time=gps, time_system="GPS"),
        "epoch": dict(epoch="1980-01-06"),
        "units": dict(sample_rate=50, start_time=3823675200, start_time_units="seconds since 1904-01-01"),
        "unix": dict(sample_rate=50, start_time=1740830400, start_time_units="s", time_system="UTC", epoch="1970-01-01"),
        "written": dict(sample_rate=50, start_time="2025-03-01 12:00:00", time_system="TAI"),
        "long": {},
        "named": {},
    }.items():
        file.create_group(name).attrs.update(attributes)
        file[name]["NS"] = x
    file["epoch/NS"].attrs.update(sample_rate=50, start_time=gps)
    file["long/time"] = file["named/gps_time"] = gps + i / 50
    file["long/time"].attrs.update(long_name="GPS time", units="seconds since 1980-01-06 00:00:00")
    file["named/gps_time"].attrs["units"] = "s"
