package io.conjugate.app.internal.author;

import io.conjugate.api.BadInputException;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A new rule's id, and the names that Java and Maven know it by. */
record RuleName(String id) {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9+_.-]{0,63}");

    RuleName {
        if (!VALID.matcher(id).matches()) {
            throw new BadInputException(
                    "'" + id
                            + "' cannot name a project. Use up to 64 of a-z, A-Z, 0-9 and + - _ ., starting with a letter or digit, such as my-rule.");
        }
    }

    /** Maven allows no plus sign. */
    String artifact() {
        return id.replace("+", "-plus");
    }

    /** It ends in Rule, so that it is no keyword and hides no class that the project uses. */
    String className() {
        String words = Pattern.compile("[^A-Za-z0-9]+")
                .splitAsStream(artifact())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        String name = words.endsWith("Rule") ? words : words + "Rule";
        return Character.isDigit(name.charAt(0)) || name.equals("BetaRule") ? "My" + name : name;
    }

    String packageName() {
        return "org.example." + className().toLowerCase(Locale.ROOT);
    }

    /** The path of the class in a folder of sources, without a suffix. */
    String sourcePath() {
        return packageName().replace('.', '/') + "/" + className();
    }
}
