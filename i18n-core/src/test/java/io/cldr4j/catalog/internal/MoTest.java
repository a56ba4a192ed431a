package io.cldr4j.catalog.internal;

import static io.cldr4j.catalog.internal.Samples.bytes;
import static io.cldr4j.catalog.internal.Samples.messages;
import static io.cldr4j.catalog.internal.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.testing.Prerequisites;
import io.cldr4j.testing.Programs;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoTest {

    private static final Path STORED = Samples.STORED.resolve("pl/LC_MESSAGES/default.mo");

    @ParameterizedTest
    @CsvSource({
        "humanize/pl_PL/LC_MESSAGES/humanize.po, big",
        "polib/test_iso-8859-15.po, little",
        "polib/test_msgctxt.po, big"
    })
    void holdsWhatItsPoFileHolds(String name, String byteOrder, @TempDir Path folder) {
        Path po = Prerequisites.publicFile(name);
        Programs.run("msgfmt", "--endianness=" + byteOrder, "-o", folder.resolve("pl.mo"), po);
        // An MO file has no flags.
        byte[] withoutFlags = new String(bytes(po), ISO_8859_1)
                .replaceAll(", (c|python)-format", ",")
                .getBytes(ISO_8859_1);
        List<String> translated = messages("pl.po", withoutFlags).stream()
                .filter(message -> !message.endsWith("= null"))
                .toList();

        assertThat(messages("pl.mo", bytes(folder.resolve("pl.mo"))))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(translated);
    }

    @Test
    void refusesAFileThatIsCutOffAnywhere() {
        byte[] whole = bytes(STORED);
        // The last byte is the NUL after the last string.
        for (int length = 0; length < whole.length - 1; length++) {
            byte[] part = Arrays.copyOf(whole, length);

            assertThatThrownBy(() -> read("pl.mo", part))
                    .hasMessageMatching("pl.mo: (this is not an MO file|the MO file is cut off).*");
        }
    }

    @Test
    void refusesASmallFileThatUnfoldsWithoutEnd() {
        ByteBuffer file = ByteBuffer.allocate(200_000);
        file.putInt(0x950412de).putInt(0).putInt(10_000).putInt(20).putInt(20);
        for (int i = 0; i < 10_000; i++) {
            file.putInt(100_000).putInt(100_000);
        }

        assertThatThrownBy(() -> read("pl.mo", file.array())).hasMessageContaining("overlap");
    }

    @Test
    void isNotWritten() {
        assertThatThrownBy(read("pl.mo", bytes(STORED))::toBytes).hasMessageContaining("MO files are only read");
    }
}
