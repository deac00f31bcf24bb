package io.conjugate.app.internal.figure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The file formats of a {@link Figure}. The same figure always gives the same bytes. */
public enum Format {
    PDF,
    SVG,
    PNG;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The content of the file.
     *
     * @throws IOException if this Java cannot draw it, for want of its graphics module or libraries
     */
    public byte[] render(Figure figure) throws IOException {
        try {
            Drawing drawing = figure.draw();
            return switch (this) {
                case PDF -> Pdf.of(drawing);
                case SVG -> Svg.of(drawing).getBytes(StandardCharsets.UTF_8);
                case PNG -> Png.of(drawing);
            };
        } catch (LinkageError | InternalError e) {
            throw unavailable(e);
        }
    }

    static IOException unavailable(Error cause) {
        return new IOException("this Java lacks its graphics module or libraries. Install a full JDK or JRE.", cause);
    }
}
