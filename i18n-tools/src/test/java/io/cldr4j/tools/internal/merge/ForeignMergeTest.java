package io.cldr4j.tools.internal.merge;

import static io.cldr4j.testing.CatalogFiles.write;
import static io.cldr4j.tools.internal.merge.MergeTest.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.testing.Prerequisites;
import io.cldr4j.testing.Programs;
import io.cldr4j.tools.internal.project.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first merge of a file that another tool wrote. */
class ForeignMergeTest {

    private static final String NEW = "\nmsgid \"Quux zyzzyva\"\nmsgstr \"\"\n";

    @TempDir
    Path folder;

    /** The template is gettext's, sorted and without line numbers as ours are, and has one message more. */
    @ParameterizedTest
    @CsvSource({
        "public, humanize/ar/LC_MESSAGES/humanize.po, ar, LF",
        "public, humanize/fr_FR/LC_MESSAGES/humanize.po, fr, CRLF",
        "public, humanize/pl_PL/LC_MESSAGES/humanize.po, pl, LF",
        "public, lingui/ru/messages.po, ru, LF",
        "foreign, elixir/poedit.po, it, CRLF"
    })
    void addsOneEntryAndChangesNoLine(String shelf, String name, String locale, String ends) {
        Path real = shelf.equals("public") ? Prerequisites.publicFile(name) : Prerequisites.foreignFile(name);
        String end = ends.equals("LF") ? "\n" : "\r\n";
        String before = text(real).replace("\n", end);
        Path po = write(folder, locale + ".po", before);
        Path pot = folder.resolve("default.pot");
        Programs.run(
                "msgattrib", "--no-obsolete", "--clear-fuzzy", "--add-location=file", "--sort-output", "-o", pot, real);
        write(folder, "default.pot", text(pot) + NEW);

        assertThat(merge()).containsExactly(locale + ".po: 1 new");

        assertThat(text(po).replace(NEW.replace("\n", end), "")).isEqualTo(before);
        assertThat(merge()).containsExactly(locale + ".po: up to date");
    }

    @Test
    void anEntryThatChangesKeepsTheRestOfItsLines() {
        write(folder, "default.pot", """
                #. A new note.
                #: b.py a.py
                msgid "Zoom in on the map"
                msgstr ""

                msgid "Between"
                msgstr ""

                msgid "{0} guests"
                msgstr ""

                msgid "{n, plural, other {#}}"
                msgstr ""
                """);
        String before = """
                msgid ""
                msgstr "Content-Type: text/plain; charset=UTF-8\\n"


                #: a.py:1 b.py:22
                #, no-wrap, fuzzy
                msgid ""
                "Zoom in "
                "on the map"
                msgstr "Näher"

                #~ msgid "Long gone"
                #~ msgstr ""

                msgid "Retired"
                msgstr "Alt"

                msgid "Broken"
                msgstr[0] "Kaputt"

                #, java-format
                msgid "{0} guests"
                msgstr "{0} " "gibt''s"
                msgid "{n, plural, other {#}}"
                msgstr "" ""
                """;
        Path po = write(folder, "de.po", before);

        merge();

        assertThat(text(po))
                .isEqualTo(before.replace("#: a.py", "#. A new note.\n#: a.py")
                                .replace("Näher\"\n", "Näher\"\n\nmsgid \"Between\"\nmsgstr \"\"\n")
                                .replace("msgid \"Retired\"\nmsgstr \"Alt\"\n\n", "")
                        + "\n#~ msgid \"Retired\"\n#~ msgstr \"Alt\"\n");
    }

    @Test
    void aMalformedEntryNeverLandsAboveAnother() {
        write(folder, "default.pot", "msgid \"a\" msgstr \"\" msgid \"b\" msgstr \"\"");
        Path po = write(folder, "de.po", "msgid \"a\"\nmsgstr \"1\"\n\nmsgctxt \"dangling\"\n");

        assertThat(Merge.run(Project.of(folder), file -> {}).warnings())
                .singleElement()
                .asString()
                .startsWith("de.po:5: expected msgid");

        assertThat(text(po)).endsWith("msgid \"b\"\nmsgstr \"\"\n\nmsgctxt \"dangling\"\n");
    }

    @Test
    void aSortedFileStaysSorted() {
        write(folder, "default.pot", "msgid \"c\" msgstr \"\" msgid \"b\" msgstr \"\" msgid \"a\" msgstr \"\"");
        Path po = write(folder, "de.po", "msgid \"a\" msgstr \"1\" msgid \"c\" msgstr \"3\"");

        merge();

        assertThat(text(po)).containsSubsequence("msgid \"a\"", "msgid \"b\"", "msgid \"c\"");
    }

    private List<String> merge() {
        return Merge.run(Project.of(folder), file -> {}).lines();
    }
}
