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

    private static final Pattern ISO = Pattern.compile("(?<date>\\d{4}-\\d\\d-\\d\\d)"
            + "(?:[T ](?<time>\\d\\d:\\d\\d(?<seconds>:\\d\\d(?:\\.\\d{1,9})?)?)"
            + "(?<offset>Z| ?[-+]\\d\\d(?::?\\d\\d)?)?)?");

    private IsoDateParser() {}

    /** The year of a text that is ISO 8601 with these parts; else -1. */
    static int yearOf(String text, int parts) {
        Matcher iso = ISO.matcher(text.strip());
        boolean fits = iso.matches() && Parts.any(parts, Parts.TIME) == (iso.group("time") != null);
        return fits ? Integer.parseInt(iso.group("date"), 0, 4, 10) : -1;
    }

    static @Nullable ParsedDateTime read(String text) {
        Matcher iso = ISO.matcher(text.strip());
        if (!iso.matches()) {
            return null;
        }
        String clock = iso.group("time");
        String offset = iso.group("offset");
        if (offset != null && !text.contains("T") && iso.group("seconds") == null && mayBeEnd(offset, clock)) {
            throw new DateParseFailure(DateParseFailure.either("a range of times", "a time with an offset"), 0);
        }
        try {
            LocalDate date = LocalDate.parse(iso.group("date"));
            LocalTime time = clock == null ? LocalTime.MIDNIGHT : LocalTime.parse(clock);
            return new ParsedDateTime(
                    date, time, offset == null ? null : ZonedDateTime.of(date, time, ZoneOffset.of(offset.strip())));
        } catch (DateTimeException e) {
            throw DateParseFailure.impossible(clock == null ? "day" : "day or time");
        }
    }

    /** People write "10:00-11:00" for an hour's meeting. */
    private static boolean mayBeEnd(String offset, String start) {
        return offset.contains("-")
                && (!offset.matches("-\\d\\d:\\d\\d") || offset.substring(1).compareTo(start) > 0);
    }
}
