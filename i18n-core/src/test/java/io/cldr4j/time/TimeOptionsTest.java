package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.map;
import static io.cldr4j.time.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.time.TemporalOptions.Form;
import io.cldr4j.time.TemporalOptions.Preference;
import io.cldr4j.time.TemporalOptions.Separators;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeOptionsTest {

    private static final LocalDate DAY = LocalDate.of(2020, 5, 30);

    @Test
    void typedAndNamedOptionsAreEqual() {
        DateTimeOptions typed = DateTimeOptions.defaults()
                .withFormat(FormatStyle.LONG)
                .withDateFormat("yMd")
                .withTimeFormat(FormatStyle.SHORT)
                .withStyle(DateTimeOptions.Style.AT)
                .withPrefer(Preference.VARIANT, Preference.ASCII)
                .withEra(Form.VARIANT)
                .withPeriod(Form.DEFAULT)
                .withSeparators(Separators.US)
                .withNumberSystem("thai")
                .withCalendar("gregory")
                .withZone(ZoneId.of("Asia/Tokyo"));

        assertThat(options("format=LONG & date-format=yMd & timeFormat=short & style=at & prefer=ascii, variant"
                        + " & era=variant & period=default & separators=us & number-system=thai & calendar=gregorian"
                        + " & zone=Asia/Tokyo"))
                .isEqualTo(typed)
                .hasSameHashCodeAs(typed)
                .isNotEqualTo(typed.withEra(Form.DEFAULT));
        assertThat(DateTimeOptions.of(Map.of("prefer", List.of("ascii", Preference.VARIANT))))
                .isEqualTo(DateTimeOptions.of(Map.of("prefer", Map.of("0", "ascii", "1", "variant"))))
                .hasToString("DateTimeOptions[prefer=ascii variant]");
        assertThat(IntervalOptions.defaults().withStyle(IntervalOptions.Style.MONTH_AND_DAY))
                .isEqualTo(IntervalOptions.of(map("style=month-and-day")));
        assertThat(RelativeOptions.defaults()
                        .withFormat(RelativeOptions.Format.NARROW)
                        .withNumeric(RelativeOptions.Numeric.ALWAYS)
                        .withRelativeTo(DAY))
                .isEqualTo(RelativeOptions.of(map("format=narrow & numeric=always & relative-to=2020-05-30")));
        assertThat(IntervalOptions.named("long")).isNotEqualTo(DateTimeOptions.named("long"));
    }

    @Test
    void aLaterChoiceOfFieldsReplacesTheEarlier() {
        assertThat(options("pattern=y").withSkeleton("yM")).isEqualTo(options("skeleton=yM"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            colour=red               | the options are: format, dateFormat
            style=date               | the values are: standard, at
            prefer=ascii unicode     | or one of each
            calendar=mayan           | gregorian, iso8601, buddhist
            numberSystem=klingon     | latn
            zone=Mars/Olympus        | Europe/Berlin
            timeFormat=yMd           | skeleton of time fields
            dateFormat=longer        | short, medium, long, full
            pattern=yyyy-MM-ddTHH    | "T" is no field
            pattern=h 'o'clock'      | a quote is not closed
            pattern=j:mm             | "j" is no field
            pattern=vv               | no form of 2 letters
            pattern=                 | it is empty
            skeleton=y-M             | give a pattern
            skeleton=hH              | H repeats an earlier field
            pattern=y & skeleton=y   | pattern and skeleton both say
            """)
    void aBadOptionIsRefusedAtOnce(String options, String advice) {
        assertThatIllegalArgumentException().isThrownBy(() -> options(options)).withMessageContaining(advice);
    }

    @Test
    void aPatternHasALimit() {
        assertThat(Fixtures.in("en").date(DAY, options("pattern=" + "d ".repeat(500))))
                .isEqualTo("30 ".repeat(500));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options("pattern=" + "d ".repeat(501)))
                .withMessageContaining("the limit is 1000");
    }

    @Test
    void aNamedFormatIsTheBaseForOtherOptions() {
        CldrFormatter f = Cldr.builder()
                .dateFormat("stamp", options("pattern=d MMM y & calendar=buddhist"))
                .timeFormat("tokyo", options("pattern=H:mm & zone=Asia/Tokyo"))
                .intervalFormat("season", IntervalOptions.of(map("style=month")))
                .relativeFormat("days", RelativeOptions.of(map("unit=day & numeric=always")))
                .build()
                .formatter()
                .withLocale(Locale.ENGLISH);

        assertThat(f.date(DAY, DateTimeOptions.named("stamp"))).isEqualTo("30 May 2563");
        assertThat(f.date(DAY, options("format=stamp & skeleton=y"))).isEqualTo("2563 BE");
        assertThat(f.parseDate("30 May 2563", DateTimeOptions.named("stamp"))).isEqualTo(DAY);
        assertThat(f.time(Fixtures.NOW, DateTimeOptions.named("tokyo"))).isEqualTo("9:30");
        assertThat(f.interval(DAY, DAY.plusDays(2), IntervalOptions.named("season")))
                .isEqualTo("May\u2009–\u2009Jun");
        assertThat(f.relative(1, RelativeOptions.named("days"))).isEqualTo("in 1 day");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.date(DAY, DateTimeOptions.named("tokyo")))
                .withMessage("Unknown date format \"tokyo\"; the formats are: short, medium, long, full, stamp");
    }

    @Test
    void aNamedFormatNeitherHidesNorBuildsOnAnother() {
        assertThatRuntimeException()
                .isThrownBy(() ->
                        Cldr.builder().dateFormat("long", options("pattern=y")).build())
                .withMessageContaining("built-in");
        assertThatRuntimeException()
                .isThrownBy(() ->
                        Cldr.builder().dateFormat("a", options("format=b")).build())
                .withMessageContaining("cannot build on \"b\"");
    }
}
