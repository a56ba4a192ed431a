package io.cldr4j.tools.internal.convert;

import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.NumberFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.testing.Prerequisites;
import io.cldr4j.testing.Programs;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Converted plurals choose the form that GNU ngettext chooses, for every number from 0 to 1,000. */
class HumanizePluralsTest {

    @TempDir
    Path folder;

    @Test
    void everyPluralOfEveryLocale() throws IOException {
        List<CatalogPath> files = new CatalogFolder(Prerequisites.publicFile("humanize")).files();
        List<Catalog> classic =
                files.stream().map(file -> file.read().catalogs().get(0)).toList();
        int[] choices = ngettext(classic);
        int compared = 0;
        int weight = 1;
        for (int i = 0; i < files.size(); i++) {
            Files.deleteIfExists(folder.resolve("de.po"));
            Convert.run(
                    Project.of(folder.resolve("i18n")),
                    files.get(i).path(),
                    folder.resolve("de.po"),
                    new ConvertOptions(null, null, null, null, null, true));
            List<CatalogEntry> converted = new CatalogFolder(folder)
                    .file("de.po")
                    .orElseThrow()
                    .read()
                    .catalogs()
                    .get(0)
                    .entries();
            Catalog catalog = classic.get(i);
            assertThat(converted).hasSameSizeAs(catalog.entries());
            for (int e = 0; e < converted.size(); e++) {
                CatalogEntry entry = catalog.entries().get(e);
                if (entry.pluralId() != null && entry.translated()) {
                    compare(entry, converted.get(e), catalog, choices, weight);
                    compared++;
                }
            }
            weight *= formCount(catalog);
        }
        assertThat(files).hasSize(8);
        assertThat(compared).isGreaterThan(150);
    }

    private static void compare(CatalogEntry classic, CatalogEntry icu, Catalog catalog, int[] choices, int weight) {
        Locale locale = Locale.forLanguageTag(catalog.locale().getLanguage() + "-u-nu-latn");
        MessageFormat message = new MessageFormat(icu.translation(), locale);
        NumberFormat number = NumberFormat.getInstance(locale);
        for (int n = 0; n < choices.length; n++) {
            String form = classic.translations().get(choices[n] / weight % formCount(catalog));

            assertThat(message.format(Map.of("count", n))).isEqualTo(form.replace("%d", number.format(n)));
        }
    }

    /**
     * What ngettext picks for each number. A process for each number and locale would take a minute, so one catalog
     * has all the rules, each as one digit of the form's index.
     */
    private int[] ngettext(List<Catalog> catalogs) throws IOException {
        List<String> digits = new ArrayList<>();
        int forms = 1;
        for (Catalog catalog : catalogs) {
            digits.add(forms + " * (" + catalog.header().get("Plural-Forms").replaceAll(".*plural=|;", "") + ")");
            forms *= formCount(catalog);
        }
        StringBuilder po = new StringBuilder("msgid \"\" msgstr \"Content-Type: text/plain; charset=UTF-8\\n");
        po.append("Plural-Forms: nplurals=" + forms + "; plural=" + String.join(" + ", digits) + ";\\n\"\n");
        po.append("msgid \"a\" msgid_plural \"b\"\n");
        for (int form = 0; form < forms; form++) {
            po.append("msgstr[" + form + "] \"" + form + " \"\n");
        }
        Path mo = Files.createDirectories(folder.resolve("xx/LC_MESSAGES")).resolve("all.mo");
        Programs.run("msgfmt", "-o", mo, write(folder, "all.txt", po.toString()));
        String script = "export LC_ALL=C.UTF-8 LANGUAGE=xx TEXTDOMAINDIR=\"$1\";"
                + " for n in $(seq 0 1000); do \"$2\" -d all a b $n; done";
        String output = Programs.run("sh", "-c", script, "sh", folder, Prerequisites.program("ngettext"));
        int[] choices =
                List.of(output.split(" ")).stream().mapToInt(Integer::parseInt).toArray();
        assertThat(choices).hasSize(1001);
        return choices;
    }

    private static int formCount(Catalog catalog) {
        return Integer.parseInt(catalog.header().get("Plural-Forms").replaceAll("nplurals=|;.*", ""));
    }
}
