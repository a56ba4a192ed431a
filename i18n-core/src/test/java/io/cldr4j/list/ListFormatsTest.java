package io.cldr4j.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.text.ListFormatter;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListFormatsTest {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en    | a b c        | and  | long   | a, b, and c
            en-GB | a b c        | and  | long   | a, b and c
            en    | a b c        | and  | short  | a, b, & c
            en    | a b          | or   | long   | a or b
            en    | 5ft 2in      | unit | narrow | 5ft 2in
            en    | {1} {0}      | and  | long   | {1} and {0}
            es    | Juan Isabel  | and  | long   | Juan e Isabel
            es    | siete ocho   | or   | long   | siete u ocho
            """)
    void joins(String locale, String items, String type, String format, String expected) {
        ListOptions options = ListOptions.of(Map.of("type", type, "format", format));
        assertThat(FORMATTER.withLocale(Locale.forLanguageTag(locale)).list(List.of(items.split(" ")), options))
                .isEqualTo(expected);
    }

    @Test
    void needsNoJoiningWordForNoneOrOne() {
        assertThat(FORMATTER.list(List.of())).isEmpty();
        assertThat(FORMATTER.list(List.of("tea"))).isEqualTo("tea");
    }

    @Test
    void refusesAnUnknownType() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ListOptions.of(Map.of("type", "nor")))
                .withMessageContainingAll("nor", "and, or, unit");
    }

    @Test
    void agreesWithIcuInEveryLocale() {
        List<String> words = List.of("ocho", "Isabel", "שלום", "c", "d", "e");
        Random random = new Random(1);
        for (Locale locale : Cldr.allLocales()) {
            for (ListOptions.Type type : ListOptions.Type.values()) {
                for (ListOptions.Format format : ListOptions.Format.values()) {
                    List<String> items = words.subList(0, random.nextInt(2, words.size()));
                    ListOptions options = ListOptions.defaults().withType(type).withFormat(format);
                    ListFormatter icu = ListFormatter.getInstance(
                            locale,
                            ListFormatter.Type.values()[type.ordinal()],
                            ListFormatter.Width.values()[format.ordinal()]);
                    assertThat(FORMATTER.withLocale(locale).list(items, options))
                            .isEqualTo(icu.format(items));
                }
            }
        }
    }
}
