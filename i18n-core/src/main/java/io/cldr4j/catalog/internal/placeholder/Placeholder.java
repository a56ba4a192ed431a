package io.cldr4j.catalog.internal.placeholder;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One placeholder, in ICU's terms.
 *
 * @param name a name, a position from 0, {@link #PREVIOUS}, or null for the next in order
 * @param format what follows the name in an ICU argument, such as {@code ", number"}; empty for nothing
 * @param exact whether that argument prints the same, but for the locale's digits and separators
 */
public record Placeholder(@Nullable String name, Type type, String format, boolean exact) {

    /** What a placeholder says about its value. */
    public enum Type {
        ANY,
        /** Whatever can count things: {@code %d}, or Java's <code>{0,number}</code>. */
        INTEGER,
        DECIMAL
    }

    /** The name of Java's {@code %<s}, which prints the argument before it again. */
    static final String PREVIOUS = "<";

    private static final Pattern NO_ICU_NUMBER = Pattern.compile("0\\d+|\\d{5,}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{Nd}_]+");

    /** A path such as {@code user.name}, which ICU has no syntax for, becomes {@code user_name}. */
    static Placeholder named(String path) {
        String name = PUNCTUATION.matcher(path.replace("]", "")).replaceAll("_");
        name = NO_ICU_NUMBER.matcher(name).matches() ? '_' + name : name;
        return new Placeholder(name, Type.ANY, "", name.equals(path));
    }

    static Placeholder next() {
        return new Placeholder(null, Type.ANY, "", true);
    }

    /** The skeleton for a fixed number of fraction digits. */
    static String fraction(int digits) {
        return digits == 0 ? "precision-integer" : "." + "0".repeat(digits);
    }

    Placeholder as(Type type, String format) {
        return new Placeholder(name, type, format, exact);
    }

    Placeholder exactIf(boolean condition) {
        return new Placeholder(name, type, format, exact && condition);
    }

    public boolean isInteger() {
        return type == Type.INTEGER;
    }

    /** Whether a plural's {@code #} prints the same. */
    public boolean isBare() {
        return format.isEmpty() || format.equals(",number");
    }
}
