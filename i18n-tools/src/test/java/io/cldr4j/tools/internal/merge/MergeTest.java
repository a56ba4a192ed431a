package io.cldr4j.tools.internal.merge;

import static io.cldr4j.testing.CatalogFiles.po;
import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.testing.Programs;
import io.cldr4j.tools.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {

    private static final String HEADER = """
            # The team.
            msgid ""
            msgstr ""
            "Content-Type: text/plain; charset=UTF-8\\n"
            "X-Tool: kept\\n"

            """;

    @TempDir
    Path folder;

    @Test
    void addsCarriesOverAndRetires() {
        write(folder, "default.pot", """
                #. A verb.
                #: b.html:7 b.html:9
                msgid "Open"
                msgstr ""

                msgid "Delete these photos"
                msgstr ""

                msgid "Checkout"
                msgstr ""
                """);
        Path po = write(folder, "de/default.po", HEADER + """
                # Not "offen".
                #. Stale.
                #: a.html:1
                #, no-wrap
                msgid "Open"
                msgstr "Öffnen"

                # Polite.
                msgid "Delete this photo"
                msgstr "Dieses Foto löschen"

                msgid "Never translated"
                msgstr ""

                # Ask the client.
                msgid "Zoom"
                msgstr ""
                """);

        assertThat(merge().lines()).containsExactly("de/default.po: 1 new, 1 fuzzy, 2 obsolete");
        assertThat(text(po)).isEqualTo(HEADER + """
                # Not "offen".
                #. A verb.
                #: b.html
                #, no-wrap
                msgid "Open"
                msgstr "Öffnen"

                # Polite.
                #, fuzzy
                #| msgid "Delete this photo"
                msgid "Delete these photos"
                msgstr "Dieses Foto löschen"

                msgid "Checkout"
                msgstr ""

                # Polite.
                #~ msgid "Delete this photo"
                #~ msgstr "Dieses Foto löschen"

                # Ask the client.
                #~ msgid "Zoom"
                #~ msgstr ""
                """);
        assertThat(Programs.run("msgfmt", "-o", folder.resolve("x.bin"), po)).isEmpty();
        assertThat(merge().lines()).containsExactly("de/default.po: up to date");
    }

    @Test
    void aMessageThatReturnsIsRevived() {
        Path po = po(folder, "de", "Delete this photo", "Löschen");
        template("Delete these photos");
        merge();
        template("Delete all these photos");
        merge();

        assertThat(text(po)).contains("#| msgid \"Delete this photo\"\nmsgid \"Delete all these photos\"");

        template("Delete this photo");

        assertThat(merge().lines()).containsExactly("de/default.po: 1 revived, 1 obsolete");
        assertThat(text(po)).contains("\n\nmsgid \"Delete this photo\"\nmsgstr \"Löschen\"");
    }

    @Test
    void aSuggestionThatTheTranslatorDroppedStaysAway() {
        template("Delete these photos");
        Path po = po(folder, "de", "Delete these photos", "", "Delete this photo", "Löschen");

        merge();

        assertThat(text(po)).doesNotContain("fuzzy");
    }

    @Test
    void theSameContextIsPreferred() {
        write(folder, "default.pot", "msgctxt \"door\" msgid \"Open!\" msgstr \"\"");
        Path po = write(folder, "de.po", """
                msgid "Open" msgstr "Offen"
                msgctxt "door" msgid "Open" msgstr "Aufmachen"
                msgctxt "file" msgid "Open" msgstr "Öffnen"
                """);

        merge();

        assertThat(text(po)).contains("#| msgctxt \"door\"", "msgid \"Open!\"\nmsgstr \"Aufmachen\"");
    }

    @Test
    void aFileWithNothingToChangeKeepsItsBytes() {
        write(folder, "default.pot", "#: a.html:99\nmsgid \"Open\" msgstr \"\"");
        String saved = "\uFEFF" + (HEADER + "#: a.html\nmsgid \"\"\n\"Open\"\nmsgstr \"Auf\"").replace("\n", "\r\n");
        Path po = write(folder, "de.po", saved);

        merge();

        assertThat(text(po)).isEqualTo(saved);
    }

    @Test
    void classicPluralsKeepEveryForm() {
        write(folder, "default.pot", """
                msgid "{count, plural, one {# day} other {# days}}" msgstr ""
                msgid "fish" msgstr ""
                msgid "goose" msgid_plural "geese" msgstr[0] "" msgstr[1] ""
                """);
        Path po = write(folder, "de.po", """
                msgid "%d day" msgid_plural "%d days" msgstr[0] "%d Tag" msgstr[1] "%d Tage"
                msgid "fish" msgid_plural "fishes" msgstr[0] "Fisch" msgstr[1] "Fische"
                msgid "goose" msgstr "Gans"
                """);

        merge();

        assertThat(text(po))
                .contains(
                        "other (0, 2, 3)\nmsgid \"{count, plural, one {# day} other {# days}}\"\n"
                                + "msgstr \"{count, plural, one {# Tag} other {# Tage}}\"",
                        "# Plural forms: Fisch | Fische\n#, fuzzy",
                        "msgid_plural \"geese\"\nmsgstr[0] \"Gans\"\nmsgstr[1] \"Gans\"");
    }

    @Test
    void whatMsgfmtRefusesIsMendedWithAWarning() {
        template("a", "b");
        Path po = po(folder, "de", "a", "eins", "a", "zwei", "b", "mit\n");

        assertThat(merge().warnings())
                .satisfiesExactly(
                        twice -> assertThat(twice).contains("was there twice"),
                        lineBreak -> assertThat(lineBreak).contains("\"b\" is now fuzzy"));
        assertThat(text(po)).contains("# Other translation: eins");
        assertThat(Programs.run("msgfmt", "-o", folder.resolve("x.bin"), po)).isEmpty();
    }

    @Test
    void aNewDomainReachesEveryLocaleAndOtherFormatsAreLeftAlone() {
        template("a");
        write(folder, "photos.pot", "msgid \"b\" msgstr \"\"");
        po(folder, "pt_BR", "a", "x");
        write(folder, "pt_BR/legacy.po", "msgid \"c\" msgstr \"d\"");
        write(folder, "fr.json", "{}");
        List<String> progress = new ArrayList<>();

        MergeResult result = Merge.run(Project.of(folder), progress::add);

        assertThat(result.lines())
                .containsExactly(
                        "pt_BR/default.po: up to date",
                        "pt_BR/photos.po: 1 new",
                        "Left alone, since only PO files, messages.json and the bundles of spring.messages.basename are merged: fr.json");
        assertThat(result.warnings())
                .containsExactly("pt_BR/legacy.po was left alone: the domain \"legacy\" has no template");
        assertThat(progress).containsExactly("pt_BR/default.po", "pt_BR/photos.po");
    }

    @Test
    void oneBrokenFileStopsAllWriting() {
        template("new");
        Path good = po(folder, "de", "old", "alt");
        String before = text(good);
        write(folder, "fr.po", "msgid");

        assertThatThrownBy(this::merge).isInstanceOf(CatalogException.class).hasMessageContaining("fr.po:1: ");
        assertThat(text(good)).isEqualTo(before);
    }

    @Test
    void needsAFolderWithATemplate() {
        assertThatThrownBy(this::merge).hasMessageEndingWith("no POT file and no messages.json; run extract first");
        assertThatThrownBy(() -> Merge.run(Project.of(folder.resolve("none")), file -> {}))
                .hasMessageContaining("no such folder");
    }

    private MergeResult merge() {
        return Merge.run(Project.of(folder), file -> {});
    }

    private void template(String... ids) {
        write(folder, "default.pot", "msgid \"" + String.join("\" msgstr \"\" msgid \"", ids) + "\" msgstr \"\"");
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
