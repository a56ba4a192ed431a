package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static io.cldr4j.catalog.internal.Samples.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One malformed entry costs that entry only. */
class MalformedPoTest {

    private static final String HEADER = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n";
    private static final String BEFORE = "msgid \"before\"\nmsgstr \"davor\"\n";
    private static final String AFTER =
            "#, fuzzy\nmsgctxt \"c\"\nmsgid \"draft\"\nmsgstr \"x\"\n" + "msgid \"z\"\nmsgstr \"y\"\n";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            msgid "a"/msgstr[0] "b"/msgstr[1] "c"                  ; 8: msgstr[0] needs a msgid_plural
            msgid "a"/msgid_plural "b"/msgstr "c"                  ; 9: expected msgstr[0]
            msgid "a"/msgid_plural "b"/msgstr[0] "c"/msgstr[2] "d" ; 10: expected msgstr[1]
            msgid "a"/msgid_plural "b"/msgstr[x] "c"               ; 9: expected the number of a plural form
            msgid "a"/msgstr "b                                    ; 8: the string ""b" has no closing quote
            msgid "a/msgstr "b"                                    ; 7: the string ""a" has no closing quote
            msgctxt "c/msgid "a"/msgstr "b"                        ; 7: the string ""c" has no closing quote
            msgid "a"/msgstr "b"/"c                                ; 9: the string ""c" has no closing quote
            msgid "a"/msgstr "b"/c"                                ; 9: expected msgctxt
            msgid "a"/msgstr "b"/# why/"c"                         ; 9: a comment interrupts the msgstr
            msgid "a"/msgstr "say "hi" now"                        ; 8: expected msgctxt
            msgid "a"/msgstr “b”                                   ; 8: expected a string in straight double quotes
            msgid "a"/msgstr "b"/msgstr "c"                        ; 9: found msgstr after the msgstr
            msgid "a"/msgtsr "b"                                   ; 8: expected msgctxt
            msgctx "c"/msgid "a"/msgstr "b"                        ; 7: expected msgctxt
            , fuzzy/msgid "a"/msgstr "b"                           ; 7: expected msgctxt
            msgid "a"                                              ; 9: expected msgstr for "a"
            msgctxt "c"                                            ; 9: expected msgid
            msgstr "b"                                             ; 7: expected msgid
            some words                                             ; 7: expected msgctxt
            msgid "a"/#~ msgstr "b"                                ; 8: either every line
            ' #~ msgid "a"/#~ msgstr "b'                           ; 8: the string
            ' #| msgid "old/msgid "a"/msgstr "b"'                  ; 7: the string
            msgid ""/msgstr "Language: fr"                         ; 8: a second header
            msgid "a"/msgstr "\\351"                               ; 8: the escapes
            """)
    void isSkippedAndStaysInTheFile(String lines, String why) {
        String entry = lines.strip().replace('/', '\n');
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String po = (HEADER + BEFORE + "\n" + entry + "\n\n" + AFTER).replace("\n", lineEnd);
            List<String> messages = messages("de.po", po);
            String written = text(read("de.po", po));

            assertThat(messages.get(0)).startsWith("skipped " + why);
            assertThat(messages.stream().skip(1))
                    .containsExactly("de before = davor", "de [c] draft = null", "de z = y");
            assertThat(written.replace(lineEnd, "\n")).contains(entry);
            assertThat(messages("de.po", written).stream().skip(1)).containsExactlyElementsOf(messages.subList(1, 4));
            assertThat(text(read("de.po", written))).isEqualTo(written);
        }
    }

    @Test
    void aTypoAnywhereLeavesTheOtherEntriesAsTheyWere() {
        String victim =
                "#, c-format\nmsgctxt \"k\"\nmsgid \"v\"\nmsgid_plural \"vs\"\nmsgstr[0] \"\"\n\"w\"\nmsgstr[1] \"ws\"";
        Random random = new Random(15);
        for (int round = 0; round < 3_000; round++) {
            int at = random.nextInt(victim.length());
            String typo = List.of("", "\"", "\n", "\\", "x", "#", " ").get(random.nextInt(7));
            String spoilt = victim.substring(0, at) + typo + victim.substring(at + random.nextInt(2));

            assertThat(messages("de.po", HEADER + BEFORE + "\n" + spoilt + "\n\n" + AFTER))
                    .as(spoilt)
                    .contains("de before = davor", "de [c] draft = null", "de z = y");
        }
    }

    @Test
    void needsNoBlankLinesBetweenEntries() {
        assertThat(messages("de.po", HEADER + BEFORE + "msgid \"a\"\nmsgstr[0] \"b\"\n" + AFTER))
                .hasSize(4)
                .endsWith("de before = davor", "de [c] draft = null", "de z = y");
    }

    @Test
    void aStrayByteInUtf8SpoilsItsEntry() {
        String good = new String("msgid \"size\"\nmsgstr \"Größe\"\n\n".getBytes(UTF_8), ISO_8859_1);
        byte[] po = (HEADER + good + "msgid \"for\"\nmsgstr \"für\"\n").getBytes(ISO_8859_1);

        assertThat(messages("de.po", po))
                .containsExactly("skipped 8: the escapes \"\\374\" are not valid UTF-8", "de size = Größe");
        assertThat(text(read("de.po", po))).contains("msgstr \"f\\374r\"");
    }

    @Test
    void aMalformedHeaderOrAConflictSpoilsTheFile() {
        assertThatThrownBy(() -> read("de.po", "msgid \"\"\nmsgstr \"\"\n\"Plural-Forms: \n\n" + BEFORE))
                .hasMessageStartingWith("de.po:3: the string");
        assertThatThrownBy(() -> read("de.po", HEADER + "<<<<<<< a\n" + BEFORE + "=======\n" + AFTER + ">>>>>>> b\n"))
                .hasMessage("de.po:4: the file has an unresolved merge conflict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fuzzy c-format", "c-format\tfuzzy", "fuzzy range: 1..5", "range: 1..5,fuzzy"})
    void aSpacePartsFlags(String flags) {
        CatalogFile file = read("de.po", "#, " + flags + "\n" + BEFORE);
        List<String> found =
                new ArrayList<>(file.catalogs().get(0).entries().get(0).flags());

        assertThat(found.remove("fuzzy")).isTrue();
        assertThat(found).singleElement().isIn("c-format", "range: 1..5");
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 表, \\n", "Shift_JIS, 表, ''", "Big5, 功, \\n", "GBK, 乗, \\n"})
    void aBackslashWithinACharacterDoesNotHideTheCharset(String charset, String name, String end) {
        String po = "msgid \"\"\nmsgstr \"\"\n\"Last-Translator: " + name + end + "\"\n\""
                + (end.isEmpty() ? "\\n" : "") + "Content-Type: text/plain; charset=" + charset
                + "\\n\"\n\nmsgid \"a\"\nmsgstr \"" + name + "\"\n";

        assertThat(messages("ja.po", po.getBytes(Charset.forName(charset)))).containsExactly("ja a = " + name);
    }
}
