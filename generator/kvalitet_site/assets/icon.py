"""The site's icon: a hole's zone above the zero line and a shaft's below it."""

import struct
import zlib

PNG_SIZES = (192, 512)
_SIDE = 32
# Left, top, right, bottom and colour, in painting order. All but the ground stays inside a maskable icon's circle.
_RECTANGLES = (
    (0, 0, 32, 32, "123a5e"),
    (8, 8, 15, 15, "8fc4ff"),
    (17, 19, 24, 24, "ffc178"),
    (5, 15, 27, 17, "ffffff"),
)


def svg() -> str:
    shapes = "".join(f'<path d="M{x1} {y1}H{x2}V{y2}H{x1}Z" fill="#{fill}"/>' for x1, y1, x2, y2, fill in _RECTANGLES)
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_SIDE} {_SIDE}">{shapes}</svg>'


def png(size: int) -> bytes:
    """`size` is a multiple of 32."""

    def colour(x: int, y: int) -> bytes:
        return bytes.fromhex(next(r[4] for r in reversed(_RECTANGLES) if r[0] <= x < r[2] and r[1] <= y < r[3]))

    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    scale = size // _SIDE
    rows = b"".join((b"\0" + b"".join(colour(x, y) * scale for x in range(_SIDE))) * scale for y in range(_SIDE))
    header = struct.pack(">IIBBBBB", size, size, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")
