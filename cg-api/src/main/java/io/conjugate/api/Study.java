package io.conjugate.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** An experiment that {@code cg reproduce} can run, usually a paper's. */
public interface Study {
    /**
     * The text of the study file. By default it is the UTF-8 resource {@code study.toml} in the class's package.
     *
     * @throws UncheckedIOException if that resource is missing or cannot be read
     */
    default String definition() {
        try (InputStream in = getClass().getResourceAsStream("study.toml")) {
            if (in == null) {
                throw new IOException("no study.toml beside " + getClass().getName() + "; add it to the jar");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
