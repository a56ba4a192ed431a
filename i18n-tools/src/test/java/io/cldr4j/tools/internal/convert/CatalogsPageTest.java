package io.cldr4j.tools.internal.convert;

import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.tools.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples and tables of the manual's pages on catalogs. */
class CatalogsPageTest {

    private static String page;

    @TempDir
    Path folder;

    @BeforeAll
    static void readPage() throws IOException {
        Path docs = Path.of(System.getProperty("cldr4j.root", ".."), "docs");
        page = Files.readString(docs.resolve("catalogs.md"))
                + Files.readString(docs.resolve("converting.md"))
                + Files.readString(docs.resolve("placeholders.md"));
    }

    @Test
    void fileNames() {
        for (List<String> row : table("| File under")) {
            CatalogName name = CatalogName.of(row.get(0)).orElseThrow();

            assertThat(name.format().label()).isEqualTo(row.get(1));
            assertThat(row.get(2))
                    .matches(
                            name.locale() == null ? "none.*|all" : name.locale().toLanguageTag());
            assertThat(name.domain()).isEqualTo(row.get(3));
        }
    }

    @Test
    void sampleFiles() {
        Translator po = german("de.po", blocks("po").get(0));
        Translator store = german("messages.json", blocks("json").get(0));
        Translator json = german("de.json", blocks("json").get(1));

        assertThat(List.of(po, store, json))
                .allSatisfy(translator ->
                        assertThat(translator.context("menu").t("Open")).isEqualTo("Öffnen"));
        assertThat(po.t("Sold out today")).isEqualTo("Sold out today");
        assertThat(po.t("{count, plural, one {# day} other {# days}}", "count", 2))
                .isEqualTo("2 Tage");
        assertThat(po.t("%d day", "count", 1)).isEqualTo("1 Tag");
        assertThat(json.t("cart.title")).isEqualTo("Warenkorb");
        assertThat(german("intl_de.json", blocks("json").get(2)).t("cart.title"))
                .isEqualTo("Korb");
        assertThat(german("messages_de.json", blocks("json").get(3)).t("hello", "0", "Ada"))
                .isEqualTo("Hallo Ada");
        assertThat(german("de.yml", blocks("yaml").get(0)).t("cart.days[0]")).isEqualTo("Mo");
    }

    @Test
    void theCommand() {
        String[] words = blocks("sh").get(0).strip().split(" ");
        Path in = write(folder, words[words.length - 2], blocks("po").get(0));

        assertThat(Convert.run(
                                Project.of(folder.resolve("i18n")),
                                in,
                                folder.resolve(words[words.length - 1]),
                                ConvertOptions.DEFAULTS)
                        .messages())
                .isEqualTo(3);
    }

    @Test
    void whatEachFormatHolds() {
        List<Feature> columns = List.of(
                Feature.CONTEXT,
                Feature.UNTRANSLATED,
                Feature.FUZZY,
                Feature.OBSOLETE,
                Feature.COMMENTS,
                Feature.NOTES,
                Feature.LOCATIONS);
        for (List<String> row : table("| Target |")) {
            Set<Feature> held = Feature.heldBy(Arrays.stream(CatalogFormat.values())
                    .filter(format -> format.label().equals(row.get(0)))
                    .findFirst()
                    .orElseThrow());

            assertThat(columns.stream().map(feature -> held.contains(feature) ? "yes" : "no"))
                    .containsExactlyElementsOf(row.subList(1, row.size()));
        }
    }

    @Test
    void fromGettextToIcu() {
        ClassicMessages classic = new ClassicMessages(Catalog.of(Locale.ENGLISH, "default", List.of()));
        for (List<String> row : table("| `msgid` |")) {
            CatalogEntry entry = CatalogEntry.builder(row.get(0))
                    .pluralId(row.get(1).isEmpty() ? null : row.get(1))
                    .build();

            assertThat(classic.toIcu(entry).id()).isEqualTo(row.get(2));
        }
    }

    private Translator german(String name, String content) {
        Path catalogs = write(folder.resolve(name + ".d"), name, content).getParent();
        return Cldr.builder().catalogs(catalogs).build().translator().withLocale(Locale.GERMAN);
    }

    private static List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static List<List<String>> table(String heading) {
        List<List<String>> rows = page.substring(page.indexOf(heading))
                .lines()
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Arrays.stream(line.substring(1).replace("`", "").split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }
}
