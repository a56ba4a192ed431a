package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.edit;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static io.cldr4j.catalog.internal.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XliffTest {

    private static final String FOREIGN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- exported -->
            <x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:1.2" xmlns:t="urn:tool" version="1.2" t:job="a&#10;b">
              <x:file source-language="en" target-language="de">
                <x:header><?tool keep?><x:tool tool-id="t"/></x:header>
                <x:body>
                  <x:trans-unit id="1" maxwidth="9">
                    <x:source>a &amp; b</x:source><x:target>c&#13;</x:target>
                    <x:alt-trans><x:target>memory</x:target></x:alt-trans><target>foreign</target>
                  </x:trans-unit>
                </x:body>
              </x:file>
              <x:file source-language="en" target-language="fr"><x:body></x:body></x:file>
            </x:xliff>
            """;

    @Test
    void aNameOverrulesOneLanguageButNotSeveral() {
        String file = """
                <file source-language="en" target-language="%s"><body>
                <trans-unit id="1"><source>Open</source><target>%s</target></trans-unit></body></file>""";
        String one = "<xliff>" + file.formatted("uk", "A") + "</xliff>";
        String two = "<xliff>" + file.formatted("ru", "A") + file.formatted("uk", "B") + "</xliff>";

        assertThat(Samples.messages("ru.xlf", one)).containsExactly("ru Open = A");
        assertThat(Samples.read("ru.xlf", one).doubts()).isEmpty();
        assertThat(Samples.messages("ru.xlf", two)).containsExactly("ru Open = A", "uk Open = B");
        assertThat(Samples.read("ru.xlf", two).doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.problem()).contains("[ru, uk]"));
    }

    @Test
    void writesBackWhatItDoesNotKnow() {
        assertThat(messages("all.xlf", FOREIGN)).containsExactly("de all a & b = c\r");
        assertThat(text(read("all.xlf", FOREIGN))).isEqualTo(FOREIGN);
    }

    @Test
    void anEditKeepsTheRestOfTheUnit() {
        String edited = text(edit(
                read("all.xlf", FOREIGN),
                entry -> entry.toBuilder().translation("new").build(),
                CatalogEntry.builder("more").translation("x").build()));

        assertThat(edited).contains("id=\"1\"", "maxwidth=\"9\"", "memory", "<target>foreign</target>");
        assertThat(messages("all.xlf", edited))
                .containsExactly("de all a & b = new", "de all more = x", "fr all more = x");
    }

    @Test
    void aNamedUnitIsAKeyWhoseSourceServesTheSourceLanguage() {
        assertThat(messages("de.xlf", version1("""
                        <trans-unit id="1" resname="cart"><source>Cart</source><target>Korb</target></trans-unit>
                        <trans-unit id="2" resname="k"><source>k</source><target state="new">x</target></trans-unit>
                        <trans-unit id="only.id"><source/><target>y</target></trans-unit>
                        <trans-unit><source/></trans-unit>""")))
                .containsExactly(
                        "skipped 4: a unit has neither a name, a source text nor an id",
                        "en cart* = Cart",
                        "de cart* = Korb",
                        "de k* = null",
                        "de only.id* = y");
    }

    @Test
    void inlineElementsGiveBackTheirCode() {
        assertThat(messages("de.xlf", version1("""
                        <trans-unit id="1"><source>a</source><target><x id="1" equiv-text="{n}"/> <ph id="2">{m}</ph> \
                        <bpt id="3">&lt;b></bpt><mrk mtype="term">x</mrk><ept id="3">&lt;/b></ept> \
                        <g id="4">y</g><x id="5"/></target></trans-unit>"""))).containsExactly("de a = {n} {m} <b>x</b> <4>y</4><5/>");
    }

    @Test
    void theSegmentsOfAUnitAreOneMessage() {
        assertThat(messages("de.xlf", """
                        <xliff version="2.1" srcLang="en"><file><unit id="1">
                        <originalData><data id="d">{n}</data></originalData>
                        <segment><source>A <ph id="1" dataRef="d"/>.</source><target order="3">a<cp hex="1"/></target></segment>
                        <ignorable><source> </source></ignorable>
                        <segment><source>B.</source><target order="1">b</target></segment>
                        </unit><unit id="2">
                        <segment><source>C.</source><target>c</target></segment><segment><source>D.</source></segment>
                        </unit></file></xliff>""")).containsExactly("de A {n}. B. = b a\u0001", "de C.D. = null");
    }

    @Test
    void aUnitThatUnfoldsWithoutEndIsSkipped() {
        String data = "<originalData><data id='d'>" + "x".repeat(60_000) + "</data></originalData>";
        String segments = "<segment><source><ph dataRef='d'/></source></segment>".repeat(10_000);

        assertThat(messages("de.xlf", "<xliff version='2.0'><file><unit>" + data + segments + "</unit></file></xliff>"))
                .containsExactly("skipped 1: a message is longer than the limit of 65536");
    }

    @Test
    void neverOpensWhatAFileNames(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String xliff = "<!DOCTYPE xliff [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>"
                + version1("<trans-unit id=\"1\"><source>a</source><target>&e;</target></trans-unit>");

        assertThatThrownBy(() -> read("de.xlf", xliff))
                .hasMessage("de.xlf:1: a DOCTYPE is not allowed, and XLIFF needs none; remove it");
    }

    @Test
    void aDoctypeThatTripsTheJdkIsRefusedLikeAnyOther() {
        assertThatThrownBy(() -> read("de.xlf", "<!DOCTYPE x [\u0001]><xliff/>"))
                .hasMessageStartingWith("de.xlf:1: a DOCTYPE is not allowed");
    }

    @Test
    void readsAnyNumberOfEscapedCharacters() {
        String unit = "<trans-unit id=\"1\"><source>" + "&lt;".repeat(1000) + "</source></trans-unit>";

        assertThat(messages("de.xlf", version1(unit.repeat(150)))).hasSize(150);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~~<xliff>~<file>~</xliff>                     | 5: not well-formed XML:
            <html/>                                       | 1: the root element is "html"
            <xliff version="3.0"/>                        | 1: the XLIFF version is "3.0"
            <xliff version="1.2"><file>~<unit/></file>    | 2: <unit> belongs to another XLIFF version
            ~                                             | 1: the file is empty
            """)
    void namesFileLineAndCause(String lines, String error) {
        assertThatThrownBy(() -> read("de.xlf", lines.replace('~', '\n')))
                .isInstanceOf(CatalogException.class)
                .hasMessageStartingWith("de.xlf:" + error);
    }

    private static String version1(String units) {
        return "<xliff version=\"1.2\"><file source-language=\"en\"><body>" + units + "</body></file></xliff>";
    }
}
