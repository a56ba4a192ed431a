package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.Doubt;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

class YamlTest {

    @Test
    void aRootKeyMayBeALocaleThatCldrLacks() {
        assertThat(Samples.messages("messages.yml", "pap-AW: {a: b}")).containsExactly("pap-AW a = b");
        assertThat(Samples.messages("pap/LC_MESSAGES/default.yml", "pap: {a: b}"))
                .containsExactly("pap a = b");
        assertThat(Samples.messages("de.yml", "pap: {a: b}")).containsExactly("de pap.a* = b");
    }

    @Test
    void readsFlatAndNestedKeys() {
        assertThat(messages("messages+intl-icu.de.yaml", """
                        Sold out: Ausverkauft
                        cart:
                            title: 'Dein Korb, {name}'
                            days: [~, Mo]
                            help: >-
                                Zwei
                                Zeilen
                            empty:
                        """))
                .containsExactly(
                        "de Sold out = Ausverkauft",
                        "de cart.title* = Dein Korb, {name}",
                        "de cart.days[0]* = null",
                        "de cart.days[1]* = Mo",
                        "de cart.help* = Zwei Zeilen",
                        "de cart.empty* = null");
    }

    @Test
    void everyScalarIsTheTextThatItSpells() {
        assertThat(messages("no.yml", "no: {yes: no, on: 1.10, 010: 12:30, null: Null, 1e3: 2024-01-01, x: null}"))
                .containsExactly(
                        "no yes = no",
                        "no on = 1.10",
                        "no 010 = 12:30",
                        "no null = Null",
                        "no 1e3 = 2024-01-01",
                        "no x = null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de.yml          | ---~de:~  a: b                   | de a = b
            pt_BR.yml       | 'pt-BR:~  a: b'                  | pt-BR a = b
            de.yml          | :de:~  :a: b                     | de a = b
            nb.yml          | no:~  a: b                       | nb a = b
            shop/de.yml     | de-DE:~  a: b                    | de shop a = b
            messages.yml    | de:~  a: b~fr:~  a: c            | de a = b;fr a = c
            messages.yml    | de:~  a: b~---~fr:~  a: c        | de a = b;fr a = c
            de.yml          | de:~  a: b~de-AT:~  a: c         | de a = b;de-AT a = c
            de.yml          | x: &x~  a: b~de:~  <<: *x        | de a = b
            messages.yml    | a: b                             | - a* = b
            it.yml          | it:~  help: a~title: b           | it it.help* = a;it title = b
            no.yml          | no: Nei                          | no no = Nei
            de.yml          | de:                              |
            de.yml          | '# nothing yet'                  |
            """)
    void aRootKeyIsTheLocaleOnlyIfAllAre(String name, String lines, String expected) {
        assertThat(messages(name, lines.replace('~', '\n')))
                .isEqualTo(expected == null ? List.of() : List.of(expected.split(";")));
    }

    @Test
    void aRootKeyOfAnotherLanguageIsNamed() {
        assertThat(read("de.yml", "en:\n  a: b").doubts())
                .extracting(Doubt::problem)
                .containsExactly(
                        "The root key \"en\" is not the locale of the file's name, so it is read as the start of each key");
        assertThat(messages("de.yml", "de:\n  a: b\nfr:\n  a: c"))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("skipped 3: the texts under \"fr\""),
                        second -> assertThat(second).isEqualTo("de a = b"));
    }

    @Test
    void aKeyThatStandsTwiceLosesNothingBelowIt() {
        assertThat(messages("de.yml", "a:\n  b: 1\n  c: 2\na:\n  b: 3"))
                .containsExactly("de a.b* = 1", "de a.c* = 2", "de a.b* = 3");
    }

    @Test
    void whatIsNoTextCostsOnlyItsEntry() {
        assertThat(messages("de.yml", "a: {name}\nb: !!java.util.Date {}\nc: {n, plural, one, other}\nd: !!str 5"))
                .containsExactly(
                        "skipped 1: the value of \"a\" starts with a brace, so it needs quotes",
                        "skipped 2: the value of \"b\" has the tag \"tag:yaml.org,2002:java.util.Date\"; a text that starts with ! needs quotes",
                        "skipped 3: the value of \"c\" starts with a brace, so it needs quotes",
                        "de d = 5");
    }

    @Test
    void aliasesAndMergesMeanWhatTheyDoToSnakeYaml() {
        assertLikeSnakeYaml("""
                base: &base {a: eins, b: &word zwei, deep: {x: p, y: q}}
                more: &more {b: drei, c: vier}
                first:
                  a: eigen
                  <<: [*base, *more]
                  deep: {x: r}
                second:
                  <<: *more
                  c: *word
                third: *base
                """);
    }

    @Test
    void readsWhatSnakeYamlWritesInEveryStyle() {
        Random random = new Random(15);
        List<String> pieces = List.of(
                "no",
                " ",
                "\n",
                "'",
                "\"",
                ": ",
                " #",
                "{n}",
                "- ",
                "ü",
                "\uD83D\uDE00",
                "*",
                "&",
                "null",
                "\t",
                "|",
                "1.0");
        for (DumperOptions.ScalarStyle style : DumperOptions.ScalarStyle.values()) {
            Map<String, Map<String, String>> root = new LinkedHashMap<>();
            for (int i = 0; i < 400; i++) {
                StringBuilder text = new StringBuilder();
                random.ints(1 + random.nextInt(6), 0, pieces.size()).forEach(n -> text.append(pieces.get(n)));
                root.computeIfAbsent("group" + i % 7, key -> new LinkedHashMap<>())
                        .put(text + "k" + i, text.toString());
            }
            DumperOptions options = new DumperOptions();
            options.setDefaultScalarStyle(style);
            options.setDefaultFlowStyle(
                    random.nextBoolean() ? DumperOptions.FlowStyle.BLOCK : DumperOptions.FlowStyle.FLOW);
            assertThat(texts(new Yaml(options).dump(root))).isEqualTo(flat(root, "", new HashMap<>()));
        }
    }

    @Test
    void isReadHoweverItWasSaved() {
        String clean = "de:\n  a: |\n    ä\n    b\n  c: d\n";
        for (byte[] file : List.of(
                ('\uFEFF' + clean).getBytes(UTF_8),
                clean.getBytes(UTF_16),
                clean.replace("\n", "\r\n").getBytes(UTF_8),
                clean.replace('\n', '\r').getBytes(UTF_8))) {
            assertThat(messages("de.yml", file)).containsExactly("de a = ä\nb\n", "de c = d");
        }
    }

    @Test
    void aCharacterMayLieAcrossTheParsersBuffer() {
        String text = "\uD83D\uDE00".repeat(3_000);
        assertThat(messages("de.yml", "a: " + text + "\nbc: " + text))
                .containsExactly("de a = " + text, "de bc = " + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: b~c: d: e              | 2: not valid YAML: mapping values are not allowed here
            a: b~c: 'd~e: f           | 3: not valid YAML: found unexpected end of stream, while scanning a quoted scalar from line 2
            a: b~c: *Pflicht          | 2: the alias "*Pflicht" names no value
            a: &a~  b: *a             | 2: the alias "*a" names no value that ends before it
            - a                       | 1: a YAML catalog has lines of key: text
            a: b~c: "\\UFFFFFFFF"     | 2: not valid YAML
            a: b~c: d\u0001e          | 2: not valid YAML: it cannot hold the character "\\u0001"
            """)
    void namesFileLineAndCause(String lines, String error) {
        assertThatThrownBy(() -> read("de.yml", lines.replace('~', '\n')))
                .isInstanceOf(CatalogException.class)
                .hasMessageStartingWith("de.yml:" + error);
    }

    @Test
    void theLimitsHoldForWhatAliasesUnfoldTo() {
        StringBuilder wide = new StringBuilder("a0: &a0 [x, x]\n");
        StringBuilder deep = new StringBuilder("a0: &a0 x\n");
        for (int i = 1; i < 40; i++) {
            wide.append("a%s: &a%<s [*a%s, *a%<s, *a%<s]\n".formatted(i, i - 1));
            deep.append("a%s: &a%<s [*a%s]\n".formatted(i, i - 1));
        }
        assertThatThrownBy(() -> read("de.yml", wide.toString())).hasMessageContaining("more than 250000 messages");
        assertThatThrownBy(() -> read("de.yml", deep.toString())).hasMessageContaining("nested more than 32 deep");
        assertThatThrownBy(() -> read("de.yml", "a: " + "[".repeat(10_000)))
                .hasMessageContaining("nested more than 32 deep");
        assertThatThrownBy(() -> read("de.yml", "a: b\nc: " + "x".repeat(300_000)))
                .hasMessage("de.yml:2: a line of YAML is longer than 262144 bytes");
    }

    @Test
    void snakeYamlsOwnLimitsDoNotApply() {
        StringBuilder file = new StringBuilder("a: &a {b: c}\n");
        for (int i = 0; i < 100; i++) {
            file.append("k")
                    .append(i)
                    .append(": *a\n# ")
                    .append("x ".repeat(16_000))
                    .append('\n');
        }
        assertThat(messages("de.yml", file.toString())).hasSize(101);
    }

    private static void assertLikeSnakeYaml(String file) {
        Map<?, ?> loaded = new Yaml(new SafeConstructor(new LoaderOptions())).load(file);
        assertThat(texts(file)).isEqualTo(flat(loaded, "", new HashMap<>()));
    }

    private static Map<String, String> texts(String file) {
        Map<String, String> texts = new HashMap<>();
        Samples.entries("de.yml", file)
                .forEach(entry ->
                        assertThat(texts.put(entry.id(), entry.translation())).isNull());
        return texts;
    }

    private static Map<String, String> flat(Map<?, ?> map, String prefix, Map<String, String> texts) {
        map.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner) {
                flat(inner, prefix + key + '.', texts);
            } else {
                texts.put(prefix + key, (String) value);
            }
        });
        return texts;
    }
}
