package io.cldr4j.time;

import static com.ibm.icu.text.DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE;
import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.options;
import static io.cldr4j.time.Fixtures.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeDateTimeUnit;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.DateInterval;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapitalizationTest {

    private static final LocalDateTime FRIDAY = LocalDateTime.of(2027, 7, 9, 20, 0);
    private static final DateTimeOptions DATE = DateTimeOptions.defaults().withCapitalization(Capitalization.SENTENCE);
    private static final IntervalOptions INTERVAL =
            IntervalOptions.defaults().withCapitalization(Capitalization.SENTENCE);
    private static final RelativeOptions RELATIVE =
            RelativeOptions.defaults().withCapitalization(Capitalization.SENTENCE);

    private final Random random = new Random(9);
    private final List<String> differences = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fr | format=long                  | 9 juillet 2027
            es | skeleton=yMMMM               | Julio de 2027
            ru | skeleton=EEEE                | Пятница
            ka | skeleton=EEEE                | პარასკევი
            tr | pattern='ilk' EEEE           | İlk Cuma
            nl | pattern='ijsvrij op' EEEE    | IJsvrij op vrijdag
            hr | pattern='ǆ' E                | ǅ pet
            fr | pattern=(EEEE)               | (vendredi)
            fr | pattern=EEEE 'NB'. MMMM      | Vendredi NB. juillet
            """)
    void raisesTheFirstLetterAndNoOther(String locale, String options, String expected) {
        assertThat(plain(in(locale).date(FRIDAY, options(options + " & capitalization=sentence"))))
                .isEqualTo(expected);
    }

    @Test
    void anIntervalHasOneCapital() {
        IntervalOptions months = INTERVAL.withSkeleton("MMMM");

        assertThat(in("fr").interval(FRIDAY, FRIDAY.plusMonths(1), months)).isEqualTo("Juillet–août");
        assertThat(in("fr").interval(FRIDAY, FRIDAY, months)).isEqualTo("Juillet");
        assertThat(plain(in("fr").interval(FRIDAY, null, months))).isEqualTo("Juillet –");
    }

    @Test
    void noneUndoesTheCapitalOfANamedFormat() {
        CldrFormatter fr = Cldr.builder()
                .dateFormat("heading", DATE.withSkeleton("EEEE"))
                .build()
                .formatter()
                .withLocale(Locale.FRENCH);

        assertThat(fr.date(FRIDAY, options("format=heading"))).isEqualTo("Vendredi");
        assertThat(fr.date(FRIDAY, options("format=heading & capitalization=none")))
                .isEqualTo("vendredi");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {d, date, full capitalization=sentence}                | Vendredi 9 juillet 2027
            {d, date, ::yMMMM, capitalization=sentence}            | Juillet 2027
            {d, date, EEEE d capitalization=sentence}              | Vendredi 9
            {d, date, EEEE capitalization=sentence}                | Vendredi
            {d, date, heading capitalization=sentence}             | Juillet
            {d, time, short zone=Asia/Tokyo number-system=thai}    | ๐๕:๐๐
            {d, time, zone=Asia/Tokyo}                             | 05:00:00
            {d, relative, relativeTo=2027-07-10 capitalization=sentence} | Hier
            {d, date, yyyy MM=dd}                                  | 2027 07=09
            {d, date, d 'un zone=x'}                               | 9 un zone=x
            """)
    void aMessageTakesOptionsAfterTheFormat(String message, String expected) {
        Cldr cldr = Cldr.builder()
                .sourceLocale("fr")
                .timeZone(ZoneOffset.UTC)
                .dateFormat("heading", options("skeleton=MMMM"))
                .build();

        assertThat(cldr.translator().withLocale(Locale.FRENCH).t(message, "d", FRIDAY.toInstant(ZoneOffset.UTC)))
                .isEqualTo(expected);
    }

    @Test
    void refusesOtherValues() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options("capitalization=title"))
                .withMessageContaining("none, sentence");
    }

    @Test
    void datesAreThoseOfIcuAndReadBackInEveryLocale() {
        for (Locale locale : Cldr.allLocales()) {
            CldrFormatter f = in(locale);
            Instant day = anyDay();
            DateTimeOptions full = DateTimeOptions.named("full").withCapitalization(Capitalization.SENTENCE);
            compare(f.date(day, full), DateFormat.getDateInstance(DateFormat.FULL, gregorian(locale)), day);
            if (locale.getCountry().isEmpty()) {
                compare(
                        f.date(day, DATE.withSkeleton("yMMMM")),
                        DateFormat.getInstanceForSkeleton("yMMMM", gregorian(locale)),
                        day);
                assertThat(f.parseDate(f.date(day, full), full))
                        .as("%s", locale)
                        .isEqualTo(LocalDate.ofInstant(day, ZoneOffset.UTC));
            }
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void intervalsAreThoseOfIcuInEveryLocale() {
        for (Locale locale : Cldr.allLocales()) {
            DateIntervalFormat icu = DateIntervalFormat.getInstance("MMMEd", gregorian(locale));
            icu.setTimeZone(TimeZone.GMT_ZONE);
            icu.setContext(CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
            Instant from = anyDay();
            Instant to = from.plus(random.nextInt(40), ChronoUnit.DAYS);
            expect(
                    in(locale).interval(from, to, INTERVAL.withSkeleton("MMMEd")),
                    icu.format(new DateInterval(from.toEpochMilli(), to.toEpochMilli())));
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void relativeTimesAreThoseOfIcuInEveryLocale() {
        for (Locale locale : Cldr.allLocales()) {
            RelativeDateTimeFormatter icu = RelativeDateTimeFormatter.getInstance(
                    ULocale.forLocale(locale),
                    null,
                    RelativeDateTimeFormatter.Style.LONG,
                    CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
            RelativeOptions.Unit unit = RelativeOptions.Unit.values()[random.nextInt(15)];
            for (int amount : new int[] {random.nextInt(-2, 3), random.nextInt(-30, 30)}) {
                expect(
                        in(locale).relative(amount, RELATIVE.withUnit(unit)),
                        icu.format(amount, RelativeDateTimeUnit.valueOf(unit.name())));
            }
        }
        assertThat(differences).isEmpty();
    }

    private Instant anyDay() {
        return Instant.parse("2027-01-01T00:00:00Z").plus(random.nextInt(320), ChronoUnit.DAYS);
    }

    private static ULocale gregorian(Locale locale) {
        return ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian");
    }

    private void compare(String ours, DateFormat icu, Instant day) {
        icu.setTimeZone(TimeZone.GMT_ZONE);
        icu.setContext(CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE);
        // ICU raises only the first letter of a field, and leaves a word that the pattern starts with.
        if (!((SimpleDateFormat) icu).toPattern().matches("['\\P{ASCII}].*")) {
            expect(ours, icu.format(Date.from(day)));
        }
    }

    private void expect(String ours, String icu) {
        if (!ours.equals(icu)) {
            differences.add(ours + " but ICU: " + icu + "\n");
        }
    }
}
