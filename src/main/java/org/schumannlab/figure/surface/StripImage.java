package org.schumannlab.figure.surface;

import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Vector;
import javax.imageio.ImageTypeSpecifier;
import org.jspecify.annotations.Nullable;

/** An image that is rendered one strip at a time while ImageIO reads its rows, so that only one strip is in memory. */
final class StripImage implements RenderedImage {
    /** The source of the pixels. */
    interface Strips {
        /** Fills the buffer with the ARGB rows from this one on, as far as the buffer and the image reach. */
        void render(int top, int[] argb);
    }

    private final int width;
    private final int height;
    private final int stripHeight;
    private final ImageTypeSpecifier type;
    private final Strips strips;
    private final int[] argb;
    private int renderedTop = -1;

    /** The type must have interleaved bytes: one for grey, three for RGB, or four for RGBA. */
    StripImage(int width, int height, int stripHeight, ImageTypeSpecifier type, Strips strips) {
        this.width = width;
        this.height = height;
        this.stripHeight = stripHeight;
        this.type = type;
        this.strips = strips;
        argb = new int[width * stripHeight];
    }

    @Override
    public WritableRaster getData(Rectangle area) {
        WritableRaster raster =
                Raster.createWritableRaster(type.getSampleModel(area.width, area.height), new Point(area.x, area.y));
        byte[] bytes = ((DataBufferByte) raster.getDataBuffer()).getData();
        int bands = raster.getNumBands();
        int at = 0;
        for (int y = area.y; y < area.y + area.height; y++) {
            int top = y - y % stripHeight;
            if (top != renderedTop) {
                strips.render(top, argb);
                renderedTop = top;
            }
            for (int x = area.x; x < area.x + area.width; x++) {
                int pixel = Integer.rotateLeft(argb[(y - top) * width + x], bands == 4 ? 8 : 0);
                for (int shift = 8 * (bands - 1); shift >= 0; shift -= 8) {
                    bytes[at++] = (byte) (pixel >> shift);
                }
            }
        }
        return raster;
    }

    @Override
    public WritableRaster getData() {
        return getData(new Rectangle(width, height));
    }

    @Override
    public Raster getTile(int tileX, int tileY) {
        return getData(new Rectangle(0, tileY, width, 1));
    }

    @Override
    public WritableRaster copyData(@Nullable WritableRaster target) {
        if (target == null) {
            return getData();
        }
        target.setRect(getData(target.getBounds().intersection(new Rectangle(width, height))));
        return target;
    }

    @Override
    public ColorModel getColorModel() {
        return type.getColorModel();
    }

    @Override
    public SampleModel getSampleModel() {
        return type.getSampleModel(width, 1);
    }

    @Override
    public int getWidth() {
        return width;
    }

    @Override
    public int getHeight() {
        return height;
    }

    @Override
    public int getTileWidth() {
        return width;
    }

    @Override
    public int getTileHeight() {
        return 1;
    }

    @Override
    public int getNumXTiles() {
        return 1;
    }

    @Override
    public int getNumYTiles() {
        return height;
    }

    @Override
    public int getMinX() {
        return 0;
    }

    @Override
    public int getMinY() {
        return 0;
    }

    @Override
    public int getMinTileX() {
        return 0;
    }

    @Override
    public int getMinTileY() {
        return 0;
    }

    @Override
    public int getTileGridXOffset() {
        return 0;
    }

    @Override
    public int getTileGridYOffset() {
        return 0;
    }

    @Override
    public @Nullable Vector<RenderedImage> getSources() {
        return null;
    }

    @Override
    public Object getProperty(String name) {
        return Image.UndefinedProperty;
    }

    @Override
    public String @Nullable [] getPropertyNames() {
        return null;
    }
}
