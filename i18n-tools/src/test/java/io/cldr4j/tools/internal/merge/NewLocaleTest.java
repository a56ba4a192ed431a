package io.cldr4j.tools.internal.merge;

import static io.cldr4j.testing.CatalogFiles.write;
import static io.cldr4j.tools.internal.merge.MergeTest.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.testing.Programs;
import io.cldr4j.tools.internal.project.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewLocaleTest {

    private static final String SEATS = "{n, plural, one {# seat} other {# seats}}";
    private static final String TEMPLATE = "msgid \"" + SEATS + "\" msgstr \"\"";
    private static final String NOTE =
            "Plural forms in pl: one (1), few (2, 3, 4), many (0, 5, 6), other (fractions such as 1.5)";

    @TempDir
    Path folder;

    @Test
    void createsAFileForEachDomainAndExplainsThePlurals() {
        write(folder, "default.pot", TEMPLATE);
        write(folder, "photos.pot", "msgid \"a\" msgid_plural \"b\" msgstr[0] \"\" msgstr[1] \"\"");

        NewLocaleResult result =
                NewLocale.run(Project.of(folder), List.of("PL")).get(0);

        Path po = folder.resolve("pl/LC_MESSAGES/default.po");
        assertThat(result.written()).containsExactly("pl/LC_MESSAGES/default.po", "pl/LC_MESSAGES/photos.po");
        assertThat(text(po))
                .contains(
                        "#   few:   2, 3, 4, 22, 23, 24\n",
                        "#   {count, plural, one {# ...} few {# ...} many {# ...} other {# ...}}\n",
                        "\"Language: pl\\n\"",
                        "\"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)",
                        "#. " + NOTE + "\nmsgid \"" + SEATS);
        assertThat(text(po.resolveSibling("photos.po"))).contains("msgstr[2] \"\"");
        assertThat(Programs.run("msgfmt", "--check", "-o", folder.resolve("x.bin"), po))
                .doesNotContain("error");
        assertThat(Merge.run(Project.of(folder), file -> {}).merged()).noneMatch(MergeResult.Merged::written);
    }

    @ParameterizedTest
    @CsvSource({"de/messages.po, pt-PT/messages.po", "de.po, pt-PT.po", "pt_PT/other.po, pt_PT/default.po"})
    void followsTheLayoutOfTheFolder(String existing, String created) {
        write(folder, "default.pot", TEMPLATE);
        write(folder, existing, "");

        assertThat(NewLocale.run(Project.of(folder), List.of("pt-PT")).get(0).written())
                .containsExactly(created);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pt_br/LC_MESSAGES/default.po", "pt-BR.json"})
    void neverOverwrites(String existing) {
        write(folder, "default.pot", TEMPLATE);
        Path file = write(folder, existing, "work in progress");

        NewLocaleResult result =
                NewLocale.run(Project.of(folder), List.of("pt-BR")).get(0);

        assertThat(result.written()).isEmpty();
        assertThat(result.warnings()).containsExactly(existing + " already has pt-BR, and was left as it is");
        assertThat(file).hasContent("work in progress");
    }

    @Test
    void addsToTheStoreOnce() {
        Path store = write(folder, "messages.json", "{\"locales\": [], \"messages\": [{\"text\": \"" + SEATS + "\"}]}");

        NewLocale.run(Project.of(folder), List.of("pl")).get(0);

        assertThat(text(store))
                .containsIgnoringWhitespaces(
                        "\"locales\": [\"pl\"]", "{\"locale\": \"pl\", \"text\": \"\", \"comment\": \"" + NOTE + "\"}");
        assertThat(NewLocale.run(Project.of(folder), List.of("pl")).get(0).kept())
                .containsExactly("messages.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xx", "../de", "de-u-nu-arab", ""})
    void refusesWhatIsNoLocale(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> NewLocale.run(Project.of(folder), List.of(name)).get(0))
                .withMessageStartingWith("CLDR has no locale \"" + name + "\"");
    }
}
