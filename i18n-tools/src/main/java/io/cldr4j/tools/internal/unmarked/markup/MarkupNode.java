package io.cldr4j.tools.internal.unmarked.markup;

/** A part of a template, from {@code start} up to {@code end} in its {@link TemplateText}. */
public sealed interface MarkupNode
        permits MarkupElement, MarkupNode.Characters, MarkupNode.Inlined, MarkupNode.Comment, MarkupNode.Stray {

    int start();

    int end();

    /** @param selected whether a fragment expression picks this text, as {@code ~{::title/text()}} does */
    record Characters(int start, int end, boolean selected) implements MarkupNode {}

    /** {@code [[…]]}, or {@code [(…)]}, which is not escaped. */
    record Inlined(int start, int end, String expression, boolean escaped) implements MarkupNode {}

    /** A comment, or anything else that a browser does not show, such as a document type. */
    record Comment(int start, int end) implements MarkupNode {}

    /** An end tag that ends nothing. */
    record Stray(int start, int end) implements MarkupNode {}
}
