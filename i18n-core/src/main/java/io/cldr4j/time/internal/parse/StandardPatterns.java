package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Join;
import io.cldr4j.time.internal.data.LocalePatterns;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.DateSkeleton;
import io.cldr4j.time.internal.pattern.Parts;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;

/** The patterns of a locale that a text may follow, whichever format was asked for. */
final class StandardPatterns {

    private static final List<FormatStyle> LENGTHS =
            List.of(FormatStyle.SHORT, FormatStyle.MEDIUM, FormatStyle.LONG, FormatStyle.FULL);

    /** The fields of a day and a time. The words around others, such as "week", would change what a text says. */
    private static final String PLAIN_FIELDS = "GyMLdEcabBhHKkms";

    private final boolean date;
    private final boolean time;
    private final LocalePatterns patterns;

    /** @param parts whether the text is to hold a date, a time or both */
    StandardPatterns(int parts, Conventions conventions) {
        this.date = Parts.any(parts, Parts.DATE);
        this.time = Parts.any(parts, Parts.TIME);
        this.patterns = new LocalePatterns(conventions);
    }

    /** The four standard formats, without a zone. */
    List<DatePattern> ofOneLength() {
        return LENGTHS.stream()
                .map(length -> time
                        ? withDate(patterns.time(length).withoutZone(), length, Join.STANDARD)
                        : patterns.date(length))
                .toList();
    }

    /** Every standard time that has a zone, or every one without it, joined to every standard date in both ways. */
    List<DatePattern> combinations(boolean zoned) {
        List<DatePattern> all = new ArrayList<>();
        for (FormatStyle timeLength : LENGTHS) {
            DatePattern clock = patterns.time(timeLength);
            if (!zoned || Parts.any(clock.needs(), Parts.ZONE)) {
                for (FormatStyle dateLength : LENGTHS) {
                    for (Join join : Join.values()) {
                        all.add(withDate(zoned ? clock : clock.withoutZone(), dateLength, join));
                    }
                }
            }
        }
        return all;
    }

    private DatePattern withDate(DatePattern clock, FormatStyle length, Join join) {
        return date ? DatePattern.ofCldr(patterns.join(length, join)).fill(clock, patterns.date(length)) : clock;
    }

    /** The patterns whose order of day, month and year counts. */
    List<DatePattern> orders() {
        List<DatePattern> orders = new ArrayList<>(ofOneLength());
        if (date) {
            orders.add(patterns.bestMatch(DateSkeleton.parse("yMd")));
        }
        return orders;
    }

    /** Whether a date without its year starts with the day. */
    boolean writesDayFirst() {
        return patterns.bestMatch(DateSkeleton.parse("Md")).fields().get(0).is("d");
    }

    /** The patterns that add only words: "at", "Uhr", the "h" of "16 h 05". */
    List<DatePattern> wordings() {
        List<DatePattern> wordings = new ArrayList<>();
        for (String format : patterns.availableFormats().values()) {
            DatePattern pattern = DatePattern.ofCldr(format);
            if (pattern.fields().stream()
                    .allMatch(field -> field.is(PLAIN_FIELDS) && (field.level().isDate() ? date : time))) {
                wordings.add(pattern);
            }
        }
        for (FormatStyle length : time ? LENGTHS : List.<FormatStyle>of()) {
            wordings.add(patterns.time(length).withoutZone());
            if (date) {
                wordings.add(
                        DatePattern.ofCldr(patterns.join(length, Join.AT)).fill(DatePattern.of(), DatePattern.of()));
            }
        }
        return wordings;
    }
}
