package io.cldr4j.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.MeasureFormat.FormatWidth;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PT26H3M4S     |         |        |         | 1 day, 2 hours, 3 minutes, 4 seconds
            PT2H0.5S      | short   |        |         | 2 hr, 500 ms
            PT-2H-30M     | narrow  |        |         | -2h 30m
            PT0S          |         |        |         | 0 seconds
            PT-20S        |         |        | minute  | 0 minutes
            PT36H         |         | hours  |         | 36 hours
            P15D          |         | week   |         | 2 weeks, 1 day
            PT59M45S      |         |        | minutes | 1 hour
            PT2M30S       |         |        | minute  | 2 minutes
            PT26H3M4S     | numeric |        |         | 26:03:04
            PT-30M-0.5S   | numeric |        |         | -0:30:00.5
            PT-0.1S       | numeric |        | second  | 0:00:00
            PT1H3M4S      | numeric | minute |         | 63:04
            PT1H3M40S     | numeric |        | minute  | 1:04
            PT-9223372036854775808S | narrow | | day   | -106,751,991,167,301d
            """)
    void prints(Duration duration, String format, String largest, String smallest, String expected) {
        Map<String, String> options = new HashMap<>();
        options.put("format", format);
        options.put("largest-unit", largest);
        options.put("smallestUnit", smallest);
        assertThat(FORMATTER.duration(duration, DurationOptions.of(options))).isEqualTo(expected);
    }

    @Test
    void printsPeriodsAsTheyAre() {
        assertThat(FORMATTER.duration(Period.of(1, 14, 0))).isEqualTo("1 year, 14 months");
        assertThat(FORMATTER.duration(Period.of(0, -1, -2))).isEqualTo("-1 month, 2 days");
        assertThat(FORMATTER.duration(Period.ZERO)).isEqualTo("0 days");
    }

    @Test
    void refusesByName() {
        DurationOptions numeric = DurationOptions.defaults().withFormat(DurationOptions.Format.NUMERIC);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FORMATTER.duration(Period.ofDays(1), numeric))
                .withMessageContaining("format=numeric");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FORMATTER.duration(Period.of(0, 1, -1)))
                .withMessageContaining("P1M-1D");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FORMATTER.duration(Duration.ZERO, numeric.withLargestUnit(ChronoUnit.DAYS)))
                .withMessageContaining("largestUnit=day");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> numeric.withLargestUnit(ChronoUnit.MILLIS).withSmallestUnit(ChronoUnit.HOURS))
                .withMessageContainingAll("largestUnit=millisecond", "smallestUnit=hour");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> numeric.withLargestUnit(ChronoUnit.MONTHS))
                .withMessageContainingAll("Months", "week, day");
    }

    @Test
    void agreesWithIcuInEveryLocale() {
        List<FormatWidth> widths =
                List.of(FormatWidth.WIDE, FormatWidth.SHORT, FormatWidth.NARROW, FormatWidth.NUMERIC);
        Random random = new Random(1);
        for (Locale locale : Cldr.allLocales()) {
            int width = random.nextInt(widths.size());
            int hours = random.nextInt(1, 24);
            int minutes = random.nextInt(1, 60);
            int seconds = random.nextInt(1, 60);
            Duration duration = Duration.ofHours(hours).plusMinutes(minutes).plusSeconds(seconds);
            DurationOptions options = DurationOptions.defaults().withFormat(DurationOptions.Format.values()[width]);
            assertThat(FORMATTER.withLocale(locale).duration(duration, options))
                    .as("%s", locale)
                    .isEqualTo(MeasureFormat.getInstance(locale, widths.get(width))
                            .formatMeasures(
                                    new Measure(hours, MeasureUnit.HOUR),
                                    new Measure(minutes, MeasureUnit.MINUTE),
                                    new Measure(seconds, MeasureUnit.SECOND)));
        }
    }
}
