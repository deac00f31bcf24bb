package io.conjugate.app.internal.author;

import java.io.File;

/** Writes paths so that they can be pasted into this system's shell. */
final class Shell {
    private Shell() {}

    static String quote(Object path) {
        String text = path.toString();
        boolean windows = File.separatorChar == '\\';
        if (text.matches(windows ? "[\\w+.:\\\\/-]+" : "[\\w+./-]+")) {
            return text;
        }
        return windows ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
    }
}
