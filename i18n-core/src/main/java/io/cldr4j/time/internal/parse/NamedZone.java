package io.cldr4j.time.internal.parse;

import com.ibm.icu.text.TimeZoneFormat.ParseOption;
import com.ibm.icu.text.TimeZoneFormat.Style;
import com.ibm.icu.text.TimeZoneFormat.TimeType;
import com.ibm.icu.util.Output;
import com.ibm.icu.util.TimeZone;
import io.cldr4j.time.internal.data.ZoneTexts;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A zone as a text names it.
 *
 * @param zone the zone that ICU takes for typical of the name: New York for "Eastern Time"
 */
record NamedZone(String name, ZoneId zone, TimeType type, ZoneTexts zones) {

    private static final List<Style> SHARED_NAMES =
            List.of(Style.SPECIFIC_SHORT, Style.SPECIFIC_LONG, Style.GENERIC_SHORT, Style.GENERIC_LONG);

    /** What may follow a name without making it the start of a longer one. */
    private static final Pattern BOUNDARY = Pattern.compile("\\h*$|[\\])]|,|\\h+[^\\h\\p{L}(+-]");

    /** The zone at this index, in this style or else in any. */
    static @Nullable NamedZone read(DateParseContext context, int start, Style style, ZoneTexts zones) {
        if (start == context.text.length()) {
            return null;
        }
        // To read any name ICU loads all of the locale's, so the likely ones come first.
        NamedZone likely = readOwn(context, start, zones);
        likely = likely != null ? likely : readOffset(context.text, start, zones);
        return likely != null && endsAt(context.text, start + likely.name.length())
                ? likely
                : readAny(context, start, style, zones);
    }

    private static boolean endsAt(String text, int end) {
        return BOUNDARY.matcher(text).region(end, text.length()).lookingAt();
    }

    /** A name of the reader's zone, or of UTC, which ICU misreads in Finnish: "UTC-yleisaika". */
    private static @Nullable NamedZone readOwn(DateParseContext context, int start, ZoneTexts zones) {
        for (ZoneId zone : List.of(context.zone, ZoneOffset.UTC)) {
            for (Month season : List.of(Month.JANUARY, Month.JULY)) {
                ZonedDateTime day = context.today.with(season).atStartOfDay(zone);
                String name = zones.name(Style.SPECIFIC_LONG, zone, day.getOffset(), day.toEpochSecond());
                if (name.codePoints().noneMatch(Character::isDigit)
                        && context.text.regionMatches(true, start, name, 0, name.length())) {
                    boolean daylight = zone.getRules().isDaylightSavings(day.toInstant());
                    return new NamedZone(name, zone, daylight ? TimeType.DAYLIGHT : TimeType.STANDARD, zones);
                }
            }
        }
        return null;
    }

    private static @Nullable NamedZone readAny(DateParseContext context, int start, Style style, ZoneTexts zones) {
        String text = context.text;
        ParsePosition position = new ParsePosition(start);
        Output<TimeType> type = new Output<>();
        try {
            TimeZone icu = zones.format().parse(style, text, position, EnumSet.of(ParseOption.ALL_STYLES), type);
            if (icu == null) {
                return null;
            }
            String name = text.substring(start, position.getIndex());
            ZoneId zone = ZoneId.of(icu.getID());
            String upper = name.toUpperCase(Locale.ROOT);
            if (type.value != TimeType.UNKNOWN || !ZoneId.SHORT_IDS.containsKey(upper)) {
                return new NamedZone(name, zone, type.value, zones);
            }
            // ICU knows old ids of three letters, such as BST for Bangladesh and IST for India alone.
            boolean elsewhere = isAbbreviation(upper, context.zone)
                    && !context.zone.getRules().equals(zone.getRules());
            return isAbbreviation(upper, zone) && !elsewhere
                    ? new NamedZone(name, zone, TimeType.STANDARD, zones)
                    : null;
        } catch (DateTimeException unknownToJava) {
            return null;
        }
    }

    private static boolean isAbbreviation(String name, ZoneId zone) {
        java.util.TimeZone jdk = java.util.TimeZone.getTimeZone(zone);
        return Stream.of(false, true)
                .anyMatch(daylight -> name.equals(jdk.getDisplayName(daylight, java.util.TimeZone.SHORT, Locale.US)));
    }

    /** An offset such as "UTC" or "GMT+2" at this index. Unlike {@link #read}, this loads no names. */
    static @Nullable NamedZone readOffset(String text, int start, ZoneTexts zones) {
        ParsePosition position = new ParsePosition(start);
        int seconds = zones.format().parseOffsetShortLocalizedGMT(text, position) / 1000;
        if (position.getIndex() == start || Math.abs(seconds) > ZoneOffset.MAX.getTotalSeconds()) {
            return null;
        }
        String name = text.substring(start, position.getIndex());
        return new NamedZone(name, ZoneOffset.ofTotalSeconds(seconds), TimeType.UNKNOWN, zones);
    }

    ZonedDateTime at(LocalDateTime local, ZoneId current) {
        for (ZoneId candidate : List.of(current, zone)) {
            for (ZoneOffset offset : candidate.getRules().getValidOffsets(local)) {
                long second = local.toEpochSecond(offset);
                if (SHARED_NAMES.stream()
                        .anyMatch(style -> name.equalsIgnoreCase(zones.name(style, candidate, offset, second)))) {
                    return ZonedDateTime.ofStrict(local, offset, candidate);
                }
            }
        }
        ZonedDateTime usual = local.atZone(zone);
        if (type == TimeType.UNKNOWN) {
            return usual;
        }
        // The name of the other season, such as "EST" in July, still says which offset is meant.
        ZoneRules rules = zone.getRules();
        int standard = rules.getStandardOffset(usual.toInstant()).getTotalSeconds();
        return local.atZone(ZoneOffset.ofTotalSeconds(standard + (type == TimeType.DAYLIGHT ? 3600 : 0)));
    }
}
