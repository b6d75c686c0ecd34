"""Writes welch.csv with SciPy: python3 welch.py > welch.csv. WelchReferenceTest makes the same samples."""
import numpy as np
import scipy
from scipy.signal import welch

# name, rate, seconds, segment, step (0 for no padding), band
CASES = [
    ("plain", 256, 600, 10, 0, 0, 128),
    ("padded", 256, 600, 10, 1 / 32, 0, 128),
    ("padded-far", 256, 60, 10, 0.002, 6, 25),
    ("station-rate", 1e6 / 3906, 120, 10, 0, 0, 129),
    ("station-rate-padded", 1e6 / 3906, 120, 10, 1 / 32, 0, 129),
    ("station-rate-band", 256.016, 120, 10, 1 / 32, 6, 25),
    ("odd", 100.5, 97, 10, 0, 0, 51),
    ("odd-padded-to-even", 100.5, 97, 10, 0.0625, 0, 51),
    ("prime", 100.9, 61, 10, 0, 0, 51),
    ("one-segment", 100, 10, 10, 0, 0, 50),
    ("shortest", 10, 20, 0.8, 0, 0, 5),
    ("44100", 44100, 26, 10, 0, 0, 100),
    ("44100-padded", 44100, 21, 10, 1 / 32, 4, 48),
    ("48000", 48000, 26, 10, 0, 0, 100),
    ("48000-padded", 48000, 21, 10, 1 / 32, 0, 100),
    ("48000-whole", 48000, 5, 1, 0, 0, 24000),
    ("48000-high", 48000, 5, 2, 0, 19000, 19100),
    ("48000-measured-rate", 47998.73, 21, 10, 0, 0, 100),
]


def samples(count, rate):
    """An offset, uniform noise from a hash of the index, a weak line and the mains."""
    j = np.arange(count, dtype=np.uint64)
    z = (j + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    t = np.arange(count) / rate
    noise = (z >> np.uint64(11)) / 2.0**53 - 0.5
    return 300 + noise + 0.3 * np.sin(2 * np.pi * 7.83 * t) + 1000 * np.sin(2 * np.pi * 49.97 * t)


print(f"# scipy.signal.welch of SciPy {scipy.__version__}, by welch.py")
print("case,rate_hz,samples,segment_s,step_hz,from_hz,to_hz,rows,row,frequency_hz,power")
for name, rate, seconds, segment, step, low, high in CASES:
    count = round(seconds * rate)
    f, p = welch(samples(count, rate), rate, nperseg=round(segment * rate), nfft=round(rate / step) if step else None)
    inside = (f >= low - 1e-9) & (f <= high + 1e-9)
    f, p = f[inside], p[inside]
    for i in sorted({0, 1, len(f) - 2, len(f) - 1, int(p.argmax()), *np.linspace(0, len(f) - 1, 20).astype(int)}):
        print(name, rate, count, segment, step, low, high, len(f), i, f"{f[i]:.14g}", f"{p[i]:.10g}", sep=",")
