package io.cldr4j.spring.internal.catalog;

import static io.cldr4j.spring.Fixtures.folder;
import static io.cldr4j.spring.Fixtures.jar;
import static io.cldr4j.spring.Fixtures.loader;
import static io.cldr4j.spring.Fixtures.po;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.internal.backend.Backend;
import io.cldr4j.internal.backend.CatalogConfiguration;
import io.cldr4j.spring.Fixtures;
import io.cldr4j.spring.backend.CldrBuilderCustomizer;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

class ApplicationCatalogsTest {

    private final ApplicationContextRunner runner = Fixtures.plain()
            .withPropertyValues("cldr.catalogs.locations=classpath*:texts/", "spring.messages.basename=words");

    @TempDir
    Path temp;

    @Test
    void readsEveryJarAndLetsTheDataDirThenTheApplicationWin() throws IOException {
        Path first = jar(
                temp.resolve("a b#1.jar"),
                Map.of(
                        "texts/de/LC_MESSAGES/default.po",
                        po("A", "first", "B", "first", "C", "first"),
                        "texts/it.po",
                        po("A", "primo"),
                        "texts/fr.po",
                        "not a \"catalog",
                        "texts/readme.txt",
                        "unrelated"));
        Path second = jar(
                temp.resolve("second.jar"),
                Map.of("texts/de/LC_MESSAGES/default.po", po("C", "second", "D", "second")));
        Path application = folder(
                temp.resolve("my classes"), Map.of("texts/de/LC_MESSAGES/default.po", po("A", "own", "B", "own")));
        Path data = folder(temp.resolve("data"), Map.of("de.po", po("A", "data")));
        runner.withClassLoader(loader(first, second, application))
                .withPropertyValues("cldr.data-dir=" + data, "cldr.locales=en")
                .run(context -> {
                    Translator german = german(context);
                    assertThat(String.join(" ", german.t("A"), german.t("B"), german.t("C"), german.t("D")))
                            .isEqualTo("data own first second");
                    assertThat(context.getBean(Cldr.class).knownLocales())
                            .containsExactly(Locale.ENGLISH, Locale.GERMAN);
                });
    }

    @Test
    void tellsTheApplicationsArchivesFromItsDependencies() {
        ClassPathRoots classPath = new ClassPathRoots(getClass().getClassLoader(), () -> Test.class);
        assertThat(classPath.originOf(ClassPathRoots.rootOf(Test.class) + "i18n/"))
                .isEqualTo(Origin.APPLICATION);
        assertThat(classPath.originOf(ClassPathRoots.rootOf(Fixtures.class) + "i18n/"))
                .isEqualTo(Origin.APPLICATION);
        assertThat(classPath.originOf("jar:nested:/app.jar/!BOOT-INF/classes/!/i18n/"))
                .isEqualTo(Origin.APPLICATION);
        assertThat(classPath.originOf("jar:nested:/app.jar/!BOOT-INF/lib/a.jar!/i18n/"))
                .isEqualTo(Origin.DEPENDENCY);
        assertThat(classPath.originOf(ClassPathRoots.rootOf(ApplicationContext.class) + "i18n/"))
                .isEqualTo(Origin.DEPENDENCY);
    }

    @Test
    void startsWithNoCatalogAndTheStartersOwnMakeNoLocaleKnown() throws IOException {
        runner.withPropertyValues("cldr.catalogs.locations=optional:classpath*:texts/,optional:file:nowhere")
                .run(context -> {
                    assertThat(german(context).t("Cart")).isEqualTo("Cart");
                    assertThat(german(context).domain("cldr4j").t("Enter a time, such as {example}.", "example", "9"))
                            .isEqualTo("Geben Sie eine Uhrzeit ein, zum Beispiel 9.");
                    assertThat(context.getBean(Cldr.class).offeredLocales()).containsExactly(Locale.ENGLISH);
                });
    }

    @Test
    void readsAFolderOfTheFileSystemBeforeALaterLocation() throws IOException {
        Path first = folder(temp.resolve("first one"), Map.of("de.po", po("Cart", "Korb")));
        runner.withPropertyValues("cldr.catalogs.locations=file:" + first + ",shop/i18n")
                .run(context -> {
                    assertThat(german(context).t("Cart")).isEqualTo("Korb");
                    assertThat(german(context).t("Email")).isEqualTo("E-Mail");
                });
    }

    @Test
    void servesABundleWithNoBaseFile() throws IOException {
        Path application = folder(
                temp,
                Map.of(
                        "words_de.properties",
                        "a=Wort",
                        "words_admin.properties",
                        "a=admin",
                        "wordsmith.properties",
                        "a=smith"));
        runner.withClassLoader(loader(application))
                .withPropertyValues("cldr.catalogs.locations=")
                .run(context -> {
                    assertThat(context.getMessage("a", null, Locale.GERMANY)).isEqualTo("Wort");
                    assertThat(context.getMessage("a", null, "none", Locale.ENGLISH))
                            .isEqualTo("none");
                    assertThat(context.getBean(Cldr.class).offeredLocales())
                            .containsExactly(Locale.ENGLISH, Locale.GERMAN);
                });
    }

    @Test
    void findsBundlesInDependenciesAsSpringDoes() throws IOException {
        Path module = jar(
                temp.resolve("module.jar"),
                Map.of(
                        "words.properties",
                        "a=word",
                        "words_de.properties",
                        "a=Wort",
                        "com/acme/more_fr.properties",
                        "b=plus"));
        Path language = jar(temp.resolve("language.jar"), Map.of("words_pt_BR.properties", "a=palavra"));
        runner.withClassLoader(loader(module, language))
                .withPropertyValues(
                        "cldr.catalogs.locations=",
                        "spring.messages.basename=words, com.acme.more",
                        "cldr.locales=pt-BR")
                .run(context -> {
                    assertThat(context.getMessage("a", null, Locale.GERMAN)).isEqualTo("Wort");
                    assertThat(context.getMessage("a", null, Locale.forLanguageTag("pt-BR")))
                            .isEqualTo("palavra");
                    assertThat(context.getMessage("b", null, Locale.FRENCH)).isEqualTo("plus");
                    assertThat(context.getBean(Cldr.class).knownLocales()).contains(Locale.GERMAN, Locale.FRENCH);
                });
    }

    @Test
    void searchesAllOfAnEarlierBasenameFirstAsSpringDoes() throws IOException {
        Path application = folder(
                temp, Map.of("texts/brand.properties", "name=Acme", "words_de.properties", "name=Laden\nb=Wort"));
        runner.withClassLoader(loader(application))
                .withPropertyValues("spring.messages.basename=texts/brand,words")
                .run(context -> {
                    assertThat(context.getMessage("name", null, Locale.GERMAN)).isEqualTo("Acme");
                    assertThat(context.getMessage("b", null, Locale.GERMAN)).isEqualTo("Wort");
                });
    }

    @Test
    void namesOnlyTheApplicationsFilesThatAreNotReadOrHidden() throws IOException {
        Path library = jar(
                temp.resolve("library.jar"),
                Map.of(
                        "texts/de.yml",
                        "A: library\nB: library",
                        "texts/settings.json",
                        "{}",
                        "texts/de.json",
                        "{\"A\": \"x\"}"));
        Path application = folder(
                temp.resolve("classes"),
                Map.of(
                        "texts/de.po", po("A", "own", "a.b", "alt"),
                        "texts/old/de.po", "?",
                        "texts/shop/more_de.properties", "c.d=mehr",
                        "words_de.properties", "a.b=neu",
                        "words_fr.yml", "a.b: un"));
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("io.cldr4j.translation");
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            runner.withClassLoader(loader(library, application))
                    .withPropertyValues("spring.messages.basename=words,texts/shop/more")
                    .run(context -> assertThat(
                                    german(context).t("A") + german(context).t("B"))
                            .isEqualTo("ownlibrary"));
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged)
                .satisfiesExactly(
                        line -> assertThat(line).contains("words_fr.yml: The file is not read"),
                        line -> assertThat(line).contains("de.po: The file is not read"),
                        line -> assertThat(line).contains("words_de.properties:1: \"a.b\" is \"neu\" here"));
    }

    @Test
    void obeysTheConfiguredEncoding() throws IOException {
        Files.write(temp.resolve("words_de.properties"), "a=Größe €".getBytes(StandardCharsets.UTF_16));
        runner.withClassLoader(loader(temp))
                .withPropertyValues("cldr.catalogs.locations=", "spring.messages.encoding=UTF-16")
                .run(context ->
                        assertThat(context.getMessage("a", null, Locale.GERMAN)).isEqualTo("Größe €"));
    }

    @Test
    void watchesBundlesThatSpringWouldNotCacheForEver() throws IOException {
        folder(temp, Map.of("words.properties", "a=old"));
        runner.withClassLoader(loader(temp))
                .withPropertyValues("cldr.catalogs.locations=", "spring.messages.cache-duration=1")
                .run(context -> {
                    folder(temp, Map.of("words.properties", "a=newer"));
                    Backend.of(context.getBean(Cldr.class)).translations().reloadIfChanged();
                    assertThat(context.getMessage("a", null, Locale.ENGLISH)).isEqualTo("newer");
                });
    }

    @Test
    void looksForEditsNoMoreOftenThanSpringWould() {
        Map<String, Duration> intervals =
                Map.of("1h", Duration.ofHours(1), "90", Duration.ofSeconds(90), "0", Duration.ofSeconds(1));
        intervals.forEach((given, expected) -> {
            List<Duration> polls = new ArrayList<>();
            runner.withPropertyValues("cldr.catalogs.locations=", "spring.messages.cache-duration=" + given)
                    .withBean(
                            CldrBuilderCustomizer.class,
                            () -> builder ->
                                    polls.add(CatalogConfiguration.of(builder).pollInterval()))
                    .run(context -> assertThat(Backend.of(context.getBean(Cldr.class))
                                    .translations()
                                    .reloadsOnEachRequest())
                            .isFalse());
            assertThat(polls).containsExactly(expected);
        });
    }

    private static Translator german(ApplicationContext context) {
        return context.getBean(Translator.class).withLocale(Locale.GERMAN);
    }
}
