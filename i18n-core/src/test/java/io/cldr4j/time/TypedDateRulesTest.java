package io.cldr4j.time;

import static io.cldr4j.time.Fixtures.in;
import static io.cldr4j.time.Fixtures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.cldr4j.CldrFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules behind {@code typed.tsv}, on other inputs. They are model-written, and today is in 2020. */
class TypedDateRulesTest {

    private static Object parse(String locale, String call, String text) {
        CldrFormatter f = in(locale);
        return call.equals("date")
                ? f.parseDate(text)
                : call.equals("time") ? f.parseTime(text) : f.parseDateTime(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            th               | date | 29/2/2567                      | 2024-02-29
            th               | date | 2570-05-01                     | 2027-05-01
            th               | date | 1 พ.ค. ค.ศ. 2570               | 2570-05-01
            th               | date | 31/12/9999                     | 9999-12-31
            fa               | date | 1406-02-31                     | 2027-05-21
            ja               | date | 令和9年5月1日                    | 2027-05-01
            ja               | date | 令和元年5月1日(水)                | 2019-05-01
            ja-u-ca-japanese | date | 2027年5月1日                    | 2027-05-01
            zh-TW            | date | 民國116年5月1日                  | 2027-05-01
            en-IN            | date | 1/5/1948                       | 1948-05-01
            tr               | date | 29 Mayıs 1453                  | 1453-05-29
            sv               | date | 21-05-12                       | 2021-05-12
            es               | date | mar. 4/5/2027                  | 2027-05-04
            ca               | date | dc. 28 de nov. 01              | 2001-11-28
            ru               | date | 1-го мая 2027 года             | 2027-05-01
            vi               | date | ngày 1 tháng 5 năm 2027        | 2027-05-01
            en               | date | 1 May 44 BCE                   | -0043-05-01
            sv               | date | 5/9 2027                       | 2027-09-05
            fr-CA            | date | 25/09/2027                     | 2027-09-25
            en-CA            | date | 09/25/2027                     | 2027-09-25
            fa               | date | 14/6/1406                      | 2027-09-05
            hi               | date | 5 September 2027               | 2027-09-05
            fi               | date | 5 marr 2027                    | 2027-11-05
            en               | date | Tues 7th Sep, 2027             | 2027-09-07
            pt               | date | quarta, 1 de setembro de 2027  | 2027-09-01
            zh               | date | 2027年9月5日星期天               | 2027-09-05
            zh               | time | 晚8点                           | 20:00
            zh               | time | 半夜2点                         | 02:00
            en               | both | 2027-09-05 18:05 +02:00        | 2027-09-05T16:05
            en               | both | 2027-09-05 09:05:00-10         | 2027-09-05T19:05
            en               | both | 2027-09-05T10:00-1100          | 2027-09-05T21:00
            en               | both | 2027-09-05 16:05-04:00         | 2027-09-05T20:05
            en               | time | midnight                       | 00:00
            en               | time | 5 in the evening               | 17:00
            ar-EG            | time | 12 مساء                        | 12:00
            zh-TW            | time | 晚上6:30                        | 18:30
            zh               | time | 中午11点半                       | 11:30
            de               | both | um 16 Uhr am 1.5.2027          | 2027-05-01T16:00
            de               | both | 1.5.2027 12:30 am              | 2027-05-01T00:30
            en               | both | May 1, 2027 at noon            | 2027-05-01T12:00
            en               | both | 1/5/27 4:05 PST                | 2027-01-05T12:05
            """)
    void reads(String locale, String call, String text, String expected) {
        assertThat(parse(locale, call, text)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            th              | date | 1/5/63                  | 1963-05-01 (by the gregorian calendar) or 2020-05-01
            th              | date | 5 ก.ย. 63               | 1963-09-05 (by the gregorian calendar) or 2020-09-05
            th              | date | 5/9/45                  | or 2002-09-05
            zh-TW           | date | 75年3月2日               | or 1986-03-02
            zh-TW           | date | 99/09/05                | or 2010-09-05
            en-CA           | date | 05/09/2027              | 2027-09-05 or 2027-05-09
            fi              | date | 5 Mar 2027              | more than one month
            en              | date | Thurs 7th Sep, 2027     | weekday
            en              | both | 2027-09-05 10:00-11:00  | a range of times
            ar-SA           | date | 1/5/1448                | islamic
            fa-u-ca-persian | date | 11 اردیبهشت 2027        | looks Gregorian
            en-IN           | date | 31/4/1948               | no such day
            en-CA           | date | 12/05/27                | 2012-05-27 or 2027-05-12
            hu              | date | 15-jan-26               | 2015-01-26 or 2026-01-15
            de              | both | 12:30 am 1.5.2027       | before or after noon
            zh              | both | 2027年5月1日晚上12点       | that day or the next
            en              | both | May 1, 2027 at midnight | start or the end
            en              | both | May 1 12:10 pm          | write it like
            en              | both | May 1, 10-11 pm         | write it like
            en              | both | 7/1/27 12:00 BST        | does not fit
            fr              | both | 16h05 mai 2027          | write it like
            ja              | both | 2027年5月 12時15分        | write it like
            """)
    void refusesWhatMayMeanSomethingElse(String locale, String call, String text, String cause) {
        assertThatExceptionOfType(DateParseException.class)
                .isThrownBy(() -> parse(locale, call, text))
                .withMessageContainingAll(cause, "write it like");
    }

    @Test
    void aPatternIsTakenAsWritten() {
        assertThat(in("th").parseDate("1/5/2570", options("pattern=d/M/y"))).isEqualTo("2570-05-01");
        assertThat(in("en-CA").parseDate("15-Jan-26", options("pattern=yy-MMM-dd")))
                .isEqualTo("2015-01-26");
    }
}
