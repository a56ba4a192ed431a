package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static io.cldr4j.catalog.internal.Samples.text;
import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.testing.Prerequisites;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What finds a unit, and the XLIFF that gettext's tools write. */
class XliffIdsTest {

    private static final String FORMS = """
            <trans-unit id="ID[0]"><source>%d file</source><target>%d plik</target></trans-unit>
            <trans-unit id="ID[1]"><source>%d files</source><target>%d pliki</target></trans-unit>
            <trans-unit id="ID[2]"><source>%d files</source><target>%d plików</target></trans-unit>""";

    @TempDir
    Path folder;

    @Test
    void aUnitIsFoundByItsIdAndByItsSource() {
        Translator german =
                translator("de", unit("door.open", "Open", "Öffnen") + unit("shop.open", "Open", "Geöffnet"));

        assertThat(german.t("door.open")).isEqualTo("Öffnen");
        assertThat(german.t("shop.open")).isEqualTo("Geöffnet");
        assertThat(german.t("Open")).isEqualTo("Geöffnet");
        assertThat(german.withLocale(Locale.ENGLISH).t("door.open")).isEqualTo("Open");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "3.2",
                "tu12",
                "msg_4",
                "4187671210825254690",
                "c3bf4a04be51d1e1",
                "LCa0a2j",
                "123e4567-e89b-12d3-a456-426614174000",
                "Open"
            })
    void anIdThatAToolMadeIsNoKey(String id) {
        assertThat(messages("de.xlf", file(unit(id, "Open", "Auf")))).containsExactly("de Open = Auf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"title", "step1", "error.404", "NSCameraUsageDescription", "decade", "SAVE_BUTTON", "Open now"})
    void anIdThatSomeoneChoseIsOne(String id) {
        assertThat(messages("de.xlf", file(unit(id, "Open", "Auf"))))
                .containsExactly("en " + id + "* = Open", "de " + id + "* = Auf", "de Open = Auf");
    }

    @Test
    void ofTwoNumberedUnitsWithOneSourceTheHiddenOneKeepsItsNumber() {
        String xliff = file(unit("1", "Open", "Öffnen") + "\n" + unit("2", "Open", "Geöffnet"));

        assertThat(messages("de.xlf", xliff)).containsExactly("en 1* = Open", "de 1* = Öffnen", "de Open = Geöffnet");
        assertThat(read("de.xlf", xliff).doubts())
                .extracting(Doubt::problem)
                .containsExactly(
                        "\"Open\" has another translation at line 2, so this one is found only by its id \"1\"");
    }

    @Test
    void anIdNeverTakesThePlaceOfAnotherUnit() {
        Translator german = translator(
                "de",
                unit("Done", "Done", "Fertig")
                        + unit("task.done", "Done", "Erledigt")
                        + unit("Save", "Store", "Ablegen")
                        + unit("7", "Save", "Sichern")
                        + unit("name", "Shop", "Laden")
                        + unit("name", "Cart", "Korb"));

        assertThat(Stream.of("Done", "task.done", "Save", "Store", "name", "Shop", "Cart")
                        .map(german::t))
                .containsExactly("Fertig", "Erledigt", "Sichern", "Ablegen", "Laden", "Laden", "Korb");
    }

    @Test
    void bothIdsSurviveInTheOtherVersion() {
        String old = file(unit("door.open", "Open", "Öffnen"));
        String written = text(CatalogFile.of(
                CatalogFormat.XLIFF_2, "de.xlf", read("de.xlf", old).catalogs()));

        assertThat(messages("de.xlf", written)).isEqualTo(messages("de.xlf", old));
    }

    @Test
    void everyUnitOfXcodesExportIsFoundByItsId() throws Exception {
        Path real = Prerequisites.foreignFile("xcode/de/focus-ios.xliff");
        Set<String> read = Set.copyOf(messages("de.xliff", Samples.bytes(real)));
        NodeList units = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(real.toFile())
                .getElementsByTagName("trans-unit");

        assertThat(units.getLength()).isGreaterThan(200);
        for (int i = 0; i < units.getLength(); i++) {
            Element unit = (Element) units.item(i);
            String id = unit.getAttribute("id");
            String target = unit.getElementsByTagName("target").item(0).getTextContent();
            assertThat(read).containsAnyOf("de " + id + "* = " + target, "de " + id + " = " + target);
        }
    }

    @Test
    void aPluralGroupIsOneClassicPlural() {
        Translator polish = translator("pl", group("1"));

        assertThat(Stream.of(1, 3, 5, 22).map(count -> polish.t("%d file", "count", count)))
                .containsExactly("1 plik", "3 pliki", "5 plików", "22 pliki");
        assertThat(polish.t("{count, plural, one {# file} other {# files}}", "count", 5))
                .isEqualTo("5 plików");
        assertThat(text(read("pl.xlf", file(group("1"))))).contains(group("1"));
    }

    @Test
    void aPluralGroupMayHaveAKey() {
        Translator polish = translator("pl", group("files.count"));

        assertThat(polish.t("files.count", "count", 5)).isEqualTo("5 plików");
        assertThat(polish.t("%d file", "count", 3)).isEqualTo("3 pliki");
        assertThat(polish.withLocale(Locale.ENGLISH).t("files.count", "count", 5))
                .isEqualTo("5 files");
    }

    @Test
    void theHeaderUnitGivesTheRuleAndIsNoMessage() {
        String header =
                "<trans-unit id='h' restype='x-gettext-domain-header'><source>Plural-Forms: nplurals=INTEGER;</source>"
                        + "<target>Language: pl\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n==5 ? 1 : 2;\n</target></trans-unit>";

        assertThat(translator("pl", header + group("1")).t("%d file", "count", 5))
                .isEqualTo("5 pliki");
        assertThat(messages("pl.xlf", file(header))).isEmpty();
    }

    @Test
    void oneFuzzyFormMakesThePluralFuzzy() {
        String fuzzy = group("1").replace("<target>%d pliki", "<target state='needs-review-translation'>%d pliki");

        assertThat(translator("pl", fuzzy).t("%d file", "count", 1)).isEqualTo("1 file");
    }

    @Test
    void aGroupWithoutNumberedFormsKeepsItsUnits() {
        assertThat(messages(
                        "de.xlf",
                        file("<group restype='x-gettext-plurals'>" + unit("1", "a", "b") + unit("2", "c", "d")
                                + "</group>")))
                .containsExactly("de a = b", "de c = d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            state='new'                                    |                           | null
            state='needs-review-translation'               |                           | null
                                                           | state='needs-translation' | null
            state='translated' subState='x:needs-review'   |                           | null
            state='reviewed' subState='x:signed-off'       |                           | b
            """)
    void theOldStatesAreFuzzyInVersion2(String segment, String target, String text) {
        String xliff =
                "<xliff version='2.0'><file><unit id='1'><segment %s><source>a</source><target %s>b</target></segment></unit></file></xliff>";

        assertThat(messages("de.xlf", xliff.formatted(segment == null ? "" : segment, target == null ? "" : target)))
                .containsExactly("de a = " + text);
    }

    private Translator translator(String locale, String units) {
        write(folder, locale + ".xlf", file(units));
        return Cldr.builder().catalogs(folder).build().translator().withLocale(Locale.forLanguageTag(locale));
    }

    private static String group(String id) {
        return "<group restype=\"x-gettext-plurals\">" + FORMS.replace("ID", id) + "</group>";
    }

    private static String unit(String id, String source, String target) {
        return "<trans-unit id='" + id + "'><source>" + source + "</source><target>" + target
                + "</target></trans-unit>";
    }

    private static String file(String units) {
        return "<xliff version='1.2'><file source-language='en'><body>" + units + "</body></file></xliff>";
    }
}
