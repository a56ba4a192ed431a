package io.cldr4j.locale;

import io.cldr4j.internal.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the usable part of an {@code Accept-Language} value. ICU's and the JDK's parsers refuse all of a bad one. */
final class AcceptLanguage {

    private static final Pattern WEIGHT = Pattern.compile("[01](\\.[0-9]*)?|\\.[0-9]+");

    private record Range(Locale locale, double weight) {}

    private AcceptLanguage() {}

    /** The header's whole ranges within the limit. */
    static String shorten(String header) {
        return header.length() <= Limits.HEADER_LENGTH
                ? header
                : header.substring(0, Math.max(0, header.lastIndexOf(',', Limits.HEADER_LENGTH)));
    }

    /** The wanted locales, best first. */
    static List<Locale> parse(String header) {
        List<Range> ranges = new ArrayList<>();
        for (String range : header.split(",", -1)) {
            String[] parts = range.split(";", -1);
            double weight = weightOf(parts);
            if (weight > 0) {
                LocaleNames.parse(parts[0]).ifPresent(locale -> ranges.add(new Range(locale, weight)));
            }
        }
        ranges.sort(Comparator.comparingDouble(Range::weight).reversed());
        return ranges.stream().map(Range::locale).toList();
    }

    private static double weightOf(String[] parts) {
        for (int i = 1; i < parts.length; i++) {
            String[] parameter = parts[i].split("=", 2);
            if (parameter.length == 2 && parameter[0].strip().equalsIgnoreCase("q")) {
                String weight = parameter[1].strip();
                return WEIGHT.matcher(weight).matches() ? Math.min(1, Double.parseDouble(weight)) : 0;
            }
        }
        return 1;
    }
}
