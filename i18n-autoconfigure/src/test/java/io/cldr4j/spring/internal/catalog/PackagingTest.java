package io.cldr4j.spring.internal.catalog;

import static io.cldr4j.spring.Fixtures.folder;
import static io.cldr4j.spring.Fixtures.jar;
import static io.cldr4j.spring.Fixtures.loader;
import static io.cldr4j.spring.Fixtures.po;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cldr4j.Cldr;
import io.cldr4j.spring.Fixtures;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

/** The same catalogs, however they are packed and wherever they lie. */
class PackagingTest {

    private static final Map<String, String> OWN = Map.of(
            "texts/de/LC_MESSAGES/default.po", po("A", "own"),
            "words_de.properties", "word.a=own",
            "acme/more_de.properties", "more.a=own");

    private static final Map<String, String> LIBRARY = Map.of(
            "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n",
            "texts/de.po", po("A", "library", "B", "library"),
            "texts/it.po", po("A", "libreria"),
            "words.properties", "word.a=base\nword.b=base",
            "words_de.properties", "word.a=library\nword.b=library",
            "acme/more_de.properties", "more.a=library\nmore.b=library");

    private final ApplicationContextRunner runner = Fixtures.plain()
            .withPropertyValues(
                    "cldr.catalogs.locations=classpath*:texts/",
                    "spring.messages.basename=words,acme.more",
                    "cldr.locales=en");

    @TempDir
    Path temp;

    @Test
    void readsAWarThatTomcatHasNotUnpacked() throws IOException {
        Path library = flatJar("library.jar", LIBRARY);
        Map<String, byte[]> entries = new HashMap<>();
        OWN.forEach((file, text) -> entries.put("WEB-INF/classes/" + file, text.getBytes(UTF_8)));
        entries.put("WEB-INF/lib/library.jar", Files.readAllBytes(library));
        String war = "war:" + zip(temp.resolve("my shop.war"), entries).toUri().toURL() + "*/WEB-INF/";
        Path classes = folder(temp.resolve("classes"), OWN);
        Map<Path, String> roots = Map.of(classes, war + "classes/", library, "jar:" + war + "lib/library.jar!/");
        ClassLoader tomcat = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Enumeration<URL> findResources(String name) throws IOException {
                List<URL> urls = new ArrayList<>();
                for (Path root : List.of(classes, library)) {
                    try (URLClassLoader unpacked = (URLClassLoader) loader(root)) {
                        if (unpacked.findResource(name) != null) {
                            urls.add(new URL(roots.get(root) + name));
                        }
                    }
                }
                return Collections.enumeration(urls);
            }
        };
        runner.withSystemProperties("java.protocol.handler.pkgs=" + getClass().getPackageName())
                .withClassLoader(tomcat)
                .run(PackagingTest::assertBothAreRead);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a*", "a?b", "{a}", "{a", "a b", "a+b%20c", "[a]#b", "größe 日本"})
    void aFoldersNameIsNoPattern(String name) throws IOException {
        assumeTrue(Charset.forName(System.getProperty("native.encoding"))
                .newEncoder()
                .canEncode(name));
        Path home = Files.createDirectory(temp.resolve(name));
        runner.withClassLoader(loader(folder(home.resolve("classes"), OWN), jar(home.resolve(name + ".jar"), LIBRARY)))
                .run(PackagingTest::assertBothAreRead);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a*", "a?b", "{a}", "a b", "größe 日本"})
    void aLocationIsNoPattern(String name) throws IOException {
        Path library = jar(
                temp.resolve("library.jar"),
                Map.of(name + "/de.po", po("A", "right"), "aab/de.po", po("A", "wrong", "B", "wrong")));
        runner.withClassLoader(loader(library))
                .withPropertyValues("cldr.catalogs.locations=classpath*:" + name)
                .run(context -> assertThat(german(context, "A", "B")).containsExactly("right", "B"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsAJarWithoutDirectoryEntries(boolean manifest) throws IOException {
        Map<String, String> files = new HashMap<>(LIBRARY);
        files.keySet().removeIf(file -> !manifest && file.startsWith("META-INF"));
        Path notAJar = Files.writeString(temp.resolve("library.pom"), "<project/>");
        runner.withClassLoader(loader(
                        folder(temp.resolve("classes"), OWN),
                        temp.resolve("missing.jar"),
                        notAJar,
                        flatJar("library.jar", files)))
                .run(PackagingTest::assertBothAreRead);
    }

    @Test
    void aJarWithoutDirectoryEntriesKeepsItsPlaceOnTheClassPath() throws IOException {
        ClassLoader loader = loader(
                jar(temp.resolve("1.jar"), Map.of("texts/de.po", po("A", "1"))),
                flatJar("2.jar", Map.of("texts/de/default.po", po("A", "2", "B", "2"))),
                jar(temp.resolve("3.jar"), Map.of("texts/de.po", po("A", "3", "B", "3", "C", "3"))));
        runner.withClassLoader(loader)
                .run(context -> assertThat(german(context, "A", "B", "C")).containsExactly("1", "2", "3"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open file cannot be replaced")
    void archivesThatWereListedAheadServeOneStartOnly() throws IOException {
        Path jar = flatJar("ahead.jar", Map.of("texts/de.po", po("One", "Eins")));
        ClassLoader loader = loader(jar);
        ApplicationCatalogs.listArchivesAhead(loader);
        ClassPathRoots first = new ClassPathRoots(loader, () -> null);
        ClassPathRoots second = new ClassPathRoots(loader, () -> null);
        Path newer = flatJar("newer.jar", Map.of("texts/fr.po", po("One", "Un")));
        Files.move(newer, jar, StandardCopyOption.REPLACE_EXISTING);
        String root = "jar:" + jar.toUri().toURL() + "!/";
        assertThat(first.archived(root, "texts/")).containsOnlyKeys("de.po");
        assertThat(second.archived(root, "texts/")).containsOnlyKeys("fr.po");
    }

    @Test
    void listsAFolderOfAnotherProtocolThroughSpring() throws IOException {
        Path library = jar(temp.resolve("{a}* b.jar"), LIBRARY);
        String folder = "jar:" + library.toUri() + "!/texts/";
        assertThat(ContainerFolder.list(folder, getClass().getClassLoader())).containsKeys("de.po", "it.po");
    }

    private static void assertBothAreRead(ApplicationContext context) {
        assertThat(german(context, "A", "word.a", "more.a")).containsOnly("own");
        assertThat(german(context, "B", "word.b", "more.b")).containsOnly("library");
        // Only the application's catalogs make a locale known.
        assertThat(context.getBean(Cldr.class).knownLocales()).containsExactly(Locale.ENGLISH, Locale.GERMAN);
    }

    private static List<String> german(ApplicationContext context, String... ids) {
        return List.of(ids).stream()
                .map(context.getBean(Cldr.class).translator().withLocale(Locale.GERMAN)::t)
                .toList();
    }

    private Path flatJar(String name, Map<String, String> files) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        files.forEach((file, text) -> entries.put(file, text.getBytes(UTF_8)));
        return zip(temp.resolve(name), entries);
    }

    private static Path zip(Path zip, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return zip;
    }
}
