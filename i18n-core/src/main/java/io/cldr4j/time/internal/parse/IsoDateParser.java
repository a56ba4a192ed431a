package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.pattern.Parts;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ISO 8601, which browsers send for their date inputs whatever the locale and its calendar. */
final class IsoDateParser {

    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[-+]\\d\\d:\\d\\d)?)?");

    private IsoDateParser() {}

    /** The year of a text that is ISO 8601 with these parts; else -1. */
    static int yearOf(String text, int parts) {
        Matcher iso = ISO.matcher(text.strip());
        boolean fits = iso.matches() && Parts.any(parts, Parts.TIME) == (iso.group(2) != null);
        return fits ? Integer.parseInt(iso.group(1), 0, 4, 10) : -1;
    }

    static @Nullable ParsedDateTime read(String text) {
        Matcher iso = ISO.matcher(text.strip());
        if (!iso.matches()) {
            return null;
        }
        try {
            LocalDate date = LocalDate.parse(iso.group(1));
            LocalTime time = iso.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(iso.group(2));
            return new ParsedDateTime(
                    date,
                    time,
                    iso.group(3) == null ? null : ZonedDateTime.of(date, time, ZoneOffset.of(iso.group(3))));
        } catch (DateTimeException e) {
            throw DateParseFailure.impossible(iso.group(2) == null ? "day" : "day or time");
        }
    }
}
