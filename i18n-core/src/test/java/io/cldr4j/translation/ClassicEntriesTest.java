package io.cldr4j.translation;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What readers get from gettext's plurals and from entries with a format flag. */
class ClassicEntriesTest {

    private static final String GERMAN = """
            msgid ""
            msgstr "Plural-Forms: nplurals=2; plural=(n != 1);\\n"

            msgid "%d day" msgid_plural "%d days" msgstr[0] "%d Tag" msgstr[1] "%d Tage"
            msgid "%s hour" msgid_plural "%s hours" msgstr[0] "%s Stunde" msgstr[1] "%s Stunden"
            msgid "%d week" msgid_plural "%d weeks" msgstr[0] "" msgstr[1] ""
            msgid "year" msgid_plural "years" msgstr[0] "ein Jahr" msgstr[1] "%d Jahre"
            msgid "{size} byte" msgid_plural "{size} bytes" msgstr[0] "{size} Byte" msgstr[1] "{size} Bytes"
            msgid "Guest in room {room}" msgid_plural "Guests in room {room}"
            msgstr[0] "Gast in Zimmer {room}" msgstr[1] "Gäste in Zimmer {room}"
            msgid "Bed in room %d" msgid_plural "Beds in room %d"
            msgstr[0] "Bett in Zimmer %d" msgstr[1] "Betten in Zimmer %d"
            msgid "New photo from {who}" msgid_plural "New photos from {who}"
            msgstr[0] "Neues Foto von {who}" msgstr[1] "Neue Fotos von {who}"
            msgid "%s is typing" msgid_plural "%s are typing" msgstr[0] "%s tippt" msgstr[1] "%s tippen"

            #, c-format
            msgid "Page %d: one hit" msgid_plural "Page %d: %d hits"
            msgstr[0] "Seite %d: ein Treffer" msgstr[1] "Seite %d: %d Treffer"
            #, c-format
            msgid "One hit on page %d" msgid_plural "%d hits on page %d"
            msgstr[0] "Ein Treffer auf Seite %d" msgstr[1] "%d Treffer auf Seite %d"
            #, java-format
            msgid "{0} guest waits" msgid_plural "{0} guests wait"
            msgstr[0] "{0} Gast tut''s" msgstr[1] "{0} Gäste tun''s"
            #, java-format
            msgid "{0} file in {1}" msgid_plural "{0} files in {1}"
            msgstr[0] "{0} Datei in {1}" msgstr[1] "{0} Dateien in {1}"
            #, java-format
            msgid "{0,number} row" msgid_plural "{0,number} rows"
            msgstr[0] "{0,number} Zeile" msgstr[1] "{0,number} Zeilen"
            #, elixir-format
            msgid "%{count} photo" msgid_plural "%{count} photos"
            msgstr[0] "%{count} Foto" msgstr[1] "%{count} Fotos"
            #, keyed
            msgid "cart.items" msgid_plural "cart.items" msgstr[0] "{items} Ding" msgstr[1] "{items} Dinge"

            #, elixir-format
            msgid "Hi %{name}" msgstr "Hallo %{name}"
            #, elixir-format
            msgid "{n}% done" msgstr "%{n} tamam"
            #, ruby-format
            msgid "%<sum>.2f for %{who}" msgstr "%<sum>.2f für %{who}"
            #, python-brace-format
            msgid "{} of {:d} {{x}}" msgstr "{} von {:d} {{x}}"
            #, python-brace-format
            msgid "{n, plural, other {# cats}}" msgstr "{n, plural, other {# Katzen}}"
            #, java-format
            msgid "Open ''{0}''" msgstr "'{0}' geht's"
            #, c-format
            msgid "%s has 100%% of %s" msgstr "%2$s: 100%% für %1$s"
            #, c-format
            msgid "Bye %s" msgstr "Ade %s"
            msgid "Bye {0}" msgstr "Tschüss {0}"
            msgid "Type %d" msgstr "Tippe %d"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %d day               | count=3          | 3 Tage                   | 3 days
            %d day               | 0=1              | 1 Tag                    | 1 day
            %s hour              | count=3          | 3 Stunden                | 3 hours
            %s hour              | count=3 0=three  | three Stunden            | three hours
            %d week              | count=3          | 3 weeks                  | 3 weeks
            year                 | count=3          | 3 Jahre                  | years
            year                 |                  | year                     | year
            {size} byte          | size=3           | 3 Bytes                  | 3 bytes
            Guest in room {room} | count=1 room=12  | Gast in Zimmer 12        | Guest in room 12
            Guest in room {room} | count=2 room=1   | Gäste in Zimmer 1        | Guests in room 1
            Bed in room %d       | count=1 0=12     | Bett in Zimmer 12        | Bed in room 12
            New photo from {who} | count=2 who=Ada  | Neue Fotos von Ada       | New photos from Ada
            %s is typing         | count=2 0=A&B    | A&B tippen               | A&B are typing
            Page %d: one hit     | count=40 0=1     | Seite 1: 40 Treffer      | Page 1: 40 hits
            Page %d: one hit     | 0=1 1=40         | Seite 1: 40 Treffer      | Page 1: 40 hits
            Page %d: one hit     | 0=7 1=1          | Seite 7: ein Treffer     | Page 7: one hit
            One hit on page %d   | count=1 1=7      | Ein Treffer auf Seite 7  | One hit on page 7
            {0} guest waits      | 0=3              | 3 Gäste tun's            | 3 guests wait
            {0} file in {1}      | 0=3 1=A          | 3 Dateien in A           | 3 files in A
            {0} file in {1}      | count=3 1=A      | 3 Dateien in A           | 3 files in A
            {0,number} row       | 0=3              | 3 Zeilen                 | 3 rows
            {0,number} row       | count=1          | 1 Zeile                  | 1 row
            %{count} photo       | count=3          | 3 Fotos                  | 3 photos
            cart.items           | items=3          | 3 Dinge                  | cart.items
            Hi %{name}           | name=Ada         | Hallo Ada                | Hi Ada
            Hi {name}            | name=Ada         | Hallo Ada                | Hi Ada
            {n}% done            | n=5              | %5 tamam                 | 5% done
            %<sum>.2f for %{who} | sum=3 who=Ada    | 3,00 für Ada             | 3.00 for Ada
            {} of {:d} {{x}}     | 0=1 1=2          | 1 von 2 {x}              | 1 of 2 {x}
            Open ''{0}''         | 0=a              | 'a' geht's               | Open 'a'
            %s has 100%% of %s   | 0=A 1=B          | B: 100% für A            | A has 100% of B
            {0} has 100% of {1}  | 0=A 1=B          | B: 100% für A            | A has 100% of B
            %s has 100%% of %s   |                  | %2$s: 100%% für %1$s     | %s has 100%% of %s
            Bye {0}              | 0=A              | Tschüss A                | Bye A
            Type %d              | 0=1              | Tippe %d                 | Type %d
            {n, plural, other {# cats}} | n=2       | 2 Katzen                 | 2 cats
            """)
    void aCallByMsgid(String id, String arguments, String german, String english) throws IOException {
        Translator translator = translator("de", GERMAN);

        assertThat(translator.t(id, pairs(arguments))).isEqualTo(german);
        assertThat(translator.withLocale(Locale.ENGLISH).t(id, pairs(arguments)))
                .isEqualTo(english);
    }

    /** Each of these ids is what {@code convert --icu} of 1.0.0 wrote. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {count, plural, one {# hour} other {# hours}}                           | count=3       | 3 Stunden
            {size, plural, one {# byte} other {# bytes}}                            | size=1        | 1 Byte
            {room, plural, one {Guest in room #} other {Guests in room #}}          | room=1        | Gast in Zimmer 1
            {count, plural, one {Page #: one hit} other {Page #: {1} hits}}         | count=2 1=9   | Seite 2: 9 Treffer
            {0, plural, one {# guest waits} other {# guests wait}}                  | 0=3           | 3 Gäste tun's
            {count, plural, one {{0} file in {1}} other {{0} files in {1}}}         | count=3 0=3 1=A | 3 Dateien in A
            {count, plural, one {'{'0,number'}' row} other {'{'0,number'}' rows}}   | count=3       | 3 Zeilen
            {count, plural, one {%# photo} other {%# photos}}                       | count=3       | 3 Fotos
            """)
    void aSourceTextOfTheFirstVersionStillFindsItsPlural(String id, String arguments, String german)
            throws IOException {
        assertThat(translator("de", GERMAN).t(id, pairs(arguments))).isEqualTo(german);
    }

    @Test
    void aPlaceholderIsNotTheCountOfACallThatHasNone() throws IOException {
        assertThat(translator("de", GERMAN).t("Guest in room {room}", "room", 12))
                .isEqualTo("Guest in room 12");
    }

    @Test
    void aCallByMsgidKeepsTheTagsAndEscapesTheArguments() throws IOException {
        Translator german = translator("de", """
                msgid "A file of %s" msgid_plural "<b>%d</b> files of %s"
                msgstr[0] "Eine Datei von %s" msgstr[1] "<b>%d</b> Dateien von %s"
                """);

        assertThat(german.html("A file of %s", "count", 2, "1", "<i>")).isEqualTo("<b>2</b> Dateien von &lt;i&gt;");
        assertThat(german.withLocale(Locale.ENGLISH).html("A file of %s", "count", 2, "1", "A"))
                .isEqualTo("<b>2</b> files of A");
    }

    @Test
    void aTextForTheMsgidAloneComesFirst() throws IOException {
        Files.writeString(folder.resolve("fr.po"), "msgid \"Hi %{name}\" msgstr \"Salut {name}\"");

        assertThat(translator("de", GERMAN).withLocale(Locale.FRENCH).t("Hi %{name}", "name", "Ada"))
                .isEqualTo("Salut Ada");
    }

    @ParameterizedTest
    @CsvSource({"pl, 3, a b c c b", "pl, 4, a b c c b", "ru, 3, a b c c b", "cs, 3, a b c c c", "ja, 1, a a a a a"})
    void withoutPluralFormsTheLanguageDecides(String locale, int forms, String expected) throws IOException {
        Translator translator = translator(locale, plural(forms));

        assertThat(List.of(1, 2, 5, 12, 22).stream().map(n -> translator.t("x", "count", n)))
                .containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"de, 3", "lv, 3", "ar, 4"})
    void formsThatNoRuleExplainsAreNotGuessedAt(String locale, int forms) throws IOException {
        assertThat(translator(locale, plural(forms)).t("x", "count", 1)).isEqualTo("x");
    }

    private static String plural(int forms) {
        StringBuilder po = new StringBuilder("msgid \"x\" msgid_plural \"xs\"");
        for (int form = 0; form < forms; form++) {
            po.append(" msgstr[" + form + "] \"" + (char) ('a' + form) + '"');
        }
        return po.toString();
    }

    private Translator translator(String locale, String po) throws IOException {
        Files.writeString(folder.resolve(locale + ".po"), po);
        return Cldr.builder().catalogs(folder).build().translator().withLocale(Locale.forLanguageTag(locale));
    }

    private static Object[] pairs(String arguments) {
        List<Object> pairs = new ArrayList<>();
        for (String pair : arguments == null ? new String[0] : arguments.split(" ", -1)) {
            String[] parts = pair.split("=", 2);
            pairs.add(parts[0]);
            pairs.add(parts[1].matches("\\d+") ? Integer.valueOf(parts[1]) : parts[1]);
        }
        return pairs.toArray();
    }
}
