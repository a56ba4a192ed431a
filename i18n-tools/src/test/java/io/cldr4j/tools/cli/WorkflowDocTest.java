package io.cldr4j.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.tools.internal.extract.Project;
import io.cldr4j.tools.internal.report.Rule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowDocTest {

    private static final String CATALOGS = "src/main/resources/i18n";

    private Project project;
    private String page;

    @BeforeEach
    void readPage(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        Path docs = Path.of(System.getProperty("cldr4j.root"), "docs");
        page = Files.readString(docs.resolve("workflow.md")) + Files.readString(docs.resolve("checking.md"));
    }

    @Test
    void commandsTurnTheExamplesIntoTheEntriesShown() throws IOException {
        project.compile(block("java")).write("classes/templates/index.html", block("html"));
        Files.createDirectories(project.folder().resolve("target"));
        project.jar("classes", "target/shop.jar");

        for (String line : block("sh").lines().toList()) {
            Run run = Run.of(inProject(line).toArray());

            assertThat(run.status()).as("%s: %s", line, run).isZero();
        }

        assertThat(project.read(CATALOGS + "/default.pot"))
                .contains(block("po").split("\n\n"))
                .contains("Sold out", "Use at least {min} letters", "Close", "Hello {guest}!");
        assertThat(project.read("target/pt-PT.xlf")).contains("Sold out");
    }

    @Test
    void findingIsPrintedAsShown() {
        project.write("i18n/de/LC_MESSAGES/default.po", "msgid \"Hello {guest}!\"\nmsgstr \"Hallo {Gast}!\"\n");

        String out = Run.of("check", "--catalogs", project.catalogs()).out();

        assertThat(out.replace(File.separatorChar, '/'))
                .contains(block("text").lines().toList());
    }

    @Test
    void namesEveryFlagAndEveryKindOfFinding() {
        for (Rule rule : Rule.values()) {
            assertThat(page).contains("`" + rule.id() + "`");
        }
        InterfaceTest.commandLine().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .forEach(option -> assertThat(page).contains("`" + option.longestName() + "`"));
        assertThat(block("groovy")).contains("'" + Main.class.getName() + "'");
    }

    /** The arguments after the jar, as if the project were the working directory. */
    private List<Object> inProject(String line) {
        List<Object> arguments = new ArrayList<>();
        for (String word : line.substring(line.indexOf(".jar ") + 5).split(" ")) {
            arguments.add(word.contains("/") ? project.folder().resolve(word) : word);
        }
        if (!arguments.contains("convert")) {
            arguments.addAll(List.of("--catalogs", project.folder().resolve(CATALOGS)));
        }
        return arguments;
    }

    private String block(String language) {
        Matcher block =
                Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(page);
        assertThat(block.find()).as(language).isTrue();
        return block.group(1);
    }
}
