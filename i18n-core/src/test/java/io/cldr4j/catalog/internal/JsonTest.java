package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.edit;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static io.cldr4j.catalog.internal.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {

    private static final String NESTED = """
            {"Hi. You": "Hallo", "empty": "", "none": null,
             "cart": {"title": "Korb", "max": 1.50, "steps": ["a"], "sub": {}}}""";

    private static final String STORE = """
            {"version": 3, "locales": ["pt_BR", "de"],
             "messages": [
              {"text": "a", "id": 7, "locations": [{"file": "A.java", "line": 1, "column": 2}], "translations": [
                {"locale": "pt-br", "text": "x", "by": "tool"},
                {"locale": "pt_BR", "text": "again"},
                {"locale": "?", "text": "y"}]},
              {"context": "no text"},
              {"text": "a", "translations": [{"locale": "de", "text": "twice"}]}],
             "deleted_messages": [{"text": "b", "translations": [{"locale": "de", "text": "z"}]}]}""";

    @Test
    void aFileThatIsWrittenBackKeepsItsSpacingAndOnlyChangesWhereItWasEdited() {
        Random random = new Random(15);
        for (int i = 0; i < 300; i++) {
            String before = Pattern.compile("~")
                    .matcher(
                            "~{~\"a\"~:~\"x\\\\\"~,~\"n\"~:~{~\"b\"~:~\"old\"~,~\"c\"~:~[~1~,~{~}~,~null~]~}~,~\"d\"~:~2~}~")
                    .replaceAll(gap -> List.of("", " ", "\n", "\n\t", " \n\n  ").get(random.nextInt(5)));
            CatalogFile file = Samples.read("de.json", before);
            CatalogFile edited = Samples.edit(
                    file,
                    entry -> entry.id().equals("n.b")
                            ? entry.toBuilder().translation("new").build()
                            : entry);
            CatalogFile reshaped = Samples.edit(
                    file,
                    entry -> entry.id().equals("a") ? null : entry,
                    CatalogEntry.builder("m.e").translation("f").build());

            assertThat(Samples.text(edited)).isEqualTo(before.replace("old", "new"));
            assertThat(Samples.entries("de.json", Samples.text(reshaped)))
                    .extracting(entry -> entry.id() + '=' + entry.translation())
                    .containsExactly("n.b=old", "m.e=f");
        }
    }

    @Test
    void joinsNestedNamesIntoKeys() {
        assertThat(messages("de.json", NESTED))
                .containsExactly(
                        "skipped 2: the value of \"cart.max\" is not a string",
                        "skipped 2: the value of \"cart.steps\" is not a string",
                        "de Hi. You = Hallo",
                        "de empty = null",
                        "de none = null",
                        "de cart.title* = Korb");
    }

    @Test
    void keepsWhatIsNoMessage() {
        assertThat(text(read("de.json", NESTED))).isEqualToIgnoringWhitespace(NESTED);
        assertThat(text(read("messages.json", STORE)))
                .contains("\"version\": 3", "\"column\": 2", "\"by\": \"tool\"", "no text", "again", "twice")
                .isEqualToIgnoringWhitespace(STORE);
    }

    @Test
    void editsNestedJsonInPlace() {
        CatalogFile file = read("de.json", "{\"a\": {\"b\": \"1\", \"c\": \"2\", \"n\": 0}}");

        assertThat(text(edit(file, entry -> entry.id().equals("a.b") ? entry("a.b", "new") : null, entry("a.d", "4"))))
                .isEqualToIgnoringWhitespace("{\"a\": {\"b\": \"new\", \"n\": 0, \"d\": \"4\"}}");
    }

    @Test
    void doesNotNestBelowAText() {
        List<CatalogEntry> entries = Stream.of("a.b.c", "a.b", "No more. Sorry", "end.")
                .map(id -> entry(id, "x"))
                .toList();

        assertThat(text(CatalogFile.of(CatalogFormat.NESTED_JSON, "", List.of(Catalog.of(null, "default", entries)))))
                .isEqualToIgnoringWhitespace(
                        "{\"a\": {\"b.c\": \"x\", \"b\": \"x\"}, \"No more. Sorry\": \"x\", \"end.\": \"x\"}");
    }

    @Test
    void arbNamesItsLocaleAndDescribesItsKeys() {
        CatalogFile file = read("app.arb", """
                {"@a": {"description": "About a.", "placeholders": {}}, "a": "1", "b": "2", "@b": {}, "@@locale": "pt_BR"}""");

        assertThat(file.catalogs().get(0).locale()).hasToString("pt_BR");
        assertThat(file.catalogs().get(0).entries().get(0).notes()).containsExactly("About a.");
        assertThat(file.unmodelled()).containsExactly("placeholders");
        assertThat(text(edit(file, entry -> entry.id().equals("b") ? null : entry("a", "new"))))
                .isEqualToIgnoringWhitespace(
                        "{\"@a\": {\"placeholders\": {}}, \"a\": \"new\", \"@@locale\": \"pt_BR\"}");
    }

    @Test
    void aBadItemOfTheStoreSpoilsOnlyItself() {
        assertThat(messages("messages.json", STORE))
                .containsExactly(
                        "skipped 5: \"a\" has a second translation for pt-BR",
                        "skipped 6: a translation of \"a\" needs a valid \"locale\" and a \"text\"",
                        "skipped 7: a message needs a \"text\", and its \"translations\" in an array",
                        "skipped 8: the message \"a\" is already at line 3",
                        "- a = null",
                        "pt-BR a = x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de.json       | {/"a": "b",/}      | 3: not valid JSON: Unexpected character ('}'
            de.json       | {/"a": "b"         | 2: not valid JSON: Unexpected end-of-input
            de.json       | ["a"]              | 1: a catalog is a JSON object
            de.json       | {}/{}              | 2: more JSON follows
            messages.json | {"a": "b"}         | 1: messages.json is the store for all locales
            messages.json | {/"messages": {}}  | 2: "messages" must be an array
            """)
    void namesFileLineAndCause(String name, String lines, String error) {
        assertThatThrownBy(() -> read(name, lines.replace('/', '\n')))
                .isInstanceOf(CatalogException.class)
                .hasMessageStartingWith(name + ":" + error)
                .hasMessageNotContaining("Feature");
    }

    private static CatalogEntry entry(String id, String text) {
        return CatalogEntry.builder(id).translation(text).build();
    }
}
