package org.example.denoise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conjugate.api.Result;
import io.conjugate.core.GradientCheck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DenoiseTest {
    @Test
    void theGradientAgreesWithDifferences() {
        Picture noisy = Picture.landscape(8, 6).withNoise(0.1);

        GradientCheck check = GradientCheck.of(
                new TotalVariation(noisy, 0.3), noisy.withNoise(0.1).colours());

        assertTrue(check.passed(), check.toString());
    }

    @Test
    void cleaningAtLeastHalvesTheError() {
        Picture truth = Picture.landscape(160, 120);
        Picture noisy = truth.withNoise(0.15);

        Result result = Main.clean(noisy);

        assertTrue(result.converged(), result.message());
        assertTrue(new Picture(160, 120, result.x()).decibelsFrom(truth) > noisy.decibelsFrom(truth) + 6);
    }

    @Test
    void readsWhatItWritesAndRefusesWhatIsNoPicture(@TempDir Path folder) throws IOException {
        Picture picture = Picture.landscape(16, 12);
        File file = folder.resolve("picture.png").toFile();
        picture.write(file);

        assertArrayEquals(picture.colours(), Picture.read(file).colours(), 0.51 / 255);
        Files.writeString(file.toPath(), "text");
        assertTrue(assertThrows(IOException.class, () -> Picture.read(file))
                .getMessage()
                .contains("PNG or JPEG"));
    }
}
