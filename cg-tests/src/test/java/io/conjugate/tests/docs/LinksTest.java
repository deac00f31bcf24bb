package io.conjugate.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    @ParameterizedTest
    @MethodSource("io.conjugate.tests.docs.Page#manual")
    void eachLinkLeadsToAFileAndToAHeadingInIt(Page page) throws IOException {
        for (String link : page.links()) {
            String[] parts = link.split("#", 2);
            Path file = parts[0].isEmpty()
                    ? page.file()
                    : page.file().resolveSibling(parts[0]).normalize();
            assertThat(file).as("%s links to %s", page, link).exists();
            if (parts.length == 2) {
                assertThat(anchors(new Page(file.toString())))
                        .as("%s links to %s", page, link)
                        .contains(parts[1]);
            }
        }
    }

    /** The headings, as GitHub turns them into anchors. */
    private static List<String> anchors(Page page) throws IOException {
        return page.prose()
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }
}
