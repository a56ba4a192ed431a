package io.cldr4j.catalog.internal.gettext;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Header;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicMessagesTest {

    private final ClassicMessages english = messages(Locale.ENGLISH, null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %s and %s                | {0} and {1}
            %2$s of %1$d             | {1} of {0}
            %(name)s isn't here      | {name} isn't here
            '%s' is 100%% sure       | ''{0}' is 100% sure
            %.2f km                  | {0, number, ::.00} km
            100% sure, 5%discount    | 100% sure, 5%discount
            {n} is %s                | {n} is %s
            """)
    void turnsPlaceholdersIntoArguments(String classic, String icu) {
        assertThat(english.toIcu(CatalogEntry.builder(classic).build()).id()).isEqualTo(icu);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %d day           | %d days              | {count, plural, one {# day} other {# days}}
            One file in %s   | %d files in %s       | {count, plural, one {One file in {1}} other {# files in {1}}}
            %s has a file    | %s has %d files      | {count, plural, one {{0} has a file} other {{0} has # files}}
            %(n)s hit        | %(n)s hits           | {n, plural, one {# hit} other {# hits}}
            {size} byte #1   | {size} bytes         | {size, plural, one {# byte '#'1} other {# bytes}}
            Room {number}    | Rooms {number}       | {count, plural, one {Room {number}} other {Rooms {number}}}
            Bed in room %d   | Beds in room %d      | {count, plural, one {Bed in room {0}} other {Beds in room {0}}}
            %d of %d file    | %d of %d files       | {count, plural, one {{0} of # file} other {{0} of # files}}
            %d selected      | %d selected          | {count, plural, one {# selected} other {# selected}}
            file of "%s"     | files of "%s"        | {count, plural, one {file of "{0}"} other {files of "{0}"}}
            a mile           | %.1f miles           | {count, plural, one {a mile} other {{count, number, ::.0} miles}}
            million          | millions             | {count, plural, one {million} other {millions}}
            """)
    void findsTheArgumentThatCounts(String singular, String plural, String icu) {
        assertThat(english.toIcu(CatalogEntry.builder(singular).pluralId(plural).build())
                        .id())
                .isEqualTo(icu);
    }

    @Test
    void namesTheNumbersWhereTheRuleDiffersFromCldr() {
        CatalogEntry entry = plural("one", "many");
        ClassicMessages french = messages(Locale.FRENCH, "nplurals=2; plural=n != 1");
        ClassicMessages odd = messages(Locale.ENGLISH, "nplurals=2; plural=n % 100 != 1");

        assertThat(messages(null, null).toIcu(entry).translation()).isEqualTo("{count, plural, =1 {one} other {many}}");
        assertThat(french.toIcu(entry).translation()).contains("=0 {many} one {one}");
        assertThat(french.isExact()).isTrue();
        assertThat(odd.toIcu(entry).translation()).contains("=101 {one}", "=901 {one} one {one}");
        assertThat(odd.isExact()).isFalse();
    }

    @Test
    void aPluralThatLacksAFormIsFuzzy() {
        assertThat(english.toIcu(plural("one", "")).fuzzy()).isTrue();
        assertThat(english.toIcu(plural("one")).fuzzy()).isTrue();
        assertThat(english.toIcu(plural("", "")).hasText()).isFalse();
    }

    @Test
    void icuPrintsWhatPrintfWould() {
        String[] pieces = {"a", "'", "{", "}", "#", "|", "<", " ", "%%", "%1$d"};
        Random random = new Random(3);
        for (int round = 0; round < 5_000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(i -> text.append(pieces[i]));
            String classic = text.toString();
            CatalogEntry singular =
                    CatalogEntry.builder("%d").translation(classic).build();
            for (CatalogEntry entry : List.of(singular, plural(classic, classic))) {
                MessageFormat icu = new MessageFormat(english.toIcu(entry).translation(), Locale.ENGLISH);

                assertThat(icu.format(Map.of("0", 5, "count", 5))).isEqualTo(String.format(Locale.ROOT, classic, 5));
            }
        }
    }

    private static CatalogEntry plural(String... forms) {
        return CatalogEntry.builder("%d a")
                .pluralId("%d as")
                .translations(List.of(forms))
                .build();
    }

    private static ClassicMessages messages(Locale locale, String rule) {
        return new ClassicMessages(
                Catalog.of(locale, "default", List.of()).withHeader(Header.NONE.with("Plural-Forms", rule)));
    }
}
