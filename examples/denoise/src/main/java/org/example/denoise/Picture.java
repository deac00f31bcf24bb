package org.example.denoise;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Red, green and blue from 0 to 1 for each pixel, row by row. */
record Picture(int width, int height, double[] colours) {
    static final int CHANNELS = 3;

    /** A run needs about 400 bytes for each pixel. */
    private static final long MAX_PIXELS = Runtime.getRuntime().maxMemory() / 400;

    /** A sky, a sun, two ranges of hills and a fence. */
    static Picture landscape(int width, int height) {
        double[] colours = new double[CHANNELS * width * height];
        for (int pixel = 0; pixel < width * height; pixel++) {
            double[] colour =
                    landscapeAt((double) (pixel % width) / height, Math.floor((double) pixel / width) / height);
            System.arraycopy(colour, 0, colours, CHANNELS * pixel, CHANNELS);
        }
        return new Picture(width, height, colours);
    }

    private static double[] landscapeAt(double x, double y) {
        if (y > 0.82 && (x % 0.08 < 0.02 || Math.abs(y - 0.87) < 0.008)) {
            return new double[] {0.85, 0.8, 0.7};
        }
        if (y > 0.7 + 0.06 * Math.sin(5 * x)) {
            return new double[] {0.2, 0.5, 0.25};
        }
        if (y > 0.35 + 1.2 * Math.abs(x % 0.5 - 0.25)) {
            return new double[] {0.35, 0.3, 0.45};
        }
        if (Math.hypot(x - 1, y - 0.25) < 0.12) {
            return new double[] {0.9, 0.8, 0.3};
        }
        return new double[] {0.3 + 0.7 * y, 0.5 + 0.2 * y, 0.85 - 0.3 * y};
    }

    static Picture read(File file) throws IOException {
        if (!file.isFile()) {
            throw new IIOException(file + " is not a file; give the path of a picture");
        }
        try (ImageInputStream in = ImageIO.createImageInputStream(file)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IIOException(file + " is not a picture that Java reads; save it as PNG or JPEG");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                throw new IIOException(file + " has more than the " + MAX_PIXELS
                        + " pixels that this heap can hold; shrink it, or raise -Xmx in MAVEN_OPTS");
            }
            return of(reader.read(0));
        }
    }

    private static Picture of(BufferedImage image) {
        int width = image.getWidth();
        int[] packed = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        double[] colours = new double[CHANNELS * packed.length];
        Arrays.setAll(colours, i -> (packed[i / CHANNELS] >> 8 * (2 - i % CHANNELS) & 255) / 255.0);
        return new Picture(width, image.getHeight(), colours);
    }

    void write(File file) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < width * height; pixel++) {
            int packed = 0;
            for (int c = 0; c < CHANNELS; c++) {
                packed = packed << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, colours[CHANNELS * pixel + c])));
            }
            image.setRGB(pixel % width, pixel / width, packed);
        }
        ImageIO.write(image, "png", file);
    }

    Picture withNoise(double deviation) {
        Random random = new Random(1);
        return new Picture(
                width,
                height,
                Arrays.stream(colours)
                        .map(c -> c + deviation * random.nextGaussian())
                        .toArray());
    }

    /** The peak signal-to-noise ratio against the true picture, in decibels. */
    double decibelsFrom(Picture truth) {
        double squares = IntStream.range(0, colours.length)
                .mapToDouble(i -> Math.pow(colours[i] - truth.colours[i], 2))
                .sum();
        return -10 * Math.log10(squares / colours.length);
    }
}
