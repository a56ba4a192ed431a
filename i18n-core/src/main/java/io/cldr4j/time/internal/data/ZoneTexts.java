package io.cldr4j.time.internal.data;

import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneFormat.Style;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.Lazy;
import io.cldr4j.time.internal.pattern.PatternField;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** A locale's texts for zones. The offset always comes from {@code java.time}, whose rules may differ from ICU's. */
public final class ZoneTexts {

    /** About 30,000 years, which keeps ICU's milliseconds from overflowing. */
    private static final long MAX_SECONDS = 1_000_000_000_000L;

    private static final List<Style> LOCATIONS =
            List.of(Style.ZONE_ID_SHORT, Style.ZONE_ID, Style.EXEMPLAR_LOCATION, Style.GENERIC_LOCATION);
    private static final List<Style> ISO = List.of(
            Style.ISO_BASIC_SHORT,
            Style.ISO_BASIC_FIXED,
            Style.ISO_EXTENDED_FIXED,
            Style.ISO_BASIC_FULL,
            Style.ISO_EXTENDED_FULL);
    private static final List<Style> ISO_WITHOUT_Z = List.of(
            Style.ISO_BASIC_LOCAL_SHORT,
            Style.ISO_BASIC_LOCAL_FIXED,
            Style.ISO_EXTENDED_LOCAL_FIXED,
            Style.ISO_BASIC_LOCAL_FULL,
            Style.ISO_EXTENDED_LOCAL_FULL);

    private final ULocale locale;
    private final Lazy<TimeZoneFormat> format;

    public ZoneTexts(ULocale locale) {
        this.locale = locale.setKeywordValue("calendar", null);
        this.format = new Lazy<>(() -> TimeZoneFormat.getInstance(this.locale));
    }

    /** ICU's formatter, for parsing. It is frozen and thread-safe. */
    public TimeZoneFormat format() {
        return format.get();
    }

    public static Style styleOf(PatternField field) {
        int width = field.width();
        return switch (field.symbol()) {
            case 'z' -> width < 4 ? Style.SPECIFIC_SHORT : Style.SPECIFIC_LONG;
            case 'v' -> width < 4 ? Style.GENERIC_SHORT : Style.GENERIC_LONG;
            case 'O' -> width < 4 ? Style.LOCALIZED_GMT_SHORT : Style.LOCALIZED_GMT;
            case 'V' -> LOCATIONS.get(width - 1);
            case 'X' -> ISO.get(width - 1);
            case 'x' -> ISO_WITHOUT_Z.get(width - 1);
            default ->
                width < 4 ? Style.ISO_BASIC_LOCAL_FULL : width == 4 ? Style.LOCALIZED_GMT : Style.ISO_EXTENDED_FULL;
        };
    }

    public String name(Style style, ZoneId zone, ZoneOffset offset, long epochSecond) {
        long millis = Math.max(-MAX_SECONDS, Math.min(MAX_SECONDS, epochSecond)) * 1000;
        IcuZone icu = IcuZone.of(zone);
        IcuZone.Season season = icu.season(millis);
        if (icu.isUtc()) {
            // CLDR has no generic name for UTC, and ICU would fall back to "GMT+0".
            return season.name(locale, specific(style), millis);
        } else if (season.has(offset)) {
            return season.name(locale, style, millis);
        }
        // ICU's name for this date stands for another offset. A place's name stands for none, and is still true.
        Style byPlace = style == Style.GENERIC_SHORT || style == Style.GENERIC_LONG ? Style.GENERIC_LOCATION : style;
        boolean hasPlace = LOCATIONS.contains(byPlace) && (byPlace != Style.GENERIC_LOCATION || icu.isInCountry());
        return hasPlace ? season.name(locale, byPlace, millis) : format().format(style, fixed(offset), millis);
    }

    private static Style specific(Style style) {
        return switch (style) {
            case GENERIC_SHORT -> Style.SPECIFIC_SHORT;
            case GENERIC_LONG, GENERIC_LOCATION -> Style.SPECIFIC_LONG;
            default -> style;
        };
    }

    /** A zone without a name, for which ICU prints the offset. */
    private static TimeZone fixed(ZoneOffset offset) {
        return new SimpleTimeZone(offset.getTotalSeconds() * 1000, offset.getId());
    }
}
