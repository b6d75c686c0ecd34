"""Makes the bundled fonts from the static Regular and SemiBold of Inter 4.001, in place.

    python modify_inter.py Inter-Regular.ttf Inter-SemiBold.ttf

It needs fontTools and skia-pathops. It makes two changes, and no character's width changes.
Overlapping contours are merged, because JavaFX and the even-odd rule leave a hole where two overlap.
The letter nu gets a curved right stroke, because Inter's is hard to tell from v.
"""

import sys

from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.svgLib.path import parse_path
from fontTools.ttLib import TTFont
from fontTools.ttLib.removeOverlaps import removeOverlaps

# The outline of nu for each weight, as an SVG path in font units with y upwards.
NU = {
    400: "M410 0 L186 894 Q167 971 79 971 L54 971 L54 1126 L84 1126 Q313 1126 354 961 L540 200"
    " C770 380 915 590 915 830 C915 935 895 1030 855 1118 L1040 1118"
    " C1080 1030 1100 930 1100 825 C1100 500 875 205 585 0 Z",
    600: "M375 0 L168 855 Q153 917 82 917 L39 917 L39 1126 L87 1126 Q368 1126 416 913 L560 275"
    " C760 430 880 610 880 820 C880 925 860 1025 820 1118 L1085 1118"
    " C1127 1025 1148 920 1148 810 C1148 490 935 205 645 0 Z",
}
NOTE = "; modified for Schumann Lab"
VERSION_NAME = 5

for path in sys.argv[1:]:
    font = TTFont(path, recalcTimestamp=False)
    pen = TTGlyphPen(None)
    parse_path(NU[font["OS/2"].usWeightClass], Cu2QuPen(pen, 1))
    font["glyf"][font.getBestCmap()[0x3BD]] = pen.glyph()
    removeOverlaps(font)
    for name in font["name"].names:
        if name.nameID == VERSION_NAME:
            name.string = name.toUnicode().removesuffix(NOTE) + NOTE
    font.save(path)
