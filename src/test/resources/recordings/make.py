"""Writes the small recordings in this folder with NumPy, SciPy, h5py and SoX.

Each has 300 samples of two channels at 256 Hz: 256 (i mod 101 - 50) and 256 (37 i mod 89 - 44).
"""
import subprocess

import h5py
import numpy as np
from scipy.io import wavfile

i = np.arange(300)
x = (256 * np.c_[i % 101 - 50, 37 * i % 89 - 44]).astype("i2")

wavfile.write("16.wav", 256, x)
for name, flags in {"8": "-b 8", "24": "-b 24", "32": "-b 32", "float": "-e float -b 32", "rifx": "-B"}.items():
    subprocess.run(["sox", "-D", "16.wav", *flags.split(), name + ".wav"], check=True)

np.save("rows.npy", x)
np.save("rows-fortran.npy", np.asfortranarray(x).astype(">i4"))
np.save("columns.npy", np.ascontiguousarray(x.T).astype(">f4"))
np.save("columns-fortran.npy", (x.T.astype("i4") + 32768).astype("u2"))
np.save("times.npy", np.c_[1740787200 + i / 256, x])
np.save("records.npy", np.rec.fromarrays([i / 256, *x.T], names="time,NS,EW"))

for name, data, options in [
    ("plain", x.T.astype(">f4"), {}),
    ("gzip", x, dict(chunks=(70, 1), compression="gzip", shuffle=True, fletcher32=True)),
    ("lzf", x.T, dict(chunks=(2, 128), compression="lzf")),
]:
    with h5py.File(name + ".h5", "w", userblock_size=512 if name == "plain" else 0) as file:
        file.create_dataset("station/data", data=data, **options).attrs["sample_rate"] = 256
        file.attrs["start_time"] = "2025-03-01T00:00:01.5Z"

with h5py.File("several.h5", "w") as file:
    file["hx"], file["hy"] = x.T
    file["time"] = 1740787200 + i / 256
    file.create_dataset("unfinished", (300,), "f4", chunks=(100,))[:100] = 1

with h5py.File("scaled.h5", "w") as file:
    file["time"] = (4 * i).astype("u2")
    file["time"].attrs.update(scale_factor=1 / 1024, add_offset=1740787200)
    for name, attributes in {
        "field": dict(scale_factor=0.001, units="pT"),
        "no_unit": dict(scale_factor=0.001),
        "other": dict(gain=0.001, units="pT"),
    }.items():
        file.create_dataset(name, data=x[:, 0]).attrs.update(attributes)

with h5py.File("damaged.h5", "w") as file:
    data = file.create_dataset("data", data=x[:, 0], chunks=(50,), compression="gzip")
    data.attrs["sample_rate"] = 256
    data.id.write_direct_chunk((100,), bytes(40))

with h5py.File("placed.h5", "w") as file:
    file.attrs.update(latitude=37.5, longitude=np.float32(-3.25))
    file.create_dataset("data", data=x).attrs["sample_rate"] = 256
