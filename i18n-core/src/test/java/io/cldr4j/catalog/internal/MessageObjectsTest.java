package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.edit;
import static io.cldr4j.catalog.internal.Samples.entries;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static io.cldr4j.catalog.internal.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.MessageFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.testing.Prerequisites;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageObjectsTest {

    private static final String EXTENSION = """
            {"hello": {"message": "Hallo $User$ auf $SITE$", "description": "Greeting", "placeholders": {
              "user": {"content": "$1", "example": "Ada"}, "site": {"content": "example.org"}}}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de.json                   | {'a': {'defaultMessage': 'x', 'description': {'text': 'y'}, 'line': 3}, 'b': {}} | FORMATJS
            de.json                   | {'a': {'defaultMessage': 'x'}, 'b': 'y'}                    | NESTED_JSON
            de.json                   | {'a': {'defaultMessage': 'x', 'title': 'y'}}                | NESTED_JSON
            de.json                   | {'a': {'description': 'x'}}                                 | NESTED_JSON
            de.json                   | {'NotNull': {'message': 'x'}}                               | NESTED_JSON
            de.json                   | {'a': {'message': '$b$', 'placeholders': {'b': {'content': '$1'}}}} | EXTENSION
            de/messages.json          | {'a': {'message': 'x', 'description': 'y'}}                 | EXTENSION
            de/messages.json          | {'messages': {'message': 'x'}, 'locales': {'message': 'y'}} | EXTENSION
            de/messages.json          | {'Size': {'message': 'mindestens {min}'}}                   | NESTED_JSON
            de/messages.json          | {'a': {'message': 'x', 'title': 'y'}}                       | NESTED_JSON
            de/messages.json          | {'a': {'message': 'x'}, 'b': {'c': 'y'}}                    | NESTED_JSON
            de/messages.json          | {'a': {'message': 'x', 'placeholders': {'name': 'Name'}}}   | NESTED_JSON
            _locales/de/messages.json | {'a': {'message': '{x}', 'hash': 'y'}}                      | EXTENSION
            _locales/de/messages.json | {'a': 'x'}                                                  | JSON
            """)
    void theWholeFileDecidesWhatItsObjectsAre(String name, String json, CatalogFormat format) {
        assertThat(read(name, json.replace('\'', '"')).format()).isEqualTo(format);
    }

    @Test
    void aDescriptionIsANoteAndTheNestedKeyStillFindsTheText() {
        String json = "{\"cart.title\": {\"defaultMessage\": \"Korb\", \"description\": \"Heading\"}}";

        assertThat(messages("de.json", json))
                .containsExactly("de cart.title* = Korb", "de cart.title.defaultMessage = Korb");
        assertThat(entries("de.json", json).get(0).notes()).containsExactly("Heading");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de.json          | {'a': {'message': 'x', 'description': 'y'}}
            de/messages.json | {'a': {'message': 'x', 'description': 'y', 'remarks': 'z'}}
            de.json          | {'a': {'defaultMessage': 'x', 'remarks': 'z'}}
            """)
    void aFileThatMayBeEitherIsNamed(String name, String json) {
        assertThat(read(name, json.replace('\'', '"')).doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.problem()).contains("nested keys", "browser extension"));
    }

    @Test
    void nestedKeysAreNeverWrittenSoThatTheyReadAsObjects() {
        CatalogEntry entry = CatalogEntry.builder("a.message").translation("$5").build();
        String written = text(CatalogFile.of(
                CatalogFormat.NESTED_JSON,
                "de/messages.json",
                List.of(Catalog.of(Locale.GERMAN, "default", List.of(entry)))));

        assertThat(messages("de/messages.json", written)).containsExactly("de a.message = $5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Hallo $User$ auf $SITE$ | Hallo {0} auf example.org
            $2 vor $1$USER$         | {1} vor {0}{0}
            5 $$ oder 5 $           | 5 $ oder 5 $
            d'$USER$ {x}            | d''{0} '{'x'}'
            """)
    void placeholdersBecomeNumberedArguments(String message, String icu) {
        assertThat(entries("de.json", EXTENSION.replace("Hallo $User$ auf $SITE$", message))
                        .get(0)
                        .translation())
                .isEqualTo(icu);
    }

    @Test
    void aPlaceholderWithoutContentCostsItsMessage() {
        assertThat(messages(
                        "de/messages.json",
                        "{\"a\": {\"message\": \"$X$\"},\n\"b\": {\"message\": 1},\n\"c\": {\"message\": \"d\"}}"))
                .containsExactly(
                        "skipped 1: in \"a\", the placeholder \"$X$\" has no \"content\"",
                        "skipped 2: in \"b\", \"message\" is not a string",
                        "de c* = d",
                        "de c.message = d");
    }

    @Test
    void anEditKeepsThePlaceholdersNames() {
        String edited = text(edit(
                read("de.json", EXTENSION),
                entry -> entry.toBuilder().translation("{1}{0}, 5 $").build()));

        assertThat(edited).contains("\"$ARG2$$USER$, 5 $$\"", "\"Ada\"", "Greeting", "\"content\": \"$2\"");
    }

    @Test
    void aWrittenTextPrintsAsItDidInIcu() {
        Random random = new Random(15);
        List<String> pieces = List.of("{0}", "{1}", "$", "a", "1", "''", "l'a", "'{'", " ", "$1", "#", "<b>");
        for (int i = 0; i < 1_000; i++) {
            StringBuilder icu = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, pieces.size()).forEach(n -> icu.append(pieces.get(n)));
            CatalogEntry entry =
                    CatalogEntry.builder("a").translation(icu.toString()).build();
            String written = text(CatalogFile.of(
                    CatalogFormat.EXTENSION, "x", List.of(Catalog.of(Locale.GERMAN, "default", List.of(entry)))));

            assertThat(print(
                            entries("_locales/de/messages.json", written).get(0).translation()))
                    .as(written)
                    .isEqualTo(print(icu.toString()));
        }
    }

    @Test
    void anExtensionsFileIsNotTheStore() {
        assertThatThrownBy(() -> read("messages.json", EXTENSION))
                .hasMessageContaining("browser extension", "de/messages.json");
    }

    @Test
    void readsARealExtensionAndWritesItBack() {
        byte[] bytes = Samples.bytes(Prerequisites.foreignFile("chrome/de/messages.json"));
        CatalogFile file = read("_locales/de/messages.json", bytes);

        assertThat(file.skipped()).isEmpty();
        assertThat(messages("de/messages.json", bytes))
                .contains("de name* = Privacy Badger", "de popup_instructions* = {0} mögliche {1}Tracker</a> geblockt")
                .noneMatch(message -> message.contains(".description") || message.contains("$"));
        assertThat(Samples.content(read("de/messages.json", file.toBytes()))).isEqualTo(Samples.content(file));
    }

    private static String print(String icu) {
        return new MessageFormat(icu, Locale.ROOT).format(new Object[] {"X", "Y"});
    }
}
