package io.cldr4j.time;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Style;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The texts of relative times are kept, and each must come back only for what it was printed for. */
class RelativeWordsTest {

    private static final List<Style> WIDTHS = List.of(Style.LONG, Style.SHORT, Style.NARROW);

    private final Random random = new Random(18);

    @Test
    void everyLocaleAndWidthAgainstIcu() {
        for (Locale locale : Cldr.allLocales()) {
            CldrFormatter formatter = Fixtures.in(locale);
            for (RelativeOptions.Format width : RelativeOptions.Format.values()) {
                RelativeDateTimeFormatter icu = RelativeDateTimeFormatter.getInstance(
                        ULocale.forLocale(locale),
                        null,
                        WIDTHS.get(width.ordinal()),
                        DisplayContext.CAPITALIZATION_NONE);
                RelativeOptions.Unit unit = RelativeOptions.Unit.values()[random.nextInt(15)];
                RelativeDateTimeUnit icuUnit = RelativeDateTimeUnit.valueOf(unit.name());
                RelativeOptions words =
                        RelativeOptions.defaults().withFormat(width).withUnit(unit);
                RelativeOptions numbers = words.withNumeric(RelativeOptions.Numeric.ALWAYS);
                for (int i = 0; i < 30; i++) {
                    // Near zero and near the ends of a row, and now and then of any size.
                    long amount = i % 10 == 0
                            ? random.nextLong() >> random.nextInt(15, 64)
                            : 64L * random.nextInt(-1, 2) + random.nextInt(-3, 4);

                    assertThat(List.of(formatter.relative(amount, words), formatter.relative(amount, numbers)))
                            .as("%s %s", locale, words)
                            .containsExactly(
                                    icu.format((double) amount, icuUnit), icu.formatNumeric((double) amount, icuUnit));
                }
            }
        }
    }

    /** Two instants are counted without their zone where they can be. */
    @Test
    void anInstantReadsAsItsZonedDateTimeDoes() {
        for (int i = 0; i < 20_000; i++) {
            ZoneId zone = Fixtures.zone(random);
            Instant origin = Fixtures.instant(random, zone);
            Instant value = origin.plusMillis(random.nextLong() >> random.nextInt(26, 56));
            CldrFormatter formatter = Fixtures.in("en").withZone(zone);
            RelativeOptions options = RelativeOptions.defaults().withRelativeTo(origin);
            options = i % 2 == 0 ? options : options.withUnit(RelativeOptions.Unit.values()[random.nextInt(8)]);

            assertThat(formatter.relative(value, options)).isEqualTo(formatter.relative(value.atZone(zone), options));
        }
    }

    @Test
    void threadsThatShareIcusFormattersDoNotDisturbEachOther() {
        CldrFormatter formatter = Fixtures.in("he-u-ca-hebrew");
        RelativeDateTimeFormatter icu = RelativeDateTimeFormatter.getInstance(formatter.locale());
        RelativeOptions days = RelativeOptions.defaults().withUnit(RelativeOptions.Unit.DAY);
        IntStream.range(0, 2_000).parallel().forEach(i -> {
            LocalDate date = LocalDate.of(2020, 1, 1).plusDays(i);

            assertThat(formatter.relative(i, days)).isEqualTo(icu.format(i, RelativeDateTimeUnit.DAY));
            assertThat(formatter.parseDate(formatter.date(date))).isEqualTo(date);
        });
    }
}
