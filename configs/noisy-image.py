"""Draws noisy-image.png, and noisy-image-clean.png without the noise, in the current folder."""
import math
import random
import struct
import zlib

SIDE = 96
NOISE = 20 / 255


def grey(x, y):
    """A flat disc and a flat bar, where total variation does well, and a smooth hill and ramp, where it makes steps."""
    if math.hypot(x - 27, y - 68) < 16:
        return 0.8
    if 56 <= x < 84 and 12 <= y < 30:
        return 0.15
    hill = math.exp(-((x - 68) ** 2 + (y - 64) ** 2) / 300)
    return 0.25 + 0.35 * (1 - y / SIDE) + 0.45 * hill


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def write(path, value):
    rows = b""
    for y in reversed(range(SIDE)):
        rows += bytes([0] + [min(255, max(0, round(255 * value(x, y)))) for x in range(SIDE)])
    header = struct.pack(">IIBBBBB", SIDE, SIDE, 8, 0, 0, 0, 0)
    with open(path, "wb") as file:
        file.write(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))


noise = random.Random(1)
write("noisy-image-clean.png", grey)
write("noisy-image.png", lambda x, y: grey(x, y) + noise.gauss(0, NOISE))
