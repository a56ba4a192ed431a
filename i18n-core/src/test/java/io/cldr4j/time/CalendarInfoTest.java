package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.text.DateIntervalInfo;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import java.time.DayOfWeek;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalendarInfoTest {

    private final CalendarInfo english = in("en").calendar();

    @Test
    void listsTheRegionsCalendarsFirst() {
        assertThat(in("th").calendars()).startsWith("buddhist", "gregorian").contains("hebrew", "islamic-umalqura");
        assertThat(in("th").calendar().id()).isEqualTo("gregorian");
        assertThat(in("th").calendar("from-locale").id()).isEqualTo("buddhist");
        assertThat(in("en-u-ca-islamicc").calendar().id()).isEqualTo("islamic-civil");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> in("en").calendar("mayan"))
                .withMessageContaining("gregorian");
    }

    @Test
    void givesTheStandardPatterns() {
        assertThat(english.datePattern(FormatStyle.SHORT)).isEqualTo("M/d/yy");
        assertThat(english.timePattern(FormatStyle.SHORT)).isEqualTo("h:mm\u202fa");
        assertThat(english.dateTimePattern(FormatStyle.LONG)).isEqualTo("{1}, {0}");
        assertThat(english.atPattern(FormatStyle.LONG)).isEqualTo("{1} 'at' {0}");
        assertThat(in("es").calendar().datePattern(FormatStyle.LONG)).isEqualTo("d 'de' MMMM 'de' y");
        assertThat(in("ja").calendar("japanese").datePattern(FormatStyle.LONG)).isEqualTo("Gy年M月d日");
        assertThat(in("en-u-hc-h23").calendar().timePattern(FormatStyle.SHORT)).isEqualTo("HH:mm");
    }

    @Test
    void givesAvailableFormatsAndBestMatches() {
        assertThat(english.availableFormats()).containsEntry("MMMd", "MMM d").containsEntry("yw", "'week' w 'of' Y");
        assertThat(in("en-AT").calendar().availableFormats()).containsEntry("MMMd", "d MMM");
        assertThat(english.bestMatch("MMMEEEEd")).isEqualTo("EEEE, MMM d");
    }

    @Test
    void commonFormatsAreThoseOfEveryKnownLocale() {
        List<String> common =
                Cldr.builder().locales("en", "de").build().formatter().commonFormats("gregorian");

        assertThat(common).isSorted().contains("yMMMd", "Hm").doesNotContain("MMdd");
        assertThat(in("de").calendar().availableFormats()).containsKey("MMdd");
    }

    @Test
    void intervalFormatsAreInheritedAsInIcu() {
        Map<String, Integer> fields = Map.of("y", Calendar.YEAR, "M", Calendar.MONTH, "d", Calendar.DATE);
        for (String name : List.of("en_AT", "nb", "zh_TW", "pt_AO", "hi_Latn", "sr_Latn_BA")) {
            for (String calendar : in("en").calendars()) {
                ULocale locale = new ULocale(name + "@calendar=" + calendar);
                DateIntervalInfo icu = new DateIntervalInfo(locale);
                CalendarInfo ours = in(locale.toLocale()).calendar();

                assertThat(ours.intervalFallback()).isEqualTo(icu.getFallbackIntervalPattern());
                fields.forEach((symbol, field) -> {
                    DateIntervalInfo.PatternInfo expected = icu.getIntervalPattern("yMMMd", field);
                    assertThat(ours.intervalFormats().get("yMMMd"))
                            .containsEntry(symbol, expected.getFirstPart() + expected.getSecondPart());
                });
            }
        }
    }

    @Test
    void givesTheOffsetFormats() {
        assertThat(List.of(english.gmtFormat(), english.gmtZeroFormat(), english.hourFormat()))
                .containsExactly("GMT{0}", "GMT", "+HH:mm;-HH:mm");
        assertThat(in("fr").calendar().gmtZeroFormat()).isEqualTo("UTC");
    }

    @Test
    void givesNamesAndTheWeek() {
        CalendarInfo russian = in("ru").calendar();

        assertThat(russian.monthNames(TextStyle.FULL)).hasSize(12).contains("мая");
        assertThat(russian.monthNames(TextStyle.FULL_STANDALONE)).contains("май");
        assertThat(in("en").calendar("persian").monthNames(TextStyle.FULL)).startsWith("Farvardin");
        assertThat(english.weekdayNames(TextStyle.NARROW).values()).containsExactly("S", "M", "T", "W", "T", "F", "S");
        assertThat(russian.weekdayNames(TextStyle.SHORT)).containsEntry(DayOfWeek.SUNDAY, "вс");
        assertThat(russian.firstDayOfWeek()).isEqualTo(DayOfWeek.MONDAY);
        assertThat(in("ar-EG").calendar().firstDayOfWeek()).isEqualTo(DayOfWeek.SATURDAY);
        assertThat(in("de").calendar().minimalDaysInFirstWeek()).isEqualTo(4);
    }
}
