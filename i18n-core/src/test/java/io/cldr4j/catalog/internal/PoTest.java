package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.entries;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static io.cldr4j.catalog.internal.Samples.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.Location;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoTest {

    private static final String FULL = """
            # About this file.
            #
            #, fuzzy
            msgid ""
            msgstr ""
            "Content-Type: text/plain; charset=UTF-8\\n"
            "X-Twice: one\\n"
            "X-Twice: two\\n"
            "no field at all\\n"

            # By the translator.
            #@ of another tool
            #. By the programmer.
            #: a/B.java:12
            #: \u2068my file.html\u2069
            #, fuzzy, no-wrap
            #| msgctxt "old"
            #| msgid "D:\\\\old"
            msgctxt ""
            msgid "D:\\\\notes"
            msgstr ""
            "D:\\\\Notizen, \\"wrapped\\" by "
            "an editor\\t\\a"

            #, fuzzy
            #~| msgid ""
            #~| "was\\n"
            #~| "here"
            #~ msgid "gone"
            #~ msgid_plural "all gone"
            #~ msgstr[0] "weg"
            #~ msgstr[1] ""

            # The end.
            """;

    @Test
    void readsEveryPartOfAnEntry() {
        assertThat(entries("de.po", FULL))
                .containsExactly(
                        CatalogEntry.builder("D:\\notes")
                                .context("")
                                .translation("D:\\Notizen, \"wrapped\" by an editor\t\u0007")
                                .comments(List.of("By the translator.", "@ of another tool"))
                                .notes(List.of("By the programmer."))
                                .locations(List.of(
                                        new Location("a/B.java", 12, null), new Location("my file.html", 0, null)))
                                .flags(List.of("fuzzy", "no-wrap"))
                                .previous(new CatalogEntry.Previous("old", "D:\\old", null))
                                .line(21)
                                .build(),
                        CatalogEntry.builder("gone")
                                .pluralId("all gone")
                                .translations(List.of("weg", ""))
                                .fuzzy(true)
                                .previous(new CatalogEntry.Previous(null, "was\nhere", null))
                                .obsolete(true)
                                .line(31)
                                .build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#| msgid \"o\"\n#, fuzzy\n",
                "#, fuzzy\n#~| msgid \"o\"\n",
                "#, fuzzy\n#| msgid \"n\"\n#| msgid \"o\"\n"
            })
    void mendsAnUnchangedEntryThatGettextWouldRefuse(String comments) {
        String entry = "msgid \"a\"\nmsgstr \"b\"\n";

        assertThat(text(read("de.po", comments + entry))).endsWith("\n\n#, fuzzy\n#| msgid \"o\"\n" + entry);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void writesBackWhatItRead(String lineEnd) {
        CatalogFile file = read("de.po", '\uFEFF' + FULL.replace("\n", lineEnd));

        assertThat(text(file)).isEqualTo(FULL.replace("\n", lineEnd));
        assertThat(file.catalogs().get(0).entries()).isEqualTo(entries("de.po", FULL));
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-15, 5 € für", "KOI8-R, Привет", "Shift_JIS, 表示", "windows-1250, Żółć"})
    void readsTheCharsetOfTheHeaderAndWritesUtf8(String charset, String translation) {
        String po = header(charset) + "msgid \"a\"\nmsgstr \"" + translation + "\"\n";

        assertThat(text(read("de.po", po.getBytes(Charset.forName(charset))))).isEqualTo(po.replace(charset, "UTF-8"));
    }

    @Test
    void readsUtf8ThatAnEditorSavedUnderAnOldHeader() {
        assertThat(messages("de.po", header("ISO-8859-1") + "msgid \"a\"\nmsgstr \"für\""))
                .containsExactly("de a = für");
    }

    @Test
    void readsNumericEscapesAsBytesOfTheCharset() {
        assertThat(messages("de.po", "msgid \"a\" msgstr \"\\303\\251\\x41 C:\\dir\""))
                .containsExactly("de a = éA C:\\dir");
        assertThat(messages("de.po", header("ISO-8859-1") + "msgid \"a\" msgstr \"\\351\""))
                .containsExactly("de a = é");
    }

    @Test
    void refusesBytesThatTheCharsetLacks() {
        byte[] latin1 = (header("UTF-8") + "msgid \"a\"\nmsgstr \"für\"").getBytes(ISO_8859_1);

        assertThatThrownBy(() -> read("de.po", latin1))
                .hasMessage("de.po:5: the byte 0xFC is not valid UTF-8; save the file as UTF-8");
        assertThatThrownBy(() -> read("de.po", header("klingon"))).hasMessageContaining("de.po:2: the charset \"kl");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            msgid "a"/msgstr "b                        | 2: the string ""b" has no closing quote
            msgid "a"/msgstr "say "hi" now"            | 2: expected msgctxt, msgid, msgid_plural, msgstr or a quoted
            msgid "a"                                  | 1: expected msgstr for "a", but the file ends
            msgid "a"/msgstr                           | 2: expected a string in straight double quotes after msgstr
            msgid "a"/msgstr[0] "b"                    | 2: msgstr[0] needs a msgid_plural
            msgid "a"/msgid_plural "b"/msgstr[1] "c"   | 3: expected msgstr[0] for the plural "a"
            msgid "a"/#~ msgstr "b"                    | 2: either every line of an entry starts with #~
            msgid "a"/<<<<<<< HEAD                     | 2: the file has an unresolved merge conflict
            msgid "a"/msgstr "\\351"                   | 2: the escapes "\\351" are not valid UTF-8
            """)
    void namesFileLineAndCause(String lines, String error) {
        assertThatThrownBy(() -> read("de.po", lines.replace('/', '\n')))
                .isInstanceOf(CatalogException.class)
                .hasMessageStartingWith("de.po:" + error);
    }

    @Test
    void givesTheRuntimeOnlyReviewedTranslations() {
        String po = """
                msgid "empty"
                msgstr ""
                #, fuzzy
                msgid "fuzzy"
                msgstr "x"
                msgid "good"
                msgstr "gut"
                #~ msgid "gone"
                #~ msgstr "x"
                """;

        assertThat(messages("de.po", po)).containsExactly("de empty = null", "de fuzzy = null", "de good = gut");
        assertThat(messages("default.pot", po)).containsExactly("- empty = null", "- fuzzy = null", "- good = null");
    }

    @Test
    void takesTheLocaleFromTheHeaderOnlyIfTheNameHasNone() {
        String po = "msgid \"\" msgstr \"Language: pt_BR\\n\" msgid \"a\" msgstr \"b\"";

        assertThat(messages("default.po", po)).containsExactly("pt-BR a = b");
        assertThat(messages("de.po", po)).containsExactly("de a = b");
    }

    @Test
    void foldsAMessageThatIsThereTwice() {
        String po = header("UTF-8") + "# one\nmsgid \"a\" msgstr \"x\"\n# two\nmsgid \"a\" msgstr \"y\"";

        assertThat(text(read("de.po", po)))
                .endsWith("# one\n# two\n# Other translation: x\nmsgid \"a\"\nmsgstr \"y\"\n");
    }

    @Test
    void aBadPluralRuleSpoilsOnlyThePlurals() {
        String po = """
                msgid "" msgstr "Plural-Forms: nplurals=2; plural=n %;"
                msgid "a" msgid_plural "as" msgstr[0] "b" msgstr[1] "bs"
                msgid "c" msgstr "d"
                """;

        assertThat(messages("de.po", po))
                .containsExactly(
                        "skipped 2: the header Plural-Forms \"nplurals=2; plural=n %;\" needs n or a number at its end",
                        "de c = d");
    }

    private static String header(String charset) {
        return "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=" + charset + "\\n\"\n\n";
    }
}
