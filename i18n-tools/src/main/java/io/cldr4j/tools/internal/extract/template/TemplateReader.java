package io.cldr4j.tools.internal.extract.template;

import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICDATASection;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.IText;
import org.thymeleaf.templatemode.TemplateMode;

/** Follows the events of one template, or of one piece of it that is inlined in another mode. */
final class TemplateReader extends AbstractTemplateHandler {

    /** What an element hands down to its body. {@code RAW} means that nothing is inlined. */
    private record Scope(TemplateMode inlining, Map<String, PossibleValues<Chain>> translators) {}

    private static final Set<String> NOT_EXPRESSIONS = Set.of("i18n:note", "i18n:context", "i18n:domain", "th:with");

    private static final Set<String> PRINTING = Set.of("th:text", "th:utext");

    private static final Set<String> DATE_PATTERNS = Set.of("i18n:pattern", "i18n:skeleton");

    private final Parsers parsers;
    private final Marks marks;
    private final TemplateMode mode;
    private final Place file;
    private final SourceLines lines;
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final Prototypes prototypes = new Prototypes();
    private final Consumer<Use> uses;
    private @Nullable RichBody body;

    private TemplateReader(
            Parsers parsers, Marks marks, String template, Place start, Scope scope, Consumer<Use> uses) {
        this.uses = uses;
        this.parsers = parsers;
        this.marks = marks;
        this.mode = scope.inlining();
        this.file = start;
        this.lines = new SourceLines(template, mode, start.line());
        scopes.push(scope);
    }

    static void read(Parsers parsers, Marks marks, String template, TemplateMode mode, Place start) {
        new TemplateReader(parsers, marks, template, start, new Scope(mode, Map.of()), marks.uses()::add)
                .read(template);
    }

    private void read(String template) {
        try {
            parsers.parse(file.file(), template, mode, this);
        } catch (TemplateProcessingException | IllegalArgumentException e) {
            // A file that only has #{...} may be meant for another template engine.
            if (template.contains("i18n")) {
                Integer line = e instanceof TemplateProcessingException failure ? failure.getLine() : null;
                Throwable cause = e.getCause() != null ? e.getCause() : e;
                marks.report(at(line != null ? line : 1)
                        .finding(
                                file.ruleForBadFile(),
                                "The template does not parse: " + cause.getMessage(),
                                "Correct the markup; the texts after this place are not extracted"));
            }
        }
    }

    @Override
    public void handleOpenElement(IOpenElementTag event) {
        Tag tag = new Tag(event);
        boolean processed = prototypes.open(tag);
        Consumer<Use> own = usesOf(tag, "i18n:t", processed);
        scopes.push(readAttributes(tag, processed));
        if (body != null) {
            body.open(tag, at(event.getLine()));
        } else if (tag.has("i18n:t")) {
            Place place = at(event.getLine());
            body = new RichBody(
                    tag,
                    place,
                    marks,
                    own,
                    new Expressions(parsers, Map.of(), place, marks, own).readMap(tag.value("i18n:args")));
        }
    }

    @Override
    public void handleStandaloneElement(IStandaloneElementTag event) {
        Tag tag = new Tag(event);
        boolean processed = prototypes.isProcessed(tag);
        readAttributes(tag, processed);
        if (body != null) {
            body.empty(tag, at(event.getLine()));
        } else if (tag.has("i18n:t")) {
            RichBody.refuseEmpty(tag, at(event.getLine()), usesOf(tag, "i18n:t", processed));
        }
    }

    @Override
    public void handleCloseElement(ICloseElementTag event) {
        if (!event.isUnmatched() && scopes.size() > 1) {
            scopes.pop();
            prototypes.close();
            if (body != null && body.close()) {
                body = null;
            }
        }
    }

    @Override
    public void handleText(IText event) {
        if (body != null) {
            body.text(event.getText());
        }
        // In the template's own mode the parser has already turned inlined expressions into elements.
        if (scopes.element().inlining() != mode) {
            readInlined(event.getText(), event.getLine());
        }
    }

    @Override
    public void handleComment(IComment event) {
        readInlined(event.getContent(), event.getLine());
    }

    @Override
    public void handleCDATASection(ICDATASection event) {
        readInlined(event.getContent(), event.getLine());
    }

    private void readInlined(String text, int line) {
        Scope scope = scopes.element();
        if (scope.inlining() != TemplateMode.RAW && text.contains("[") && text.contains("{")) {
            // Markup in a comment is not processed, and the text parser sees only what is inlined.
            Scope inner = scope.inlining().isMarkup() ? new Scope(TemplateMode.TEXT, scope.translators()) : scope;
            new TemplateReader(parsers, marks, text, at(line), inner, usesIf(prototypes.isTextProcessed())).read(text);
        }
    }

    /** What is never processed cannot fail, though its texts are extracted like any other. */
    private Consumer<Use> usesIf(boolean processed) {
        return processed ? uses : use -> {};
    }

    /** {@code th:replace} comes first, and leaves no other attribute. Decoupled logic has tags without their bodies. */
    private Consumer<Use> usesOf(Tag tag, String attribute, boolean processed) {
        boolean isDropped = tag.has("th:replace") && !attribute.equals("th:replace");
        boolean isApart = attribute.startsWith("i18n:") && file.file().endsWith(".th.xml");
        return usesIf(processed && !isDropped && !isApart);
    }

    private Scope readAttributes(Tag tag, boolean processed) {
        if (mode.isMarkup()) {
            new TagUses(tag, at(tag.event().getLine()), usesOf(tag, "i18n:", processed)).read();
        }
        Scope outer = scopes.element();
        Map<String, PossibleValues<Chain>> translators = outer.translators();
        IAttribute[] attributes = tag.event().getAllAttributes();
        for (IAttribute attribute : attributes) {
            if (Tag.nameOf(attribute).equals("th:with")) {
                translators = expressions(translators, attribute, usesOf(tag, "th:with", processed))
                        .declare(tag.valueOf(attribute));
            }
        }
        for (IAttribute attribute : attributes) {
            String name = Tag.nameOf(attribute);
            boolean isEvaluated = name.indexOf(':') > 0 || tag.name().startsWith("i18n:");
            String value = tag.valueOf(attribute);
            if (isEvaluated && !NOT_EXPRESSIONS.contains(name) && value.contains("{")) {
                Expressions expressions = expressions(translators, attribute, usesOf(tag, name, processed));
                expressions.read(value);
                if (mode.isMarkup() && PRINTING.contains(name)) {
                    expressions.readPrinted(value);
                }
            } else if (DATE_PATTERNS.contains(tag.name().startsWith("i18n:") ? "i18n:" + name : name)) {
                marks.datePattern(value, at(attribute.getLine()));
            }
        }
        return new Scope(inlining(tag.value("th:inline"), outer), translators);
    }

    private static TemplateMode inlining(@Nullable String attribute, Scope outer) {
        return switch (attribute == null ? "" : attribute.strip().toLowerCase(Locale.ROOT)) {
            case "none" -> TemplateMode.RAW;
            case "html" -> TemplateMode.HTML;
            case "xml" -> TemplateMode.XML;
            case "text" -> TemplateMode.TEXT;
            case "javascript" -> TemplateMode.JAVASCRIPT;
            case "css" -> TemplateMode.CSS;
            default -> outer.inlining();
        };
    }

    private Expressions expressions(
            Map<String, PossibleValues<Chain>> translators, IAttribute attribute, Consumer<Use> own) {
        return new Expressions(parsers, translators, at(attribute.getLine()), marks, own);
    }

    private Place at(int parserLine) {
        return file.atLine(lines.inFile(parserLine));
    }
}
