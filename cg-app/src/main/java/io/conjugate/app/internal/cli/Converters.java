package io.conjugate.app.internal.cli;

import io.conjugate.core.Minimizer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, in the same way under every locale. */
public final class Converters {
    private static final Pattern TIME = Pattern.compile("(?i)(.*?)\\s*(ms|s|m|min|h|)");
    private static final Map<String, Double> NANOS_IN =
            Map.of("ms", 1e6, "", 1e9, "s", 1e9, "m", 6e10, "min", 6e10, "h", 3.6e12);

    private Converters() {}

    /** Replaces picocli's converters in a command and in the subcommands that it has now. */
    public static void register(CommandLine command) {
        command.registerConverter(Double.class, Converters::real)
                .registerConverter(double.class, Converters::real)
                .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
                .registerConverter(int.class, text -> (int) whole(text, Integer.MAX_VALUE))
                .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
                .registerConverter(long.class, text -> whole(text, Long.MAX_VALUE))
                .registerConverter(Duration.class, Converters::duration)
                .registerConverter(Minimizer.OnAscent.class, text -> choice(Minimizer.OnAscent.class, text))
                .registerConverter(Minimizer.Kernels.class, text -> choice(Minimizer.Kernels.class, text));
    }

    private static double real(String text) {
        double value = decimal(text, "a number such as 0.5 or 1e-6").doubleValue();
        if (!Double.isFinite(value)) {
            throw new TypeConversionException("'" + text + "' is too large; the most is about 1e308");
        }
        return value;
    }

    private static long whole(String text, long most) {
        String expected = "a whole number such as 1000 or 1e6";
        BigDecimal value = decimal(text, expected);
        if (value.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new TypeConversionException("'" + text + "' is too large; the most is " + most);
        }
        // 1.000 is a thousand to many people, so a point needs an exponent.
        if (value.stripTrailingZeros().scale() > 0 || text.matches("[^eE]*\\.[^eE]*")) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
        }
        return value.longValue();
    }

    private static Duration duration(String text) {
        Matcher parts = TIME.matcher(text);
        String expected = "a positive time such as 30, 500ms, 5m or 2h";
        if (parts.matches() && parts.group(1).matches("[\\d.eE+-]+")) {
            double unit = Objects.requireNonNull(NANOS_IN.get(parts.group(2).toLowerCase(Locale.ROOT)));
            double nanos = decimal(parts.group(1), expected).doubleValue() * unit;
            if (nanos > 0) {
                return Duration.ofNanos(Math.max(1, Math.round(nanos)));
            }
        }
        throw new TypeConversionException("'" + text + "' is not " + expected);
    }

    private static BigDecimal decimal(String text, String expected) {
        try {
            return new BigDecimal(text.strip().replace("_", "").replace('−', '-'));
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
        }
    }

    private static <E extends Enum<E>> E choice(Class<E> type, String text) {
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text)) {
                return constant;
            }
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        throw new TypeConversionException("'" + text + "' is not " + String.join(" or ", names));
    }
}
