"""Writes the files of ChunkedArraysTest with h5py, into the current folder.

Beside each chunked array "a", the array "a expected" holds what h5py reads from it, in one piece and with NaN for the fill.
With the argument "all", every combination is written (about 250 MB). Run the test on them with -Dchunked.folder=FOLDER.
"""
import itertools
import sys

import h5py
import numpy as np

FILTERS = {
    "plain": {},
    "gzip": dict(compression="gzip"),
    "lzf": dict(compression="lzf"),
    "shuffle+lzf": dict(compression="lzf", shuffle=True),
    "shuffle+gzip+checksum": dict(compression="gzip", shuffle=True, fletcher32=True),
    "checksum": dict(fletcher32=True),
    "early": {},
}
TYPES = itertools.cycle(["<i2", ">f4", "<f8", ">u2", "<i8", "u1", ">i4"])
SMALL = [((23,), (4,)), ((5, 23), (2, 4)), ((5, 7, 9), (2, 3, 2)), ((3, 4, 3, 5), (2, 1, 2, 2)), ((5, 6), (5, 6))]
LARGE = [((5000,), (2,)), ((3, 2400), (1, 2)), ((30, 11, 21), (2, 1, 1))]
random = np.random.default_rng(1)


def add(file, shape, chunks, unlimited, spare, unwritten, packing):
    name = f"shape {shape} unlimited {unlimited} spare {spare} unwritten {unwritten} {packing}"
    room = [None if d in unlimited else n + spare * (2 * c + 1) for d, (n, c) in enumerate(zip(shape, chunks))]
    creation = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    if packing == "early":
        creation.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    array = file.create_dataset(
        name, shape, next(TYPES), chunks=chunks, maxshape=room, fillvalue=111, dcpl=creation, **FILTERS[packing]
    )
    values = random.integers(1, 100, shape)
    if unwritten == "none":
        array[...] = values
    else:
        blocks = list(array.iter_chunks())
        for i, block in enumerate(blocks):
            if i == len(blocks) - 1 or (i % 5 != 1 if unwritten == "some" else i < len(blocks) // 9):
                array[block] = values[block]
    file[name + " expected"] = np.where(array[...] == 111, np.nan, array[...]).astype("f4")


if sys.argv[1:] == ["all"]:
    for libver, (shape, chunks) in itertools.product(["earliest", "v108", "latest"], SMALL + LARGE):
        axes = range(len(shape))
        with h5py.File(f"{libver} {shape}.h5", "w", libver=(libver, "latest"), userblock_size=512 * (len(shape) % 2)) as file:
            for options in itertools.product(
                [c for n in range(3) for c in itertools.combinations(axes, n)], [0, 1], ["none", "some", "most"], FILTERS
            ):
                add(file, shape, chunks, *options)
else:
    with h5py.File("latest.h5", "w", libver="latest") as file:
        add(file, *SMALL[1], (), 1, "some", "early")
        add(file, *SMALL[1], (), 1, "some", "shuffle+lzf")
        add(file, *SMALL[2], (1,), 1, "some", "shuffle+gzip+checksum")
        add(file, *SMALL[2], (0, 2), 0, "some", "gzip")
        add(file, *SMALL[4], (), 0, "none", "lzf")
        add(file, (2100,), (1,), (), 0, "most", "plain")
        add(file, (2, 300), (1, 1), (1,), 1, "most", "plain")
    with h5py.File("earliest.h5", "w") as file:
        add(file, *SMALL[2], (1,), 1, "some", "shuffle+lzf")
    with h5py.File("checksums.h5", "w") as file:
        for name, values, packing in [
            ("odd length", random.integers(1, 256, 999).astype("u1"), "checksum"),
            ("sums of 65535", np.full(8, -1, "i2"), "checksum"),
            ("zeros", np.zeros(8, "f4"), "checksum"),
            ("packed", random.integers(1, 100, 999).astype("f4"), "shuffle+gzip+checksum"),
        ]:
            file.create_dataset(name, data=values, chunks=values.shape, **FILTERS[packing])
            file[name + " expected"] = values.astype("f4")
