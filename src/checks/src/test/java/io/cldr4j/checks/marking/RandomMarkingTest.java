package io.cldr4j.checks.marking;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.tools.internal.report.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thymeleaf.exceptions.TemplateEngineException;

/** Thymeleaf renders seeded templates before and after {@code mark}, and again with every message translated. */
class RandomMarkingTest {

    private static final int PAGES = Integer.getInteger("pages", 300);
    private static final Pattern UNTRANSLATED = Pattern.compile("(?m)^msgid ((?:\".*\"\n)+)msgstr \"\"$");

    private record Page(String source, String rendered) {}

    @Test
    void pagesStayTheSameAndBecomeTranslatable(@TempDir Path folder) {
        Site site = new Site(folder).write("templates/parts.html", RandomTemplates.PARTS);
        Map<String, Page> pages = pagesThatRender(site);
        List<Finding> left = site.mark();
        Map<String, String> marked = contents(site, pages.keySet());

        assertThat(site.mark()).extracting(Finding::message).hasSameSizeAs(left);
        assertThat(contents(site, pages.keySet())).isEqualTo(marked);
        assertThat(site.extract()).isEmpty();
        assertThat(site.check(false)).isEmpty();
        assertThat(site.check(true)).hasSameSizeAs(left);

        site.write("i18n/de/LC_MESSAGES/default.po", translated(site.read("i18n/default.pot")));
        Set<String> incomplete = left.stream()
                .map(finding -> Path.of(finding.file()).getFileName().toString())
                .collect(Collectors.toSet());
        BiFunction<String, Locale, String> renderer = site.renderer();
        List<String> wrong = new ArrayList<>();
        pages.forEach((name, page) -> {
            String english = renderer.apply(name, Locale.ENGLISH);
            String german = renderer.apply(name, Locale.GERMAN);
            boolean isSame = RenderedPage.of(english).equals(RenderedPage.of(page.rendered));
            boolean isTranslated = german.replace("Wort", "word").equals(english)
                    && (incomplete.contains(name + ".html") || !german.contains("word"));
            if (!isSame || !isTranslated) {
                wrong.add(String.join(
                        "\n--\n", name, page.source, marked.get(name), page.rendered, isSame ? german : english));
            }
        });
        assertThat(wrong).isEmpty();
        assertThat(pages.size() - incomplete.size()).isGreaterThan(PAGES / 2);
    }

    private static Map<String, Page> pagesThatRender(Site site) {
        BiFunction<String, Locale, String> renderer = site.renderer();
        Map<String, Page> pages = new LinkedHashMap<>();
        int first = Integer.getInteger("seed", 0);
        for (int seed = first; seed < first + PAGES; seed++) {
            String source = new RandomTemplates(seed).next();
            String name = "page" + seed;
            site.write("templates/" + name + ".html", source);
            try {
                pages.put(name, new Page(source, renderer.apply(name, Locale.ENGLISH)));
            } catch (TemplateEngineException e) {
                site.write("templates/" + name + ".html", "");
            }
        }
        return pages;
    }

    private static Map<String, String> contents(Site site, Set<String> names) {
        return names.stream().collect(Collectors.toMap(name -> name, name -> site.read("templates/" + name + ".html")));
    }

    private static String translated(String pot) {
        return UNTRANSLATED.matcher(pot).replaceAll(entry -> {
            String text = entry.group(1).replace("\"\n\"", "").replace("word", "Wort");
            return Matcher.quoteReplacement("msgid " + entry.group(1) + "msgstr " + text.strip());
        });
    }
}
