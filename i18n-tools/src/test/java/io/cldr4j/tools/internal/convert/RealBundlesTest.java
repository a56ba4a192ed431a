package io.cldr4j.tools.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.testing.Prerequisites;
import io.cldr4j.tools.internal.bundle.BundleFile;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.project.ProjectOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends the bundles of public projects to an agency and back. */
class RealBundlesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"xlf,1.2", "xlf,2.0", "po,"})
    void springSecurity(String extension, String version) throws IOException {
        roundTrip(Prerequisites.publicFile("spring-security"), extension, version);
    }

    @ParameterizedTest
    @CsvSource({"xlf,1.2", "xlf,2.0", "po,"})
    void openMrs(String extension, String version) throws IOException {
        roundTrip(Prerequisites.foreignFile("openmrs"), extension, version);
    }

    private void roundTrip(Path originals, String extension, String version) throws IOException {
        List<Path> locales;
        try (Stream<Path> files = Files.list(originals)) {
            locales = files.filter(file -> file.getFileName().toString().startsWith("messages_"))
                    .toList();
        }
        Path base = Files.write(
                folder.resolve("messages.properties"), Files.readAllBytes(originals.resolve("messages.properties")));
        Map<String, String> sources = BundleFile.read(base, null).values();
        Project project = new ProjectOptions(null, folder, List.of(), null).open();
        ConvertOptions options = new ConvertOptions(null, null, null, null, version, false);
        assertThat(locales).isNotEmpty();
        for (Path original : locales) {
            Path bundle = Files.write(folder.resolve(original.getFileName()), Files.readAllBytes(original));
            Path job = folder.resolve("job." + extension);
            Files.deleteIfExists(job);

            Convert.run(project, bundle, job, options);
            ConvertResult back = Convert.run(project, job, bundle, options);

            assertThat(bundle).hasSameBinaryContentAs(original);
            assertThat(back.messages()).isZero();
            Map<String, String> sent = new HashMap<>();
            Map<String, String> expected =
                    new HashMap<>(BundleFile.read(bundle, null).values());
            expected.values().removeIf(String::isEmpty);
            Map<String, String> translations = new HashMap<>();
            for (CatalogEntry entry : LooseFile.of(job, new CatalogFolder(job.getParent()))
                    .read()
                    .catalogs()
                    .get(0)
                    .entries()) {
                sent.put(entry.id(), entry.source());
                if (entry.hasText()) {
                    translations.put(entry.id(), entry.translation());
                }
            }
            assertThat(translations).as(bundle.toString()).isEqualTo(expected);
            sources.forEach((key, text) -> {
                assertThat(sent.containsKey(key)).as(key).isTrue();
                if (!text.isEmpty() && !text.equals(key)) {
                    assertThat(sent.get(key)).as(key).isEqualTo(text);
                }
            });
        }
    }
}
