package io.cldr4j.catalog.internal.placeholder;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which other tools write a placeholder. */
public enum PlaceholderSyntax {
    /** The printf family, as its flags name it. */
    PRINTF("%s"),
    /** Its commonest placeholders and Xcode's {@code %@}, in a text without a flag. */
    COMMON_PRINTF("%s"),
    JAVA_PRINTF("%s"),
    RUBY("%{name}"),
    ELIXIR("%{name}"),
    /** Ruby's or Elixir's, in a text without a flag. */
    PERCENT_BRACE("%{name}"),
    PYTHON_BRACE("{name:d}"),
    JAVA("{0}"),
    /** That of i18next, and of Symfony and Angular, which add spaces. */
    DOUBLE_BRACE("{{name}}"),
    /** A name in braces and nothing else, as in a classic plural that has no other syntax. */
    BRACE("{name}");

    /** The plainest placeholders of printf, not within a word. */
    private static final Pattern SURELY_PRINTF = Pattern.compile(
            "(?<![\\d%])%(?:[1-9]\\d?\\$|\\(\\w{1,100}\\))?(?:[sd]|l{0,2}[diu]|\\.\\df)(?![A-Za-z]{2})");

    private final String sample;

    PlaceholderSyntax(String sample) {
        this.sample = sample;
    }

    /** The syntax that one of gettext's flags names, or null. */
    public static @Nullable PlaceholderSyntax ofFlag(String flag) {
        return switch (flag) {
            case "c-format",
                    "objc-format",
                    "python-format",
                    "javascript-format",
                    "php-format",
                    "perl-format",
                    "lua-format",
                    "awk-format",
                    "tcl-format" -> PRINTF;
            case "java-printf-format" -> JAVA_PRINTF;
            case "ruby-format" -> RUBY;
            case "elixir-format" -> ELIXIR;
            case "python-brace-format" -> PYTHON_BRACE;
            case "java-format" -> JAVA;
            default -> null;
        };
    }

    /** Whether a text without a flag has a placeholder such as {@code %s} or {@code %d}. */
    public static boolean looksLikePrintf(String text) {
        return text.indexOf('%') >= 0 && SURELY_PRINTF.matcher(text).find();
    }

    /** How a placeholder looks, for a report. */
    public String sample() {
        return sample;
    }

    public boolean isPrintf() {
        return this == PRINTF || this == COMMON_PRINTF || this == JAVA_PRINTF || this == RUBY;
    }

    /** Reads a source text; null if it is not in this syntax. */
    public @Nullable ForeignText parse(String text) {
        return parse(text, List.of());
    }

    /** Reads a translation of a text that has these arguments; null if it is not in this syntax. */
    public @Nullable ForeignText parse(String text, Collection<String> expected) {
        return switch (this) {
            case PRINTF -> PrintfSyntax.parse(text, PrintfSyntax.FULL);
            case COMMON_PRINTF -> PrintfSyntax.parse(text, PrintfSyntax.COMMON);
            case JAVA_PRINTF -> PrintfSyntax.parse(text, PrintfSyntax.JAVA);
            case RUBY -> PrintfSyntax.parse(text, PrintfSyntax.RUBY);
            case PERCENT_BRACE -> PrintfSyntax.parse(text, PrintfSyntax.NAMED);
            case ELIXIR -> BraceSyntax.elixir(text);
            case PYTHON_BRACE -> BraceSyntax.python(text);
            case JAVA -> JavaFormatSyntax.parse(text, expected);
            case DOUBLE_BRACE -> BraceSyntax.i18next(text);
            case BRACE -> BraceSyntax.single(text);
        };
    }

    /** Reads a form of a plural, which is no ICU message even if it is not in this syntax. */
    public ForeignText parseForm(String text, Collection<String> expected) {
        ForeignText parsed = parse(text, expected);
        return parsed != null ? parsed : BraceSyntax.single(text);
    }

    /** Whether a text has a placeholder in this syntax. */
    public boolean isIn(String text) {
        ForeignText parsed = parse(text);
        return parsed != null && !parsed.placeholders().isEmpty();
    }
}
