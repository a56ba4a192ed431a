package io.cldr4j.tools.internal.unmarked;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.classpath.FolderRoot;
import io.cldr4j.tools.internal.classpath.Root;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.unmarked.markup.TemplateText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Searches all HTML templates together, because one can show a part of another. */
public final class TemplateSurvey {

    private static final Pattern HTML_FILE = Pattern.compile("(?i)\\.(x?html|htm)$");
    private static final Pattern THYMELEAF = Pattern.compile("(?i)[<\\s](th:|data-th-|i18n:|layout:)|\\[\\[\\$\\{");

    /** Pebble and Jinja, Mustache and Handlebars, FreeMarker, and Velocity. */
    private static final Pattern OTHER_ENGINE =
            Pattern.compile("\\{%|\\{\\{[#>/]|<#[a-z]|#(foreach|if|parse|set) ?\\(");

    private record Source(String name, Path file, String content) {}

    private final StandardSyntax syntax = new StandardSyntax();
    private final FragmentSelectors selectors = new FragmentSelectors();
    private final List<Source> sources = new ArrayList<>();
    private final List<SurveyedTemplate> surveyed = new ArrayList<>();
    private final Set<String> reworded;

    private TemplateSurvey(Project project) {
        this.reworded = rewordedIn(project);
    }

    /**
     * Every HTML template in the folders.
     *
     * @throws IllegalArgumentException if a folder is missing
     */
    public static List<SurveyedTemplate> of(Project project, List<Path> folders) {
        TemplateSurvey survey = new TemplateSurvey(project);
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new IllegalArgumentException(
                        "There is no folder " + folder + "; name the templates with --templates or -Di18n.templates");
            }
            Root root = new FolderRoot(new ClassPathEntry(folder, "", true));
            for (String name : root.names()) {
                Path file = folder.resolve(name);
                if (HTML_FILE.matcher(name).find()
                        && seen.add(file.toAbsolutePath().normalize())) {
                    survey.read(name, file, root.read(name));
                }
            }
        }
        survey.sources.forEach(survey::search);
        return List.copyOf(survey.surveyed);
    }

    /** What {@code check --unmarked} reports. */
    public static List<Finding> findings(Project project, List<Path> folders) {
        return of(project, folders).stream()
                .flatMap(template -> template.texts().stream())
                .map(UnmarkedText::finding)
                .toList();
    }

    private void read(String name, Path file, byte[] bytes) {
        Source source = new Source(name, file, new String(bytes, UTF_8));
        Path logic = file.resolveSibling(
                HTML_FILE.matcher(String.valueOf(file.getFileName())).replaceFirst(".th.xml"));
        String unparsed = null;
        try {
            selectors.readFrom(name, TemplateText.of(source.content));
        } catch (IllegalArgumentException e) {
            unparsed = e.getMessage();
        }
        if (!Arrays.equals(source.content.getBytes(UTF_8), bytes) || source.content.indexOf('\0') >= 0) {
            leave(source, "it is not UTF-8, which extract needs", "Save it as UTF-8, and have Thymeleaf read it so");
        } else if (OTHER_ENGINE.matcher(source.content).find()
                && !THYMELEAF.matcher(source.content).find()) {
            leave(source, "it seems to be for another template engine", "Name only Thymeleaf's folders");
        } else if (unparsed != null) {
            leave(source, "it does not parse: " + unparsed, "Correct the markup");
        } else if (Files.exists(logic)) {
            leave(source, logic.getFileName() + " decides which of its texts are shown", "Mark it by hand");
        } else {
            sources.add(source);
        }
    }

    private void search(Source source) {
        ParsedTemplate before = parse(source, source.content);
        SurveyedTemplate result = new SurveyedTemplate(source.file, source.content, TextFinder.find(before));
        if (result.edits().isEmpty() || keepsFragments(before, parse(source, result.marked()))) {
            surveyed.add(result);
        } else {
            leave(source, "marks would change what a fragment expression selects in it", "Select by th:fragment");
        }
    }

    /** A selector can depend on what marking changes, as {@code a[title='Home']} and {@code th:block[2]} do. */
    private static boolean keepsFragments(ParsedTemplate before, ParsedTemplate after) {
        return FragmentSelectors.selectedIn(before.document()) == FragmentSelectors.selectedIn(after.document());
    }

    private ParsedTemplate parse(Source source, String content) {
        return ParsedTemplate.of(source.file.toString(), content, selectors.searching(source.name), syntax, reworded);
    }

    private void leave(Source source, String why, String fix) {
        UnmarkedText whole = UnmarkedText.wholeFile(source.file.toString(), why, fix);
        surveyed.add(new SurveyedTemplate(source.file, source.content, List.of(whole)));
    }

    /** A text that is spelt like one of these ids would be looked up, and come out in other words. */
    private static Set<String> rewordedIn(Project project) {
        String language = project.sourceLocale().getLanguage();
        return project.files().stream()
                .filter(file -> isFor(language, file.name().locale()))
                .flatMap(file -> readable(file).stream())
                .filter(catalog ->
                        isFor(language, catalog.locale()) && catalog.domain().equals(Catalog.DEFAULT_DOMAIN))
                .flatMap(catalog -> catalog.current().stream())
                .filter(entry -> entry.context() == null
                        && entry.translated()
                        && !entry.translation().equals(entry.id()))
                .map(CatalogEntry::id)
                .collect(Collectors.toSet());
    }

    private static boolean isFor(String language, @Nullable Locale locale) {
        return locale == null || locale.getLanguage().equals(language);
    }

    private static List<Catalog> readable(CatalogPath file) {
        try {
            return file.read().catalogs();
        } catch (CatalogException e) {
            // The application gets no text from it either, and check reports it.
            return List.of();
        }
    }
}
