package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.xliff.Xml.Element;
import io.cldr4j.internal.Quote;
import org.jspecify.annotations.Nullable;

/** Goes through an XLIFF file, holding one unit at a time. The reader collects on the way, and the writer copies. */
abstract class XliffWalk {

    private final XmlInput input;
    private UnitSyntax syntax = new TransUnit();
    private @Nullable String sourceLanguage;
    private @Nullable String targetLanguage;

    XliffWalk(byte[] file) {
        input = new XmlInput(file);
    }

    /** A whole unit, or a whole {@link PluralGroup}. */
    abstract void unit(Element unit);

    /** An element around or beside the units, without its children. */
    abstract void start(Element element);

    abstract void end(Element element, boolean empty);

    /** Text, a comment or an instruction outside the units. */
    abstract void other(Xml node, boolean outsideRoot);

    final UnitSyntax syntax() {
        return syntax;
    }

    final String prefix() {
        return input.prefix();
    }

    final @Nullable String sourceLanguage() {
        return sourceLanguage;
    }

    final @Nullable String targetLanguage() {
        return targetLanguage;
    }

    final void walk() {
        for (Xml node = input.next(); node != null; node = input.next()) {
            if (node instanceof Element root) {
                chooseSyntax(root);
                descend(root);
            } else {
                other(node, true);
            }
        }
    }

    private void chooseSyntax(Element root) {
        String version = root.firstAttribute("1.2", "version");
        if (!root.name().equals("xliff")) {
            throw new FormatException(root.line(), "the root element is " + Quote.of(root.name()) + ", not \"xliff\"");
        } else if (version.startsWith("2.")) {
            syntax = new Unit();
            sourceLanguage = root.attribute("srcLang");
            targetLanguage = root.attribute("trgLang");
        } else if (!version.startsWith("1.")) {
            throw new FormatException(root.line(), "the XLIFF version is " + Quote.of(version) + ", not 1.2 or 2.0");
        }
    }

    private void descend(Element element) {
        if (element.name().equals("file") && syntax instanceof TransUnit) {
            sourceLanguage = element.attribute("source-language");
            targetLanguage = element.attribute("target-language");
        }
        start(element);
        boolean empty = true;
        for (Xml node = input.next(); node != null; node = input.next()) {
            empty = false;
            if (!(node instanceof Element child)) {
                other(node, false);
            } else if (child.name().equals(syntax.unitName())) {
                unit(input.complete(child));
            } else if (syntax instanceof TransUnit && PluralGroup.isDeclared(child)) {
                replay(input.complete(child));
            } else if (child.name().equals("unit") || child.name().equals("trans-unit")) {
                throw new FormatException(
                        child.line(), "<" + child.name() + "> belongs to another XLIFF version than the file names");
            } else {
                descend(child);
            }
        }
        end(element, empty);
    }

    /** Goes through an element that had to be read whole, to see whether it is one message. */
    private void replay(Element element) {
        if (element.name().equals(syntax.unitName()) || PluralGroup.of(element) != null) {
            unit(element);
            return;
        }
        start(element);
        for (Xml node : element.children()) {
            if (node instanceof Element child) {
                replay(child);
            } else {
                other(node, false);
            }
        }
        end(element, element.children().isEmpty());
    }
}
