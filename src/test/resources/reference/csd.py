"""Writes csd.csv with SciPy: python3 csd.py > csd.csv. PolarisationReferenceTest makes the same samples."""
import numpy as np
import scipy
from scipy.signal import csd, welch

# name, rate, seconds, segment, step (0 for no padding), band
CASES = [
    ("plain", 256, 600, 10, 0, 0, 128),
    ("padded", 256, 60, 10, 1 / 32, 6, 25),
    ("station-rate", 1e6 / 3906, 120, 10, 1 / 32, 0, 129),
    ("prime", 100.9, 61, 10, 0, 0, 51),
    ("48000", 48000, 26, 10, 0, 0, 100),
    ("48000-measured-rate", 47998.73, 21, 10, 0, 0, 100),
]


def noise(first, count):
    """Uniform noise from a hash of the index."""
    z = (np.arange(first, first + count, dtype=np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return (z >> np.uint64(11)) / 2.0**53 - 0.5


print(f"# scipy.signal.csd(ew, ns) and welch of SciPy {scipy.__version__}, by csd.py")
print("case,rate_hz,samples,segment_s,step_hz,from_hz,to_hz,row,frequency_hz,ns,ew,cross_re,cross_im")
for name, rate, seconds, segment, step, low, high in CASES:
    count = round(seconds * rate)
    mains = 2 * np.pi * 49.97 * np.arange(count) / rate
    ns = 300 + noise(0, count) + 100 * np.sin(mains)
    ew = -70 + noise(3, count) + noise(10_000_000, count) + 40 * np.cos(mains)
    how = dict(fs=rate, nperseg=round(segment * rate), nfft=round(rate / step) if step else None)
    f, cross = csd(ew, ns, **how)
    inside = (f >= low - 1e-9) & (f <= high + 1e-9)
    columns = [c[inside] for c in (f, welch(ns, **how)[1], welch(ew, **how)[1], cross.real, cross.imag)]
    for i in sorted({1, int(columns[1].argmax()), *np.linspace(0, inside.sum() - 1, 15).astype(int)}):
        print(name, rate, count, segment, step, low, high, i, *(f"{c[i]:.12g}" for c in columns), sep=",")
