package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.bytes;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Users have files like those in {@code stored/v1}. Never edit them: a changed format gets a folder of its own. */
class StoredFormatsTest {

    private static final String FILES = "{count, plural, one {# plik} few {# pliki} many {# plików} other {# plików}}";

    private static final Map<String, List<String>> MESSAGES = Map.of(
            "default.pot", List.of("- Hello {guest}! = null", "- [menu] Open = null"),
            "de/LC_MESSAGES/default.po",
                    List.of(
                            "de Hello {guest}! = Grüß dich, {guest}!",
                            "de [menu] Open = Öffnen",
                            "de Sold out today = null",
                            "de cart.title* = Warenkorb"),
            "pl/LC_MESSAGES/default.mo",
                    List.of(
                            "pl {count, plural, one {# file} other {# files}} = " + FILES,
                            "pl {count, plural, one {{0} file} other {{0} files}} = " + FILES.replace("#", "{0}"),
                            "pl %d file = " + FILES.replace("#", "{0}"),
                            "pl [menu] Open = Otwórz"),
            "messages.json",
                    List.of(
                            "- photos [menu] Open = null",
                            "- photos Sold out today = null",
                            "fr photos [menu] Open = Ouvrir",
                            "fr photos Sold out today = null"),
            "es.json", List.of("es Hello {guest}! = ¡Hola, {guest}!", "es [menu] Open = Abrir"),
            "it.json", List.of("it cart.title* = Carrello"),
            "intl_nl.arb", List.of("nl greeting* = Hallo {guest}!"),
            "messages.sv.xlf", List.of("sv [menu] Open = Öppna", "en cart.title* = Cart", "sv cart.title* = null"),
            "messages.da.xlf", List.of("da [menu] Open = Åbn"),
            "messages_fi.properties", List.of("fi cart.title* = Ostoskori", "fi cart.empty* = Tyhjä"));

    static Set<String> files() {
        return MESSAGES.keySet();
    }

    static Stream<String> textFiles() {
        return files().stream().filter(name -> !name.endsWith(".mo"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void isStillRead(String name) {
        assertThat(messages(name, bytes(Samples.STORED.resolve(name)))).isEqualTo(MESSAGES.get(name));
    }

    @ParameterizedTest
    @MethodSource("textFiles")
    void isWrittenBackToTheByte(String name) {
        byte[] file = bytes(Samples.STORED.resolve(name));

        assertThat(read(name, file).toBytes()).asString(UTF_8).isEqualTo(new String(file, UTF_8));
    }

    @ParameterizedTest
    @MethodSource("textFiles")
    void isReadHoweverItWasSaved(String name) {
        String clean = new String(bytes(Samples.STORED.resolve(name)), UTF_8);
        List<byte[]> saved = List.of(
                ('\uFEFF' + clean).getBytes(UTF_8),
                ("\uFEFF\uFEFF" + clean).getBytes(UTF_8),
                ('\uFEFF' + clean).getBytes(UTF_16LE),
                ('\uFEFF' + clean).getBytes(Charset.forName("UTF-32LE")),
                clean.getBytes(UTF_16),
                clean.getBytes(UTF_16LE),
                clean.getBytes(UTF_16BE),
                clean.replace("\n", "\r\n").getBytes(UTF_8),
                clean.replace('\n', '\r').getBytes(UTF_8),
                ("\n" + clean.replace("\n", "\n \n")).getBytes(UTF_8),
                clean.strip().getBytes(UTF_8));

        for (byte[] file : saved) {
            assertThat(messages(name, file)).isEqualTo(MESSAGES.get(name));
            assertThat(messages(name, read(name, file).toBytes())).isEqualTo(MESSAGES.get(name));
        }
    }
}
