package io.cldr4j.catalog.internal.placeholder;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dialects of printf. In none of them is a space a flag, or "100% sure" would hold a placeholder. */
final class PrintfSyntax {

    private static final String POSITION = "(?<argument>[1-9]\\d?\\$|\\(\\w{1,100}\\))?";

    /** What is taken for a placeholder where no flag names the dialect. The ids of plurals depend on it. */
    static final Pattern COMMON = Pattern.compile("%%|%" + POSITION + "(?<padding>[-+#0',]{0,5}\\d{0,3})"
            + "(?:\\.(?<precision>\\d{1,2}))?(?:hh?|ll?|[jztL])?(?<conversion>[diufFeEgGxXoscr@])");

    static final Pattern FULL = Pattern.compile("%%|%" + POSITION + "(?<padding>[-+#0',]{0,5}(?:\\*|\\d{0,3}))"
            + "(?:\\.(?<precision>\\d{0,2}|\\*))?(?:hh?|ll?|[jqztL])?"
            + "(?<conversion>[diufFeEgGxXoscr@aAbpSC]|<PRI[diu]\\w{1,10}>)");

    static final Pattern JAVA = Pattern.compile("%%|%n|%(?<argument>[1-9]\\d?\\$|<)?(?<padding>[-+#0,(]{0,5}\\d{0,3})"
            + "(?:\\.(?<precision>\\d{1,2}))?(?<conversion>[tT][a-zA-Z]|[bBhHsScCdoxXeEfgGaA])");

    static final Pattern RUBY = Pattern.compile("%%|%(?<argument>[1-9]\\d?\\$|<\\w{1,100}>)?"
            + "(?<padding>[-+#0]{0,5}\\d{0,3})(?:\\.(?<precision>\\d{1,2}))?"
            + "(?<conversion>\\{\\w{1,100}}|[diufeEgGxXoscpaAbB])");

    /** Ruby's named placeholders and Elixir's, where no flag tells them apart. Turkish puts a percent sign first. */
    static final Pattern NAMED = Pattern.compile("%%(?!\\{)|%(?=[{<])(?<argument><\\w{1,100}>)?"
            + "(?<padding>[-+#0]{0,5}\\d{0,3})(?:\\.(?<precision>\\d{1,2}))?"
            + "(?<conversion>\\{\\w{1,100}}|[diufeEgGxXoscpaAbB])");

    private PrintfSyntax() {}

    static ForeignText parse(String text, Pattern dialect) {
        return ForeignText.split(text, dialect, PrintfSyntax::placeholder);
    }

    private static @Nullable Placeholder placeholder(Matcher match) {
        String conversion = match.group("conversion");
        if (conversion == null) {
            return null;
        }
        String precision = match.group("precision");
        // A comma or an apostrophe asks for the grouping that ICU does anyway.
        Placeholder placeholder = argument(conversion.startsWith("{") ? conversion : match.group("argument"))
                .exactIf(match.group("padding").chars().allMatch(c -> c == ',' || c == '\''));
        if (conversion.equalsIgnoreCase("f")) {
            if (precision == null || precision.equals("*")) {
                return placeholder.as(Placeholder.Type.DECIMAL, "").exactIf(precision == null);
            }
            int digits = precision.isEmpty() ? 0 : Integer.parseInt(precision);
            return placeholder.as(Placeholder.Type.DECIMAL, ", number, ::" + Placeholder.fraction(digits));
        }
        boolean integer = "diu<".indexOf(conversion.charAt(0)) >= 0;
        return placeholder
                .as(integer ? Placeholder.Type.INTEGER : Placeholder.Type.ANY, "")
                .exactIf(precision == null && (integer || "scr@gG{".indexOf(conversion.charAt(0)) >= 0));
    }

    /** Reads {@code 2$}, {@code <}, or a name in brackets of any kind. */
    private static Placeholder argument(@Nullable String text) {
        if (text == null) {
            return Placeholder.next();
        } else if (text.equals(Placeholder.PREVIOUS)) {
            return new Placeholder(text, Placeholder.Type.ANY, "", true);
        }
        return Placeholder.named(
                text.endsWith("$")
                        ? Integer.toString(Integer.parseInt(text, 0, text.length() - 1, 10) - 1)
                        : text.substring(1, text.length() - 1));
    }
}
