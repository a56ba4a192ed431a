package io.cldr4j.message.internal.tree;

import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.internal.option.Currencies;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the style of {@code {n, number, …}}: a skeleton, a format's name with or without options, or a pattern. */
final class NumberStyle {

    private static final Pattern FORMAT_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]+");

    /**
     * A pattern may have an equals sign too, as {@code x=0.0} does. So an option's name ends as one of ours does, which
     * also lets a mistake such as {@code maxDigits=2} be reported.
     */
    private static final Pattern OPTION =
            Pattern.compile("(?i)(format|currency|sign|grouping|rule-?set|[a-z-]+(digits|symbol|mode|system))=[\\w-]+");

    private NumberStyle() {}

    static NumberOptions options(String given) {
        String style = given.strip();
        if (style.startsWith("::")) {
            return NumberOptions.defaults().withSkeleton(style.substring(2).strip());
        }
        List<String> words = ValueFormats.words(style);
        if (words.isEmpty()
                || FORMAT_NAME.matcher(style).matches()
                || words.stream().anyMatch(OPTION.asMatchPredicate())) {
            return named(ValueFormats.options(words));
        }
        NumberOptions pattern = NumberOptions.defaults().withPattern(given);
        return style.contains("¤") ? pattern.withCurrency(Currencies.FROM_LOCALE) : pattern;
    }

    /** Two of ICU's styles stand for an option. */
    private static NumberOptions named(Map<String, String> options) {
        String format = options.getOrDefault("format", "").toLowerCase(Locale.ROOT);
        if (format.equals("integer")) {
            options.remove("format");
            return NumberOptions.of(options).withFractionDigits(0);
        } else if (format.equals("currency")) {
            options.remove("format");
            options.putIfAbsent("currency", Currencies.FROM_LOCALE);
        }
        return NumberOptions.of(options);
    }
}
