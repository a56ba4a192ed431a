package io.cldr4j.time.internal;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Style;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Pool;
import io.cldr4j.internal.option.Option;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.Capitalization;
import io.cldr4j.time.RelativeOptions.Numeric;
import io.cldr4j.time.RelativeOptions.Unit;
import io.cldr4j.time.internal.TimeDistance.Count;
import io.cldr4j.time.internal.data.SentenceStart;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts a count into words. The texts are ICU's, and are kept in rows of neighbouring amounts. */
final class RelativeWords {

    /** ICU takes the amount as a double, which holds every whole number up to here. */
    private static final long MAX_AMOUNT = 1_000_000_000_000_000L;

    /** Words such as "the day after tomorrow" reach two pages of the calendar at most. */
    private static final int MAX_PAGES = 2;

    /** The amounts in a row: enough for the seconds of a minute. After them come the words for the pages. */
    private static final int AMOUNTS = 64;

    /** Filled as they are read. A race writes the same text twice. */
    private static final BoundedCache<Row, @Nullable String[]> ROWS =
            new BoundedCache<>(4_096, row -> new String[AMOUNTS + 2 * MAX_PAGES + 1]);

    /** Few, since they hold much of ICU's data and only a new text needs one. */
    private static final BoundedCache<Wording, Pool<RelativeDateTimeFormatter>> FORMATTERS =
            new BoundedCache<>(128, wording -> new Pool<>(wording::newFormatter));

    /** The options that bear on the words, so that formats which differ in the others share their texts. */
    private final OptionSet wording;

    private final boolean numeric;

    RelativeWords(OptionSet options) {
        OptionSet kept = OptionSet.EMPTY;
        for (Option<?> option : List.of(TimeOption.FORMAT, TimeOption.NUMBER_SYSTEM, TimeOption.CAPITALIZATION)) {
            Object value = options.get(option);
            kept = value == null ? kept : kept.with(option, value);
        }
        this.wording = kept;
        this.numeric = options.get(TimeOption.NUMERIC) == Numeric.ALWAYS;
    }

    String print(Count count, Locale locale) {
        long amount = count.amount();
        if (amount > MAX_AMOUNT || amount < -MAX_AMOUNT) {
            throw new IllegalArgumentException(
                    "The relative amount " + amount + " is out of range; the limit is " + MAX_AMOUNT);
        }
        // The past is counted from -1 down, so that "0 days ago" has a place beside "in 0 days".
        long place = count.past() ? amount - 1 : amount;
        Unit unit = count.unit();
        @Nullable String[] texts = ROWS.get(new Row(locale, wording, unit, Math.floorDiv(place, AMOUNTS)));
        if (!numeric && count.pages() >= -MAX_PAGES && count.pages() <= MAX_PAGES) {
            int index = AMOUNTS + MAX_PAGES + (int) count.pages();
            String word = texts[index];
            if (word == null) {
                word = new Wording(locale, wording).word((int) count.pages(), unit);
                texts[index] = word;
            }
            if (!word.isEmpty()) {
                return word;
            }
        }
        int index = Math.floorMod(place, AMOUNTS);
        String text = texts[index];
        if (text == null) {
            // ICU takes the tense from the sign, that of zero included.
            text = new Wording(locale, wording).number(Math.copySign((double) amount, (double) place), unit);
            texts[index] = text;
        }
        return text;
    }

    private record Row(Locale locale, OptionSet wording, Unit unit, long number) {

        /** A record's own methods are slower, and its hash would give neighbouring rows one value. */
        @Override
        public int hashCode() {
            return locale.hashCode() + wording.hashCode() + ((int) number * 16 + unit.ordinal()) * 0x9E3779B9;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Row that
                    && number == that.number
                    && unit == that.unit
                    && locale.equals(that.locale)
                    && wording.equals(that.wording);
        }
    }

    private record Wording(Locale locale, OptionSet options) {

        /** Empty where the locale has no word for the page, and ICU falls back to its number. */
        String word(int pages, Unit unit) {
            String word = print(icu -> icu.format(pages, RelativeDateTimeUnit.valueOf(unit.name())));
            return word.equals(number(pages, unit)) ? "" : word;
        }

        String number(double amount, Unit unit) {
            return print(icu -> icu.formatNumeric(amount, RelativeDateTimeUnit.valueOf(unit.name())));
        }

        private String print(Function<RelativeDateTimeFormatter, String> call) {
            String text = FORMATTERS.get(this).use(call);
            boolean firstCapital = options.get(TimeOption.CAPITALIZATION) == Capitalization.SENTENCE;
            return firstCapital ? SentenceStart.capitalize(text, locale) : text;
        }

        RelativeDateTimeFormatter newFormatter() {
            Style width = switch (options.get(TimeOption.FORMAT, "standard")) {
                case "short" -> Style.SHORT;
                case "narrow" -> Style.NARROW;
                default -> Style.LONG;
            };
            return RelativeDateTimeFormatter.getInstance(
                    new CalendarLocale(locale, null).icuLocale(options),
                    null,
                    width,
                    DisplayContext.CAPITALIZATION_NONE);
        }
    }
}
