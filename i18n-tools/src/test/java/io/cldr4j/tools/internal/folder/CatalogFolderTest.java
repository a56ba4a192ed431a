package io.cldr4j.tools.internal.folder;

import static io.cldr4j.testing.CatalogFiles.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.internal.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogFolderTest {

    @TempDir
    Path root;

    @Test
    void listsOnlyCatalogsAndInOrder() {
        for (String name : new String[] {"messages.pot", "README.md", "fr/LC_MESSAGES/a.po", "de.json"}) {
            write(root, name, "");
        }
        CatalogFolder folder = new CatalogFolder(root);

        assertThat(folder.files())
                .extracting(CatalogPath::relative)
                .containsExactly("de.json", "fr/LC_MESSAGES/a.po", "messages.pot");
        assertThat(folder.template("default").relative()).isEqualTo("messages.pot");
        assertThat(folder.store()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/b", "C:x", ".hidden", "", "messages"})
    void aDomainCannotBecomeAnotherPath(String domain) {
        assertThatIllegalArgumentException().isThrownBy(() -> new CatalogFolder(root).template(domain));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteKeepsLinksAndPermissions() throws IOException {
        Path file = Files.setPosixFilePermissions(
                write(root, "real.po", "old"), PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(root.resolve("de.po"), file);

        assertThat(AtomicFile.write(link, "new".getBytes(UTF_8))).isTrue();
        assertThat(AtomicFile.write(link, "new".getBytes(UTF_8))).isFalse();

        assertThat(link).isSymbolicLink().hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aWriteThatIsRefusedLeavesTheFile() {
        Path file = write(root, "de.po", "old");

        assertThatThrownBy(() -> new FileBatch().create(file, new byte[1])).hasMessageEndingWith("de.po is in the way");
        assertThatThrownBy(() -> AtomicFile.write(file, new byte[Limits.CATALOG_BYTES + 1]))
                .hasMessageContaining("larger than the 16 MB that can be read back");
        assertThat(file).hasContent("old");
        assertThat(root.toFile().list()).containsExactly("de.po");
    }
}
