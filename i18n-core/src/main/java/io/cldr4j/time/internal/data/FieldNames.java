package io.cldr4j.time.internal.data;

import com.ibm.icu.text.SimpleDateFormat;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import io.cldr4j.time.internal.pattern.PatternLiteral;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables of a field's texts. They are what ICU prints for each value, so they cannot disagree with it. */
public final class FieldNames {

    /** In the table of a day period, the index after the hours: the text for twelve o'clock exactly. */
    public static final int NOON = 24;

    private static final String END = "\u0000";

    private FieldNames() {}

    public static List<String> of(PatternField field, Cycle cycle, Conventions conventions) {
        List<LocalDateTime> samples = new ArrayList<>();
        for (int index = 0; index < cycle.size(); index++) {
            samples.add(cycle.sample(index));
        }
        if (field.kind() == 'a') {
            samples.add(samples.get(0).with(LocalTime.NOON));
        }
        // Unless the pattern has minutes, ICU takes all of the twelfth hour for noon.
        CalendarSystem calendar = conventions.calendar();
        SimpleDateFormat format = calendar.newFormat(
                field.is("bB")
                        ? DatePattern.of(field, new PatternLiteral(END), new PatternField('m', 1))
                        : DatePattern.of(field));
        Map<String, String> variants = variants(field, conventions);
        List<String> names = new ArrayList<>();
        for (LocalDateTime sample : samples) {
            String text = format.format(calendar.at(sample));
            String name = field.is("bB") ? text.substring(0, text.indexOf(END)) : text;
            names.add(variants.getOrDefault(name, name));
        }
        return List.copyOf(names);
    }

    /** All that the field can print: its table, and last the word for midnight if it has one. */
    public static List<String> withMidnight(PatternField field, Cycle cycle, Conventions conventions) {
        List<String> names = of(field, cycle, conventions);
        String midnight = midnight(field, conventions);
        return midnight == null
                ? names
                : Stream.concat(names.stream(), Stream.of(midnight)).toList();
    }

    /** The hour that an index of a day period's table stands for. */
    public static int hourAt(int index) {
        return index < NOON ? index : index == NOON ? 12 : 0;
    }

    /**
     * The text of a {@code b} field for 00:00, or null if the locale has no word for it. ICU reads the word but never
     * prints it, so it comes from the raw data. A {@code B} has none: some standard formats use it for any hour.
     */
    public static @Nullable String midnight(PatternField field, Conventions conventions) {
        if (!field.is("b")) {
            return null;
        }
        String width = field.width() < 4 ? "abbreviated" : field.width() == 4 ? "wide" : "narrow";
        String name = midnight(width, conventions);
        return name != null ? name : midnight("abbreviated", conventions);
    }

    private static @Nullable String midnight(String width, Conventions conventions) {
        return conventions
                .bundle()
                .strings(Calendars.GREGORIAN, "dayPeriod", "format", width)
                .get("midnight");
    }

    /** The variant names that are wanted for this field, by the usual names. */
    public static Map<String, String> variants(PatternField field, Conventions conventions) {
        boolean era = field.symbol() == 'G' && conventions.wants(Variant.ERAS);
        if (!era && !(field.kind() == 'a' && conventions.wants(Variant.PERIODS))) {
            return Map.of();
        }
        List<String> widths = era
                ? List.of("abbreviated", "wide", "narrow")
                : List.of("AmPmMarkersAbbr", "AmPmMarkers", "AmPmMarkersNarrow");
        Map<String, String> variants = new HashMap<>();
        // A width that the locale does not spell out is the abbreviated one, so that one's variants apply first.
        for (String width : List.of(widths.get(0), widths.get(Math.max(0, field.width() - 3)))) {
            Map<String, String> usual = table(era, width, conventions);
            table(era, width + "%variant", conventions)
                    .forEach((index, name) -> variants.put(usual.getOrDefault(index, name), name));
        }
        return variants;
    }

    private static Map<String, String> table(boolean era, String key, Conventions conventions) {
        return era
                ? conventions.bundle().strings(conventions.calendar().id(), "eras", key)
                : conventions.bundle().strings(Calendars.GREGORIAN, key);
    }
}
