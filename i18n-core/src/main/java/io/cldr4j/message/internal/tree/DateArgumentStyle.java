package io.cldr4j.message.internal.tree;

import io.cldr4j.time.DateTimeOptions;
import io.cldr4j.time.internal.pattern.DatePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The style of a {@code date} or {@code time} argument, such as {@code full capitalization=sentence}.
 *
 * @param fields a format's name, a skeleton, a pattern, or nothing
 * @param optionWords the words of the form {@code name=value} that follow it
 */
record DateArgumentStyle(String fields, List<String> optionWords) {

    private static final Pattern OPTION = Pattern.compile("[A-Za-z-]+=[^']+");

    static DateArgumentStyle of(String given) {
        String style = given.strip();
        List<String> options = new ArrayList<>();
        int end = style.length();
        int start = skipBack(style, end, false);
        while (isOption(style.substring(start, end))) {
            options.add(style.substring(start, end));
            end = skipBack(style, start, true);
            start = skipBack(style, end, false);
        }
        return new DateArgumentStyle(style.substring(0, end), options);
    }

    /** The start of the run of separators, or else of the word, that ends here. */
    private static int skipBack(String style, int end, boolean separators) {
        int at = end;
        while (at > 0 && (Character.isWhitespace(style.charAt(at - 1)) || style.charAt(at - 1) == ',') == separators) {
            at--;
        }
        return at;
    }

    /** A pattern may have an equals sign too, but every option has a letter that is no field. */
    private static boolean isOption(String word) {
        if (!OPTION.matcher(word).matches()) {
            return false;
        }
        try {
            DatePattern.parse(word);
            return false;
        } catch (IllegalArgumentException noPattern) {
            return true;
        }
    }

    DateTimeOptions options() {
        return DateTimeOptions.of(ValueFormats.options(optionWords));
    }

    /** The options, and this one for the fields. */
    DateTimeOptions optionsWith(String name, String value) {
        List<String> words = new ArrayList<>(optionWords);
        words.add(name + "=" + value);
        return DateTimeOptions.of(ValueFormats.options(words));
    }
}
