"""Writes the tutorial's recording: 20 minutes of Gaussian noise with the spectra of a known cavity.

    schumann spectrum earth-night --freq 1:50:0.05 | python3 make.py

The two channels are independent. One count is 0.01 pT.
"""
import sys
import wave

import numpy as np

RATE_HZ = 100
SAMPLES = 20 * 60 * RATE_HZ
PT_PER_COUNT = 0.01

model = np.genfromtxt(sys.stdin, delimiter=",", names=True)
frequencies = np.fft.rfftfreq(SAMPLES, 1 / RATE_HZ)
# White noise of unit variance has the two-sided density 1/rate, and the model's density is two-sided too.
gain = np.sqrt(RATE_HZ * np.interp(frequencies, model["frequency_hz"], model["b_pt2_per_hz"], left=0))
white = np.random.default_rng(1).standard_normal((2, SAMPLES))
field_pt = np.fft.irfft(np.fft.rfft(white) * gain, SAMPLES)

with wave.open("station_20250320T000000Z.wav", "wb") as out:
    out.setparams((2, 2, RATE_HZ, SAMPLES, "NONE", ""))
    out.writeframes(np.round(field_pt.T / PT_PER_COUNT).astype("<i2").tobytes())
