package org.example.denoise;

import io.conjugate.api.Result;
import io.conjugate.core.Minimizer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Cleans the picture that it is given, or else one that it draws and spoils, and writes both into target/. */
public final class Main {
    private static final double STRENGTH = 0.25;
    private static final double NOISE = 0.15;

    private Main() {}

    public static void main(String[] arguments) {
        try {
            if (arguments.length > 0) {
                cleanAndSave(Picture.read(new File(arguments[0])));
                return;
            }
            Picture truth = Picture.landscape(1024, 768);
            Picture noisy = truth.withNoise(NOISE);
            Picture cleaned = cleanAndSave(noisy);
            System.out.printf(
                    Locale.ROOT,
                    "Signal to noise: %.1f dB before, %.1f dB after.%n",
                    noisy.decibelsFrom(truth),
                    cleaned.decibelsFrom(truth));
        } catch (IOException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    static Result clean(Picture noisy) {
        // The objective curves by at least 1 everywhere, so this gradient leaves errors well below one level in 255.
        return Minimizer.builder()
                .largestEntryTolerance(1e-3)
                .build()
                .minimize(new TotalVariation(noisy, STRENGTH), noisy.colours());
    }

    private static Picture cleanAndSave(Picture noisy) throws IOException {
        Result result = clean(noisy);
        Picture cleaned = new Picture(noisy.width(), noisy.height(), result.x());
        Path folder = Files.createDirectories(Path.of("target"));
        noisy.write(folder.resolve("before.png").toFile());
        cleaned.write(folder.resolve("after.png").toFile());
        System.out.printf(
                Locale.ROOT,
                "%s%n%,d variables, %d iterations, %.1f s. Wrote target/before.png and target/after.png.%n",
                result.message(),
                noisy.colours().length,
                result.iterations(),
                result.elapsed().toMillis() / 1e3);
        return cleaned;
    }
}
