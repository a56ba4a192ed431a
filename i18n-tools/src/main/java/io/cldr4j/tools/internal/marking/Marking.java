package io.cldr4j.tools.internal.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.tools.internal.folder.FileBatch;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.unmarked.SurveyedTemplate;
import io.cldr4j.tools.internal.unmarked.TemplateSurvey;
import io.cldr4j.tools.internal.unmarked.UnmarkedText;
import java.nio.file.Path;
import java.util.List;

/** The marks that a project's templates lack. */
public final class Marking {

    private final List<SurveyedTemplate> templates;
    private final List<SurveyedTemplate> changed;

    public Marking(Project project, List<Path> folders) {
        this.templates = TemplateSurvey.of(project, folders);
        this.changed =
                templates.stream().filter(template -> markable(template) > 0).toList();
    }

    /** Writes all files or none, and gives a line about each. */
    public List<String> write() {
        FileBatch batch = new FileBatch();
        changed.forEach(
                template -> batch.write(template.file(), template.marked().getBytes(UTF_8)));
        batch.commit();
        return changed.stream()
                .map(template -> template.file() + ": " + count(markable(template), "text") + " marked")
                .toList();
    }

    public List<String> diff() {
        return changed.stream()
                .flatMap(each -> UnifiedDiff.of(each.file().toString(), each.content(), each.edits()).stream())
                .toList();
    }

    /** What cannot be marked safely. */
    public List<Finding> left() {
        return templates.stream()
                .flatMap(template -> template.texts().stream())
                .filter(UnmarkedText::isLeft)
                .map(UnmarkedText::finding)
                .sorted(Finding.ORDER)
                .toList();
    }

    public String totals(boolean dryRun) {
        long texts = changed.stream().mapToLong(Marking::markable).sum();
        return (dryRun ? "Would mark " : "Marked ") + count(texts, "text") + " in " + changed.size() + " of "
                + count(templates.size(), "template") + "; " + left().size() + " left";
    }

    private static long markable(SurveyedTemplate template) {
        return template.texts().stream().filter(text -> !text.isLeft()).count();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
